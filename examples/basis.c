#include <stdio.h>
#include <ecart.h>

int main(void) {
  ecart_context *ctx = ecart_context_new();
  ecart_ring *ring = NULL;
  ecart_module *ideal = NULL;
  ecart_basis *basis = NULL;
  char *text = NULL;
  int failed = ecart_ring_new(ctx, "ZZ[[t]][x,y]", "a(-1,3,3),lp", &ring) ||
               ecart_ideal_parse(ctx, ring, "2-t, 4*x+t^3*y", &ideal) ||
               ecart_std(ctx, ideal, &basis) ||
               ecart_basis_to_text(ctx, basis, &text);
  puts(failed ? ecart_context_error(ctx) : text); /* 2-t,t^2*x+t^3*y */
  ecart_string_free(text);
  ecart_basis_free(basis);
  ecart_module_free(ideal);
  ecart_ring_free(ring);
  ecart_context_free(ctx);
  return failed;
}
