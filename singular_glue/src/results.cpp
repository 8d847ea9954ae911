// The shapes of results.

#include "call.hpp"

#include <algorithm>

namespace glue {

std::vector<Poly> select(const Module &list, const std::vector<size_t> &indices) {
  std::vector<Poly> chosen;
  for (const size_t index : indices) {
    chosen.push_back(ask(ecart_module_get, list, index));
  }
  return chosen;
}

Value all_inside(const Operand &list, const std::function<bool(const Poly &)> &is_inside) {
  list.cut.require_all_digits();
  const std::vector<Poly> all = generators(list.list);
  const bool contained = std::all_of(all.begin(), all.end(), is_inside);
  if (contained && list.cut) {
    throw Failure("the first argument was cut at the degree " + std::to_string(list.cut.degree) +
                  ", and the answer depends on what it lacks");
  }
  return Value(contained);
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

Value Call::ideal_of(const Module &list) {
  const uint32_t rank = ask(ecart_module_rank, list);
  Value result = base().receive(list, rank);
  if (degrees_.size() == std::max(rank, 1u)) {
    Value degrees = intvec_of(degrees_);
    if (idTestHomModule(result.as<ideal>(), currRing->qideal, degrees.as<intvec *>())) {
      result.attach("isHomog", std::move(degrees));
    }
  }
  return Cut::of(list).mark(std::move(result));
}

Value Call::like(const Operand &shape, const std::vector<Poly> &elements) {
  Value list = ideal_of(module(shape.rank, elements));
  if (!shape.single) {
    return list;
  }
  const poly element = std::exchange(list.as<ideal>()->m[0], nullptr);
  return Cut::of(list.get()).mark(Value(shape.rank > 0 ? VECTOR_CMD : POLY_CMD, element));
}

Value Call::element(const Poly &f) { return like({nullptr, 0, 1, true}, {f}); }

Value Call::flagged(const Module &basis) {
  Value result = ideal_of(without_relations(basis, basis));
  if (!Cut::of(basis)) {
    setFlag(result.get(), FLAG_STD);
  }
  return result;
}

// Otherwise the reduced basis is a series as a rule, and Singular's own `std` does without it.
static bool has_polynomial_tails(const Basis &basis) {
  const auto has_no_ecart = [](const Poly &f) {
    return ask(ecart_poly_degree, f) == ask(ecart_poly_degree, ask(ecart_poly_leading_term, f));
  };
  const auto is_finite = [&] {
    return std::get<0>(ask(ecart_basis_quotient_dimension_text, basis)) != 0;
  };
  if (rHasGlobalOrdering(currRing)) {
    return true;
  }
  const std::vector<Poly> all = generators(ask(ecart_basis_module, basis));
  return std::all_of(all.begin(), all.end(), has_no_ecart) ||
         unless_refused(is_finite).value_or(false);
}

std::optional<Module> reduced_on_request(const Basis &basis) {
  const auto whole = [&] { return std::get<0>(ask(ecart_basis_reduced, basis, -1)); };
  return TEST_OPT_REDSB && has_polynomial_tails(basis) ? unless_refused(whole) : std::nullopt;
}

Value Call::flagged(const Basis &basis) {
  const Module elements = ask(ecart_basis_module, basis);
  const std::optional<Module> reduced = reduced_on_request(basis);
  const Cut cut = Cut::of(elements);
  Value result = flagged(reduced.value_or(elements));
  if (const auto [precision, certified] = ask(ecart_basis_precision, basis); precision >= 0) {
    result.attach("precision", Value(static_cast<int>(precision)));
    result.attach("certified", Value(certified));
  } else if (!cut && currRing->qideal == nullptr && ask(ecart_basis_count, basis) > 0 &&
             (!reduced || rHasGlobalOrdering(currRing))) {
    const uint32_t rank = ask(ecart_module_rank, elements);
    Given given{{}, rank, true, {}};
    const auto list = result.as<ideal>();
    for (int i = 0; i < IDELEMS(list); i++) {
      given.elements.push_back({list->m[i], std::min(rank, 1u)});
    }
    const Known known{reduced.value_or(elements), basis, true, {}, {}, {}};
    remember(base(), given, std::make_shared<Known>(known), false);
  }
  return result;
}

Value Call::generated_by(const Module &list) {
  if (!TEST_OPT_RETURN_SB) {
    return ideal_of(list);
  }
  return flagged(ask(ecart_std, with_relations({list, ask(ecart_module_rank, list), 0})));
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
