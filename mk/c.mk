# The C API: its header and its tests.

PACKAGES += cmake valgrind
TESTS += test-c
C_LIBRARY_FOLDER := $(abspath $(or $(CARGO_TARGET_DIR),target))

.PHONY: header test-c c-release c-sweep c-latency c-memory

# $(call build-c-tests,PROFILE). Both `cargo build` and `cargo test` leave the library in deps.
define build-c-tests
cmake -S c_tests -B build/c_tests-$(1) --log-level=WARNING \
    -DECART_FOLDER='$(C_LIBRARY_FOLDER)/$(1)/deps'
cmake --build build/c_tests-$(1) --parallel 2 -- --no-print-directory
endef

test-c: ## Run the C and C++ tests, also under valgrind
	$(CARGO) test --test suite --no-run
	$(call build-c-tests,debug)
	ctest --test-dir build/c_tests-debug --parallel 2 --output-on-failure

c-release: packages
	$(CARGO) build --lib --release
	$(call build-c-tests,release)

c-sweep: c-release ## Call every C function with many more arguments and faults, from SEED=0
	ECART_SEED=$(SEED) ECART_DRAWS=300 build/c_tests-release/sweep_misuse
	ECART_SEED=$(SEED) valgrind --quiet --error-exitcode=1 --fair-sched=yes --leak-check=full \
	    --suppressions=c_tests/support/valgrind.supp build/c_tests-release/sweep_misuse

c-latency: c-release ## Measure how soon every C function stops on large input
	ECART_SEED=$(SEED) build/c_tests-release/sweep_limits

c-memory: c-release ## Run every C function on large input with little address space
	ECART_SEED=$(SEED) ECART_MEBIBYTES=32 build/c_tests-release/sweep_limits

# The list of exports only gains lines here, so the tests fail if the library loses one.
header: ## Regenerate include/ecart.h, and add new functions to c_tests/exports.txt
	@out=$$($(CARGO) check --lib --message-format=json-render-diagnostics | \
	    sed -n 's|.*ECART_VERSION_NUMBER.*"out_dir":"\([^"]*\)".*|\1|p') && \
	cp "$$out/ecart.h" include/ecart.h && \
	LC_ALL=C sort -u -o c_tests/exports.txt c_tests/exports.txt "$$out/exports.txt"
