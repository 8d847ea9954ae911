// Every function of the header, callable with a list of machine words.

#ifndef SWEEP_FUNCTIONS_HPP
#define SWEEP_FUNCTIONS_HPP

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "check.h"

enum class Kind { Context, Handle, Text, Array, Number, Callback, Opaque, Output };

struct Parameter {
  Kind kind;
  /// Without `const`, stars and `ecart_`, such as "module" or "size_t".
  std::string type;
  std::string name;
  /// For an output, whether the caller must free it.
  bool owned;
};

/// An argument. An array stands for two parameters, its address and its length.
struct Value {
  uintptr_t word = 0;
  size_t length = 0;
  std::shared_ptr<void> owner = nullptr;
};

struct Function {
  std::string name;
  bool has_status;
  std::vector<Parameter> parameters;
  std::function<ecart_status(const uintptr_t *)> invoke;
};

const std::vector<Function> &functions();

/// Takes over a handle or a string of this type.
Value own(const std::string &type, const void *handle);
/// The text of a value, or "" if its type has none.
std::string text_of(const std::string &type, const Value &value);

struct Outcome {
  ecart_status status;
  std::string message;
  /// One for each parameter; only those of outputs are set.
  std::vector<Value> outputs;
  /// Whether any output was written.
  bool wrote;
};

/// One call. The arguments for the context and for the outputs are ignored, unless 0 for NULL.
struct Call {
  const Function *function;
  std::vector<Value> arguments;

  /// Runs it in a context of its own, which `prepare` sets up.
  Outcome run(const std::function<void(ecart_context *)> &prepare) const;
  /// The same, with one value for the option `unstable_fault`.
  Outcome run(const std::string &fault) const;
  Call with(size_t index, const Value &value) const;
  /// The results as text, as far as they have one.
  std::string results(const Outcome &outcome) const;
  std::string describe() const;
};

#endif
