# The long forms of the tests on random input.

PROBLEMS ?= 10000
SEED ?= 0

.PHONY: differential

differential: packages ## Compare PROBLEMS=10000 random problems with Singular, from SEED=0
	ECART_PROBLEMS=$(PROBLEMS) ECART_SEED=$(SEED) \
	    $(CARGO) test --release --test suite differential -- --nocapture
