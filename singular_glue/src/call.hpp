// What a command works with: its arguments, the quotient ideal, and the shapes of its results.
#pragma once

#include "known.hpp"

#include <functional>
#include <map>
#include <optional>
#include <set>

namespace glue {

// A polynomial, a vector, an ideal or a module, as a list of generators in Ecart.
struct Operand {
  // It carries the cut.
  Module list;
  // 0 for a polynomial or an ideal.
  uint32_t rank;
  size_t count;
  // Whether it was one polynomial or vector.
  bool single = false;
  Cut cut{};
  // Nothing for a string.
  std::optional<Given> given{};
  std::shared_ptr<Known> known = std::make_shared<Known>();
};

struct Command;

class Call {
public:
  // After the required arguments, a key starts pairs of a key and a value.
  Call(std::vector<Value> arguments, const Command &command);

  // Arguments, counted from 0.
  bool has(size_t index) const { return index < count_; }
  size_t argument_count() const { return count_; }
  // The index of the value for one of the command's own keys.
  std::optional<size_t> keyed(const std::string &key) const;
  Value &argument(size_t index) { return arguments_.at(index); }
  int integer(size_t index);
  // An int that is not negative.
  uint32_t natural(size_t index);
  // A string, or a number written as one.
  std::string text(size_t index);
  // Singular's indices, from 0, of a product of variables, an ideal of them or an intvec.
  std::vector<size_t> variables(size_t index) { return variables_in(argument(index)); }
  // An intvec with a positive entry for each variable, in Ecart's order of them.
  std::vector<int64_t> weights(size_t index);
  Operand operand(size_t index) { return operand_in(index, rank_of(index)); }
  // 0 for a polynomial or an ideal.
  uint32_t rank_of(size_t index);
  Operand operand_in(size_t index, uint32_t rank, bool spread = false);
  // One polynomial, outside a quotient ring.
  Poly polynomial(size_t index);
  // Two operands in one free module, in which a polynomial f stands for f*gen(1). With `spread`,
  // an ideal in second place stands for its multiples of every gen(i), as in `reduce`.
  std::pair<Operand, Operand> operands(size_t first, size_t second, bool spread = false);
  // The generators of both.
  Operand sum(const std::pair<Operand, Operand> &parts);
  // An argument may be a variable that takes a result, as with `liftstd`.
  void check_output(size_t index, int type);
  void assign(size_t index, Value value);

  const Basering &base();
  Module module(uint32_t rank, const std::vector<Poly> &elements);
  // The vector of the first generators of an ideal.
  Poly column(const Module &entries, size_t rows);

  // The degrees of the components: the attribute `isHomog` of an operand, or none.
  const std::vector<int64_t> &degrees() const { return degrees_; }
  // Without that attribute, takes degrees that make an argument homogeneous, as `std` does.
  void find_degrees(size_t index);
  // From here on, results lie in the free module whose basis maps to these generators.
  void grade_by(const Operand &generators);
  // For a command that stands for one of Singular's which would stop at such a bound.
  void refuse_bounds(bool obeys_degree_bound = false);

  // The generators, and after them those of the quotient ideal in each component.
  Module with_relations(const Operand &operand);
  // A standard basis of that. It is the operand itself if that is flagged as one, and proves to be.
  Basis basis(const Operand &operand);
  bool is_basis(const Operand &operand);
  // A standard basis of that, and the combination of its generators that gives each element.
  std::pair<Module, Module> lifted(const Operand &operand);
  // A standard basis of the quotient ideal in each component.
  Basis zero(uint32_t rank);
  // The indices of the elements whose leading terms the quotient ideal does not account for.
  std::vector<size_t> outside_relations(const Module &list);
  // Of a list with one element for each of a basis, those at these indices.
  Module without_relations(const Module &list, const Module &basis);
  void refuse_quotient_ring();

  // Results. An ideal or a module, with its cut and the degrees of its components:
  Value ideal_of(const Module &list);
  // The same, but one polynomial or vector if `shape` was one:
  Value like(const Operand &shape, const std::vector<Poly> &elements);
  // One polynomial:
  Value element(const Poly &f);
  // A basis as `std` returns it: without what the quotient ideal accounts for, and flagged unless
  // it is cut.
  Value flagged(const Module &basis);
  // The same under Singular's options, and known to be a basis from now on:
  Value flagged(const Basis &basis);
  // Generators, which are a basis under option(returnSB):
  Value generated_by(const Module &list);
  // The matrix of the first rows of these vectors:
  Value matrix_of(const Module &columns, size_t rows);
  Value diagonal(const std::vector<Poly> &entries);

private:
  static std::vector<size_t> variables_in(Value &value);
  void set_option(const std::string &key, Value &value);
  Operand operand_of(Given given, bool single);
  Module joined(const Module &first, const Module &second);
  Module relations(uint32_t rank);
  void keep(const Operand &operand);

  std::vector<Value> arguments_;
  size_t count_;
  std::map<std::string, size_t> keyed_;
  std::vector<bool> series_;
  std::vector<int64_t> degrees_;
  std::optional<Basering> base_;
};

// The elements with these indices.
std::vector<Poly> select(const Module &list, const std::vector<size_t> &indices);

// Whether what a list stands for lies in a module, given the test for one element.
Value all_inside(const Operand &list, const std::function<bool(const Poly &)> &is_inside);
Cut cut_of(const Basis &basis);

// The reduced basis if option(redSB) asks for it and it is polynomial, and else nothing.
std::optional<Module> reduced_on_request(const Basis &basis);

// For a command that takes any number of arguments.
constexpr size_t MANY = SIZE_MAX;

// A static object of this type makes a command known, with its least and largest number of
// arguments. The procedure of that name in a library consists of `return(Ecartmod::run("name"));`.
struct Command {
  Command(const char *name, size_t least, size_t most, Value (*run)(Call &),
          std::set<std::string> keys = {});
  size_t least, most;
  Value (*run)(Call &);
  // Options that are not the library's, which `Call::keyed` finds.
  std::set<std::string> keys;
};

} // namespace glue
