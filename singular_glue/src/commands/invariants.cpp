// Dimensions, monomial bases and Hilbert series.

#include "../call.hpp"

#include <coeffs/bigintmat.h>

#include <algorithm>
#include <deque>

namespace glue {
namespace {

using Series = std::shared_ptr<ecart_hilbert_series>;

Value dimension(const std::tuple<int, std::string> &answer) {
  return std::get<0>(answer) ? integer_of(std::get<1>(answer)) : Value(-1);
}

Value vdim(Call &call) {
  return dimension(ask(ecart_basis_quotient_dimension_text, call.basis(call.operand(0))));
}

Module equations(Call &call) {
  call.refuse_quotient_ring();
  return call.operand(0).list;
}

Value milnor(Call &call) { return dimension(ask(ecart_ideal_milnor_number, equations(call))); }

Value tjurina(Call &call) { return dimension(ask(ecart_ideal_tjurina_number, equations(call))); }

Value krull_dimension(Call &call) {
  const Operand module = call.operand(0);
  return Value(static_cast<int>(ask(ecart_krull_dimension, call.with_relations(module))));
}

// As in Singular, a variable has the weight 1 and a component the degree 0, unless told otherwise.
struct Grading {
  Grading(Call &call, const Operand &module, size_t index)
      : weights(call.has(index) ? call.weights(index) : std::vector<int64_t>(rVar(currRing), 1)),
        degrees(call.degrees()) {
    degrees.resize(std::max(module.rank, 1u));
  }
  std::vector<int64_t> weights, degrees;
};

Value kbase(Call &call) {
  const Operand module = call.operand(0);
  if (!call.has(1)) {
    return call.ideal_of(ask(ecart_kbase, call.basis(module)));
  }
  call.find_degrees(0);
  const auto [weights, degrees] = Grading(call, module, 2);
  const int degree = call.integer(1);
  return call.ideal_of(ask(ecart_kbase_in_degrees, call.basis(module), weights.data(),
                           weights.size(), degrees.data(), degrees.size(), degree, degree));
}

Series series_of(Call &call, const Operand &module, const Grading &by) {
  return ask(ecart_hilbert, call.with_relations(module), by.weights.data(), by.weights.size(),
             by.degrees.data(), by.degrees.size());
}

Value multiplicity(Call &call) {
  const Operand module = call.operand(0);
  call.find_degrees(0);
  const Series series = series_of(call, module, Grading(call, module, 1));
  return integer_of(ask(ecart_hilbert_series_degree, series));
}

// The coefficients of the numerator, from the power `lowest` on.
std::deque<Integer> numerator_of(const Series &series, int64_t lowest) {
  constexpr int64_t longest = 10'000'000;
  std::deque<Integer> all(1);
  for (size_t i = 0; i < ask(ecart_hilbert_series_term_count, series); i++) {
    const auto [exponent, coefficient] = ask(ecart_hilbert_series_term, series, i);
    if (exponent - lowest >= longest) {
      throw Failure("the numerator has the degree " + std::to_string(exponent) +
                    ", too high for a vector; with one argument, it is printed");
    }
    all.resize(exponent - lowest + 1);
    mpz_set_str(all.back().z, coefficient.c_str(), 10);
  }
  return all;
}

// Takes out every factor 1-T. The coefficients of a quotient are the partial sums.
void cancel_poles(std::deque<Integer> &numerator, int most) {
  for (; most > 0 && numerator.size() > 1; most--) {
    Session::poll();
    Integer at_one;
    for (const Integer &coefficient : numerator) {
      mpz_add(at_one.z, at_one.z, coefficient.z);
    }
    if (mpz_sgn(at_one.z) != 0) {
      return;
    }
    numerator.pop_back();
    for (size_t i = 1; i < numerator.size(); i++) {
      mpz_add(numerator[i].z, numerator[i].z, numerator[i - 1].z);
    }
  }
}

// The type that the host's `hilb` returns, or one row of bigints where that is too small.
Value vector_of(std::deque<Integer> &entries) {
  const auto row = new bigintmat(1, entries.size(), coeffs_BIGINT);
  Value large(BIGINTMAT_CMD, row);
  std::vector<int64_t> small;
  for (size_t i = 0; i < entries.size(); i++) {
    row->rawset(i, n_InitMPZ(entries[i].z, coeffs_BIGINT));
    if (mpz_cmpabs_ui(entries[i].z, INT_MAX) <= 0) {
      small.push_back(mpz_get_si(entries[i].z));
    }
  }
#if SINGULAR_VERSION >= 4400
  large->rtyp = BIGINTVEC_CMD;
  return large;
#else
  return small.size() == entries.size() ? intvec_of(small) : std::move(large);
#endif
}

Value hilbert(Call &call) {
  const Operand module = call.operand(0);
  const int which = call.has(1) ? call.integer(1) : 0;
  if (call.has(1) && which != 1 && which != 2) {
    throw Failure("the second argument must be 1 or 2");
  }
  call.find_degrees(0);
  const Grading grading(call, module, 2);
  const Series series = series_of(call, module, grading);
  if (which == 0) {
    const std::string text = "// (" + ask(ecart_hilbert_series_to_text, series) + ") / (1-T)^" +
                             std::to_string(rVar(currRing)) + "\n// dimension (affine) = " +
                             std::to_string(ask(ecart_hilbert_series_krull_dimension, series)) +
                             "\n// degree = " + ask(ecart_hilbert_series_degree, series) + "\n";
    PrintS(text.c_str());
    return Value(NONE, nullptr);
  }
  const int64_t lowest = *std::min_element(grading.degrees.begin(), grading.degrees.end());
  std::deque<Integer> entries = numerator_of(series, lowest);
  cancel_poles(entries, which == 2 ? rVar(currRing) : 0);
  mpz_set_si(entries.emplace_back().z, lowest);
  return vector_of(entries);
}

const Command commands[] = {
    {"ecartVdim", 1, 1, vdim},       {"ecartMilnor", 1, 1, milnor},
    {"ecartTjurina", 1, 1, tjurina}, {"ecartDim", 1, 1, krull_dimension},
    {"ecartKbase", 1, 3, kbase},     {"ecartMult", 1, 1, multiplicity},
    {"ecartHilb", 1, 3, hilbert},
};

} // namespace
} // namespace glue
