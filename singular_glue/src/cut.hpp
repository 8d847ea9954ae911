// Where a result was cut off. It travels with a value of Singular, in attributes.
#pragma once

#include "values.hpp"

namespace glue {

// Each bound is -1 if there is none.
struct Cut {
  // The value holds modulo this power of the series variables.
  int64_t precision = -1;
  // The value holds up to this degree in the polynomial variables.
  int64_t degree = -1;

  // Fails if the value was cut in a way that no question can take into account.
  static Cut of(leftv value);
  static Cut of(const Module &list);
  // The precision of a list, which also counts each O(t^N) in it.
  static Cut of_elements(const Module &list);

  explicit operator bool() const { return precision >= 0 || degree >= 0; }
  void require_all_digits() const;
  // The lower of each bound.
  Cut operator&(const Cut &other) const;
  Module apply(const Module &list) const;
  // Of a list, each entry that is not a number gets the cut.
  Value mark(Value value) const;
};

// The same for a cut that no question can take into account: "jet" for a weighted degree in all
// variables, or "digits" for a p-adic precision.
Value mark_inexact(Value value, const char *kind, int64_t bound);

} // namespace glue
