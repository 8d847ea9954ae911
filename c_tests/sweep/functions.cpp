#include "functions.hpp"

#include <sstream>

namespace {

const uintptr_t UNWRITTEN = 0x5a5a5a5a5a5a5a5a;

bool has(const std::string &text, const char *part) { return text.find(part) != text.npos; }

Parameter parameter(const std::string &text) {
  const size_t name = text.find_last_of(" *") + 1;
  const bool constant = text.rfind("const ", 0) == 0, prefixed = has(text, "ecart_");
  const size_t start = (constant ? 6 : 0) + (prefixed ? 6 : 0);
  const std::string type = text.substr(start, text.find(' ', start) - start);
  const Kind kind = type == "context"      ? Kind::Context
                    : !has(text, "*")      ? (prefixed ? Kind::Callback : Kind::Number)
                    : has(text, "*const *") ? Kind::Array
                    : has(text, "**")      ? Kind::Output
                    : type == "void"       ? Kind::Opaque
                    : prefixed             ? Kind::Handle
                    : !constant            ? Kind::Output
                    : type == "char"       ? Kind::Text
                                           : Kind::Array;
  return {kind, type, text.substr(name), has(text, "**") && !constant};
}

std::vector<Parameter> parameters(const std::string &list) {
  std::vector<Parameter> all;
  std::istringstream stream(list == "void" ? "" : list);
  for (std::string text; std::getline(stream >> std::ws, text, ',');) {
    all.push_back(parameter(text));
    if (all.back().kind != Kind::Array) continue;
    CHECK(std::getline(stream, text, ',') && has(text, "size_t") && has(text, "count"));
  }
  return all;
}

template <class Result, class... P, size_t... I>
ecart_status spread(Result (*f)(P...), [[maybe_unused]] const uintptr_t *words,
                    std::index_sequence<I...>) {
  if constexpr (std::is_same_v<Result, ecart_status>) return f((P)words[I]...);
  else return f((P)words[I]...), ECART_OK;
}

template <class Result, class... P>
Function entry(const char *name, const char *list, Result (*f)(P...)) {
  auto invoke = [f](const uintptr_t *w) { return spread(f, w, std::index_sequence_for<P...>()); };
  return {name, std::is_same_v<Result, ecart_status>, parameters(list), invoke};
}

const Function *named(const std::string &name) {
  for (const Function &function : functions())
    if (function.name == name) return &function;
  return nullptr;
}

} // namespace

const std::vector<Function> &functions() {
#define FUNCTION(name, list) entry(#name, list, name),
  static const std::vector<Function> all = {
#include "functions.inc"
  };
  return all;
}

Value own(const std::string &type, const void *handle) {
  const Function *free = named("ecart_" + (type == "char" ? "string" : type) + "_free");
  CHECK(free != nullptr);
  const uintptr_t word = (uintptr_t)handle;
  return {word, 0, {nullptr, [free, word](void *) { free->invoke(&word); }}};
}

std::string text_of(const std::string &type, const Value &value) {
  if (type == "char") return (const char *)value.word;
  const Function *print = named("ecart_" + type + "_to_text");
  if (!print || print->parameters.size() != 3) return "";
  char *text = nullptr;
  const uintptr_t words[] = {(uintptr_t)ctx, value.word, (uintptr_t)&text};
  OK(print->invoke(words));
  return text_of("char", own("char", text));
}

Outcome Call::run(const std::function<void(ecart_context *)> &prepare) const {
  const std::vector<Parameter> &all = function->parameters;
  ecart_context *context = ecart_context_new();
  std::vector<uintptr_t> words, slots(all.size(), UNWRITTEN);
  for (size_t i = 0; i < all.size(); i++) {
    uintptr_t word = arguments[i].word;
    if (word && all[i].kind == Kind::Context) word = (uintptr_t)context;
    if (word && all[i].kind == Kind::Output) word = (uintptr_t)&slots[i];
    words.push_back(word);
    if (all[i].kind == Kind::Array) words.push_back(arguments[i].length);
  }
  prepare(context);
  const ecart_status status = function->invoke(words.data());
  Outcome outcome{status, ecart_context_error(context), std::vector<Value>(all.size()), false};
  ecart_context_free(context);
  for (size_t i = 0; i < all.size(); i++) {
    if (slots[i] == UNWRITTEN) continue;
    outcome.wrote = true;
    outcome.outputs[i] = all[i].owned ? own(all[i].type, (void *)slots[i]) : Value{slots[i]};
  }
  return outcome;
}

Outcome Call::run(const std::string &fault) const {
  return run([&](ecart_context *context) {
    OK(ecart_context_set_option(context, "unstable_fault", fault.c_str()));
    OK(ecart_context_set_option(context, "threads", "2"));
  });
}

Call Call::with(size_t index, const Value &value) const {
  Call changed = *this;
  changed.arguments[index] = value;
  return changed;
}

std::string Call::results(const Outcome &outcome) const {
  std::string text;
  for (size_t i = 0; i < arguments.size(); i++) {
    const Parameter &p = function->parameters[i];
    const Value &output = outcome.outputs[i];
    if (p.kind != Kind::Output) continue;
    text += (p.owned ? text_of(p.type, output) : std::to_string(output.word)) + ";";
  }
  return text;
}

std::string Call::describe() const {
  std::string text = function->name;
  for (size_t i = 0; i < arguments.size(); i++) {
    const Parameter &p = function->parameters[i];
    if (p.kind == Kind::Number) text += " " + p.name + "=" + std::to_string(arguments[i].word);
    if (p.kind == Kind::Handle || p.kind == Kind::Text)
      text += " " + p.name + "=`" + text_of(p.type, arguments[i]).substr(0, 80) + "`";
  }
  return text;
}
