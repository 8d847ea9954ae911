/* Rings, polynomials, vectors and the maps between rings. */

#include "check.h"

typedef ecart_status unary(ecart_context *, const ecart_poly *, ecart_poly **);
typedef ecart_status binary(ecart_context *, const ecart_poly *, const ecart_poly *, ecart_poly **);
typedef ecart_status measure(ecart_context *, const ecart_poly *, uint64_t *);

static ecart_ring *ring;

static const char *of_one(unary *function, const char *f) {
  ecart_poly *result;
  OK(function(ctx, poly_of(ring, f), &result));
  return poly_text(keep_poly(result));
}

static const char *of_two(binary *function, const char *f, const char *g) {
  ecart_poly *result;
  OK(function(ctx, poly_of(ring, f), poly_of(ring, g), &result));
  return poly_text(keep_poly(result));
}

static uint64_t number(measure *function, const char *f) {
  uint64_t result;
  OK(function(ctx, poly_of(ring, f), &result));
  return result;
}

static void rings(void) {
  char *text;
  size_t count;
  int truth;
  OK(ecart_ring_to_text(ctx, ring, &text));
  SAME(keep_string(text), "ZZ[[t]][x,y]");
  OK(ecart_ring_ground(ctx, ring_of("ZZ/2^65[x]", ""), &text));
  SAME(keep_string(text), "ZZ/2^65");
  OK(ecart_ring_order(ctx, ring, &text));
  SAME(keep_string(text), "a(-1,3,3),lp");
  OK(ecart_ring_variable_name(ctx, ring, 2, &text));
  SAME(keep_string(text), "y");
  CHECK(!ecart_ring_variable_count(ctx, ring, &count) && count == 3);
  CHECK(!ecart_ring_series_count(ctx, ring, &count) && count == 1);
  CHECK(!ecart_ring_is_global(ctx, ring, &truth) && !truth);
  CHECK(!ecart_ring_equals(ctx, ring, ring_of("ZZ[[t]][x,y]", "a(-1,3,3),lp,C"), &truth) && truth);
  CHECK(!ecart_ring_equals(ctx, ring, ring_of("ZZ[t,x,y]", "a(-1,3,3),lp"), &truth) && !truth);
}

static void arithmetic(void) {
  SAME(of_two(ecart_poly_add, "x+t", "y-t"), "x+y");
  SAME(of_two(ecart_poly_sub, "[x,y]", "gen(1)"), "[x-1,y]");
  SAME(of_two(ecart_poly_mul, "x+y", "[x-y,0]"), "[x^2-y^2,0]");
  SAME(of_two(ecart_poly_add, "1/(1-t)", "1/(1+t)"), "(2)/(1-t^2)");
  SAME(of_one(ecart_poly_neg, "x+O(t^3)"), "-x+O(t^3)");
  ecart_poly *power;
  OK(ecart_poly_pow(ctx, poly_of(ring, "2-t"), 3, &power));
  SAME(poly_text(keep_poly(power)), "8-12*t+6*t^2-t^3");
  int equal;
  OK(ecart_poly_equals(ctx, poly_of(ring, "1/(1-t)"), poly_of(ring, "(1+t)/(1-t^2)"), &equal));
  CHECK(equal);
}

static void leading(void) {
  const char *f = "5*t*x+t^9*x*y^2+7";
  SAME(of_one(ecart_poly_leading_term, f), "5*t*x");
  SAME(of_one(ecart_poly_leading_monomial, f), "t*x");
  SAME(of_one(ecart_poly_leading_coefficient, f), "5");
  SAME(of_one(ecart_poly_tail, f), "t^9*x*y^2+7");
  SAME(of_one(ecart_poly_leading_term, "[t,3*y,0]"), "[0,3*y,0]");
  SAME(of_one(ecart_poly_tail, "x/(1-t)"), "(t*x)/(1-t)");
  CHECK(number(ecart_poly_degree, f) == 12 && number(ecart_poly_x_degree, f) == 3);
  CHECK(number(ecart_poly_t_degree, f) == 9 && number(ecart_poly_ecart, f) == 2);
}

static void vectors(void) {
  ecart_poly *entries[] = {poly_of(ring, "t"), poly_of(ring, "0"), NULL}, *vector, *entry;
  ecart_module *module;
  uint32_t rank;
  OK(ecart_poly_variable(ctx, ring, 1, &entries[2]));
  keep_poly(entries[2]);
  OK(ecart_poly_vector(ctx, ring, entries, 3, &vector));
  SAME(poly_text(keep_poly(vector)), "[t,0,x]");
  CHECK(!ecart_poly_rank(ctx, vector, &rank) && rank == 3);
  OK(ecart_poly_entry(ctx, vector, 2, &entry));
  SAME(poly_text(keep_poly(entry)), "x");
  OK(ecart_module_new(ctx, ring, 0, entries, 3, &module));
  SAME(module_text(keep_module(module)), "t,0,x");
  OK(ecart_module_new(ctx, ring, 4, &vector, 1, &module));
  SAME(module_text(keep_module(module)), "[t,0,x,0]");
  OK(ecart_module_new(ctx, ring, 0, NULL, 0, &module));
  SAME(basis_text(basis_of(keep_module(module))), "");
}

static void maps(void) {
  ecart_ring *larger, *other;
  ecart_poly *f, *back;
  ecart_module *moved;
  OK(ecart_ring_homogenized(ctx, ring, "h", &larger));
  OK(ecart_poly_homogenize(ctx, poly_of(ring, "5*t*x+t^9*x*y^2+7"), keep_ring(larger), &f));
  SAME(poly_text(keep_poly(f)), "5*t*x*h^2+t^9*x*y^2+7*h^3");
  SAME(poly_text(poly_of(larger, "x+t^9*h^2")), "t^9*h^2+x");
  OK(ecart_poly_dehomogenize(ctx, f, ring, &back));
  SAME(poly_text(keep_poly(back)), "5*t*x+t^9*x*y^2+7");
  OK(ecart_module_dehomogenize(ctx, module_of(larger, "[h-1,x*h+x]"), ring, &moved));
  SAME(module_text(keep_module(moved)), "[0,2*x]");
  OK(ecart_ring_with_order(ctx, ring, "ls", &other));
  OK(ecart_module_to_ring(ctx, module_of(ring, "x+y+1"), keep_ring(other), &moved));
  SAME(module_text(keep_module(moved)), "1+y+x");
  OK(ecart_poly_to_ring(ctx, poly_of(ring, "x^2+y"), ring_of("ZZ[y,x]", "lp"), &f));
  SAME(poly_text(keep_poly(f)), "y+x^2");
}

void run(void) {
  SAME(ecart_version(), ECART_VERSION);
  CHECK(ecart_version_number() == ECART_VERSION_NUMBER);
  ring = ring_of("ZZ[[t]][x,y]", "a(-1,3,3),lp");
  rings();
  arithmetic();
  leading();
  vectors();
  maps();
}
