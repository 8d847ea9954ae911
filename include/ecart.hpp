// Ecart for C++17: the handles of ecart.h as values, and its statuses as exceptions.
//
// Copies of a value share one immutable handle. Context::call and Context::make reach every C
// function, also those that have no method here.

#ifndef ECART_HPP
#define ECART_HPP

#include <exception>
#include <functional>
#include <memory>
#include <new>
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
  static void release(T *owned) noexcept { Free(owned); }
  T *get() const noexcept { return shared_.get(); }
  operator const T *() const noexcept { return get(); }

private:
  std::shared_ptr<T> shared_;
};

/// Receives one output of a C function in `raw`, and frees it unless it is taken.
template <class Result, class = void> struct Output {
  ~Output() { Result::release(raw); }
  Result take() { return Result(std::exchange(raw, nullptr)); }
  typename Result::Raw *raw = nullptr;
};
template <class Number> struct Output<Number, std::enable_if_t<std::is_arithmetic_v<Number>>> {
  Number take() { return static_cast<Number>(raw); }
  std::conditional_t<std::is_same_v<Number, bool>, int, Number> raw{};
};
template <> struct Output<std::string> {
  ~Output() { ecart_string_free(raw); }
  std::string take() { return raw; }
  char *raw = nullptr;
};

/// Options, limits and cancellation. It serves one call at a time.
class Context {
public:
  /// Returns false to cancel. An exception cancels too, and comes out of the call.
  using Progress = std::function<bool(const ecart_progress *)>;

  Context() : raw_(ecart_context_new()) {
    if (raw_ == nullptr) throw std::bad_alloc();
  }
  ~Context() { ecart_context_free(raw_); }
  Context(const Context &) = delete;
  Context &operator=(const Context &) = delete;

  ecart_context *get() const noexcept { return raw_; }

  /// Calls a C function with this context and these arguments, and throws if it fails. So does a
  /// number that its parameter cannot hold.
  template <class... Parameters, class... Arguments>
  void call(ecart_status (*function)(ecart_context *, Parameters...), Arguments &&...args) {
    const ecart_status status = function(raw_, pass<Parameters>(args)...);
    if (status == ECART_ERROR_BUSY) throw Error(status, "another call is using the context");
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
    if (status != ECART_OK) throw Error(status, ecart_context_error(raw_));
  }

  /// The same, with the last output as the result: a handle class, a string or a number.
  template <class Result, class Function, class... Arguments>
  Result make(Function function, Arguments &&...args) {
    Output<Result> output;
    call(function, args..., &output.raw);
    return output.take();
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
  template <class Parameter, class T> static Parameter pass(T &argument) {
    using Plain = std::remove_cv_t<T>;
    if constexpr (std::is_same_v<Plain, std::string>) {
      if (argument.find('\0') != argument.npos) throw Error(ECART_ERROR_SYNTAX, "a text has a NUL");
      return argument.c_str();
    } else if constexpr (std::is_integral_v<Parameter>) {
      static_assert(!std::is_floating_point_v<Plain>, "this parameter takes an integer");
      const auto value = static_cast<Parameter>(argument);
      if (static_cast<Plain>(value) != argument || (value > 0) != (argument > 0)) {
        throw Error(ECART_ERROR_OVERFLOW, std::to_string(argument) + " is out of range");
      }
      return value;
    } else {
      return argument;
    }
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

/// What a list leaves out of the module that it stands for. A question beyond that throws.
struct Cut {
  /// It agrees with the module only modulo this power of the series variables.
  std::optional<int64_t> precision;
  /// It generates the module only up to this x-degree.
  std::optional<int64_t> max_x_degree;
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
  /// The text of a list has its cut, and so has a list that is made from its generators.
  Cut cut(Context &ctx) const {
    int64_t precision = -1;
    const auto degree = ctx.make<int64_t>(ecart_module_cut, *this, &precision);
    const auto bound = [](int64_t n) { return n < 0 ? std::nullopt : std::optional(n); };
    return {bound(precision), bound(degree)};
  }
  Module with_cut(Context &ctx, const Cut &cut) const {
    return ctx.make<Module>(ecart_module_with_cut, *this, cut.precision.value_or(-1),
                            cut.max_x_degree.value_or(-1));
  }
  /// Nothing if the generators are a standard basis, and else an element that shows they are not.
  std::optional<Poly> witness(Context &ctx) const {
    int standard = 0;
    Poly found = ctx.make<Poly>(ecart_verify, *this, &standard);
    return standard ? std::nullopt : std::optional<Poly>(found);
  }
  Basis standard_basis(Context &ctx) const;
  /// For x-homogeneous generators. The basis is cut at that degree.
  Basis standard_basis_up_to(Context &ctx, uint64_t x_degree) const;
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
    Output<Poly> unit;
    const Poly remainder = ctx.make<Poly>(ecart_basis_normal_form, *this, f, &unit.raw);
    return {unit.take(), remainder};
  }
};

inline Basis Module::standard_basis(Context &ctx) const {
  return ctx.make<Basis>(ecart_std, *this);
}

inline Basis Module::standard_basis_up_to(Context &ctx, uint64_t x_degree) const {
  return ctx.make<Basis>(ecart_std_up_to, *this, x_degree);
}

} // namespace ecart

#endif
