// Ecart for C++17: the handles of ecart.h as values, and its statuses as exceptions.
//
// Copies of a value share one immutable handle. Context::call and Context::make reach every C
// function, also those that have no method here.

#ifndef ECART_HPP
#define ECART_HPP

#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "ecart.h"

namespace ecart {

/// A failed call. `what()` names the cause.
class Error : public std::runtime_error {
public:
  Error(ecart_status status, const std::string &message)
      : std::runtime_error(message), status_(status) {}
  ecart_status status() const noexcept { return status_; }

private:
  ecart_status status_;
};

/// Shared ownership of a C handle. It converts to the pointer that C functions take.
template <class T, void (*Free)(T *)> class Handle {
public:
  using Raw = T;
  Handle() = default;
  /// Takes over a handle from the C API.
  explicit Handle(T *owned) : shared_(owned, Free) {}
  T *get() const noexcept { return shared_.get(); }
  operator const T *() const noexcept { return get(); }

private:
  std::shared_ptr<T> shared_;
};

/// Options, limits and cancellation. It serves one call at a time.
class Context {
public:
  /// Returns false to cancel. An exception cancels too, and comes out of the call.
  using Progress = std::function<bool(const ecart_progress *)>;

  Context() : raw_(ecart_context_new()) {}
  ~Context() { ecart_context_free(raw_); }
  Context(const Context &) = delete;
  Context &operator=(const Context &) = delete;

  ecart_context *get() const noexcept { return raw_; }

  /// Calls a C function with this context and these arguments, and throws if it fails.
  template <class Function, class... Arguments> void call(Function function, Arguments &&...args) {
    const ecart_status status = function(raw_, pass(args)...);
    if (status == ECART_ERROR_BUSY) throw Error(status, "another call is using the context");
    const std::exception_ptr thrown = std::exchange(thrown_, nullptr);
    if (status == ECART_OK) return;
    if (thrown) std::rethrow_exception(thrown);
    throw Error(status, ecart_context_error(raw_));
  }

  /// The same, with the last output as the result: a handle class, a string or a number.
  template <class Result, class Function, class... Arguments>
  Result make(Function function, Arguments &&...args) {
    if constexpr (std::is_same_v<Result, std::string>) {
      char *text = nullptr;
      call(function, args..., &text);
      return std::unique_ptr<char, decltype(&ecart_string_free)>(text, ecart_string_free).get();
    } else if constexpr (std::is_arithmetic_v<Result>) {
      std::conditional_t<std::is_same_v<Result, bool>, int, Result> number{};
      call(function, args..., &number);
      return static_cast<Result>(number);
    } else {
      typename Result::Raw *handle = nullptr;
      call(function, args..., &handle);
      return Result(handle);
    }
  }

  void set_option(const std::string &key, const std::string &value) {
    call(ecart_context_set_option, key, value);
  }
  std::string option(const std::string &key) {
    return make<std::string>(ecart_context_option, key);
  }
  /// An empty function removes the callback.
  void set_progress(Progress progress) {
    call(ecart_context_set_progress, progress ? &relay : nullptr, this);
    progress_ = std::move(progress);
  }
  /// Stops this and all later calls until `reset`. Safe from any thread and signal handler.
  void cancel() noexcept { ecart_context_cancel(raw_); }
  void reset() { call(ecart_context_reset); }

private:
  template <class T> static T &pass(T &argument) { return argument; }
  static const char *pass(std::string &text) { return pass(std::as_const(text)); }
  static const char *pass(const std::string &text) {
    if (text.find('\0') != std::string::npos) throw Error(ECART_ERROR_SYNTAX, "a text has a NUL");
    return text.c_str();
  }

  static int relay(void *data, const ecart_progress *progress) noexcept {
    Context &context = *static_cast<Context *>(data);
    try {
      return !context.progress_(progress);
    } catch (...) {
      context.thrown_ = std::current_exception();
      return 1;
    }
  }

