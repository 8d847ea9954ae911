// Singular's coefficients, read in place.
#pragma once

#include "values.hpp"

#include <coeffs/longrat.h>
#define TRANSEXT_PRIVATES
#include <polys/ext_fields/transext.h>

namespace glue {

// Whether the coefficients are integers, residues or fractions, and have no parameter.
inline bool is_numeric(coeffs ground) {
  return !nCoeff_is_GF(ground) && ground->extRing == nullptr;
}

// A view of such a coefficient. A fraction need not be in lowest terms.
class Fraction {
public:
  Fraction(number n, coeffs ground) {
    const auto word = reinterpret_cast<long>(n);
    if (ground->rep == n_rep_int) {
      set_small(word, false);
    } else if (ground->rep != n_rep_gmp && (word & SR_INT) != 0) {
      set_small(std::abs(SR_TO_INT(n)), word < 0);
    } else if (ground->rep == n_rep_gap_rat) {
      numerator = n->z;
      denominator = n->s == 3 ? nullptr : n->n;
    } else {
      numerator = reinterpret_cast<mpz_srcptr>(n);
    }
  }
  Fraction(const Fraction &) = delete;

  mpz_srcptr numerator = &small_;
  // Null for 1.
  mpz_srcptr denominator = nullptr;

private:
  void set_small(unsigned long magnitude, bool negative) {
    limb_ = magnitude;
    small_ = {0, magnitude == 0 ? 0 : negative ? -1 : 1, &limb_};
  }

  mp_limb_t limb_;
  __mpz_struct small_;
};

// The ring of the coefficients. An extension may extend another, so it is a tower.
class Coefficients {
public:
  // Parameters keep those of their names that Ecart's syntax has, unless `anonymous`.
  Coefficients(coeffs ground, bool anonymous);

  // In Ecart's syntax: the ring, and one element as a factor of a product.
  std::string text() const { return text(ground_, 0); }
  void write(std::string &text, number n) const { write(text, n, ground_, 0); }
  // The parameter with this index, as a new element, and the largest exponent that it can have.
  number parameter(size_t index) const;
  unsigned long largest_exponent(size_t index) const;

  // The names in Ecart, from the top of the tower down.
  std::vector<std::string> names;

private:
  // `first` is the index of the first parameter of this level.
  std::string text(coeffs level, size_t first) const;
  void write(std::string &text, number n, coeffs level, size_t first) const;
  void write(std::string &text, poly f, ring above, size_t first) const;

  coeffs ground_;
};

// Whether a name can stand in Ecart's syntax, as `x`, `x_1` and `x(1,2)(3)` can.
bool is_plain(const std::string &name);
std::string joined(const std::vector<std::string> &parts);
// Appends `*name^exponent`, unless the exponent is 0.
void write_power(std::string &text, const std::string &name, long exponent);

} // namespace glue
