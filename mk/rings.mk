# The long form of the tests of the ground rings.

.PHONY: test-rings

test-rings: ## Run 100 seeded problems and all of corpus/tiny over each further ground ring
	ECART_RING_PROBLEMS=100 ECART_RING_STRIDE=1 $(CARGO) test --release --test suite -- rings:: --skip orderings
