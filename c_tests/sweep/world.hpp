// Arguments to call functions with.

#ifndef SWEEP_WORLD_HPP
#define SWEEP_WORLD_HPP

#include <map>
#include <optional>
#include <random>

#include "functions.hpp"

using Texts = std::vector<const char *>;

/// Values of one ring. A parameter takes those listed under its name, or else under its type.
class World {
public:
  World(ecart_ring *ring, const Texts &modules, const Texts &polys);
  /// The generators of a problem, and their first.
  explicit World(ecart_module *module);

  World &add(const std::string &type, const void *kept, const std::string &name = "");
  World &texts(const std::string &name, const Texts &texts);
  /// Makes this the text that parsers get, alone and in a problem file.
  void first_text(const char *text);
  /// Keeps the new handles among a call's results, for the functions that take such handles.
  void learn(const Call &call, const Outcome &outcome);

  /// A call with the first value of each list, or with random ones; nothing if a list is empty.
  std::optional<Call> draw(const Function &function, std::mt19937 *random) const;
  const std::vector<Value> &values(const Parameter &parameter) const;

  ecart_ring *ring;
  std::string name;

private:
  void add_common();
  template <class T> void array(const std::string &key, const std::vector<T> &items);

  std::map<std::string, std::vector<Value>> lists_;
};

/// GF(7)[[t]][x,y], over a ground ring of callbacks.
World callers_world(const Texts &modules, const Texts &polys);

/// A number from the environment, by which a make target lengthens a test.
unsigned setting(const char *name, unsigned usual);

#endif
