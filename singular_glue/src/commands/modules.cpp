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
  f.cut.require_all_digits();
  const auto [forms, exact] =
      ask(ecart_basis_reduced_forms, call.basis(module), f.list, precision(call, 2));
  return with_exactness(call, 2, call.like(f, generators(forms)), exact);
}

Value reduced_basis(Call &call) {
  call.refuse_bounds();
  const Basis basis = ask(ecart_std, call.with_relations(call.operand(0)));
  const auto [all, exact] = ask(ecart_basis_reduced, basis, precision(call, 1));
  return with_exactness(call, 1, call.flagged(all), exact);
}

Value reduced_tails(Call &call) {
  const auto [f, divisors] = call.operands(0, 1, true);
  (f.cut & divisors.cut).require_all_digits();
  const auto [reduced, exact] =
      ask(ecart_reduce_tails, f.list, call.with_relations(divisors), precision(call, 2));
  return with_exactness(call, 2, call.like(f, generators(reduced)), exact);
}

// Singular takes a flagged basis to be strong.
Value unflagged(Call &call, const Basis &basis) {
  const Module elements = ask(ecart_basis_module, basis);
  return call.ideal_of(call.without_relations(elements, elements));
}

Value minimal(Call &call) {
  return unflagged(call, ask(ecart_basis_minimal, call.basis(call.operand(0))));
}

Value up_to(Call &call) {
  const Module module = call.with_relations(call.operand(0));
  return call.flagged(ask(ecart_std_up_to, module, call.natural(1)));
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
  call.refuse_bounds();
  uint32_t rank = 0;
  for (size_t i = 0; call.has(i); i++) {
    rank = std::max(rank, call.rank_of(i));
  }
  const auto part = [&](size_t i) { return call.with_relations(call.operand_in(i, rank)); };
  Basis all = call.has(1) ? ask(ecart_intersect, part(0), part(1)) : ask(ecart_std, part(0));
  for (size_t i = 2; call.has(i); i++) {
    all = ask(ecart_intersect, ask(ecart_basis_module, all), part(i));
  }
  return call.flagged(all);
}

Value quotient(Call &call) {
  call.refuse_bounds();
  Operand a = call.operand(0), b = call.operand(1);
  if (b.rank > 0 && a.rank != b.rank) {
    std::tie(a, b) = call.operands(0, 1);
  }
  return call.flagged(ask(ecart_quotient, call.with_relations(a), b.list));
}

std::tuple<Basis, uint64_t> saturation(Call &call) {
  call.refuse_bounds();
  const Module module = call.with_relations(call.operand(0));
  return ask(ecart_saturate, module, call.operand(1).list);
}

Value saturate_with_exponent(Call &call) {
  const auto [basis, exponent] = saturation(call);
  return list_of(call.flagged(basis), integer_of(std::to_string(exponent)));
}

// The shape is that of the host's own `sat`.
Value saturate(Call &call) {
  return SINGULAR_VERSION < 4400 ? saturate_with_exponent(call)
                                 : call.flagged(std::get<0>(saturation(call)));
}

Value eliminate(Call &call) {
  call.refuse_bounds();
  // A Hilbert series only helps `eliminate` along.
  if (call.has(2) && !is_integer_vector(call.argument(2)->Typ())) {
    throw Failure("argument 3 must be an intvec");
  }
  std::vector<size_t> variables = call.variables(1);
  for (size_t &variable : variables) {
    variable = call.base().places[variable];
  }
  const Module module = call.with_relations(call.operand(0));
  const Basis basis = ask(ecart_eliminate, module, variables.data(), variables.size());
  // In a quotient ring this is a basis without the relations that involve the variables.
  return currRing->qideal == nullptr ? call.flagged(basis) : unflagged(call, basis);
}

const Command commands[] = {
    {"ecartReducedForm", 2, 3, reduced_form},
    {"ecartReducedStd", 1, 2, reduced_basis},
    {"ecartReduceTails", 2, 3, reduced_tails},
    {"ecartMinimalStd", 1, 1, minimal},
    {"ecartStdUpTo", 2, 2, up_to},
    {"ecartReorder", 2, 2, reorder},
    {"ecartIntersect", 1, MANY, intersect},
    {"ecartQuotient", 2, 2, quotient},
    {"ecartSat", 2, 2, saturate},
    {"ecartSatWithExp", 2, 2, saturate_with_exponent},
    {"ecartEliminate", 2, 3, eliminate},
};

} // namespace
} // namespace glue
