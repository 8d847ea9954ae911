# Installation. docs/installation.md lists the variables.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
PKG_CONFIG ?= pkg-config
CXXFLAGS ?= -O2
ifeq ($(origin HOSTS),undefined)
HOSTS := $(shell $(PKG_CONFIG) --exists Singular 2>/dev/null && echo singular) \
	$(shell command -v M2 >/dev/null && echo macaulay2)
endif

# The tests set these two, to install the libraries that Cargo has already built for them.
RELEASE := $(or $(CARGO_TARGET_DIR),target)/release
BUILT ?= $(RELEASE)
OBJECTS ?= build/singular

PACKAGES += cmake git libsingular4-dev pkg-config
TESTS += test-crate

SINGULAR_MODULE := $(OBJECTS)/ecartmod.so
PLUGINS := $(if $(filter singular,$(HOSTS)),$(SINGULAR_MODULE))

# Only for the two scripts: the tests run `make install` with folders of their own.
FOLDERS = $(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR,$(name)='$(subst ','\'',$($(name)))')

.PHONY: plugins install uninstall test-crate

build: plugins

plugins: $(PLUGINS)

# File targets, so that `sudo make install` after `make` needs no Cargo.
$(RELEASE)/libecart.a $(RELEASE)/ecart: Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
	$(CARGO) build --release
	@touch $@

install: $(BUILT)/libecart.a $(BUILT)/ecart $(PLUGINS) ## Install everything under PREFIX, with a plugin for each host that is present
	@$(FOLDERS) packaging/install.sh $(BUILT) $(SINGULAR_MODULE) $(HOSTS)

uninstall: ## Remove what `make install` has put under PREFIX
	@$(FOLDERS) packaging/uninstall.sh

test-crate:
	CARGO=$(CARGO) packaging/test-crate.sh
