# The tests that need polymake, which is too large for `make test` to install.

.PHONY: test-polymake

test-polymake: ## Check that polymake reads what `--format polymake` writes
	@mk/packages.sh polymake
	$(CARGO) test --test suite exports::polymake -- --include-ignored
