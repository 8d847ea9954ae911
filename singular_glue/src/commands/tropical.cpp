// Initial ideals and tropical varieties. The arguments are an ideal, a prime, a weight and perhaps
// a convention.

#include "../valued.hpp"
#include "../weights.hpp"

#include <algorithm>

namespace glue {
namespace {

using Verdicts = std::shared_ptr<ecart_verdicts>;

struct Question : Valued {
  // Verdicts alone need no ring.
  explicit Question(Call &of, bool needs_ring = true)
      : Valued(of, 3), call(of), weights(of.argument(2).get()) {
    if (needs_ring) {
      require_basering();
    }
  }

  Verdicts decide(bool initials) const {
    const Verdicts verdicts = ask(ecart_tropical_decide, tropical, weights.text, int{initials});
    if (ask(ecart_verdicts_count, verdicts) != weights.count) {
      throw Failure("a string must hold one weight; put several into a list");
    }
    return verdicts;
  }

  Call &call;
  Weights weights;
};

Value one_basis(const Question &question, decltype(ecart_tropical_initial_ideal) find) {
  const Basis basis = ask(find, question.tropical, question.weights.one());
  return in_own_ring(question.call.base(), {ask(ecart_basis_module, basis)}, IDEAL_CMD);
}

Value form(Question &question, decltype(ecart_tropical_initial_form) initial_form) {
  question.given.cut.require_all_digits();
  const Poly f = ask(ecart_module_get, question.given.list, size_t{0});
  const Poly found = ask(initial_form, question.tropical, f, question.weights.one());
  const Ring target = ask(ecart_poly_ring, found);
  const Module alone = ask(ecart_module_new, target, 0, pointers({found}).data(), 1);
  return in_own_ring(question.call.base(), {alone}, POLY_CMD);
}

Value initial(Call &call) {
  Question question(call);
  if (question.given.single) {
    return form(question, ecart_tropical_initial_form);
  }
  if (!question.weights.many || question.weights.count == 0) {
    return one_basis(question, ecart_tropical_initial_ideal);
  }
  const Verdicts verdicts = question.decide(true);
  std::vector<Module> ideals;
  for (size_t i = 0; i < question.weights.count; i++) {
    ideals.push_back(ask(ecart_basis_module, ask(ecart_verdicts_initial_ideal, verdicts, i)));
  }
  return in_own_ring(call.base(), ideals, LIST_CMD);
}

Value series_initial(Call &call) {
  Question question(call);
  if (question.given.single) {
    return form(question, ecart_tropical_series_initial_form);
  }
  return one_basis(question, ecart_tropical_series_initial_ideal);
}

Value initially_reduced(Call &call) {
  return one_basis(Question(call), ecart_tropical_initially_reduced_basis);
}

Value contains(Call &call) {
  const Question question(call, false);
  const Verdicts verdicts = question.decide(false);
  std::vector<int64_t> answers;
  for (size_t i = 0; i < question.weights.count; i++) {
    answers.push_back(ask(ecart_verdicts_contains, verdicts, i));
  }
  if (question.weights.many) {
    return intvec_of(answers);
  }
  return Value(static_cast<int>(answers[0]));
}

Value monomial(Call &call) {
  Question question(call);
  const Verdicts verdicts = question.decide(false);
  std::vector<Poly> monomials;
  for (size_t i = 0; i < question.weights.count; i++) {
    const std::string text = ask(ecart_poly_to_text, ask(ecart_verdicts_monomial, verdicts, i));
    monomials.push_back(ask(ecart_poly_parse, call.base().handle, text));
  }
  question.given.single = !question.weights.many;
  return call.like(question.given, monomials);
}

Value groebner(Call &call) {
  const Question question(call);
  return call.ideal_of(
      ask(ecart_tropical_groebner_basis, question.tropical, question.weights.one()));
}

Value cone(Call &call) {
  const Question question(call);
  const auto found = ask(ecart_tropical_cone, question.tropical, question.weights.one());
  const auto [columns, inequalities, equations] = ask(ecart_cone_size, found);
  const auto matrix = [&, columns = columns](decltype(ecart_cone_equation) row_of, size_t rows) {
    std::vector<int64_t> entries;
    for (size_t i = 0; i < rows; i++) {
      const int64_t *row = ask(row_of, found, i);
      entries.insert(entries.end(), row, row + columns);
    }
    // Singular has no matrix without rows.
    return intmat_of(entries, std::max<size_t>(rows, 1), columns);
  };
  return list_of(matrix(ecart_cone_inequality, inequalities),
                 matrix(ecart_cone_equation, equations));
}

const Command commands[] = {
    {"ecartTropicalContains", 3, 4, contains}, {"ecartTropicalMonomial", 3, 4, monomial},
    {"ecartInitial", 3, 4, initial},           {"ecartSeriesInitial", 3, 4, series_initial},
    {"ecartValuedGroebner", 3, 4, groebner},   {"ecartInitiallyReduced", 3, 4, initially_reduced},
    {"ecartGroebnerCone", 3, 4, cone},
};

} // namespace
} // namespace glue
