#include <ecart.h>
#include <stdio.h>

int main(void) {
  ecart_context *ctx = ecart_context_new();
  ecart_ring *ring = NULL;
  ecart_module *ideal = NULL;
  ecart_tropical *circle = NULL;
  ecart_basis *initial = NULL;
  char *text = NULL;
  int first, second;
  int failed = ecart_ring_new(ctx, "QQ[x,y,z]", "dp", &ring) ||
               ecart_ideal_parse(ctx, ring, "x+y+z-1, x^2+y^2+z^2-9", &ideal) ||
               ecart_tropical_new(ctx, ideal, "2", "max", &circle) ||
               ecart_tropical_contains(ctx, circle, "-1,-1,0", &first) ||
               ecart_tropical_contains(ctx, circle, "0,-1,-5", &second) ||
               ecart_tropical_initial_ideal(ctx, circle, "0,-1,-5", &initial) ||
               ecart_basis_to_text(ctx, initial, &text);
  if (failed) {
    fprintf(stderr, "%s\n", ecart_context_error(ctx));
  } else {
    puts(first ? "on the curve" : "off the curve");  /* on the curve */
    puts(second ? "on the curve" : "off the curve"); /* off the curve */
    puts(text);                                      /* y,x+1 */
  }
  ecart_string_free(text);
  ecart_basis_free(initial);
  ecart_tropical_free(circle);
  ecart_module_free(ideal);
  ecart_ring_free(ring);
  ecart_context_free(ctx);
  return failed;
}
