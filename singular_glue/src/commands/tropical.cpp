// Initial ideals and tropical varieties. The arguments are an ideal, a prime, a weight and perhaps
// a convention.

#include "../call.hpp"

#include <coeffs/bigintmat.h>

#include <algorithm>

namespace glue {
namespace {

using Tropical = std::shared_ptr<ecart_tropical>;
using Verdicts = std::shared_ptr<ecart_verdicts>;

Value list_with(std::vector<Value> values) {
  auto all = static_cast<lists>(omAllocBin(slists_bin));
  all->Init(values.size());
  for (size_t i = 0; i < values.size(); i++) {
    values[i].move_to(all->m + i);
  }
  return Value(LIST_CMD, all);
}

bool is_number(leftv value) {
  const int type = value->Typ();
  return type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD;
}

template <class Entry> std::string with_commas(int count, Entry entry) {
  std::string text;
  for (int i = 0; i < count; i++) {
    text += (i > 0 ? "," : "") + entry(i);
  }
  return text;
}

// The weights in a value, as text.
struct Weights {
  explicit Weights(leftv value) { add(value); }

  void add(leftv value) {
    const int type = value->Typ();
    if (type == INTMAT_CMD) {
      intvec &rows = *static_cast<intvec *>(value->Data());
      for (int i = 1; i <= rows.rows(); i++) {
        push(rows.cols(), [&](int j) { return std::to_string(IMATELEM(rows, i, j + 1)); });
      }
      many = true;
    } else if (type == BIGINTMAT_CMD) {
      const bigintmat &rows = *static_cast<bigintmat *>(value->Data());
      for (int i = 1; i <= rows.rows(); i++) {
        push(rows.cols(),
             [&](int j) { return Integer(rows.view(i, j + 1), rows.basecoeffs()).text(); });
      }
      many |= rows.rows() != 1;
    } else if (type == LIST_CMD) {
      const auto list = static_cast<lists>(value->Data());
      if (list->nr >= 0 && is_number(list->m)) {
        push(list->nr + 1, [&](int j) { return take_string(list->m[j].String()); });
        return;
      }
      std::for_each(list->m, list->m + list->nr + 1, [&](sleftv &entry) { add(&entry); });
      many = true;
    } else if (type == INTVEC_CMD || type == STRING_CMD || is_number(value)) {
      push(1, [&](int) { return take_string(value->String()); });
    } else {
      throw Failure(std::string("expected a weight, found a ") + Tok2Cmdname(type));
    }
  }

  template <class Entry> void push(int length, Entry entry) {
    text += (count++ > 0 ? ";" : "") + with_commas(length, entry);
  }

  std::string text;
  size_t count = 0;
  // Whether the result is a list, even if it has one entry.
  bool many = false;
};

struct Question {
  explicit Question(Call &of) : call(of), given(of.operand(0)), weights(of.argument(2).get()) {
    const std::string prime = call.text(1), convention = call.has(3) ? call.text(3) : "max";
    const Module ideal = call.with_relations(given);
    tropical = ask(ecart_tropical_new, ideal, prime == "0" ? "" : prime, convention);
  }

  const std::string &weight() const {
    if (weights.many) {
      throw Failure("expected one weight");
    }
    return weights.text;
  }

  Verdicts decide(bool initials) const {
    const Verdicts verdicts = ask(ecart_tropical_decide, tropical, weights.text, int{initials});
    if (ask(ecart_verdicts_count, verdicts) != weights.count) {
      throw Failure("a string must hold one weight; put several into a list");
    }
    return verdicts;
  }

