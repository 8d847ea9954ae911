# The long form of the tests that compare divisions and bases with plain reference algorithms.

SCALE ?= 20

.PHONY: properties

properties: packages ## Run the property tests of division, bases and invariants on SCALE=20 times as many problems
	ECART_SCALE=$(SCALE) ECART_SEED=$(SEED) $(CARGO) test --release --test suite -- division:: engine:: invariants::
