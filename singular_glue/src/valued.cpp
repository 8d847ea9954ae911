#include "valued.hpp"

namespace glue {
namespace {

// The name in Ecart of a variable or a parameter, or nothing for any other value.
std::optional<std::string> name_of(Call &call, Value &value) {
  const int type = value->Typ();
  if (type != POLY_CMD && type != NUMBER_CMD) {
    return std::nullopt;
  }
  Value f = value.converted(POLY_CMD);
  const poly term = f.as<poly>();
  if (term == nullptr || pNext(term) != nullptr) {
    return std::nullopt;
  }
  const Basering &base = call.base();
  if (const int index = p_Var(term, currRing);
      index > 0 && n_IsOne(pGetCoeff(term), currRing->cf)) {
    return base.names[index - 1];
  }
  for (size_t i = 0; i < base.coefficients.names.size() && p_IsConstant(term, currRing); i++) {
    if (n_Equal(pGetCoeff(term), Number(base.coefficients.parameter(i)).n, currRing->cf)) {
      return base.coefficients.names[i];
    }
  }
  return std::nullopt;
}

// A problem file may have its valuation on any variable or parameter.
Tropical valued_by(const std::string &name, const Module &ideal, const std::string &convention) {
  const Ring ring = ask(ecart_module_ring, ideal);
  const std::string text = "ring " + ask(ecart_ring_to_text, ring) + "\nvaluation " + name +
                           "\nideal " + ask(ecart_module_to_text, ideal);
  const auto bytes = reinterpret_cast<const uint8_t *>(text.data());
  const auto problem = ask(ecart_problem_parse_tropical, bytes, text.size());
  return ask(ecart_problem_tropical, problem, convention);
}

} // namespace

Valued::Valued(Call &call, size_t convention_index) : given(call.operand(0)) {
  const std::string convention = call.has(convention_index) ? call.text(convention_index) : "max";
  is_min = convention == "min";
  const Module ideal = call.with_relations(given);
  const Ring ring = call.base().handle;
  const size_t series = ask(ecart_ring_series_count, ring);
  const std::optional<std::string> name =
      call.has(1) ? name_of(call, call.argument(1)) : std::nullopt;
  has_moved = name && !(series == 1 && *name == ask(ecart_ring_variable_name, ring, 0));
  if (has_moved) {
    if (series > 0 || given.rank > 0) {
      throw Failure("a valuation by `" + *name + "` needs an ideal, and no other local variable");
    }
    tropical = valued_by(*name, ideal, convention);
    return;
  }
  std::string prime = call.has(1) && !name ? call.text(1) : "0";
  if (prime == "0") {
    prime = series > 0 ? "" : "trivial";
  }
  is_trivial = prime == "trivial";
  tropical = ask(ecart_tropical_new, ideal, prime, convention);
}

void Valued::require_basering() const {
  if (has_moved) {
    throw Failure("this needs the variable of the valuation to be the one local variable");
  }
}

} // namespace glue
