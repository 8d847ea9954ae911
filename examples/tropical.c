#include <ecart.h>
#include <stdio.h>

static int decide(ecart_context *ctx, const ecart_tropical *circle, const char *weight) {
  ecart_basis *initial = NULL;
  char *text = NULL;
  int contained;
  int failed = ecart_tropical_initial_ideal(ctx, circle, weight, &initial) ||
               ecart_basis_to_text(ctx, initial, &text) ||
               ecart_tropical_contains(ctx, circle, weight, &contained);
  if (!failed)
    printf("(%s) is %s the curve: <%s>\n", weight, contained ? "on" : "off", text);
  ecart_string_free(text);
  ecart_basis_free(initial);
  return failed;
}

int main(void) {
  ecart_context *ctx = ecart_context_new();
  ecart_ring *ring = NULL;
  ecart_module *ideal = NULL;
  ecart_tropical *circle = NULL;
  int failed = ecart_ring_new(ctx, "QQ[x,y,z]", "dp", &ring) ||
               ecart_ideal_parse(ctx, ring, "x+y+z-1, x^2+y^2+z^2-9", &ideal) ||
               ecart_tropical_new(ctx, ideal, "2", "max", &circle) ||
               decide(ctx, circle, "-1,-1,0") || decide(ctx, circle, "0,-1,-5");
  if (failed)
    fprintf(stderr, "%s\n", ecart_context_error(ctx));
  ecart_tropical_free(circle);
  ecart_module_free(ideal);
  ecart_ring_free(ring);
  ecart_context_free(ctx);
  return failed;
}
