// The quotient ideal, and the standard basis of an operand.

#include "call.hpp"

#include <algorithm>
#include <numeric>

namespace glue {

Cut cut_of(const Basis &basis) { return Cut::of(ask(ecart_basis_module, basis)); }

void Call::refuse_quotient_ring() {
  if (currRing != nullptr && currRing->qideal != nullptr) {
    throw Failure("this is not defined in a quotient ring");
  }
}

Module Call::relations(uint32_t rank) {
  std::vector<Element> elements;
  for (uint32_t component = std::min(rank, 1u); component <= rank; component++) {
    for (int i = 0; i < IDELEMS(currRing->qideal); i++) {
      elements.push_back({currRing->qideal->m[i], component});
    }
  }
  return base().send(elements, rank);
}

Module Call::joined(const Module &first, const Module &second) {
  std::vector<Poly> all = generators(first);
  for (const Poly &f : generators(second)) {
    all.push_back(f);
  }
  return module(ask(ecart_module_rank, first), all);
}

Module Call::with_relations(const Operand &operand) {
  if (currRing->qideal == nullptr) {
    return operand.list;
  }
  return operand.cut.apply(joined(operand.list, relations(operand.rank)));
}

void Call::keep(const Operand &operand) {
  if (operand.given) {
    remember(base(), *operand.given, operand.known, true);
  }
}

// Singular flags every ideal of one generator, also where that is no basis, and so can its user.
Basis Call::basis(const Operand &operand) {
  Known &known = *operand.known;
  if (known.is_basis) {
    return known.basis;
  }
  const std::string method = ask(ecart_context_option, "method");
  if (known.basis == nullptr || known.method != method) {
    const Module all = with_relations(operand);
    const bool is_claimed = operand.given && operand.given->flagged && known.basis == nullptr;
    const auto proved = [&] { return ask(ecart_basis_assume, all); };
    const std::optional<Basis> own = is_claimed ? unless_refused(proved) : std::nullopt;
    known.basis = own ? *own : ask(ecart_std, all);
    known.is_basis = own.has_value();
    known.method = method;
    known.lifted = known.columns = nullptr;
    keep(operand);
  }
  return known.basis;
}

bool Call::is_basis(const Operand &operand) {
  return operand.given && operand.given->flagged && basis(operand) && operand.known->is_basis;
}

// Singular's shapes have no room for the units of a lifted basis. They go into its elements, whose
// leading terms stay as they are.
std::pair<Module, Module> Call::lifted(const Operand &operand) {
  Known &known = *operand.known;
  const std::string method = ask(ecart_context_option, "method");
  if (known.lifted == nullptr || known.method != method) {
    const auto [found, units, columns] = ask(ecart_lift, with_relations(operand));
    std::vector<Poly> elements = generators(ask(ecart_basis_module, found));
    for (size_t i = 0; i < elements.size(); i++) {
      elements[i] = ask(ecart_poly_mul, ask(ecart_module_get, units, i), elements[i]);
    }
    known.lifted = cut_of(found).apply(module(operand.rank, elements));
    known.columns = columns;
    if (std::exchange(known.method, method) != method && !known.is_basis) {
      known.basis = nullptr;
    }
    keep(operand);
  }
  return {known.lifted, known.columns};
}

Basis Call::zero(uint32_t rank) { return basis(operand_of({{}, rank, true, {}}, false)); }

std::vector<size_t> Call::outside_relations(const Module &list) {
  std::vector<size_t> indices(ask(ecart_module_count, list));
  std::iota(indices.begin(), indices.end(), 0);
  if (currRing->qideal != nullptr) {
    const Basis own = zero(ask(ecart_module_rank, list));
    const Basis leading = ask(ecart_std, ask(ecart_basis_leading_module, own));
    const auto accounted = [&](size_t index) {
      const Poly term = ask(ecart_poly_leading_term, ask(ecart_module_get, list, index));
      return ask(ecart_basis_contains, leading, term) != 0;
    };
    indices.erase(std::remove_if(indices.begin(), indices.end(), accounted), indices.end());
  }
  return indices;
}

Module Call::without_relations(const Module &list, const Module &basis) {
  if (currRing->qideal == nullptr) {
    return list;
  }
  const std::vector<Poly> kept = select(list, outside_relations(basis));
  return Cut::of(list).apply(module(ask(ecart_module_rank, list), kept));
}

} // namespace glue