  Call &call;
  Operand given;
  Weights weights;
  Tropical tropical;
};

Value vector_with(const std::vector<long long> &entries, int rows, int columns, int type) {
  Value result(type, new intvec(rows, columns, 0));
  for (size_t i = 0; i < entries.size(); i++) {
    if (std::abs(entries[i]) > INT_MAX) {
      throw Failure("a weight is too large for an ordering of Singular");
    }
    (*result.as<intvec *>())[i] = static_cast<int>(entries[i]);
  }
  return result;
}

// An ordering of weight rows or `dp`, as the third entry of a `ringlist`.
Value blocks_of(const Ring &target) {
  const int count = ask(ecart_ring_variable_count, target);
  const std::string order = ask(ecart_ring_order, target);
  std::vector<Value> blocks;
  const auto push = [&](const std::string &name, const std::vector<long long> &weights) {
    blocks.push_back(list_of(Value(name), vector_with(weights, count, 1, INTVEC_CMD)));
  };
  for (size_t at = order.find("a("); at != std::string::npos; at = order.find("a(", at)) {
    std::vector<long long> row;
    for (at++; order[at] != ')'; at = order.find_first_of(",)", at + 1)) {
      // A longer number is cut to one that is still too large.
      row.push_back(std::stoll(order.substr(at + 1, 15)));
    }
    push("a", row);
  }
  push(order == "dp" ? "dp" : "lp", std::vector<long long>(count, 1));
  return list_with(std::move(blocks));
}

// What the library needs to make the ring of a result, and to read the result there: the ground
// ring, the variables as Ecart and as the user name them, the ordering, a type and the texts.
Value in_own_ring(Call &call, const Ring &target, const std::string &type,
                  const std::vector<std::string> &texts) {
  const std::vector<std::string> &known = call.base().names;
  std::vector<Value> names, shown, values;
  for (size_t i = 0; i < ask(ecart_ring_variable_count, target); i++) {
    const std::string name = ask(ecart_ring_variable_name, target, i);
    const size_t place = std::find(known.begin(), known.end(), name) - known.begin();
    names.emplace_back(name);
    shown.emplace_back(place < known.size() ? std::string(currRing->names[place]) : name);
  }
  for (const std::string &text : texts) {
    values.emplace_back(text.empty() ? "0" : text);
  }
  // The characteristic, where the coefficients are not those of the basering, and else -1.
  const std::string ground = ask(ecart_ring_ground, target);
  Integer modulus;
  if (ask(ecart_ring_series_count, call.base().handle) > 0) {
    mpz_set_si(modulus.z, -1);
  } else if (ground != "ZZ") {
    mpz_set_str(modulus.z, ground.substr(3, ground.size() - 4).c_str(), 10);
  }
  return list_of(Value(BIGINT_CMD, n_InitMPZ(modulus.z, coeffs_BIGINT)),
                 list_with(std::move(names)), list_with(std::move(shown)), blocks_of(target),
                 Value(type), list_with(std::move(values)));
}

Ring ring_of(const Basis &basis) { return ask(ecart_module_ring, ask(ecart_basis_module, basis)); }

Value one_basis(const Question &question, decltype(ecart_tropical_initial_ideal) find) {
  const Basis basis = ask(find, question.tropical, question.weight());
  return in_own_ring(question.call, ring_of(basis), "ideal", {ask(ecart_basis_to_text, basis)});
}

Value form(Question &question, decltype(ecart_tropical_initial_form) initial_form) {
  const Poly f = ask(ecart_module_get, question.given.list, size_t{0});
  const Poly found = ask(initial_form, question.tropical, f, question.weight());
  const Ring target = ask(ecart_poly_ring, found);
  return in_own_ring(question.call, target, "poly", {ask(ecart_poly_to_text, found)});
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
  std::vector<std::string> texts;
  Basis basis;
  for (size_t i = 0; i < question.weights.count; i++) {
    basis = ask(ecart_verdicts_initial_ideal, verdicts, i);
    texts.push_back(ask(ecart_basis_to_text, basis));
  }
  return in_own_ring(call, ring_of(basis), "list", texts);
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
  const Question question(call);
  const Verdicts verdicts = question.decide(false);
  std::vector<long long> answers;
  for (size_t i = 0; i < question.weights.count; i++) {
    answers.push_back(ask(ecart_verdicts_contains, verdicts, i));
  }
  if (question.weights.many) {
    return vector_with(answers, answers.size(), 1, INTVEC_CMD);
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
  return call.ideal_of(ask(ecart_tropical_groebner_basis, question.tropical, question.weight()));
}

Value cone(Call &call) {
  const Question question(call);
  const auto found = ask(ecart_tropical_cone, question.tropical, question.weight());
  const auto [columns, inequalities, equations] = ask(ecart_cone_size, found);
  const auto matrix = [&, columns = columns](decltype(ecart_cone_equation) row_of, size_t rows) {
    std::vector<long long> entries;
    for (size_t i = 0; i < rows; i++) {
      const int64_t *row = ask(row_of, found, i);
      entries.insert(entries.end(), row, row + columns);
    }
    // Singular has no matrix without rows.
    return vector_with(entries, std::max<size_t>(rows, 1), columns, INTMAT_CMD);
  };
  return list_of(matrix(ecart_cone_inequality, inequalities),
                 matrix(ecart_cone_equation, equations));
}

const Command commands[] = {
    {"ecartTropicalContains", 3, 4, contains},
    {"ecartTropicalMonomial", 3, 4, monomial},
    {"ecartInitial", 3, 4, initial},
    {"ecartSeriesInitial", 3, 4, series_initial},
    {"ecartValuedGroebner", 3, 4, groebner},
    {"ecartInitiallyReduced", 3, 4, initially_reduced},
    {"ecartGroebnerCone", 3, 4, cone},
};

} // namespace
} // namespace glue