  ecart_context *raw_;
  Progress progress_;
  std::exception_ptr thrown_;
};

/// A ring R[[t]][x] with its ordering.
struct Ring : Handle<ecart_ring, ecart_ring_free> {
  using Handle::Handle;
  Ring(Context &ctx, const std::string &text, const std::string &order = "")
      : Ring(ctx.make<Ring>(ecart_ring_new, text, order)) {}

  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_ring_to_text, *this);
  }
  std::string order(Context &ctx) const { return ctx.make<std::string>(ecart_ring_order, *this); }
};

/// A polynomial or a vector.
struct Poly : Handle<ecart_poly, ecart_poly_free> {
  using Handle::Handle;
  Poly(Context &ctx, const Ring &ring, const std::string &text)
      : Poly(ctx.make<Poly>(ecart_poly_parse, ring, text)) {}

  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_poly_to_text, *this);
  }
  bool is_zero(Context &ctx) const { return ctx.make<bool>(ecart_poly_is_zero, *this); }
  bool equals(Context &ctx, const Poly &g) const {
    return ctx.make<bool>(ecart_poly_equals, *this, g);
  }
  Poly add(Context &ctx, const Poly &g) const { return ctx.make<Poly>(ecart_poly_add, *this, g); }
  Poly sub(Context &ctx, const Poly &g) const { return ctx.make<Poly>(ecart_poly_sub, *this, g); }
  Poly mul(Context &ctx, const Poly &g) const { return ctx.make<Poly>(ecart_poly_mul, *this, g); }
  Poly leading_term(Context &ctx) const { return ctx.make<Poly>(ecart_poly_leading_term, *this); }
};

struct Basis;

/// An ideal or a module, as a list of generators.
struct Module : Handle<ecart_module, ecart_module_free> {
  using Handle::Handle;
  Module(Context &ctx, const Ring &ring, const std::string &text)
      : Module(ctx.make<Module>(ecart_module_parse, ring, text)) {}
  /// Rank 0 gives an ideal.
  Module(Context &ctx, const Ring &ring, uint32_t rank, const std::vector<Poly> &generators) {
    std::vector<ecart_poly *> raw;
    for (const Poly &f : generators) raw.push_back(f.get());
    *this = ctx.make<Module>(ecart_module_new, ring, rank, raw.data(), raw.size());
  }

  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_module_to_text, *this);
  }
  std::vector<Poly> generators(Context &ctx) const {
    std::vector<Poly> list(ctx.make<size_t>(ecart_module_count, *this));
    for (size_t i = 0; i < list.size(); i++) list[i] = ctx.make<Poly>(ecart_module_get, *this, i);
    return list;
  }
  /// Nothing if the generators are a standard basis, and else an element that shows they are not.
  std::optional<Poly> witness(Context &ctx) const {
    int standard = 0;
    Poly found = ctx.make<Poly>(ecart_verify, *this, &standard);
    return standard ? std::nullopt : std::optional<Poly>(found);
  }
  Basis standard_basis(Context &ctx) const;
};

/// `unit * f - remainder` lies in the module.
struct NormalForm {
  Poly unit;
  Poly remainder;
};

/// A standard basis.
struct Basis : Handle<ecart_basis, ecart_basis_free> {
  using Handle::Handle;

  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_basis_to_text, *this);
  }
  Module as_module(Context &ctx) const { return ctx.make<Module>(ecart_basis_module, *this); }
  std::vector<Poly> elements(Context &ctx) const { return as_module(ctx).generators(ctx); }
  Module leading_module(Context &ctx) const {
    return ctx.make<Module>(ecart_basis_leading_module, *this);
  }
  bool contains(Context &ctx, const Poly &f) const {
    return ctx.make<bool>(ecart_basis_contains, *this, f);
  }
  NormalForm normal_form(Context &ctx, const Poly &f) const {
    ecart_poly *unit = nullptr;
    Poly remainder = ctx.make<Poly>(ecart_basis_normal_form, *this, f, &unit);
    return {Poly(unit), remainder};
  }
};

inline Basis Module::standard_basis(Context &ctx) const {
  return ctx.make<Basis>(ecart_std, *this);
}

} // namespace ecart

#endif
