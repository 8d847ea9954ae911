/* Every kind of division. */

#include "check.h"

static ecart_ring *ring;
static ecart_poly *unit, *remainder;
static ecart_module *quotients;

/* Multiplies the last division of f out, and keeps its parts. */
static void check_identity(const ecart_poly *f, const ecart_module *divisors) {
  ecart_poly *rest, *q, *g, *product;
  size_t count, i;
  OK(ecart_poly_mul(ctx, keep_poly(unit), f, &rest));
  OK(ecart_module_count(ctx, keep_module(quotients), &count));
  for (i = 0; i < count; i++) {
    OK(ecart_module_get(ctx, quotients, i, &q));
    OK(ecart_module_get(ctx, divisors, i, &g));
    OK(ecart_poly_mul(ctx, keep_poly(q), keep_poly(g), &product));
    OK(ecart_poly_sub(ctx, keep_poly(rest), keep_poly(product), &rest));
  }
  SAME(poly_text(keep_poly(rest)), poly_text(keep_poly(remainder)));
}

static void weak(void) {
  ecart_poly *f = poly_of(ring, "x");
  ecart_module *divisors = module_of(ring, "0, x-t*x");
  OK(ecart_divide(ctx, f, divisors, &unit, &quotients, &remainder));
  check_identity(f, divisors);
  SAME(poly_text(unit), "1-t");
  SAME(module_text(quotients), "0,1");

  f = poly_of(ring, "[x,4]");
  FAILS(ecart_divide(ctx, f, divisors, &unit, &quotients, &remainder), ECART_ERROR_RING_MISMATCH,
        "a vector of rank 2");
  divisors = module_of(ring, "[0,2-t]");
  OK(ecart_divide_componentwise(ctx, f, divisors, &unit, &quotients, &remainder));
  check_identity(f, divisors);
  SAME(poly_text(remainder), "[x,t^2]");

  f = poly_of(ring, "1");
  divisors = module_of(ring, "6,10,15");
  OK(ecart_divide_in_ground_ring(ctx, f, divisors, &quotients, &remainder));
  OK(ecart_poly_parse(ctx, ring, "1", &unit));
  check_identity(f, divisors);
  SAME(poly_text(remainder), "0");
}

static void determinate(void) {
  ecart_module *divisors = module_of(ring, "x+y+t*x");
  int exact = 1;
  char *weights;
  OK(ecart_divide_determinate(ctx, poly_of(ring, "x"), divisors, 3, &quotients, &remainder,
                              &exact));
  SAME(module_text(keep_module(quotients)), "1-t+t^2");
  SAME(poly_text(keep_poly(remainder)), "-y+t*y-t^2*y");
  CHECK(!exact);
  FAILS(ecart_divide_determinate(ctx, poly_of(ring, "x+1"), divisors, 3, &quotients, &remainder,
                                 &exact),
        ECART_ERROR_INVALID_ARGUMENT, "not x-homogeneous");
  FAILS(ecart_divide_determinate(ctx, poly_of(ring, "x+O(t^2)"), divisors, 3, &quotients,
                                 &remainder, &exact),
        ECART_ERROR_INVALID_ARGUMENT, "at most 2");
  OK(ecart_weight_vector(ctx, module_of(ring, "2-t"), &weights));
  SAME(keep_string(weights), "-1,1,1");
}

static void padic(void) {
  ecart_poly *f = poly_of(ring, "3*x"), *quotient;
  ecart_module *divisors = module_of(ring, "5-t");
  int exact = 0;
  OK(ecart_p_reduce(ctx, f, poly_of(ring, "5-t"), &unit, &quotient, &remainder));
  SAME(poly_text(keep_poly(unit)), "2");
  SAME(poly_text(keep_poly(quotient)), "x");
  SAME(poly_text(keep_poly(remainder)), "x+t*x");

  OK(ecart_divide_padic(ctx, f, divisors, &unit, &quotients, &remainder));
  check_identity(f, divisors);
  SAME(poly_text(unit), "2");
  OK(ecart_standardize(ctx, f, divisors, unit, quotients, remainder, &unit, &quotients,
                       &remainder));
  check_identity(f, divisors);
  SAME(poly_text(unit), "1+t");

  OK(ecart_divide_padic_determinate(ctx, poly_of(ring, "25*x"), divisors, 3, &quotients, &remainder,
                                    &exact));
  SAME(module_text(keep_module(quotients)), "5*x+t*x");
  SAME(poly_text(keep_poly(remainder)), "t^2*x");
  CHECK(exact);
  FAILS(ecart_divide_padic(ctx, f, module_of(ring, "5-t, 2*x"), &unit, &quotients, &remainder),
        ECART_ERROR_INVALID_ARGUMENT, "not of the p-adic form");
}

void run(void) {
  ring = ring_of("ZZ[[t]][x,y]", "a(-1,1,1),lp");
  weak();
  determinate();
  padic();
}
