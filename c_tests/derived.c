/* Lifts, syzygies, certificates, reduced forms, series, and operations on modules. */

#include "check.h"

static ecart_ring *ring;
static ecart_module *ideal, *list;
static ecart_basis *basis;
static int yes;

static void relations(void) {
  ecart_module *matrix;
  ecart_poly *unit;
  ecart_ring *schreyer;
  OK(ecart_lift(ctx, ideal, &basis, &list, &matrix));
  SAME(basis_text(keep_basis(basis)), "2-t,t^2*x");
  SAME(module_text(keep_module(list)), "1,1");
  SAME(module_text(keep_module(matrix)), "[1,0],[-2*x-t*x,1]");

  OK(ecart_represent(ctx, module_of(ring, "x-t*x"), poly_of(ring, "x"), &yes, &unit, &list));
  CHECK(yes);
  SAME(poly_text(keep_poly(unit)), "1-t");
  SAME(module_text(keep_module(list)), "1");
  OK(ecart_represent(ctx, ideal, poly_of(ring, "t*x"), &yes, &unit, &list));
  CHECK(!yes);
  SAME(poly_text(keep_poly(unit)), "0");
  SAME(module_text(keep_module(list)), "");

  OK(ecart_syz(ctx, ideal, &list));
  OK(ecart_module_equals(ctx, keep_module(list), module_of(ring, "[4*x,t-2]"), &yes));
  CHECK(yes);
  OK(ecart_schreyer_ring(ctx, module_of(ring, "x,y"), &schreyer));
  OK(ecart_syz_basis(ctx, module_of(ring, "x,y"), &basis));
  OK(ecart_basis_contains(ctx, keep_basis(basis), poly_of(keep_ring(schreyer), "[y,-x]"), &yes));
  CHECK(yes);
  SAME(leading_text(basis), "[0,x]");
}

static void certificates(void) {
  ecart_certificate *certificate;
  OK(ecart_certify(ctx, ideal, &certificate));
  OK(ecart_certificate_part(ctx, certificate, "pairs", &list));
  SAME(module_text(keep_module(list)), "[-t^2*x,2]");
  FAILS(ecart_certificate_part(ctx, certificate, "proof", &list),
        ECART_ERROR_INVALID_ARGUMENT, "proof");
  OK(ecart_certificate_check(ctx, certificate, ideal, &yes));
  CHECK(yes);
  OK(ecart_certificate_check(ctx, certificate, module_of(ring, "2-t, 2*x"), &yes));
  CHECK(!yes);
  ecart_certificate_free(certificate);
}

static void reduced(void) {
  ecart_basis *whole = basis_of(ideal);
  ecart_poly *form, *minus_one = poly_of(ring, "-1");
  OK(ecart_basis_reduced_form(ctx, whole, minus_one, 3, &form, &yes));
  SAME(poly_text(keep_poly(form)), "1+t+t^2");
  CHECK(!yes);
  FAILS(ecart_basis_reduced_form(ctx, whole, minus_one, -1, &form, &yes),
        ECART_ERROR_UNABLE, "precision");
  FAILS(ecart_basis_reduced_form(ctx, whole, minus_one, -2, &form, &yes),
        ECART_ERROR_INVALID_ARGUMENT, "out of range");
  OK(ecart_basis_reduced_forms(ctx, whole, module_of(ring, "7*x, 5"), -1, &list, &yes));
  SAME(module_text(keep_module(list)), "x+t*x,1+t^2");
  CHECK(yes);
  OK(ecart_basis_reduced(ctx, whole, 3, &list, &yes));
  SAME(module_text(keep_module(list)), "2+t+t^2,t^2*x,cut(precision=3)");
  OK(ecart_reduce_tails(ctx, module_of(ring, "2*x+2*y"), ideal, -1, &list, &yes));
  SAME(module_text(keep_module(list)), "2*x+t*y");
}

static void shapes(void) {
  int64_t precision;
  OK(ecart_basis_minimal(ctx, basis_of(module_of(ring, "2*x, 3*y")), &basis));
  SAME(basis_text(keep_basis(basis)), "3*y,2*x");
  OK(ecart_std_up_to(ctx, ideal, 0, &basis));
  SAME(basis_text(keep_basis(basis)), "2-t,cut(max_degree=0)");
  OK(ecart_basis_precision(ctx, basis, &precision, &yes));
  CHECK(precision == -1 && yes);
  OK(ecart_basis_reorder(ctx, basis_of(ideal), ring_of("ZZ[[t]][x,y]", "ds"), &basis));
  SAME(basis_text(keep_basis(basis)), "2-t,t^2*x");

  list = module_of(ring, "x+O(t^4), y+O(t^3)");
  OK(ecart_module_precision(ctx, list, &precision));
  CHECK(precision == 3);
  OK(ecart_basis_precision(ctx, basis_of(list), &precision, &yes));
  CHECK(precision == 3 && !yes);
}

static void operations(void) {
  ecart_ring *plane = ring_of("QQ[[x,y]]", "ds"), *global = ring_of("QQ[x,y]", "dp");
  ecart_poly *curve = poly_of(plane, "x^5+x^2*y^2+y^5");
  const size_t first = 0;
  uint64_t number;
  OK(ecart_module_contains_module(ctx, ideal, module_of(ring, "t^3*x, 2*t*x"), &yes));
  CHECK(yes);
  OK(ecart_intersect(ctx, module_of(ring, "4*x"), module_of(ring, "6*t"), &basis));
  SAME(basis_text(keep_basis(basis)), "12*t*x");
  OK(ecart_quotient(ctx, ideal, module_of(ring, "t"), &basis));
  SAME(leading_text(keep_basis(basis)), "2,t*x");
  OK(ecart_saturate(ctx, ideal, module_of(ring, "t"), &basis, &number));
  SAME(leading_text(keep_basis(basis)), "2,x");
  CHECK(number == 2);
  OK(ecart_eliminate(ctx, module_of(global, "x^2-2, y-x-1"), &first, 1, &basis));
  SAME(basis_text(keep_basis(basis)), "y^2-2*y-1");
  FAILS(ecart_eliminate(ctx, ideal, &first, 1, &basis), ECART_ERROR_INVALID_ARGUMENT, "`t` cannot");

  OK(ecart_basis_quotient_dimension(ctx, basis_of(module_of(plane, "x")), &yes, &number));
  CHECK(!yes);
  OK(ecart_milnor_number(ctx, curve, &yes, &number));
  CHECK(yes && number == 11);
  OK(ecart_tjurina_number(ctx, curve, &yes, &number));
  CHECK(yes && number == 10);
}

void run(void) {
  ring = ring_of("ZZ[[t]][x,y]", "a(-1,1,1),lp");
  ideal = module_of(ring, "2-t, 4*x");
  relations();
  certificates();
  reduced();
  shapes();
  operations();
}
