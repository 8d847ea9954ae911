# The long form of the tests of whole tropical varieties.

VARIETIES ?= 400

.PHONY: test-varieties

test-varieties: ## Check all of corpus/varieties, and each law on VARIETIES=400 random ideals from SEED=0
	ECART_LARGE_VARIETIES=1 ECART_VARIETIES=$(VARIETIES) ECART_SEED=$(SEED) \
	    $(CARGO) test --release --test suite varieties::
