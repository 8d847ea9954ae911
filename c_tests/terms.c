/* Terms in bulk. */

#include <stdlib.h>
#include <string.h>

#include "check.h"

#define COUNT(array) (sizeof array / sizeof *array)
#define ALL(array) array, COUNT(array)

struct arrays {
  const size_t *lengths;
  const uint32_t *monomials;
  const int32_t *sizes;
  const uint64_t *limbs;
  size_t counts[4];
};

static struct arrays arrays_of(const ecart_terms *terms) {
  struct arrays a;
  OK(ecart_terms_lengths(ctx, terms, &a.lengths, &a.counts[0]));
  OK(ecart_terms_monomials(ctx, terms, &a.monomials, &a.counts[1]));
  OK(ecart_terms_sizes(ctx, terms, &a.sizes, &a.counts[2]));
  OK(ecart_terms_limbs(ctx, terms, &a.limbs, &a.counts[3]));
  return a;
}

static void the_layout(void) {
  ecart_ring *ring = ring_of("QQ[x,y]", "c,lp");
  const char *text = "[-18446744073709551621*x^2,3/18446744073709551616*y],[0,0],[0,7]";
  const size_t lengths[] = {2, 0, 1};
  const uint32_t monomials[] = {2, 0, 1, 0, 1, 2, 0, 0, 2};
  const int32_t sizes[] = {-2, 0, 1, 2, 1, 0};
  const uint64_t limbs[] = {5, 1, 3, 0, 1, 7};
  ecart_module *module;
  ecart_terms *terms;
  OK(ecart_module_from_terms(ctx, ring, 2, ALL(lengths), ALL(monomials), ALL(sizes), ALL(limbs),
                             &module));
  SAME(module_text(keep_module(module)), text);
  OK(ecart_module_to_terms(ctx, module_of(ring, text), &terms));
  struct arrays a = arrays_of(terms);
  CHECK(a.counts[0] == COUNT(lengths) && !memcmp(a.lengths, lengths, sizeof lengths));
  CHECK(a.counts[1] == COUNT(monomials) && !memcmp(a.monomials, monomials, sizeof monomials));
  CHECK(a.counts[2] == COUNT(sizes) && !memcmp(a.sizes, sizes, sizeof sizes));
  CHECK(a.counts[3] == COUNT(limbs) && !memcmp(a.limbs, limbs, sizeof limbs));
  ecart_terms_free(terms);
}

/* 1 - x + 0*x^5 + 4*x/(-2), with a limb of padding. */
static void input_is_normalised(const char *ring, const char *expected) {
  const uint32_t monomials[] = {0, 0, 1, 0, 5, 0, 1, 0};
  const int32_t sizes[] = {2, 0, -1, 0, 0, 0, 1, -1};
  const uint64_t limbs[] = {1, 0, 1, 4, 2};
  ecart_poly *f;
  OK(ecart_poly_from_terms(ctx, ring_of(ring, ""), 0, ALL(monomials), ALL(sizes), ALL(limbs), &f));
  SAME(poly_text(keep_poly(f)), expected);
}

static ecart_status one_term(const char *ring, uint32_t rank, uint32_t exponent, uint32_t component,
                             uint64_t denominator, size_t limbs_count) {
  const uint32_t monomials[] = {exponent, component};
  const int32_t sizes[] = {1, 1};
  const uint64_t limbs[] = {1, denominator, 0};
  ecart_poly *f = NULL;
  ecart_status status = ecart_poly_from_terms(ctx, ring_of(ring, ""), rank, ALL(monomials),
                                              ALL(sizes), limbs, limbs_count, &f);
  ecart_poly_free(f);
  return status;
}

static void bad_terms(void) {
  const ecart_status invalid = ECART_ERROR_INVALID_ARGUMENT;
  ecart_terms *terms;
  OK(one_term("ZZ[x]", 0, 2147483647, 0, 1, 2));
  FAILS(one_term("ZZ[x]", 0, 2147483648u, 0, 1, 2), ECART_ERROR_OVERFLOW, "exponent");
  FAILS(one_term("ZZ[x]", 0, 1, 1, 1, 2), invalid, "component");
  FAILS(one_term("ZZ[x]", 2, 1, 0, 1, 2), invalid, "component");
  FAILS(one_term("ZZ[x]", 2, 1, 3, 1, 2), invalid, "component");
  FAILS(one_term("ZZ[x]", 0, 1, 0, 2, 2), invalid, "denominator");
  FAILS(one_term("ZZ/6[x]", 0, 1, 0, 2, 2), invalid, "denominator");
  FAILS(one_term("QQ[x]", 0, 1, 0, 0, 2), invalid, "denominator");
  FAILS(one_term("QQ[x]", 0, 1, 0, 1, 1), invalid, "`limbs` has 1");
  FAILS(one_term("QQ[x]", 0, 1, 0, 1, 3), invalid, "`limbs` has 3");
  FAILS(one_term("QQ[x,y]", 0, 1, 0, 1, 2), invalid, "`monomials` has 2");
  FAILS(ecart_poly_to_terms(ctx, poly_of(ring_of("ZZ[[t]]", ""), "1/(1-t)"), &terms), invalid,
        "denominator");
}

static void there_and_back(const char *ground) {
  ecart_ring *ring = ring_of(ground, "");
  ecart_module *module = module_of(ring, "(1-3*t+5^9*x-y/7)^12, 0, -2^63, 2^63, 2^64-1"), *back;
  ecart_terms *terms;
  OK(ecart_module_to_terms(ctx, module, &terms));
  struct arrays a = arrays_of(terms);
  OK(ecart_module_from_terms(ctx, ring, 0, a.lengths, a.counts[0], a.monomials, a.counts[1],
                             a.sizes, a.counts[2], a.limbs, a.counts[3], &back));
  ecart_terms_free(terms);
  SAME(module_text(keep_module(back)), module_text(module));
}

void run(void) {
  the_layout();
  input_is_normalised("QQ[x]", "-3*x+1");
  input_is_normalised("GF(5)[x]", "2*x+1");
  input_is_normalised("GF(3)[x]", "1");
  bad_terms();
  there_and_back("QQ[[t]][x,y]");
  there_and_back("ZZ/2^130[[t]][x,y]");
}
