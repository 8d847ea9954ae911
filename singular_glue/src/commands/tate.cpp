// Ideals of Tate algebras over the p-adic numbers.

#include "../call.hpp"
#include "../weights.hpp"

namespace glue {
namespace {

// From a list, the prime at one index, and perhaps the radii at another.
std::shared_ptr<ecart_tate> ideal_in(Call &call, const Operand &list, size_t prime, size_t radii) {
  const std::string text = call.has(radii) ? Weights(call.argument(radii).get()).one() : "";
  return ask(ecart_tate_new, call.with_relations(list), call.text(prime), text);
}

Value basis(Call &call) {
  const Operand list = call.operand(0);
  if (!nCoeff_is_Q(currRing->cf)) {
    throw Failure("the basis has fractions, so the ring must have the coefficients QQ");
  }
  const uint32_t digits = call.has(2) ? call.natural(2) : 20;
  const Module found = ask(ecart_tate_basis, ideal_in(call, list, 1, 3), digits);
  return mark_inexact(call.ideal_of(found), "digits", digits);
}

Value lead(Call &call) {
  return call.ideal_of(ask(ecart_tate_leading, ideal_in(call, call.operand(0), 1, 2)));
}

Value member(Call &call) {
  const auto [f, list] = call.operands(0, 1, true);
  const auto tate = ideal_in(call, list, 2, 3);
  return all_inside(f, [&](const Poly &g) { return ask(ecart_tate_contains, tate, g) != 0; });
}

const Command commands[] = {
    {"ecartTateStd", 2, 4, basis},
    {"ecartTateLead", 2, 3, lead},
    {"ecartTateMember", 3, 4, member},
};

} // namespace
} // namespace glue
