#include <iostream>
#include <ecart.hpp>

int main() try {
  ecart::Context ctx;
  ctx.set_option("time_limit", "60");
  ecart::Ring ring(ctx, "ZZ[[t]][x,y]", "a(-1,3,3),lp");
  ecart::Basis basis = ecart::Module(ctx, ring, "2-t, 4*x+t^3*y").standard_basis(ctx);
  std::cout << basis.leading_module(ctx).to_text(ctx) << '\n'; /* 2,t^2*x */
  std::cout << basis.contains(ctx, ecart::Poly(ctx, ring, "t^2*x+8*y")) << '\n'; /* 1 */
} catch (const ecart::Error &error) {
  std::cerr << error.what() << '\n';
  return 1;
}
