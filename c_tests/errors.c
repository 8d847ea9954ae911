/* Each kind of bad input has its status and a message that names the cause. */

#include "check.h"

void run(void) {
  ecart_ring *ring = ring_of("ZZ[[t]][x,y]", ""), *no_ring = NULL;
  ecart_poly *x = poly_of(ring, "x"), *f = NULL;
  ecart_module *module = NULL;
  ecart_basis *basis = NULL;
  size_t line, column;
  int truth = 7;
  SAME(ecart_context_error(ctx), "");

  FAILS(ecart_ideal_parse(ctx, ring, "x,\n y+*", &module), ECART_ERROR_SYNTAX, "line 2, column 4");
  CHECK(!ecart_context_error_position(ctx, &line, &column) && line == 2 && column == 4);
  FAILS(ecart_poly_parse(ctx, ring, "x+\xff", &f), ECART_ERROR_SYNTAX, "column 3");
  FAILS(ecart_poly_parse(ctx, ring, "x+z", &f), ECART_ERROR_UNKNOWN_VARIABLE, "`z`");
  FAILS(ecart_ring_new(ctx, "ZZ[[t]][x]", "dp", &no_ring), ECART_ERROR_ORDERING, "`t`");
  FAILS(ecart_ring_new(ctx, "GF(6)[x]", "", &no_ring), ECART_ERROR_INVALID_ARGUMENT, "ZZ/6");
  FAILS(ecart_ring_homogenized(ctx, ring, "x", &no_ring), ECART_ERROR_SYNTAX, "`x`");
  FAILS(ecart_ring_homogenized(ctx, ring, "g,h", &no_ring), ECART_ERROR_SYNTAX, "one variable");

  ecart_poly *other = poly_of(ring_of("ZZ[[t]][x,y]", "ds"), "x");
  FAILS(ecart_poly_add(ctx, x, other, &f), ECART_ERROR_RING_MISMATCH, "under ds");
  CHECK(!ecart_context_error_position(ctx, &line, &column) && line == 0 && column == 0);
  FAILS(ecart_poly_add(ctx, x, poly_of(ring, "[x]"), &f), ECART_ERROR_RING_MISMATCH, "vector");
  FAILS(ecart_ideal_parse(ctx, ring, "0,[x,y]", &module), ECART_ERROR_RING_MISMATCH, "vector");
  FAILS(ecart_basis_contains(ctx, basis_of(module_of(ring, "[x,y]")), poly_of(ring, "gen(3)"),
                             &truth),
        ECART_ERROR_RING_MISMATCH, "rank 3");
  FAILS(ecart_poly_to_ring(ctx, x, ring_of("ZZ[y]", ""), &f), ECART_ERROR_RING_MISMATCH, "`x`");
  FAILS(ecart_poly_to_ring(ctx, poly_of(ring, "1/(1-t)"), ring_of("ZZ[t]", ""), &f),
        ECART_ERROR_INVALID_ARGUMENT, "denominator");

  FAILS(ecart_std(ctx, NULL, &basis), ECART_ERROR_INVALID_ARGUMENT, "`module` is NULL");
  FAILS(ecart_std(ctx, (const ecart_module *)x, &basis), ECART_ERROR_INVALID_ARGUMENT,
        "not an ecart_module");
  FAILS(ecart_poly_variable(ctx, ring, 3, &f), ECART_ERROR_INVALID_ARGUMENT, "index 3");
  FAILS(ecart_poly_leading_term(ctx, poly_of(ring, "0"), &f), ECART_ERROR_UNDEFINED, "zero");
  FAILS(ecart_poly_mul(ctx, x, poly_of(ring, "x+O(t^2)"), &f), ECART_ERROR_INVALID_ARGUMENT,
        "O(t^2)");

  FAILS(ecart_poly_parse(ctx, ring, "x^2147483648", &f), ECART_ERROR_OVERFLOW, "exponent");
  FAILS(ecart_poly_mul(ctx, x, poly_of(ring, "x^2147483647"), &f), ECART_ERROR_OVERFLOW,
        "exponent");
  FAILS(ecart_poly_pow(ctx, poly_of(ring, "1+t+x+y"), 1000000, &f), ECART_ERROR_OVERFLOW, "limit");
  FAILS(ecart_std(ctx, module_of(ring_of("ZZ[x,y]", "lp"), "x-y^2000000000, x^2"), &basis),
        ECART_ERROR_OVERFLOW, "exponent");

  FAILS(ecart_context_set_option(ctx, "speed", "1"), ECART_ERROR_INVALID_ARGUMENT, "time_limit");
  FAILS(ecart_context_set_option(ctx, "threads", "-1"), ECART_ERROR_INVALID_ARGUMENT, "`-1`");

  CHECK(!no_ring && !f && !module && !basis && truth == 7);
  SAME(poly_text(x), "x");
  SAME(ecart_status_name(ECART_ERROR_TIME_LIMIT), "time limit");
  SAME(ecart_status_name(-1), "unknown status");
}
