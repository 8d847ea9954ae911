// The last few lists that served as bases, so that a question in a loop neither converts nor
// proves one again. A list is known by an exact copy of its words, since a name, an address or a
// flag may outlast a change.
#pragma once

#include "basering.hpp"
#include "cut.hpp"

namespace glue {

// A list as Singular holds it in the current ring.
struct Given {
  std::vector<Element> elements;
  uint32_t rank;
  // Whether it has the flag `isSB`, which is a claim and no proof.
  bool flagged;
  Cut cut;
};

// What Ecart has found out about a list. All but the list itself count the quotient ideal in.
struct Known {
  Module list;
  Basis basis;
  // Whether the basis is the list. If it is not, its tails depend on the method.
  bool is_basis = false;
  std::string method;
  // A basis whose element i is the combination columns[i] of the list.
  Module lifted, columns;
};

// Null for a list that is not known.
std::shared_ptr<Known> recall(const Basering &base, const Given &given);
// Makes room by forgetting others. A list that is not `in_use` yet is kept only if it is small.
void remember(const Basering &base, const Given &given, std::shared_ptr<Known> known, bool in_use);

} // namespace glue
