// Ecart for C++17: the handles of ecart.h as values, and its statuses as exceptions.
//
// Copies of a value share one immutable handle. Context::call and Context::make reach every C
// function, also those that have no method here.

#ifndef ECART_HPP
#define ECART_HPP

#include <exception>
#include <functional>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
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
  /// Starts a new record of the routes that the calls run, or ends it.
  void explain(bool enabled = true) { call(ecart_context_explain, enabled, nullptr, nullptr); }
  /// That record as JSON: the winner, and each route with its counted work.
  std::string explanation() { return make<std::string>(ecart_context_explanation); }
  /// The names that the option "method" takes, one a line with a sentence.
  std::string routes() { return make<std::string>(ecart_routes); }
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

/// A number of any size in decimal, or nothing for infinity.
using Count = std::optional<std::string>;

namespace detail {

template <class Function, class Subject>
Count count(Context &ctx, Function function, const Subject &subject) {
  int finite = 0;
  const std::string digits = ctx.make<std::string>(function, subject, &finite);
  return finite ? Count(digits) : std::nullopt;
}

/// A copy of an array that a C function lends.
template <class T, class Function, class... Arguments>
std::vector<T> array(Context &ctx, Function function, const Arguments &...args) {
  const T *first = nullptr;
  const size_t size = ctx.make<size_t>(function, args..., &first);
  return {first, first + size};
}

} // namespace detail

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

/// A positive weight for each variable, and a degree for each component. Empty lists are defaults.
struct Grading {
  std::vector<int64_t> weights;
  std::vector<int64_t> degrees;
};

struct Basis;
struct MinimalGenerators;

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

  MinimalGenerators minimal_generators(Context &ctx) const;
  /// The kernel of the map that the generators define into the free module modulo `other`.
  Module modulo(Context &ctx, const Module &other) const {
    return ctx.make<Module>(ecart_modulo, *this, other);
  }
  /// That of the free module modulo this one, or -1 if that is zero.
  int64_t krull_dimension(Context &ctx) const {
    return ctx.make<int64_t>(ecart_krull_dimension, *this);
  }
  /// Of a hypersurface or a complete intersection.
  Count milnor_number(Context &ctx) const {
    return detail::count(ctx, ecart_ideal_milnor_number, *this);
  }
  Count tjurina_number(Context &ctx) const {
    return detail::count(ctx, ecart_ideal_tjurina_number, *this);
  }
};

/// Generators with none to spare. `least` says that no shorter list exists.
struct MinimalGenerators {
  Module generators;
  bool least;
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
  /// Over a field, that of the free module modulo this one.
  Count quotient_dimension(Context &ctx) const {
    return detail::count(ctx, ecart_basis_quotient_dimension_text, *this);
  }
  /// The monomials outside the leading module: all, or those of the degrees `low` to `high`.
  Module kbase(Context &ctx) const { return ctx.make<Module>(ecart_kbase, *this); }
  Module kbase(Context &ctx, int64_t low, int64_t high, const Grading &by = {}) const {
    return ctx.make<Module>(ecart_kbase_in_degrees, *this, by.weights.data(), by.weights.size(),
                            by.degrees.data(), by.degrees.size(), low, high);
  }
};

inline Basis Module::standard_basis(Context &ctx) const {
  return ctx.make<Basis>(ecart_std, *this);
}

inline Basis Module::standard_basis_up_to(Context &ctx, uint64_t x_degree) const {
  return ctx.make<Basis>(ecart_std_up_to, *this, x_degree);
}

inline MinimalGenerators Module::minimal_generators(Context &ctx) const {
  Output<Module> generators;
  const bool least = ctx.make<bool>(ecart_mingens, *this, &generators.raw);
  return {generators.take(), least};
}

/// The Hilbert series of a free module modulo a submodule: a numerator over all 1 - T^weight.
struct HilbertSeries : Handle<ecart_hilbert_series, ecart_hilbert_series_free> {
  using Handle::Handle;
  HilbertSeries(Context &ctx, const Module &module, const Grading &by = {})
      : HilbertSeries(ctx.make<HilbertSeries>(ecart_hilbert, module, by.weights.data(),
                                              by.weights.size(), by.degrees.data(),
                                              by.degrees.size())) {}

  /// The numerator, as a polynomial in T.
  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_hilbert_series_to_text, *this);
  }
  /// Its coefficients in decimal, by their exponents.
  std::map<int64_t, std::string> numerator(Context &ctx) const {
    std::map<int64_t, std::string> terms;
    for (size_t i = ctx.make<size_t>(ecart_hilbert_series_term_count, *this); i-- > 0;) {
      int64_t exponent = 0;
      const auto coefficient =
          ctx.make<std::string>(ecart_hilbert_series_term, *this, i, &exponent);
      terms[exponent] = coefficient;
    }
    return terms;
  }
  std::vector<int64_t> weights(Context &ctx) const {
    return detail::array<int64_t>(ctx, ecart_hilbert_series_weights, *this);
  }
  int64_t krull_dimension(Context &ctx) const {
    return ctx.make<int64_t>(ecart_hilbert_series_krull_dimension, *this);
  }
  /// The degree, or under a local ordering the multiplicity, in decimal.
  std::string degree(Context &ctx) const {
    return ctx.make<std::string>(ecart_hilbert_series_degree, *this);
  }
};

