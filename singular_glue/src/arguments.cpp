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
  if (type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD || type == POLY_CMD) {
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
  const Cut cut = Cut::of(value.get());
  Value converted = cut.mark(value.converted(is_matrix ? MODUL_CMD : POLY_CMD));
  value->CleanUp();
  converted.move_to(value.get());
  return generators_in(value);
}

// Whether a string starts the options, and is no polynomial. `rest` counts it and what follows.
bool is_key(const std::string &text, size_t rest) {
  const bool is_word =
      text.size() > 3 && text != "trivial" && text.find_first_of("0123456789+-*^,([") == text.npos;
  return text == "series" || Session::has_option(text) || (rest % 2 == 0 && is_word);
}

} // namespace

Call::Call(std::vector<Value> arguments, const Command &command) {
  const size_t least = command.least, most = command.most;
  const auto starts_options = [&](size_t index) {
    const std::string text = text_of(arguments[index]);
    return index >= most || command.keys.count(text) > 0 || is_key(text, arguments.size() - index);
  };
  size_t count = std::min(least, arguments.size());
  while (count < arguments.size() &&
         (arguments[count]->Typ() != STRING_CMD || !starts_options(count))) {
    count++;
  }
  if (count < least || count > most) {
    const std::string range = most == least  ? ""
                              : most == MANY ? " or more"
                                             : " to " + std::to_string(most);
    throw Failure("expected " + std::to_string(least) + range +
                  (most == 1 ? " argument" : " arguments") + ", found " + std::to_string(count));
  }
  for (size_t i = count; i < arguments.size(); i += 2) {
    const std::string key = text_of(arguments[i]);
    if (i + 1 == arguments.size()) {
      throw Failure("the option `" + key + "` has no value");
    }
    if (command.keys.count(key) > 0) {
      keyed_[key] = i + 1;
    } else {
      set_option(key, arguments[i + 1]);
    }
  }
  arguments_ = std::move(arguments);
  count_ = count;
}

std::optional<size_t> Call::keyed(const std::string &key) const {
  const auto found = keyed_.find(key);
  return found != keyed_.end() ? std::optional(found->second) : std::nullopt;
}

void Call::set_option(const std::string &key, Value &value) {
  if (key != "series") {
    Session::set(key, text_of(value));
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
  if (is_integer_vector(value->Typ())) {
    for (const int64_t index : entries_of(value)) {
      if (index < 1 || index > rVar(currRing)) {
        throw Failure("there is no variable with the index " + std::to_string(index));
      }
      indices.push_back(index - 1);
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

int Call::integer(size_t index) {
  const auto value = reinterpret_cast<long>(argument(index).converted(INT_CMD).as<void *>());
  if (value < -INT_MAX || value > INT_MAX) {
    throw Failure("the int " + std::to_string(value) + " is too large");
  }
  return value;
}

uint32_t Call::natural(size_t index) {
  const int value = integer(index);
  if (value < 0) {
    throw Failure("expected an int that is not negative, found " + std::to_string(value));
  }
  return value;
}

std::vector<int64_t> Call::weights(size_t index) {
  const std::vector<size_t> &places = base().places;
  const std::vector<int64_t> listed = entries_of(argument(index));
  if (listed.size() != places.size() || *std::min_element(listed.begin(), listed.end()) < 1) {
    throw Failure("expected a positive weight for each variable");
  }
  std::vector<int64_t> all(places.size());
  for (size_t i = 0; i < places.size(); i++) {
    all[places[i]] = listed[i];
  }
  return all;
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
    return {list, rank, count, count == 1, Cut::of(list)};
  }
  const bool single = type == POLY_CMD || type == VECTOR_CMD;
  const bool flagged = !single && has_flag(value.get(), FLAG_STD);
  Given given{{}, rank, flagged, Cut::of(value.get())};
  const uint32_t last = spread && (type == POLY_CMD || type == IDEAL_CMD) ? rank : 1;
  for (const poly terms : generators_in(value)) {
    for (uint32_t component = std::min(rank, 1u); component <= std::min(rank, last); component++) {
      given.elements.push_back({terms, component});
    }
  }
  const attr graded = single ? nullptr : attribute(value.get(), "isHomog", INTVEC_CMD);
  if (graded != nullptr && degrees_.empty()) {
    Value listed(INTVEC_CMD, graded->CopyA());
    degrees_ = entries_of(listed);
  }
  return operand_of(std::move(given), single);
}

Operand Call::operand_of(Given given, bool single) {
  std::shared_ptr<Known> known = recall(base(), given);
  if (known == nullptr) {
    known = std::make_shared<Known>();
    known->list = given.cut.apply(base().send(given.elements, given.rank));
  }
  return {known->list, given.rank, given.elements.size(), single, given.cut, given, known};
}

void Call::find_degrees(size_t index) {
  intvec *found = nullptr;
  if (degrees_.empty() && argument(index)->Typ() == MODUL_CMD &&
      idHomModule(argument(index).as<ideal>(), currRing->qideal, &found) && found != nullptr) {
    degrees_.assign(found->ivGetVec(), found->ivGetVec() + found->length());
  }
  delete found;
}

void Call::grade_by(const Operand &generators) {
  std::vector<int64_t> found;
  if (generators.given && (generators.rank == 0 || degrees_.size() == generators.rank)) {
    for (const auto &[terms, component] : generators.given->elements) {
      const long own = terms != nullptr ? std::max(p_GetComp(terms, currRing), 1l) : 1;
      const int64_t shift = degrees_.empty() ? 0 : degrees_[own - 1];
      found.push_back(terms != nullptr ? p_FDeg(terms, currRing) + shift : 0);
    }
  }
  const auto fits = [](int64_t degree) { return std::abs(degree) <= INT_MAX; };
  degrees_ = std::all_of(found.begin(), found.end(), fits) ? found : std::vector<int64_t>();
}

void Call::refuse_bounds(bool obeys_degree_bound) {
  require_ring();
  const char *bound = TEST_OPT_DEGBOUND && !obeys_degree_bound ? "degBound"
                      : TEST_OPT_MULTBOUND                     ? "multBound"
                      : currRing->ppNoether != nullptr         ? "noether"
                                                               : nullptr;
  if (bound != nullptr) {
    throw Failure(std::string("this cannot stop at `") + bound + "`; set that to 0");
  }
}

Poly Call::polynomial(size_t index) {
  refuse_quotient_ring();
  const Operand f = operand(index);
  f.cut.require_all_digits();
  if (f.rank > 0 || f.count != 1) {
    throw Failure("argument " + std::to_string(index + 1) + " must be one polynomial");
  }
  return ask(ecart_module_get, f.list, 0);
}

std::pair<Operand, Operand> Call::operands(size_t first, size_t second, bool spread) {
  const uint32_t rank = std::max(rank_of(first), rank_of(second));
  return {operand_in(first, rank, false), operand_in(second, rank, spread)};
}

Operand Call::sum(const std::pair<Operand, Operand> &parts) {
  const auto &[a, b] = parts;
  const Cut cut = a.cut & b.cut;
  return {cut.apply(joined(a.list, b.list)), a.rank, a.count + b.count, false, cut};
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
