#include "world.hpp"

#include <cstdlib>

unsigned setting(const char *name, unsigned usual) {
  const char *value = std::getenv(name);
  return value ? std::stoul(value) : usual;
}

World::World(ecart_ring *own_ring, const Texts &modules, const Texts &polys) : ring(own_ring) {
  for (const char *text : modules) add("module", module_of(ring, text));
  for (const char *text : polys) add("poly", poly_of(ring, text));
  add_common();
}

World::World(ecart_module *module) {
  ecart_poly *first;
  OK(ecart_module_ring(ctx, module, &ring));
  OK(ecart_module_get(ctx, module, 0, &first));
  keep_ring(ring);
  add("module", module).add("poly", keep_poly(first)).add_common();
}

World &World::add(const std::string &type, const void *kept, const std::string &parameter) {
  lists_[parameter.empty() ? type : type + " " + parameter].push_back({(uintptr_t)kept});
  return *this;
}

World &World::texts(const std::string &parameter, const Texts &all) {
  for (const char *text : all) add("char", text, parameter);
  return *this;
}

template <class T> void World::array(const std::string &key, const std::vector<T> &items) {
  const auto copy = std::make_shared<std::vector<T>>(items);
  lists_[key].push_back({(uintptr_t)copy->data(), copy->size(), copy});
}

void World::first_text(const char *text) {
  const std::string file = "ring " + name + "\nideal " + text;
  lists_["char text"] = {{(uintptr_t)text}};
  lists_["uint8_t bytes"].clear();
  array<uint8_t>("uint8_t bytes", {file.begin(), file.end()});
}

void World::add_common() {
  size_t variables, series;
  ecart_ring *larger;
  OK(ecart_ring_variable_count(ctx, ring, &variables));
  OK(ecart_ring_series_count(ctx, ring, &series));
  OK(ecart_ring_homogenized(ctx, ring, "extra", &larger));
  name = text_of("ring", {(uintptr_t)ring});
  add("ring", ring).add("ring", ring, "target").add("ring", keep_ring(larger), "target");

  texts("text", {"x+1", "ZZ[x]", "[x,0]"}).texts("order", {"", "ds"}).texts("variable", {"h"});
  texts("variables", {"[x]"}).texts("key", {"threads", "add"}).texts("value", {"1"});
  texts("name", {"basis"}).texts("property", {"field"}).texts("format", {"singular", "gfan"});
  texts("prime", {series ? "" : "2"}).texts("convention", {"max", "min"});
  texts("checkpoint", {""}).texts("goal", {"variety", "complex"}).texts("title", {"", "<&>"});
  texts("projection", {"", "1,0;0,1;1,1", "0,0;0,0"}).texts("corners", {"", "0,0,0;1,1,1"});
  for (int slope : {0, 1, -3}) {
    auto weight = std::make_shared<std::string>();
    for (int i = 0; i < int(variables - series); i++)
      *weight += (i ? "," : "") + std::to_string(slope * i % 4);
    for (const char *key : {"char weight", "char weights"})
      lists_[key].push_back({(uintptr_t)weight->c_str(), 0, weight});
  }

  const std::string file = "ring ZZ[x]\nideal 2*x\nelement x";
  array<uint8_t>("uint8_t bytes", {file.begin(), file.end()});
  array<size_t>("size_t lengths", {1});
  array("uint32_t monomials", std::vector<uint32_t>(variables + 1));
  array<int32_t>("int32_t sizes", {-1, 0});
  array<uint64_t>("uint64_t limbs", {3});
  array("int64_t weights", std::vector<int64_t>(variables, 1));
  array<int64_t>("int64_t degrees", {0});
  texts("radii", {"", "1/2"});
  for (const char *key : {"int64_t low", "int64_t high", "int64_t length"})
    lists_[key] = {{2}, {0}, {uintptr_t(-1)}};
  array<size_t>("size_t variables", {series});
  array<uintptr_t>("void elements", {3});
  for (const Value &f : lists_["poly"])
    for (const char *key : {"poly generators", "poly entries"}) array<uintptr_t>(key, {f.word});

  for (const char *key : {"size_t", "uint32_t", "uint64_t"}) lists_[key] = {{0}, {1}, {2}};
  lists_["int"] = {{1}, {0}};
  lists_["uint32_t precision"] = {{5}, {0}, {1}};
  lists_["int64_t precision"] = {{5}, {0}, {uintptr_t(-1)}};
  lists_["int64_t max_x_degree"] = {{uintptr_t(-1)}, {2}};
  lists_["log_callback"] = {{0}};
  lists_["void"] = lists_["progress_callback"] = lists_["ground_free_element"] = {{0}};
}

