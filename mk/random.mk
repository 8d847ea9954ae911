# The long forms of the tests on random input.

PROBLEMS ?= 10000
SEED ?= 0
FUZZ_SECONDS ?= 300
FUZZ_TARGETS ?= problem ring polynomial terms

# The instrumentation that guides libFuzzer. With `--target` it spares the build scripts.
FUZZ_FLAGS := --cfg fuzzing -Cpasses=sancov-module $(addprefix -Cllvm-args=-sanitizer-coverage-, \
    level=4 inline-8bit-counters pc-table trace-compares)
FUZZ_HOST = $(shell rustc --print host-tuple)

.PHONY: differential fuzz

# Singular's answers are kept in build/differential, so a second run needs little time.
differential: packages ## Compare PROBLEMS=10000 random problems with Singular, from SEED=0
	ECART_PROBLEMS=$(PROBLEMS) ECART_SEED=$(SEED) ECART_ANSWERS=build/differential \
	    $(CARGO) test --release --test suite differential -- --nocapture

fuzz: ## Fuzz each of FUZZ_TARGETS for FUZZ_SECONDS=300; findings go to build/fuzz
	RUSTFLAGS='$(FUZZ_FLAGS)' $(CARGO) build --example fuzz --no-default-features --target $(FUZZ_HOST)
	set -e; for name in $(FUZZ_TARGETS); do \
	    mkdir -p build/fuzz/$$name; \
	    [ ! -f fuzz/seeds/$$name.txt ] || split -l 1 fuzz/seeds/$$name.txt build/fuzz/$$name/seed-; \
	    ECART_TARGET=$$name target/$(FUZZ_HOST)/debug/examples/fuzz -dict=fuzz/words.dict \
	        -max_total_time=$(FUZZ_SECONDS) -max_len=400 -timeout=20 -print_final_stats=1 \
	        -artifact_prefix=build/fuzz/$$name- build/fuzz/$$name examples; \
	done