/// A free resolution of a free module modulo a submodule.
struct Resolution : Handle<ecart_resolution, ecart_resolution_free> {
  using Handle::Handle;
  /// With at most `length` maps, or for -1 with all.
  Resolution(Context &ctx, const Module &module, int64_t length = -1, const Grading &by = {})
      : Resolution(ctx.make<Resolution>(ecart_resolve, module, by.weights.data(), by.weights.size(),
                                        by.degrees.data(), by.degrees.size(), length)) {}

  /// The Betti table.
  std::string to_text(Context &ctx) const {
    return ctx.make<std::string>(ecart_resolution_to_text, *this);
  }
  /// Those of the free modules, of which there is one more than there are maps.
  std::vector<size_t> ranks(Context &ctx) const {
    std::vector<size_t> all(ctx.make<size_t>(ecart_resolution_length, *this) + 1);
    for (size_t i = 0; i < all.size(); i++) {
      all[i] = ctx.make<size_t>(ecart_resolution_rank, *this, i);
    }
    return all;
  }
  /// The images in the free module with this index of the basis of the next one.
  Module map(Context &ctx, size_t index) const {
    return ctx.make<Module>(ecart_resolution_map, *this, index);
  }
  /// Those of the basis of a free module; none unless the maps are homogeneous.
  std::vector<int64_t> degrees(Context &ctx, size_t index) const {
    return detail::array<int64_t>(ctx, ecart_resolution_degrees, *this, index);
  }
  bool is_minimal(Context &ctx) const { return ctx.make<bool>(ecart_resolution_is_minimal, *this); }
  /// False if the length has cut it.
  bool is_complete(Context &ctx) const {
    return ctx.make<bool>(ecart_resolution_is_complete, *this);
  }
};

/// An ideal of a Tate algebra over the p-adic numbers.
struct Tate : Handle<ecart_tate, ecart_tate_free> {
  using Handle::Handle;
  /// The radii are logarithmic, as in "0,-1/2".
  Tate(Context &ctx, const Module &ideal, const std::string &prime, const std::string &radii = "")
      : Tate(ctx.make<Tate>(ecart_tate_new, ideal, prime, radii)) {}

  Module leading_monomials(Context &ctx) const {
    return ctx.make<Module>(ecart_tate_leading, *this);
  }
  /// The reduced monic basis, to this many digits.
  Module basis(Context &ctx, uint32_t precision) const {
    return ctx.make<Module>(ecart_tate_basis, *this, precision);
  }
  bool contains(Context &ctx, const Poly &f) const {
    return ctx.make<bool>(ecart_tate_contains, *this, f);
  }
};

/// Vectors of rational numbers of any size, such as "-1/2".
using Rows = std::vector<std::vector<std::string>>;

/// A row (b, a) stands for b + a.w = 0, or for b + a.w >= 0.
struct Polyhedron {
  Rows equations;
  Rows inequalities;
};

namespace detail {

using RowsHandle = Handle<ecart_rows, ecart_rows_free>;

inline Rows rows(Context &ctx, const RowsHandle &handle) {
  size_t count = 0;
  const size_t columns = ctx.make<size_t>(ecart_rows_size, handle, &count);
  Rows all(count);
  for (size_t i = 0; i < count; i++) {
    for (size_t j = 0; j < columns; j++) {
      all[i].push_back(ctx.make<std::string>(ecart_rows_entry, handle, i, j));
    }
  }
  return all;
}

template <class Function, class... Arguments>
Polyhedron polyhedron(Context &ctx, Function function, const Arguments &...args) {
  Output<RowsHandle> equations;
  const auto inequalities = ctx.make<RowsHandle>(function, args..., &equations.raw);
  return {rows(ctx, equations.take()), rows(ctx, inequalities)};
}

} // namespace detail

/// A maximal cell, with the indices of its vertices and rays.
struct Cell {
  size_t dimension;
  /// 0 in a Groebner complex.
  uint64_t multiplicity;
  /// 0 unless the variety lists orbits.
  uint64_t orbit_size;
  std::vector<size_t> vertices;
  std::vector<size_t> rays;
};

/// A tropical variety or a Groebner complex.
struct Variety : Handle<ecart_variety, ecart_variety_free> {
  using Handle::Handle;
  static Variety from_json(Context &ctx, const std::string &json) {
    return ctx.make<Variety>(ecart_variety_from_json, json);
  }

