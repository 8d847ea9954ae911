/* Initial ideals, verdicts and Groebner cones. */

#include "check.h"

#include <string.h>

static ecart_tropical *prepare(const ecart_module *ideal, const char *p, const char *convention) {
  ecart_tropical *tropical;
  OK(ecart_tropical_new(ctx, ideal, p, convention, &tropical));
  return tropical;
}

static int contains(const ecart_tropical *tropical, const char *weight) {
  int contained;
  OK(ecart_tropical_contains(ctx, tropical, weight, &contained));
  return contained;
}

static void one_weight(void) {
  ecart_module *circle = module_in("examples/circle.txt");
  ecart_tropical *max = prepare(circle, "2", "max"), *min = prepare(circle, "2", "min");
  ecart_basis *initial;
  ecart_poly *monomial;
  CHECK(contains(max, "-1,-1,0") && !contains(max, "1,1,1/2") && contains(min, "1,1,0"));
  OK(ecart_tropical_initial_ideal(ctx, max, "0,-1,-5", &initial));
  SAME(basis_text(keep_basis(initial)), "y,x+1");
  OK(ecart_tropical_monomial(ctx, max, "0,-1,-5", &monomial));
  SAME(poly_text(keep_poly(monomial)), "y");
  OK(ecart_tropical_monomial(ctx, max, "-1,-1,0", &monomial));
  SAME(poly_text(keep_poly(monomial)), "0");
  ecart_tropical_free(max);
  ecart_tropical_free(min);
}

static void forms_and_bases(void) {
  ecart_ring *ring = ring_of("QQ[x,y,z]", "dp");
  ecart_tropical *line = prepare(module_of(ring, "x+y, 2*y+z"), "2", "max");
  ecart_poly *f = poly_of(ring, "6*x+2*y+z"), *element, *form;
  ecart_module *generators;
  ecart_basis *basis;
  OK(ecart_tropical_initial_form(ctx, line, f, "0,0,-5", &form));
  SAME(poly_text(keep_poly(form)), "x+y");
  OK(ecart_tropical_series_initial_form(ctx, line, f, "0,0,-5", &form));
  SAME(poly_text(keep_poly(form)), "t*x+t*y");
  OK(ecart_tropical_series_initial_ideal(ctx, line, "0,0,-5", &basis));
  SAME(basis_text(keep_basis(basis)), "2,t*y,x+y");
  OK(ecart_tropical_groebner_basis(ctx, line, "0,0,-5", &generators));
  for (size_t i = 0; i < 2; i++) {
    OK(ecart_module_get(ctx, generators, i, &element));
    OK(ecart_tropical_initial_form(ctx, line, keep_poly(element), "0,0,-5", &form));
    CHECK(poly_text(keep_poly(form))[0] == "yx"[i]);
  }
  ecart_module_free(generators);
  OK(ecart_tropical_initially_reduced_basis(ctx, line, "0,0,-5", &basis));
  SAME(basis_text(keep_basis(basis)), "2-t,x+y,t*y+z");
  FAILS(ecart_tropical_initial_form(ctx, line, form, "0,0,0", &form), ECART_ERROR_RING_MISMATCH,
        "different rings");
  ecart_tropical_free(line);
}

static void a_cone(void) {
  const int64_t wall[] = {1, 0, 1, -1}, tie[] = {0, 1, -1, 0}, *row;
  ecart_tropical *line = prepare(module_of(ring_of("QQ[[t]][x,y,z]", ""), "x+y, t*y+z"), "", "max");
  ecart_cone *cone;
  size_t columns, inequalities, equations;
  char *text;
  OK(ecart_tropical_cone(ctx, line, "0,0,-5", &cone));
  ecart_tropical_free(line);
  OK(ecart_cone_size(ctx, cone, &columns, &inequalities, &equations));
  CHECK(columns == 4 && inequalities == 2 && equations == 1);
  CHECK(!ecart_cone_inequality(ctx, cone, 1, &row) && !memcmp(row, wall, sizeof wall));
  CHECK(!ecart_cone_equation(ctx, cone, 0, &row) && !memcmp(row, tie, sizeof tie));
  OK(ecart_cone_to_text(ctx, cone, "gfan", &text));
  SAME(keep_string(text), "4\n{(-1,0,0,0),(1,0,1,-1)}\n{(0,1,-1,0)}");
  FAILS(ecart_cone_equation(ctx, cone, 1, &row), ECART_ERROR_INVALID_ARGUMENT, "out of range");
  FAILS(ecart_cone_to_text(ctx, cone, "maple", &text), ECART_ERROR_INVALID_ARGUMENT, "`maple`");
  ecart_cone_free(cone);
}

static void many_weights(int initials) {
  ecart_tropical *circle = prepare(module_in("examples/circle.txt"), "2", "max");
  ecart_verdicts *verdicts;
  ecart_basis *initial;
  ecart_poly *monomial;
  size_t count;
  int contained;
  OK(ecart_tropical_decide(ctx, circle, "-1,-1,0; 0,-1,-5\n0,0,0\n", initials, &verdicts));
  ecart_tropical_free(circle);
  CHECK(!ecart_verdicts_count(ctx, verdicts, &count) && count == 3);
  for (size_t i = 0; i < count; i++)
    CHECK(!ecart_verdicts_contains(ctx, verdicts, i, &contained) && contained == (i != 1));
  OK(ecart_verdicts_monomial(ctx, verdicts, 1, &monomial));
  SAME(poly_text(keep_poly(monomial)), "y");
  if (initials) {
    OK(ecart_verdicts_initial_ideal(ctx, verdicts, 0, &initial));
    SAME(basis_text(keep_basis(initial)), "z+1,x+y");
  } else {
    FAILS(ecart_verdicts_initial_ideal(ctx, verdicts, 0, &initial), ECART_ERROR_UNDEFINED,
          "left out");
  }
  FAILS(ecart_verdicts_contains(ctx, verdicts, 3, &contained), ECART_ERROR_INVALID_ARGUMENT,
        "out of range");
  ecart_verdicts_free(verdicts);
}

static void errors(void) {
  const ecart_status invalid = ECART_ERROR_INVALID_ARGUMENT;
  ecart_module *ideal = module_in("examples/circle.txt");
  ecart_tropical *circle = prepare(ideal, "2", "max"), *none = NULL;
  ecart_verdicts *verdicts;
  ecart_cone *cone;
  int contained;
  FAILS(ecart_tropical_new(ctx, ideal, "91", "max", &none), invalid, "91 is not prime");
  FAILS(ecart_tropical_new(ctx, ideal, "", "max", &none), invalid, "needs a prime");
  FAILS(ecart_tropical_new(ctx, ideal, "2", "most", &none), invalid, "max or min");
  CHECK(none == NULL);
  FAILS(ecart_tropical_contains(ctx, circle, "0,0", &contained), invalid, "has length 2");
  FAILS(ecart_tropical_contains(ctx, circle, "0,0,x", &contained), ECART_ERROR_SYNTAX, "a number");
  FAILS(ecart_tropical_decide(ctx, circle, "0,0,0;0", 1, &verdicts), invalid, "weight 2 of 2");
  FAILS(ecart_tropical_cone(ctx, circle, "0,0,0", &cone), invalid, "homogeneous");
  CHECK(contains(circle, "0,0,0"));
  ecart_tropical_free(circle);
}

void run(void) {
  one_weight();
  forms_and_bases();
  a_cone();
  many_weights(0);
  many_weights(1);
  errors();
}
