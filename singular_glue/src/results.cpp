// The quotient ideal, and the shapes of results.

#include "call.hpp"

#include <algorithm>
#include <numeric>

namespace glue {

std::vector<Poly> select(const Module &list, const std::vector<size_t> &indices) {
  std::vector<Poly> chosen;
  for (const size_t index : indices) {
    chosen.push_back(ask(ecart_module_get, list, index));
  }
  return chosen;
}

Module Call::module(uint32_t rank, const std::vector<Poly> &elements) {
  return ask(ecart_module_new, base().handle, rank, pointers(elements).data(), elements.size());
}

Poly Call::column(const Module &entries, size_t rows) {
  if (rows == 0) {
    return ask(ecart_poly_parse, base().handle, "0");
  }
  const std::vector<Poly> all = generators(entries);
  return ask(ecart_poly_vector, base().handle, pointers(all).data(), std::min(rows, all.size()));
}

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

Module Call::with_relations(const Operand &operand) {
  if (currRing->qideal == nullptr) {
    return operand.list;
  }
  std::vector<Poly> all = generators(operand.list);
  for (const Poly &relation : generators(relations(operand.rank))) {
    all.push_back(relation);
  }
  return module(operand.rank, all);
}

Basis Call::basis(const Operand &operand) {
  return ask(operand.flagged ? ecart_basis_assume : ecart_std, with_relations(operand));
}

std::vector<size_t> Call::outside_relations(const Module &list) {
  std::vector<size_t> indices(ask(ecart_module_count, list));
  std::iota(indices.begin(), indices.end(), 0);
  if (currRing->qideal != nullptr) {
    const Basis own = ask(ecart_basis_assume, relations(ask(ecart_module_rank, list)));
    const Basis leading = ask(ecart_std, ask(ecart_basis_leading_module, own));
    const auto accounted = [&](size_t index) {
      const Poly term = ask(ecart_poly_leading_term, ask(ecart_module_get, list, index));
      return ask(ecart_basis_contains, leading, term) != 0;
    };
    indices.erase(std::remove_if(indices.begin(), indices.end(), accounted), indices.end());
  }
  return indices;
}

Module Call::without_relations(const Module &list, const Basis &basis) {
  const std::vector<size_t> kept = outside_relations(ask(ecart_basis_module, basis));
  return module(ask(ecart_module_rank, list), select(list, kept));
}

Value Call::ideal_of(const Module &list) {
  return base().receive(list, ask(ecart_module_rank, list));
}

Value Call::like(const Operand &shape, const std::vector<Poly> &elements) {
  Value list = ideal_of(module(shape.rank, elements));
  if (!shape.single) {
    return list;
  }
  const poly element = std::exchange(list.as<ideal>()->m[0], nullptr);
  return Value(shape.rank > 0 ? VECTOR_CMD : POLY_CMD, element);
}

Value Call::element(const Poly &f) { return like({nullptr, 0, 1, true, false}, {f}); }

Value Call::flagged(const Module &basis) {
  Module kept = basis;
  if (currRing->qideal != nullptr) {
    kept = module(ask(ecart_module_rank, basis), select(basis, outside_relations(basis)));
  }
  Value result = ideal_of(kept);
  setFlag(result.get(), FLAG_STD);
  return result;
}

Value Call::flagged(const Basis &basis) {
  Value result = flagged(ask(ecart_basis_module, basis));
  if (const auto [precision, certified] = ask(ecart_basis_precision, basis); precision >= 0) {
    const auto attach = [&](const char *name, long value) {
      atSet(result.get(), omStrDup(name), reinterpret_cast<void *>(value), INT_CMD);
    };
    attach("precision", precision);
    attach("certified", certified);
  }
  return result;
}

Value Call::matrix_of(const Module &columns, size_t rows) {
  return base().receive(columns, std::max<size_t>(rows, 1)).converted(MATRIX_CMD);
}

Value Call::diagonal(const std::vector<Poly> &entries) {
  Value list = ideal_of(module(0, entries));
  const auto owned = list.as<ideal>();
  const matrix result = mpNew(IDELEMS(owned), IDELEMS(owned));
  for (int i = 1; i <= IDELEMS(owned); i++) {
    MATELEM(result, i, i) = std::exchange(owned->m[i - 1], nullptr);
  }
  return Value(MATRIX_CMD, result);
}

} // namespace glue
