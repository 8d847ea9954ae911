// Division by a list as it is given.

#include "../call.hpp"

#include <sstream>

namespace glue {
namespace {

// The divisions of each generator of the first argument by the second.
struct Divisions {
  explicit Divisions(Call &of) : call(of) {
    std::tie(f, given) = call.operands(0, 1);
    // Division can lose digits, which only an O(t^N) in a string accounts for.
    (f.cut & given.cut).require_all_digits();
    divisors = ask(ecart_module_with_cut, call.with_relations(given), -1, -1);
  }
  void push(const Module &quotients, const Poly &remainder) {
    columns.push_back(call.column(quotients, given.count));
    remainders.push_back(remainder);
  }
  Value quotient_matrix() { return call.matrix_of(call.module(given.count, columns), given.count); }
  Value remainder_list() { return call.ideal_of(call.module(f.rank, remainders)); }

  Call &call;
  Operand f, given;
  Module divisors;
  std::vector<Poly> columns, remainders;
};

Value with_unit(Call &call, decltype(ecart_divide) divide, bool standardize = false) {
  Divisions all(call);
  std::vector<Poly> units;
  for (const Poly &f : generators(all.f.list)) {
    auto [unit, quotients, remainder] = ask(divide, f, all.divisors);
    if (standardize) {
      std::tie(unit, quotients, remainder) =
          ask(ecart_standardize, f, all.divisors, unit, quotients, remainder);
    }
    all.push(quotients, remainder);
    units.push_back(unit);
  }
  const Cut cut = Cut::of_elements(all.f.list) & Cut::of_elements(all.divisors);
  return cut.mark(list_of(all.quotient_matrix(), all.remainder_list(), call.diagonal(units)));
}

Value to_precision(Call &call, decltype(ecart_divide_determinate) divide) {
  Divisions all(call);
  const uint32_t precision = call.natural(2);
  bool all_exact = true;
  for (const Poly &f : generators(all.f.list)) {
    const auto [quotients, remainder, exact] = ask(divide, f, all.divisors, precision);
    all.push(quotients, remainder);
    all_exact &= exact != 0;
  }
  const Cut cut = all_exact ? Cut{} : Cut{precision};
  return cut.mark(list_of(all.quotient_matrix(), all.remainder_list(), Value(all_exact)));
}

bool is_set(Call &call, size_t index) { return call.has(index) && call.natural(index) != 0; }

Value weak(Call &call) {
  return with_unit(call, is_set(call, 2) ? ecart_divide_componentwise : ecart_divide);
}

Value padic(Call &call) { return with_unit(call, ecart_divide_padic, is_set(call, 2)); }

Value determinate(Call &call) { return to_precision(call, ecart_divide_determinate); }

Value padic_determinate(Call &call) { return to_precision(call, ecart_divide_padic_determinate); }

Value in_ground_ring(Call &call) {
  call.refuse_quotient_ring();
  Divisions all(call);
  for (const Poly &f : generators(all.f.list)) {
    const auto [quotients, remainder] = ask(ecart_divide_in_ground_ring, f, all.divisors);
    all.push(quotients, remainder);
  }
  return list_of(all.quotient_matrix(), all.remainder_list());
}

Value p_reduce(Call &call) {
  const auto [unit, quotient, remainder] =
      ask(ecart_p_reduce, call.polynomial(0), call.polynomial(1));
  return list_of(call.element(quotient), call.element(remainder), call.element(unit));
}

Value weight(Call &call) {
  std::istringstream text(ask(ecart_weight_vector, call.with_relations(call.operand(0))));
  std::vector<int> weights;
  for (std::string entry; std::getline(text, entry, ',');) {
    if (!(std::istringstream(entry) >> weights.emplace_back())) {
      throw Failure("the weight " + entry + " is too large for an intvec");
    }
  }
  const std::vector<size_t> &places = call.base().places;
  const auto result = new intvec(weights.size());
  for (size_t i = 0; i < weights.size(); i++) {
    (*result)[i] = weights[i < places.size() ? places[i] : i];
  }
  return Value(INTVEC_CMD, result);
}

const Command commands[] = {
    {"ecartWeakDivision", 2, 3, weak},
    {"ecartDeterminate", 3, 3, determinate},
    {"ecartGroundDivision", 2, 2, in_ground_ring},
    {"ecartWeight", 1, 1, weight},
    {"ecartPReduce", 2, 2, p_reduce},
    {"ecartPadicDivision", 2, 3, padic},
    {"ecartPadicDeterminate", 3, 3, padic_determinate},
};

} // namespace
} // namespace glue
