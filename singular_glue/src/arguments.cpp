// The arguments of a command.

#include "call.hpp"

#include <algorithm>

namespace glue {
namespace {

void require_ring() {
  if (currRing == nullptr) {
    throw Failure("no ring is active");
  }
}

std::string text_of(Value &value) {
  const int type = value->Typ();
  if (type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD) {
    return take_string(value->String());
  }
  return value.converted(STRING_CMD).as<const char *>();
}

// The generators of a value, which stay its own. Other types become one of the four first.
std::vector<poly> generators_in(Value &value) {
  const int type = value->Typ();
  if (type == POLY_CMD || type == VECTOR_CMD) {
    return {value.as<poly>()};
  }
  if (type == IDEAL_CMD || type == MODUL_CMD) {
    const auto list = value.as<ideal>();
    return {list->m, list->m + IDELEMS(list)};
  }
  const bool is_matrix = type == MATRIX_CMD || type == SMATRIX_CMD;
  Value converted = value.converted(is_matrix ? MODUL_CMD : POLY_CMD);
  value->CleanUp();
  converted.move_to(value.get());
  return generators_in(value);
}

} // namespace

Call::Call(std::vector<Value> arguments, size_t least, size_t most) {
  size_t count = std::min(least, arguments.size());
  // Keys come in pairs, so a string that is left over is an argument.
  const auto left_over = [&] { return (arguments.size() - count) % 2 == 1 && count < most; };
  while (count < arguments.size() && (arguments[count]->Typ() != STRING_CMD || left_over())) {
    count++;
  }
  if (count < least || count > most) {
    const std::string range = least == most ? "" : " to " + std::to_string(most);
    throw Failure("expected " + std::to_string(least) + range +
                  (most == 1 ? " argument" : " arguments") + ", found " + std::to_string(count));
  }
  for (size_t i = count; i < arguments.size(); i += 2) {
    const std::string key = text_of(arguments[i]);
    if (i + 1 == arguments.size()) {
      throw Failure("the option `" + key + "` has no value");
    }
    set_option(key, arguments[i + 1]);
  }
  std::move(arguments.begin(), arguments.begin() + count, std::back_inserter(arguments_));
}

void Call::set_option(const std::string &key, Value &value) {
  if (key != "series") {
    ask(ecart_context_set_option, key, text_of(value));
    return;
  }
  const std::vector<size_t> named = variables_in(value);
  series_.assign(rVar(currRing), false);
  for (const size_t variable : named) {
    series_[variable] = true;
  }
}

std::vector<size_t> Call::variables_in(Value &value) {
  require_ring();
  std::vector<size_t> indices;
  if (value->Typ() == INTVEC_CMD) {
    const intvec &listed = *value.as<intvec *>();
    for (int i = 0; i < listed.length(); i++) {
      if (listed[i] < 1 || listed[i] > rVar(currRing)) {
        throw Failure("there is no variable with the index " + std::to_string(listed[i]));
      }
      indices.push_back(listed[i] - 1);
    }
    return indices;
  }
  for (const poly product : generators_in(value)) {
    if (product == nullptr || pNext(product) != nullptr) {
      throw Failure("expected a product of variables");
    }
    for (int i = 0; i < rVar(currRing); i++) {
      if (p_GetExp(product, i + 1, currRing) > 0) {
        indices.push_back(i);
      }
    }
  }
  return indices;
}

uint32_t Call::natural(size_t index) {
  const auto value = reinterpret_cast<long>(argument(index).converted(INT_CMD).as<void *>());
  if (value < 0 || value > INT_MAX) {
    throw Failure("expected an int that is not negative, found " + std::to_string(value));
  }
  return value;
}

std::string Call::text(size_t index) { return text_of(argument(index)); }

const Basering &Call::base() {
  require_ring();
  return base_ ? *base_ : base_.emplace(series_);
}

uint32_t Call::rank_of(size_t index) {
  Value &value = argument(index);
  if (value->Typ() == STRING_CMD) {
    return ask(ecart_module_rank, ask(ecart_module_parse, base().handle, text(index)));
  }
  require_ring();
  const std::vector<poly> list = generators_in(value);
  if (value->Typ() == POLY_CMD || value->Typ() == IDEAL_CMD) {
    return 0;
  }
  long rank = value->Typ() == MODUL_CMD ? value.as<ideal>()->rank : 1;
  for (const poly vector : list) {
    rank = std::max(rank, p_MaxComp(vector, currRing));
  }
  return std::clamp<long>(rank, 1, INT_MAX);
}

Operand Call::operand_in(size_t index, uint32_t rank, bool spread) {
  Value &value = argument(index);
  const int type = value->Typ();
  if (type == STRING_CMD) {
    const Module list = ask(ecart_module_parse_with_rank, base().handle, rank, text(index));
    const size_t count = ask(ecart_module_count, list);
    return {list, rank, count, count == 1, false};
  }
  const uint32_t last = spread && (type == POLY_CMD || type == IDEAL_CMD) ? rank : 1;
  std::vector<Element> elements;
  for (const poly terms : generators_in(value)) {
    for (uint32_t component = std::min(rank, 1u); component <= std::min(rank, last); component++) {
      elements.push_back({terms, component});
    }
  }
  const bool single = type == POLY_CMD || type == VECTOR_CMD;
  const bool is_flagged = !single && hasFlag(value->LData(), FLAG_STD);
  return {base().send(elements, rank), rank, elements.size(), single, is_flagged};
}

Operand Call::operand(size_t index) { return operand_in(index, rank_of(index), false); }

Poly Call::polynomial(size_t index) {
  refuse_quotient_ring();
  const Operand f = operand(index);
  if (f.rank > 0 || f.count != 1) {
    throw Failure("argument " + std::to_string(index + 1) + " must be one polynomial");
  }
  return ask(ecart_module_get, f.list, 0);
}

std::pair<Operand, Operand> Call::operands(size_t first, size_t second, bool spread) {
  const uint32_t rank = std::max(rank_of(first), rank_of(second));
  return {operand_in(first, rank, false), operand_in(second, rank, spread)};
}

void Call::check_output(size_t index, int type) {
  if (!has(index)) {
    return;
  }
  Value &name = argument(index);
  if (name->rtyp != IDHDL || name->e != nullptr || name->Typ() != type) {
    throw Failure("argument " + std::to_string(index + 1) + " must be the name of a " +
                  Tok2Cmdname(type));
  }
}

void Call::assign(size_t index, Value value) {
  if (iiAssign(argument(index).get(), value.get())) {
    throw Failure("argument " + std::to_string(index + 1) + " cannot take its result");
  }
}

} // namespace glue
