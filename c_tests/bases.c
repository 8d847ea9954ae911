/* Standard bases, membership and normal forms. */

#include "check.h"

static int contains(const ecart_basis *basis, const ecart_poly *f) {
  int member;
  OK(ecart_basis_contains(ctx, basis, f, &member));
  return member;
}

static void the_papers_example(void) {
  ecart_basis *basis = basis_of(module_in("examples/paper.txt"));
  ecart_poly *first;
  size_t count;
  SAME(leading_text(basis), "2,t^5*x*y");
  CHECK(!ecart_basis_count(ctx, basis, &count) && count == 2);
  OK(ecart_basis_get(ctx, basis, 0, &first));
  SAME(poly_text(keep_poly(first)), "2-t");
}

static void terms_beside_monomials(void) {
  ecart_basis *basis = basis_of(module_of(ring_of("ZZ[x,y]", "dp"), "2*x, 3*y"));
  ecart_module *monomials;
  SAME(leading_text(basis), "3*y,2*x,x*y");
  OK(ecart_basis_leading_monomials(ctx, basis, &monomials));
  SAME(module_text(keep_module(monomials)), "y,x");
}

static void normal_forms(const char *element, int member) {
  ecart_ring *ring = ring_of("ZZ[[t]][x,y]", "");
  ecart_basis *basis = basis_of(module_of(ring, "[x-t*x,0], [y,2]"));
  ecart_poly *f = poly_of(ring, element), *unit, *remainder, *lead, *product, *difference;
  int zero;
  CHECK(contains(basis, f) == member);
  OK(ecart_basis_normal_form(ctx, basis, f, &unit, &remainder));
  CHECK(!ecart_poly_is_zero(ctx, keep_poly(remainder), &zero) && zero == member);
  OK(ecart_poly_leading_term(ctx, keep_poly(unit), &lead));
  SAME(poly_text(keep_poly(lead)), "1");
  OK(ecart_poly_mul(ctx, unit, f, &product));
  OK(ecart_poly_sub(ctx, keep_poly(product), remainder, &difference));
  CHECK(contains(basis, keep_poly(difference)));
}

static void verification(void) {
  ecart_module *ideal = module_of(ring_of("ZZ/4[x,y]", "dp"), "2*x+y"), *elements;
  ecart_basis *assumed;
  ecart_poly *witness;
  int standard;
  OK(ecart_verify(ctx, ideal, &standard, &witness));
  CHECK(!standard);
  SAME(poly_text(keep_poly(witness)), "2*y");
  OK(ecart_basis_module(ctx, basis_of(ideal), &elements));
  OK(ecart_verify(ctx, keep_module(elements), &standard, &witness));
  CHECK(standard);
  SAME(poly_text(keep_poly(witness)), "0");
  OK(ecart_basis_assume(ctx, elements, &assumed));
  SAME(basis_text(keep_basis(assumed)), module_text(elements));
}

static void claims_and_cuts(void) {
  ecart_ring *ring = ring_of("ZZ/4[[t]][x]", "");
  ecart_basis *basis = basis_of(module_of(ring, "x+O(t^3)")), *assumed;
  ecart_module *list, *whole;
  ecart_poly *power = poly_of(ring, "t^3"), *unit, *remainder;
  int64_t precision, degree;
  int member;
  FAILS(ecart_basis_assume(ctx, module_of(ring, "2*x+1"), &assumed), ECART_ERROR_INVALID_ARGUMENT,
        "no standard basis");
  OK(ecart_basis_module(ctx, basis, &list));
  OK(ecart_module_cut(ctx, keep_module(list), &precision, &degree));
  CHECK(precision == 3 && degree == -1);
  FAILS(ecart_basis_contains(ctx, basis_of(list), power, &member), ECART_ERROR_UNABLE, "too low");
  FAILS(ecart_basis_normal_form(ctx, basis, power, &unit, &remainder), ECART_ERROR_UNABLE,
        "too low");
  OK(ecart_module_with_cut(ctx, list, -1, -1, &whole));
  CHECK(contains(basis_of(keep_module(whole)), power));
}

static void handles_outlive_their_sources(void) {
  ecart_context *own = ecart_context_new();
  ecart_ring *ring;
  ecart_module *ideal;
  ecart_basis *basis;
  ecart_poly *element;
  OK(ecart_ring_new(own, "QQ[x]", "", &ring));
  OK(ecart_ideal_parse(own, ring, "2*x^2-2, 3*x^3-3", &ideal));
  ecart_ring_free(ring);
  OK(ecart_std(own, ideal, &basis));
  ecart_module_free(ideal);
  OK(ecart_basis_get(own, basis, 0, &element));
  ecart_basis_free(basis);
  ecart_context_free(own);
  SAME(poly_text(keep_poly(element)), "x-1");
}

void run(void) {
  the_papers_example();
  terms_beside_monomials();
  normal_forms("[x+t*y,2*t]", 1);
  normal_forms("[x/(1+t),0]", 1);
  normal_forms("[x,1]", 0);
  verification();
  claims_and_cuts();
  handles_outlive_their_sources();
}
