# The C API: its header and its tests.

.PHONY: header

# The list of exports only gains lines here, so the tests fail if the library loses one.
header: ## Regenerate include/ecart.h, and add new functions to c_tests/exports.txt
	@out=$$($(CARGO) check --lib --message-format=json-render-diagnostics | \
	    sed -n 's|.*ECART_VERSION_NUMBER.*"out_dir":"\([^"]*\)".*|\1|p') && \
	cp "$$out/ecart.h" include/ecart.h && \
	LC_ALL=C sort -u -o c_tests/exports.txt c_tests/exports.txt "$$out/exports.txt"