void World::learn(const Call &call, const Outcome &outcome) {
  for (size_t i = 0; i < call.arguments.size(); i++) {
    const Parameter &p = call.function->parameters[i];
    if (p.owned && p.type != "char" && p.type != "ring" && p.type != "poly" && p.type != "module") {
      // A basis on the caller's word need not be one, so true ones come first.
      auto &list = lists_[p.type];
      list.insert(call.function->name == "ecart_std" ? list.begin() : list.end(),
                  outcome.outputs[i]);
    }
  }
}

const std::vector<Value> &World::values(const Parameter &p) const {
  static const std::vector<Value> none, filled_in = {{1}};
  if (p.kind == Kind::Context || p.kind == Kind::Output) return filled_in;
  auto found = lists_.find(p.type + " " + p.name);
  if (found == lists_.end() && p.kind != Kind::Array) found = lists_.find(p.type);
  return found == lists_.end() ? none : found->second;
}

std::optional<Call> World::draw(const Function &function, std::mt19937 *random) const {
  Call call{&function, {}};
  for (const Parameter &parameter : function.parameters) {
    const std::vector<Value> &list = values(parameter);
    if (list.empty()) return std::nullopt;
    call.arguments.push_back(list[random ? (*random)() % list.size() : 0]);
  }
  return call;
}

namespace {

using Elements = const void *const *;

int64_t at(Elements elements, size_t index) { return (intptr_t)elements[index]; }

int push(const ecart_answer *answer, int64_t n) {
  ecart_answer_push(answer, (void *)(intptr_t)((n % 7 + 7) % 7));
  return 0;
}

size_t first_unit(Elements elements, size_t start, size_t count) {
  while (start < count && !elements[start]) start++;
  return start;
}

int64_t inverse(int64_t n) { return n * n * n * n * n; }

int integer(void *, int64_t n, const ecart_answer *answer) { return push(answer, n); }
int is_zero(void *, const void *element) { return !element; }
int sum(void *, Elements e, size_t, const ecart_answer *a) { return push(a, at(e, 0) + at(e, 1)); }
int times(void *, Elements e, size_t, const ecart_answer *a) { return push(a, at(e, 0) * at(e, 1)); }
int negate(void *, Elements e, size_t, const ecart_answer *a) { return push(a, -at(e, 0)); }

int format(void *, Elements e, size_t, const ecart_answer *answer) {
  ecart_answer_text(answer, std::to_string(at(e, 0)).c_str());
  return 0;
}

int solve(void *, Elements e, size_t count, const ecart_answer *answer) {
  const size_t pivot = first_unit(e, 1, count);
  for (size_t i = 1; i < count && (pivot < count || !e[0]); i++)
    push(answer, i == pivot ? at(e, 0) * inverse(at(e, i)) : 0);
  return 0;
}

int syzygies(void *, Elements e, size_t count, const ecart_answer *answer) {
  const size_t pivot = first_unit(e, 0, count);
  for (size_t row = 0; row < count; row++)
    for (size_t i = 0; i < count && row != pivot; i++)
      push(answer, i == pivot ? -at(e, row) * inverse(at(e, i)) : i == row);
  return 0;
}

} // namespace

World callers_world(const Texts &modules, const Texts &polys) {
  static Value owner;
  const std::pair<const char *, ecart_ground_operation> operations[] = {
      {"add", sum},     {"mul", times},         {"neg", negate},
      {"solve", solve}, {"syzygies", syzygies}, {"format", format}};
  ecart_ground *ground;
  ecart_ring *ring;
  OK(ecart_ground_new(ctx, "F7", nullptr, integer, is_zero, nullptr, &ground));
  owner = own("ground", ground);
  for (auto [key, operation] : operations)
    OK(ecart_ground_set_operation(ctx, ground, key, operation));
  OK(ecart_ring_over(ctx, ground, "[[t]][x,y]", "", &ring));
  World world(keep_ring(ring), modules, polys);
  world.add("ground", ground).add("ground_integer", (void *)integer);
  return world.add("ground_is_zero", (void *)is_zero).add("ground_operation", (void *)sum);
}