  size_t ambient_dimension(Context &ctx) const { return std::get<0>(size(ctx)); }
  /// -1 if it is empty.
  int64_t dimension(Context &ctx) const { return std::get<1>(size(ctx)); }
  std::vector<uint64_t> f_vector(Context &ctx) const {
    return detail::array<uint64_t>(ctx, ecart_variety_f_vector, *this);
  }
  Rows lineality(Context &ctx) const { return rows(ctx, ecart_variety_lineality); }
  Rows vertices(Context &ctx) const { return rows(ctx, ecart_variety_vertices); }
  Rows rays(Context &ctx) const { return rows(ctx, ecart_variety_rays); }
  std::vector<Cell> cells(Context &ctx) const {
    std::vector<Cell> all(std::get<2>(size(ctx)));
    for (size_t i = 0; i < all.size(); i++) {
      Cell &cell = all[i];
      ctx.call(ecart_variety_cell, *this, i, &cell.dimension, &cell.multiplicity, &cell.orbit_size);
      cell.vertices = detail::array<size_t>(ctx, ecart_variety_cell_vertices, *this, i);
      cell.rays = detail::array<size_t>(ctx, ecart_variety_cell_rays, *this, i);
    }
    return all;
  }
  Polyhedron polyhedron(Context &ctx, size_t cell) const {
    return detail::polyhedron(ctx, ecart_variety_cell_rows, *this, cell);
  }
  std::string to_json(Context &ctx) const {
    return ctx.make<std::string>(ecart_variety_to_json, *this);
  }
  /// In the format "gfan", "gfan-cone" or "polymake".
  std::string to_text(Context &ctx, const std::string &format) const {
    return ctx.make<std::string>(ecart_variety_to_text, *this, format);
  }
  std::string to_svg(Context &ctx, const std::string &projection = "",
                     const std::string &corners = "", const std::string &title = "") const {
    return ctx.make<std::string>(ecart_variety_to_svg, *this, projection, corners, title);
  }
  std::string to_obj(Context &ctx, const std::string &projection = "",
                     const std::string &corners = "") const {
    return ctx.make<std::string>(ecart_variety_to_obj, *this, projection, corners);
  }

private:
  std::tuple<size_t, int64_t, size_t> size(Context &ctx) const {
    size_t ambient = 0, cells = 0;
    int64_t dimension = 0;
    ctx.call(ecart_variety_size, *this, &ambient, &dimension, &cells);
    return {ambient, dimension, cells};
  }
  Rows rows(Context &ctx, decltype(ecart_variety_rays) function) const {
    return detail::rows(ctx, ctx.make<detail::RowsHandle>(function, *this));
  }
};

/// An ideal over a field with a valuation. A weight is text such as "1,0,-1/2".
struct Tropical : Handle<ecart_tropical, ecart_tropical_free> {
  using Handle::Handle;
  /// The valuation is a prime such as "2", "" for that of the series variable, or "trivial".
  Tropical(Context &ctx, const Module &ideal, const std::string &valuation,
           const std::string &convention = "max")
      : Tropical(ctx.make<Tropical>(ecart_tropical_new, ideal, valuation, convention)) {}

  /// Each generator is the vector of the images of the variables.
  Tropical with_symmetry(Context &ctx, const Module &group) const {
    return ctx.make<Tropical>(ecart_tropical_with_symmetry, *this, group);
  }
  bool contains(Context &ctx, const std::string &weight) const {
    return ctx.make<bool>(ecart_tropical_contains, *this, weight);
  }
  Basis initial_ideal(Context &ctx, const std::string &weight) const {
    return ctx.make<Basis>(ecart_tropical_initial_ideal, *this, weight);
  }
  uint64_t multiplicity(Context &ctx, const std::string &weight) const {
    return ctx.make<uint64_t>(ecart_tropical_multiplicity, *this, weight);
  }
  Polyhedron polyhedron(Context &ctx, const std::string &weight) const {
    return detail::polyhedron(ctx, ecart_tropical_polyhedron, *this, weight);
  }
  Variety variety(Context &ctx, bool orbits = false, const std::string &checkpoint = "") const {
    return ctx.make<Variety>(ecart_tropical_variety, *this, orbits, checkpoint);
  }
  Variety complex(Context &ctx, bool orbits = false, const std::string &checkpoint = "") const {
    return ctx.make<Variety>(ecart_tropical_complex, *this, orbits, checkpoint);
  }
};

/// The search for a variety in single steps, for a scheduler of the caller's.
struct Traversal : Handle<ecart_traversal, ecart_traversal_free> {
  using Handle::Handle;
  /// The goal is "variety" or "complex".
  Traversal(Context &ctx, const Tropical &ideal, const std::string &goal = "variety",
            bool orbits = false, const std::string &checkpoint = "")
      : Traversal(ctx.make<Traversal>(ecart_traversal_new, ideal, goal, orbits, checkpoint)) {}

  /// Nothing if no task is ready. If none is outstanding either, the search is over.
  std::optional<std::string> next_task(Context &ctx) const {
    const auto task = ctx.make<std::string>(ecart_traversal_next_task, *this);
    return task.empty() ? std::nullopt : std::optional(task);
  }
  /// The outcome of a task. Any process that has made the same traversal can find it.
  std::string step(Context &ctx, const std::string &task) const {
    return ctx.make<std::string>(ecart_traversal_step, *this, task);
  }
  void absorb(Context &ctx, const std::string &outcome) const {
    ctx.call(ecart_traversal_absorb, *this, outcome);
  }
  Variety finish(Context &ctx) const { return ctx.make<Variety>(ecart_traversal_finish, *this); }
};

} // namespace ecart

#endif
