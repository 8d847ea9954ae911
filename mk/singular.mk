# The Singular module, and its tests on a newer Singular than Debian's.

SINGULAR_SOURCES := singular_glue/CMakeLists.txt include/ecart.h $(shell find singular_glue/src -type f)
NEW_SINGULAR := $(abspath build/singular-4.4.1)

.PHONY: test-singular-new

$(SINGULAR_MODULE): $(SINGULAR_SOURCES) $(BUILT)/libecart.a
	PKG_CONFIG='$(PKG_CONFIG)' cmake -S singular_glue -B '$(OBJECTS)' --log-level=WARNING \
	    -DECART_ARCHIVE='$(abspath $(BUILT))/libecart.a' -DCMAKE_CXX_FLAGS='$(CPPFLAGS) $(CXXFLAGS)'
	cmake --build '$(OBJECTS)' --parallel 2
	@touch $@

$(NEW_SINGULAR)/bin/Singular:
	@command -v micromamba >/dev/null || { echo "This needs micromamba on the PATH." >&2; exit 1; }
	micromamba create --yes --quiet --prefix '$(NEW_SINGULAR)' --channel conda-forge singular=4.4.1

test-singular-new: packages $(NEW_SINGULAR)/bin/Singular ## Test the plugin on conda-forge's Singular 4.4.1
	PATH='$(NEW_SINGULAR)/bin':"$$PATH" PKG_CONFIG_PATH='$(NEW_SINGULAR)/lib/pkgconfig' \
	    $(CARGO) test --test suite hosts::singular
