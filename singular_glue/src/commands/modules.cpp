// Reduced forms, other kinds of basis, and what follows from a basis.

#include "../call.hpp"

#include <algorithm>

namespace glue {
namespace {

int64_t precision(Call &call, size_t index) {
  return call.has(index) ? int64_t{call.natural(index)} : -1;
}

// With a precision among the arguments, the result comes with whether it is exact.
Value with_exactness(Call &call, size_t index, Value result, int exact) {
  return call.has(index) ? list_of(std::move(result), Value(exact)) : std::move(result);
}

Value reduced_form(Call &call) {
  const auto [f, module] = call.operands(0, 1, true);
  const auto [forms, exact] =
      ask(ecart_basis_reduced_forms, call.basis(module), f.list, precision(call, 2));
  return with_exactness(call, 2, call.like(f, generators(forms)), exact);
}

Value reduced_basis(Call &call) {
  const Basis basis = ask(ecart_std, call.with_relations(call.operand(0)));
  const auto [all, exact] = ask(ecart_basis_reduced, basis, precision(call, 1));
  if (exact) {
    return with_exactness(call, 1, call.flagged(all), exact);
  }
  // Truncated elements need not lie in the module, so they get no flag.
  return with_exactness(call, 1, call.ideal_of(call.without_relations(all, basis)), exact);
}

Value reduced_tails(Call &call) {
  const auto [f, divisors] = call.operands(0, 1, true);
  const auto [reduced, exact] =
      ask(ecart_reduce_tails, f.list, call.with_relations(divisors), precision(call, 2));
  return with_exactness(call, 2, call.like(f, generators(reduced)), exact);
}

// Singular takes a flagged basis to be strong and whole, so the next two get no flag.
Value unflagged(Call &call, const Basis &basis) {
  return call.ideal_of(call.without_relations(ask(ecart_basis_module, basis), basis));
}

Value minimal(Call &call) {
  return unflagged(call, ask(ecart_basis_minimal, call.basis(call.operand(0))));
}

Value up_to(Call &call) {
  const Module module = call.with_relations(call.operand(0));
  return unflagged(call, ask(ecart_std_up_to, module, call.natural(1)));
}

Value reorder(Call &call) {
  const Module list = call.with_relations(call.operand(0));
  const ring old = call.argument(1)->Typ() == RING_CMD ? call.argument(1).as<ring>() : nullptr;
  const auto same = [](const char *a, const char *b) { return strcmp(a, b) == 0; };
  if (old == nullptr || !std::equal(old->names, old->names + rVar(old), currRing->names,
                                    currRing->names + rVar(currRing), same)) {
    throw Failure("the second argument must be a ring with the variables of this one");
  }
  const Basering &base = call.base();
  const Ring before = ask(ecart_ring_with_order, base.handle, ordering_text(old, base.places));
  const Basis basis = ask(ecart_basis_assume, ask(ecart_module_to_ring, list, before));
  return call.flagged(ask(ecart_basis_reorder, basis, base.handle));
}

Value intersect(Call &call) {
  const auto [a, b] = call.operands(0, 1);
  return call.flagged(ask(ecart_intersect, call.with_relations(a), call.with_relations(b)));
}

Value quotient(Call &call) {
  Operand a = call.operand(0), b = call.operand(1);
  if (b.rank > 0 && a.rank != b.rank) {
    std::tie(a, b) = call.operands(0, 1);
  }
  return call.flagged(ask(ecart_quotient, call.with_relations(a), b.list));
}

Value count(uint64_t value) {
  if (value <= INT_MAX) {
    return Value(static_cast<int>(value));
  }
  Integer large;
  mpz_set_ui(large.z, value);
  return Value(BIGINT_CMD, n_InitMPZ(large.z, coeffs_BIGINT));
}

Value saturate(Call &call) {
  const Module module = call.with_relations(call.operand(0));
  const auto [basis, exponent] = ask(ecart_saturate, module, call.operand(1).list);
  return list_of(call.flagged(basis), count(exponent));
}

Value eliminate(Call &call) {
  std::vector<size_t> variables = call.variables(1);
  for (size_t &variable : variables) {
    variable = call.base().places[variable];
  }
  const Module module = call.with_relations(call.operand(0));
  const Basis basis = ask(ecart_eliminate, module, variables.data(), variables.size());
  // In a quotient ring this is a basis without the relations that involve the variables.
  return currRing->qideal == nullptr ? call.flagged(basis) : unflagged(call, basis);
}

Value dimension(std::tuple<int, uint64_t> answer) {
  return std::get<0>(answer) ? count(std::get<1>(answer)) : Value(-1);
}

Value vdim(Call &call) {
  return dimension(ask(ecart_basis_quotient_dimension, call.basis(call.operand(0))));
}

Value milnor(Call &call) { return dimension(ask(ecart_milnor_number, call.polynomial(0))); }

Value tjurina(Call &call) { return dimension(ask(ecart_tjurina_number, call.polynomial(0))); }

const Command commands[] = {
    {"ecartReducedForm", 2, 3, reduced_form},
    {"ecartReducedStd", 1, 2, reduced_basis},
    {"ecartReduceTails", 2, 3, reduced_tails},
    {"ecartMinimalStd", 1, 1, minimal},
    {"ecartStdUpTo", 2, 2, up_to},
    {"ecartReorder", 2, 2, reorder},
    {"ecartIntersect", 2, 2, intersect},
    {"ecartQuotient", 2, 2, quotient},
    {"ecartSat", 2, 2, saturate},
    {"ecartEliminate", 2, 2, eliminate},
    {"ecartVdim", 1, 1, vdim},
    {"ecartMilnor", 1, 1, milnor},
    {"ecartTjurina", 1, 1, tjurina},
};

} // namespace
} // namespace glue
