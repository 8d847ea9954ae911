// An ideal with a valuation, from the arguments of a tropical command.
#pragma once

#include "call.hpp"

namespace glue {

using Tropical = std::shared_ptr<ecart_tropical>;

// The ideal is the first argument, and the valuation the second: a prime; 0 for that of the one
// local variable, or the trivial one if there is none; or a variable or a parameter.
struct Valued {
  // The convention is the argument with this index, or "max".
  Valued(Call &call, size_t convention_index);
  // For a command whose result lies in the basering or is named after it.
  void require_basering() const;

  Operand given;
  Tropical tropical;
  bool is_trivial = false, is_min = false;
  // Whether the library has the ideal in another ring, where the valuation's variable is local.
  bool has_moved = false;
};

} // namespace glue
