/* Hilbert series, least generators, resolutions, singularities and Tate algebras. */

#include "check.h"

static ecart_ring *ring;
static ecart_module *cubic, *list;
static char *text;
static size_t count;
static int64_t number;
static int yes;

static void counts(void) {
  ecart_module *powers = module_of(ring, "w^100000, x^100000, y^100000, z^100000");
  ecart_ring *local = ring_of("QQ[[x,y,z]]", "");
  ecart_module *curve = module_of(local, "x^2+y^3+z^4, x*y+z^3");
  uint64_t word;
  OK(ecart_basis_quotient_dimension_text(ctx, basis_of(powers), &yes, &text));
  SAME(keep_string(text), "100000000000000000000");
  FAILS(ecart_basis_quotient_dimension(ctx, basis_of(powers), &yes, &word), ECART_ERROR_OVERFLOW,
        "2^64");
  FAILS(ecart_kbase(ctx, basis_of(powers), &list), ECART_ERROR_OVERFLOW, "monomials");
  FAILS(ecart_kbase(ctx, basis_of(cubic), &list), ECART_ERROR_UNDEFINED, "infinitely");
  OK(ecart_kbase(ctx, basis_of(module_of(local, "x^2, y, z+x")), &list));
  SAME(module_text(keep_module(list)), "1,z");
  OK(ecart_kbase_in_degrees(ctx, basis_of(cubic), NULL, 0, NULL, 0, 1, 1, &list));
  SAME(module_text(keep_module(list)), "w,x,y,z");

  OK(ecart_krull_dimension(ctx, module_of(ring_of("ZZ[x]", ""), "2*x"), &number));
  CHECK(number == 1);
  OK(ecart_ideal_milnor_number(ctx, curve, &yes, &text));
  SAME(keep_string(text), "14");
  OK(ecart_ideal_tjurina_number(ctx, curve, &yes, &text));
  SAME(keep_string(text), "13");
  CHECK(yes);
}

static void series(void) {
  const int64_t weights[] = {1, 2, 3, 4}, degrees[] = {-1}, *view;
  ecart_hilbert_series *found;
  FAILS(ecart_hilbert(ctx, cubic, weights, 3, NULL, 0, &found), ECART_ERROR_INVALID_ARGUMENT,
        "weights");
  OK(ecart_hilbert(ctx, cubic, weights, 4, degrees, 1, &found));
  OK(ecart_hilbert_series_to_text(ctx, found, &text));
  SAME(keep_string(text), "T^-1-T^3-T^4-T^5+T^6+T^7");
  OK(ecart_hilbert_series_krull_dimension(ctx, found, &number));
  CHECK(number == 2);
  OK(ecart_hilbert_series_degree(ctx, found, &text));
  SAME(keep_string(text), "3");
  OK(ecart_hilbert_series_term_count(ctx, found, &count));
  FAILS(ecart_hilbert_series_term(ctx, found, count, &number, &text), ECART_ERROR_INVALID_ARGUMENT,
        "terms is 6");
  OK(ecart_hilbert_series_term(ctx, found, 1, &number, &text));
  SAME(keep_string(text), "-1");
  CHECK(number == 3);
  OK(ecart_hilbert_series_weights(ctx, found, &view, &count));
  CHECK(count == 4 && view[3] == 4);
  ecart_hilbert_series_free(found);
}

static void generators(void) {
  OK(ecart_mingens(ctx, module_of(ring, "x*y, x, y+x, y"), &list, &yes));
  SAME(module_text(keep_module(list)), "x,y");
  CHECK(yes);
  OK(ecart_modulo(ctx, module_of(ring, "x"), module_of(ring, "x*y"), &list));
  OK(ecart_module_equals(ctx, keep_module(list), module_of(ring, "[y]"), &yes));
  CHECK(yes);
}

static void resolutions(void) {
  const int64_t *degrees;
  const size_t *components;
  ecart_resolution *found;
  FAILS(ecart_resolve(ctx, cubic, NULL, 0, NULL, 0, -2, &found), ECART_ERROR_INVALID_ARGUMENT,
        "length");
  OK(ecart_resolve(ctx, cubic, NULL, 0, NULL, 0, -1, &found));
  OK(ecart_resolution_length(ctx, found, &count));
  CHECK(count == 2);
  OK(ecart_resolution_rank(ctx, found, 1, &count));
  CHECK(count == 3);
  OK(ecart_resolution_map(ctx, found, 0, &list));
  OK(ecart_module_equals(ctx, keep_module(list), cubic, &yes));
  CHECK(yes);
  FAILS(ecart_resolution_map(ctx, found, 2, &list), ECART_ERROR_INVALID_ARGUMENT, "maps is 2");
  OK(ecart_resolution_degrees(ctx, found, 2, &degrees, &count));
  CHECK(count == 2 && degrees[1] == 3);
  OK(ecart_resolution_is_minimal(ctx, found, &yes));
  CHECK(yes);
  OK(ecart_resolution_to_text(ctx, found, &text));
  SAME(keep_string(text), "       0 1 2\ntotal: 1 3 2\n    0: 1 . .\n    1: . 3 2\n");
  ecart_resolution_free(found);

  OK(ecart_resolve(ctx, module_of(ring, "[1,x], [y,0], [z,0]"), NULL, 0, NULL, 0, 1, &found));
  OK(ecart_resolution_components(ctx, found, &components, &count));
  CHECK(count == 1 && components[0] == 1);
  OK(ecart_resolution_is_complete(ctx, found, &yes));
  CHECK(!yes);
  ecart_resolution_free(found);
}

static void tate(void) {
  ecart_module *ideal = module_of(ring, "3*x^2+5*x*y^2, 5*x^2*y+3");
  ecart_tate *found;
  FAILS(ecart_tate_new(ctx, ideal, "6", "", &found), ECART_ERROR_INVALID_ARGUMENT, "not a prime");
  OK(ecart_tate_new(ctx, ideal, "3", "", &found));
  OK(ecart_tate_leading(ctx, found, &list));
  SAME(module_text(keep_module(list)), "y^2,x^2*y,x^3");
  OK(ecart_tate_basis(ctx, found, 3, &list));
  SAME(module_text(keep_module(list)), "y^2+6*x,x^2*y+6,x^3+26*y");
  OK(ecart_tate_contains(ctx, found, poly_of(ring, "x^3-y"), &yes));
  CHECK(yes);
  ecart_tate_free(found);
}

void run(void) {
  ring = ring_of("QQ[w,x,y,z]", "dp");
  cubic = module_of(ring, "x^2-w*y, x*y-w*z, y^2-x*z");
  counts();
  series();
  generators();
  resolutions();
  tate();
}
