// The C API as the commands use it: owned handles, and errors as exceptions. Nothing of Singular.
#pragma once

#include <ecart.h>

#include <csignal>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

// One line for each type of handle that a command meets.
inline void release(ecart_basis *handle) { ecart_basis_free(handle); }
inline void release(ecart_certificate *handle) { ecart_certificate_free(handle); }
inline void release(ecart_cone *handle) { ecart_cone_free(handle); }
inline void release(ecart_hilbert_series *handle) { ecart_hilbert_series_free(handle); }
inline void release(ecart_module *handle) { ecart_module_free(handle); }
inline void release(ecart_poly *handle) { ecart_poly_free(handle); }
inline void release(ecart_problem *handle) { ecart_problem_free(handle); }
inline void release(ecart_resolution *handle) { ecart_resolution_free(handle); }
inline void release(ecart_ring *handle) { ecart_ring_free(handle); }
inline void release(ecart_rows *handle) { ecart_rows_free(handle); }
inline void release(ecart_tate *handle) { ecart_tate_free(handle); }
inline void release(ecart_terms *handle) { ecart_terms_free(handle); }
inline void release(ecart_tropical *handle) { ecart_tropical_free(handle); }
inline void release(ecart_variety *handle) { ecart_variety_free(handle); }
inline void release(ecart_verdicts *handle) { ecart_verdicts_free(handle); }

namespace glue {

using Basis = std::shared_ptr<ecart_basis>;
using Module = std::shared_ptr<ecart_module>;
using Poly = std::shared_ptr<ecart_poly>;
using Ring = std::shared_ptr<ecart_ring>;

// Becomes an ordinary Singular error.
struct Failure : std::runtime_error {
  explicit Failure(const std::string &message, ecart_status cause = ECART_ERROR_INVALID_ARGUMENT)
      : std::runtime_error(message), status(cause) {}
  bool is_refusal() const { return status <= ECART_ERROR_UNABLE; }
  ecart_status status;
};

// The context of one command. Singular's own handler for Ctrl-C may jump out of running code, so
// a session replaces it by one that cancels. The time limit holds for the command as a whole.
class Session {
public:
  Session();
  ~Session();
  Session(const Session &) = delete;
  Session &operator=(const Session &) = delete;

  static ecart_context *context();
  static void check(ecart_status status);
  // Fails if Ctrl-C has been pressed or the time is up.
  static void poll();
  static bool has_option(const std::string &key);
  // Sets an option of this session.
  static void set(const std::string &key, const std::string &value);
  // Sets an option of this session and of all later ones.
  static void set_default(const std::string &key, const std::string &value);
  // Takes the time limit off a command that only reads or sets options.
  static void stop_clock();

private:
  std::unique_ptr<ecart_context, void (*)(ecart_context *)> owned_;
  struct sigaction previous_{};
};

namespace detail {

template <class T> const T &borrow(const T &value) { return value; }
template <class T> T *borrow(const std::shared_ptr<T> &handle) { return handle.get(); }
inline const char *borrow(const std::string &text) { return text.c_str(); }

template <class T> T own(T value) { return value; }
template <class T> const T *own(const T *array) { return array; }
template <class T> std::shared_ptr<T> own(T *handle) {
  return {handle, [](T *owned) { release(owned); }};
}
inline std::string own(char *text) {
  return std::unique_ptr<char, void (*)(char *)>(text, ecart_string_free).get();
}

template <class... Parameters, size_t... Output, class... Inputs>
auto ask(ecart_status (*function)(ecart_context *, Parameters...), std::index_sequence<Output...>,
         const Inputs &...inputs) {
  using All = std::tuple<std::remove_pointer_t<Parameters>...>;
  [[maybe_unused]] std::tuple<std::tuple_element_t<sizeof...(Inputs) + Output, All>...> outputs{};
  Session::poll();
  Session::check(function(Session::context(), borrow(inputs)..., &std::get<Output>(outputs)...));
  if constexpr (sizeof...(Output) == 1) {
    return own(std::get<0>(outputs));
  } else {
    return std::make_tuple(own(std::get<Output>(outputs))...);
  }
}

} // namespace detail

// Calls a C function with its inputs. Its remaining parameters are outputs, and come back owned:
// one as it is, and several as a tuple.
template <class... Parameters, class... Inputs>
auto ask(ecart_status (*function)(ecart_context *, Parameters...), const Inputs &...inputs) {
  constexpr size_t outputs = sizeof...(Parameters) - sizeof...(Inputs);
  return detail::ask(function, std::make_index_sequence<outputs>(), inputs...);
}

// The result of `work`, or nothing if the library turns the question down. A limit still fails.
template <class Work> auto unless_refused(Work work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const Failure &failure) {
    if (!failure.is_refusal()) {
      throw;
    }
    return std::nullopt;
  }
}

std::vector<Poly> generators(const Module &list);
std::vector<ecart_poly *> pointers(const std::vector<Poly> &elements);

} // namespace glue
