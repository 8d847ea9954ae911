// Standard bases, normal forms, membership and options.

#include "../call.hpp"

#include <algorithm>

namespace glue {
namespace {

Value standard_basis(Call &call) {
  const Basis basis = ask(ecart_std, call.with_relations(call.operand(0)));
  if (TEST_OPT_REDSB && ask(ecart_ring_is_global, call.base().handle)) {
    return call.flagged(std::get<0>(ask(ecart_basis_reduced, basis, -1)));
  }
  return call.flagged(basis);
}

Value lead(Call &call) {
  return call.flagged(ask(ecart_basis_leading_module, call.basis(call.operand(0))));
}

// The remainders and the units.
std::pair<std::vector<Poly>, std::vector<Poly>> weak_forms(const Basis &basis, const Module &list) {
  std::vector<Poly> remainders, units;
  for (const Poly &f : generators(list)) {
    const auto [unit, remainder] = ask(ecart_basis_normal_form, basis, f);
    remainders.push_back(remainder);
    units.push_back(unit);
  }
  return {remainders, units};
}

Value reduce(Call &call) {
  const auto [f, divisors] = call.operands(0, 1, true);
  return call.like(f, weak_forms(call.basis(divisors), f.list).first);
}

Value normal_form(Call &call) {
  const auto [f, divisors] = call.operands(0, 1, true);
  const auto [remainders, units] = weak_forms(call.basis(divisors), f.list);
  Value unit = f.single ? call.element(units[0]) : call.diagonal(units);
  return list_of(call.like(f, remainders), std::move(unit));
}

Value member(Call &call) {
  const auto [f, module] = call.operands(0, 1, true);
  const Basis basis = call.basis(module);
  const std::vector<Poly> all = generators(f.list);
  const auto inside = [&](const Poly &g) { return ask(ecart_basis_contains, basis, g) != 0; };
  return Value(std::all_of(all.begin(), all.end(), inside));
}

Value equal(Call &call) {
  const auto [a, b] = call.operands(0, 1);
  return Value(ask(ecart_module_equals, call.with_relations(a), call.with_relations(b)));
}

Value verify(Call &call) {
  Operand list = call.operand(0);
  const auto [standard, witness] = ask(ecart_verify, call.with_relations(list));
  list.single = true;
  return list_of(Value(standard), call.like(list, {witness}));
}

Value read(Call &call) {
  const Operand value = call.operand(0);
  return value.single ? call.like(value, generators(value.list)) : call.ideal_of(value.list);
}

Value option(Call &call) {
  if (call.has(1)) {
    Session::set_default(call.text(0), call.text(1));
    return Value(NONE, nullptr);
  }
  return Value(ask(ecart_context_option, call.text(0)));
}

const Command commands[] = {
    {"ecartStd", 1, 1, standard_basis},
    {"ecartLead", 1, 1, lead},
    {"ecartReduce", 2, 2, reduce},
    {"ecartNormalForm", 2, 2, normal_form},
    {"ecartMember", 2, 2, member},
    {"ecartEqual", 2, 2, equal},
    {"ecartVerify", 1, 1, verify},
    {"ecartRead", 1, 1, read},
    {"ecartOption", 1, 2, option},
};

} // namespace
} // namespace glue
