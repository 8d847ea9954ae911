// Singular's current ring as a ring of Ecart, and the way of elements from one to the other.
#pragma once

#include "coefficients.hpp"

namespace glue {

// A polynomial or a vector of Singular. Terms without a component go to `component`.
struct Element {
  poly terms;
  uint32_t component;
};

class Basering {
public:
  // `series` marks the series variables. If it is empty, they are the local ones.
  explicit Basering(std::vector<bool> series);
  // For a current ring that was made after this one of Ecart.
  Basering(const Ring &model, bool anonymous);

  // The module of this rank, or for rank 0 the ideal.
  Module send(const std::vector<Element> &elements, uint32_t rank) const;
  // An ideal or a module of at least one generator, without the components above `rank`.
  Value receive(const Module &list, uint32_t rank) const;

  Ring handle;
  // For each of Singular's variables its index in Ecart, where series variables come first.
  std::vector<size_t> places;
  // The names in Ecart, in Singular's order.
  std::vector<std::string> names;
  // Whether all names had to be replaced, by var(i) and par(i).
  bool anonymous = false;
  Coefficients coefficients;
};

// Appends terms, which come largest first, to a generator of an ideal.
class TermWriter {
public:
  TermWriter(poly &generator, uint32_t rank) : end_(&generator), rank_(rank) {}
  // `monomial` is in Ecart's order of the variables, with the component last.
  void append(const Basering &base, Number coefficient, const uint32_t *monomial);

private:
  poly *end_;
  poly last_ = nullptr;
  uint32_t rank_;
};

// The rows of a ring's ordering, in Ecart's syntax and order of the variables.
std::string ordering_text(ring host, const std::vector<size_t> &places);
std::vector<bool> local_variables(ring host);

// Elements whose coefficients have parameters cross as formulas, which are written from the terms
// and read into terms.
std::string write_formulas(const Basering &base, const std::vector<Element> &elements);
void read_formulas(const Basering &base, const Module &list, uint32_t rank, poly *results);

// A new ring of Singular after the ring of these ideals, with `inI` in it. That is the first
// generator for the `type` POLY_CMD, the first ideal for IDEAL_CMD, and all for LIST_CMD. The
// ideals are standard bases.
Value in_own_ring(const Basering &base, const std::vector<Module> &ideals, int type);

} // namespace glue
