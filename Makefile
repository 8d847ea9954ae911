# Each file in mk/ holds the targets of one topic. It adds the Debian packages that its tests need
# to PACKAGES, its linters to LINTS and its test targets to TESTS. `make help` shows `##` comments.

CARGO ?= cargo
PACKAGES := build-essential gfan libclang-dev macaulay2 singular singular-doc
LINTS := lint-rust
TESTS := test-rust

.DEFAULT_GOAL := build
# The targets share Cargo's lock and every core, so they gain nothing by running side by side.
.NOTPARALLEL:

include $(sort $(wildcard mk/*.mk))

.PHONY: build test lint packages lint-rust test-rust clean help

build: ## Build the libraries and the program in target/release
	$(CARGO) build --release

test: packages lint $(TESTS) ## Install missing packages, then run the linters and all tests

lint: $(LINTS) ## Run the linters

packages:
	@mk/packages.sh $(sort $(PACKAGES))

lint-rust:
	@$(CARGO) fmt --version >/dev/null 2>&1 || rustup component add rustfmt
	@$(CARGO) clippy --version >/dev/null 2>&1 || rustup component add clippy
	$(CARGO) fmt --all --check
	$(CARGO) clippy --all-targets -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --lib --no-deps

test-rust:
	$(CARGO) test

clean: ## Remove everything that was built
	$(CARGO) clean
	rm -rf build

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | awk -F'|' '{printf "%-16s %s\n", $$1, $$2}'
