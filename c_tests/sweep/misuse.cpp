// Every function of the header with odd, wrong and missing arguments, cancelled and panicking.
//
// A function must succeed once, so that each wrong argument is the only wrong one of its call. If a
// new function never does, give it fitting values in `World::add_common` or in `worlds`.

#include <cstdio>
#include <set>

#include "varieties.hpp"
#include "world.hpp"

namespace {

/// Just enough to reach every function once, for valgrind.
const bool BRIEF = setting("ECART_BRIEF", 0);
/// Ends the calls that would take long.
const std::string CAP = BRIEF ? "cancel:20000" : "cancel:2000000";

std::mt19937 random_source(setting("ECART_SEED", 0));
unsigned failures;

void expect(bool holds, const Call &valid, const std::string &change, const Outcome &outcome) {
  if (holds) return;
  failures++;
  std::printf("%s\n  %s: %s (%s)\n", valid.describe().c_str(), change.c_str(),
              ecart_status_name(outcome.status), outcome.message.c_str());
}

bool is_orderly(const Outcome &outcome) {
  if (outcome.status == ECART_OK) return true;
  return outcome.status != ECART_ERROR_INTERNAL && !outcome.wrote && !outcome.message.empty();
}

bool has_ring(const Parameter &p) {
  const std::set<std::string> types = {"ring", "poly", "module", "basis", "tropical", "certificate"};
  return p.kind != Kind::Output && types.count(p.type);
}

void wrong_arguments(const Call &valid, const World &foreign) {
  const std::vector<Parameter> &all = valid.function->parameters;
  size_t with_ring = 0;
  for (const Parameter &p : all) with_ring += has_ring(p);
  for (size_t i = 0; i < all.size(); i++) {
    const Parameter &p = all[i];
    const Value &good = valid.arguments[i];
    const auto refused = [&](const Value &value, const char *what, ecart_status status,
                             const std::string &cause) {
      const Outcome outcome = valid.with(i, value).run(CAP);
      const bool named = outcome.message.find(cause) != std::string::npos;
      expect(outcome.status == status && !outcome.wrote && named, valid, p.name + what, outcome);
    };
    const ecart_status invalid = ECART_ERROR_INVALID_ARGUMENT;
    const std::string name = p.kind == Kind::Context ? "" : "`" + p.name;
    if (p.kind != Kind::Number && good.word) refused({0, good.length}, " is NULL", invalid, name);
    if (p.kind == Kind::Handle) refused({(uintptr_t)ctx}, " has another type", invalid, name);
    if (p.kind == Kind::Array) refused({good.word, SIZE_MAX}, " has the length -1", invalid, name);
    if (p.kind == Kind::Array && p.type == "poly")
      for (const void *item : {(const void *)nullptr, (const void *)ctx})
        refused({(uintptr_t)&item, 1}, " has a bad item", invalid, name + "[0]");
    if (has_ring(p) && with_ring > 1 && valid.function->name != "ecart_ring_equals")
      refused(foreign.values(p).at(0), " has another ring", ECART_ERROR_RING_MISMATCH, "ring");
    if (p.kind != Kind::Number) continue;
    for (uintptr_t large : {uintptr_t(1) << 21, uintptr_t(INT32_MAX), UINTPTR_MAX - 1}) {
      if (p.name == "index") refused({large}, " is out of range", invalid, "out of range");
      const Outcome outcome = valid.with(i, {large}).run(CAP);
      expect(is_orderly(outcome), valid, p.name + "=" + std::to_string(large), outcome);
    }
  }
}

/// Faults ever later, until they come after the end. Then the call gives what it gave before.
void faults(const Call &valid, const Outcome &usual) {
  if (changes_traversal(*valid.function)) return;
  const std::string expected = valid.results(usual);
  for (const std::string kind : {"cancel:", "panic:", "worker_panic:"}) {
    const ecart_status status = kind == "cancel:" ? ECART_ERROR_CANCELLED : ECART_ERROR_INTERNAL;
    for (uint64_t work = 0;; work += 1 + random_source() % (8 + 6 * work)) {
      const std::string fault = kind + std::to_string(work);
      const Outcome outcome = valid.run(fault);
      if (outcome.status == ECART_OK) {
        expect(valid.results(outcome) == expected, valid, "another result at " + fault, outcome);
        break;
      }
      expect(outcome.status == status && !outcome.wrote, valid, fault, outcome);
      if (outcome.status != status) break;
    }
  }
}

/// Calls each function `draws` times. Notes those that have succeeded in `passed`.
void explore(World &world, unsigned draws, const World *foreign, std::set<std::string> &passed) {
  const unsigned search = foreign ? 400 : 0;
  std::set<std::string> here;
  // The later rounds reach the functions that take what the earlier ones have made.
  for (unsigned round = 0; round < 3; round++) {
    for (const Function &function : functions()) {
      if (!function.has_status || (round < 2 && here.count(function.name))) continue;
      const auto count = [&] { return passed.count(function.name) ? draws : search; };
      for (unsigned draw = 0; draw < (round < 2 ? 1 : count()); draw++) {
        const std::optional<Call> call = world.draw(function, round < 2 ? nullptr : &random_source);
        if (!call) break;
        const Outcome outcome = call->run(CAP);
        expect(is_orderly(outcome), *call, "in " + world.name, outcome);
        if (outcome.status != ECART_OK || !here.insert(function.name).second) continue;
        world.learn(*call, outcome);
        if (!foreign) continue;
        const bool is_first = passed.insert(function.name).second;
        if (is_first) wrong_arguments(*call, *foreign);
        if (is_first || !BRIEF) faults(*call, outcome);
      }
    }
  }
}

std::vector<World> worlds() {
  const Texts ideals = {"2-t, x^2+t*x*y", "4*x+t*y, 6*y^2+x", "", "0", "4, 6", "x/(1-t), y+O(t^6)"};
  const Texts polys = {"4*x^3+t*y^3", "0", "2", "x+t*y^2", "x/(1-t)", "y+O(t^6)", "O(t^2)"};
  const Texts plain = {"x^2+3*y^2, x*y+4*y^2", "x+y+2", "", "0,0", "1"};
  World padic(ring_of("ZZ[[t]][x,y]", ""), ideals, polys);
  const auto poly = [&](const char *text) { return poly_of(padic.ring, text); };
  padic.add("poly", poly("2-t"), "relation").add("ring", ring_of("ZZ[[t]][x]", ""), "target");
  padic.add("poly", poly("1"), "given_unit").add("poly", poly("0"), "given_remainder");
  padic.add("module", module_of(padic.ring, "0,0"), "given_quotients");
  std::vector<World> all = {
      varieties_world(),
      padic,
      {ring_of("QQ[x,y]", "lp"), plain, {"x^3+y^2/2", "0", "1", "[x,y]"}},
      callers_world(ideals, polys),
  };
  if (BRIEF) return all;
  for (const char *ring : {"ZZ/12[[t]][x,y]", "GF(2)[[t]][x,y]", "QQ[[t,x,y]]", "ZZ[[t,x]][y]",
                           "(ZZ[w]/(w^2+5))[[t]][x,y]", "(ZZ[i]/(i^2+1))[[t]][x,y]"})
    all.push_back({ring_of(ring, ""), ideals, polys});
  all.push_back({ring_of("ZZ[[t]][x,y]", "c,ws(1,-1,-2)"),
                 {"[2*x,t*y], [y,3*x]", "[0,0]", "[x]", "x,t", "[x/(1-t),y], [y,0]+O(t^4)"},
                 {"[x*y,t*y^2]", "0", "gen(1)", "x", "[x,y]+O(t^3)"}});
  all.push_back({ring_of("ZZ/6", ""), {"2,3", "", "[2,3]"}, {"4", "0", "[1,1]"}});
  all.push_back({ring_of("QQ[[t]]", ""), {"t^2", "O(t^3)", "[t,1]"}, {"t", "1/(1-t)", "O(t^0)"}});
  all.emplace_back(medium_ideal());
  return all;
}

/// The functions without a status: NULL, and a handle of another type, do nothing.
void without_status() {
  for (const Function &function : functions()) {
    if (function.has_status) continue;
    const std::vector<uintptr_t> nulls(function.parameters.size());
    if (function.name != "ecart_context_new") function.invoke(nulls.data());
    if (function.parameters.empty()) continue;
    const Parameter &first = function.parameters[0];
    if (first.kind != Kind::Handle && first.kind != Kind::Context) continue;
    std::vector<uintptr_t> words = nulls;
    const bool takes_ring = first.type == "ring";
    words[0] = takes_ring ? (uintptr_t)ctx : (uintptr_t)ring_of("ZZ", "");
    function.invoke(words.data());
    CHECK(takes_ring || text_of("ring", {words[0]}) == "ZZ");
  }
}

} // namespace

void run() {
  const unsigned draws = BRIEF ? 0 : setting("ECART_DRAWS", 4);
  std::set<std::string> passed;
  World foreign(ring_of("GF(101)[[s]][a,b,c]", ""), {"a+b"}, {"a"});
  explore(foreign, 0, nullptr, passed);
  for (World &world : worlds()) explore(world, draws, &foreign, passed);
  without_status();
  for (const Function &function : functions()) {
    if (!function.has_status || passed.count(function.name)) continue;
    std::printf("%s has never succeeded\n", function.name.c_str());
    failures++;
  }
  CHECK(failures == 0);
}
