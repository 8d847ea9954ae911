// What a command works with: its arguments, the quotient ideal, and the shapes of its results.
#pragma once

#include "basering.hpp"

#include <optional>

namespace glue {

// A polynomial, a vector, an ideal or a module, as a list of generators in Ecart.
struct Operand {
  Module list;
  // 0 for a polynomial or an ideal.
  uint32_t rank;
  size_t count;
  // Whether it was one polynomial or vector.
  bool single;
  // Whether Singular has flagged it as a standard basis.
  bool flagged;
};

class Call {
public:
  // After the `least` required arguments, the first string starts pairs of a key and a value.
  Call(std::vector<Value> arguments, size_t least, size_t most);

  // Arguments, counted from 0.
  bool has(size_t index) const { return index < arguments_.size(); }
  Value &argument(size_t index) { return arguments_.at(index); }
  // An int that is not negative.
  uint32_t natural(size_t index);
  // A string, or a number written as one.
  std::string text(size_t index);
  // Singular's indices, from 0, of a product of variables, an ideal of them or an intvec.
  std::vector<size_t> variables(size_t index) { return variables_in(argument(index)); }
  Operand operand(size_t index);
  // One polynomial, outside a quotient ring.
  Poly polynomial(size_t index);
  // Two operands in one free module, in which a polynomial f stands for f*gen(1). With `spread`,
  // an ideal in second place stands for its multiples of every gen(i), as in `reduce`.
  std::pair<Operand, Operand> operands(size_t first, size_t second, bool spread = false);
  // An argument may be a variable that takes a result, as with `liftstd`.
  void check_output(size_t index, int type);
  void assign(size_t index, Value value);

  const Basering &base();
  Module module(uint32_t rank, const std::vector<Poly> &elements);
  // The vector of the first generators of an ideal.
  Poly column(const Module &entries, size_t rows);

  // The generators, and after them those of the quotient ideal in each component.
  Module with_relations(const Operand &operand);
  // A standard basis of that, which is computed unless the operand is flagged as one.
  Basis basis(const Operand &operand);
  // The indices of the elements whose leading terms the quotient ideal does not account for.
  std::vector<size_t> outside_relations(const Module &list);
  // Of a list with one element for each of a basis, those at these indices.
  Module without_relations(const Module &list, const Basis &basis);
  void refuse_quotient_ring();

  // Results. An ideal or a module:
  Value ideal_of(const Module &list);
  // The same, but one polynomial or vector if `shape` was one:
  Value like(const Operand &shape, const std::vector<Poly> &elements);
  // One polynomial:
  Value element(const Poly &f);
  // A basis as `std` returns it, flagged and without what the quotient ideal accounts for:
  Value flagged(const Module &basis);
  Value flagged(const Basis &basis);
  // The matrix of the first rows of these vectors:
  Value matrix_of(const Module &columns, size_t rows);
  Value diagonal(const std::vector<Poly> &entries);

private:
  static std::vector<size_t> variables_in(Value &value);
  void set_option(const std::string &key, Value &value);
  uint32_t rank_of(size_t index);
  Operand operand_in(size_t index, uint32_t rank, bool spread);
  Module relations(uint32_t rank);

  std::vector<Value> arguments_;
  std::vector<bool> series_;
  std::optional<Basering> base_;
};

// The elements with these indices.
std::vector<Poly> select(const Module &list, const std::vector<size_t> &indices);

// A static object of this type makes a command known, with its least and largest number of
// arguments. The procedure of that name in a library consists of `return(Ecartmod::run("name"));`.
struct Command {
  Command(const char *name, size_t least, size_t most, Value (*run)(Call &));
  size_t least, most;
  Value (*run)(Call &);
};

} // namespace glue
