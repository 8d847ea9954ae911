# The long form of the tests of the ground rings.

.PHONY: test-rings

test-rings: ## Compare 40 problems over each further ground ring with Singular, and run corpus/tiny
	ECART_RING_PROBLEMS=40 ECART_RING_STRIDE=1 \
	    $(CARGO) test --release --test suite -- rings::singular rings::examples
