// Vectors of rational numbers, in any of the forms that Singular has for them.
#pragma once

#include "values.hpp"

namespace glue {

// As the library takes them: entries between commas, and vectors between semicolons.
struct Weights {
  explicit Weights(leftv value) { add(value); }
  // It is an error if there are several.
  const std::string &one() const;

  std::string text;
  size_t count = 0;
  // Whether the result is a list, even if it has one entry.
  bool many = false;

private:
  void add(leftv value);
  template <class Entry> void push(int length, Entry entry);
};

} // namespace glue
