// Arguments for the functions on whole varieties.

#ifndef SWEEP_VARIETIES_HPP
#define SWEEP_VARIETIES_HPP

#include "world.hpp"

/// A fault in such a function may end the traversal, so varieties.c makes a new one for each.
inline bool changes_traversal(const Function &function) {
  for (const std::string name : {"next_task", "absorb", "finish"})
    if (function.name == "ecart_traversal_" + name) return true;
  return false;
}

/// Two tropical lines. The one in space has a finished traversal, with its tasks and outcomes.
inline World varieties_world() {
  static Value owner, problem_owner;
  const char *line = "x+y+2", *problem = "ring QQ[x,y,z]\nprime 2\nideal x+y+1, x+z+3";
  World world(ring_of("QQ[x,y]", "dp"), {line}, {line});
  ecart_tropical *tropical;
  ecart_traversal *traversal;
  ecart_variety *variety;
  ecart_problem *parsed;
  char *task, *outcome, *json;
  OK(ecart_problem_parse_tropical(ctx, (const uint8_t *)problem, std::string(problem).size(),
                                  &parsed));
  problem_owner = own("problem", parsed);
  OK(ecart_problem_tropical(ctx, parsed, "max", &tropical));
  OK(ecart_traversal_new(ctx, tropical, "variety", 0, "", &traversal));
  owner = own("traversal", traversal);
  for (;;) {
    OK(ecart_traversal_next_task(ctx, traversal, &task));
    if (!*keep_string(task)) break;
    OK(ecart_traversal_step(ctx, traversal, task, &outcome));
    OK(ecart_traversal_absorb(ctx, traversal, keep_string(outcome)));
    world.texts("task", {task}).texts("outcome", {outcome});
  }
  OK(ecart_tropical_variety(ctx, tropical, 0, "", &variety));
  OK(ecart_variety_to_json(ctx, variety, &json));
  ecart_variety_free(variety);
  ecart_tropical_free(tropical);
  world.texts("json", {keep_string(json), "{}"});
  world.add("module", module_of(world.ring, "[y,x]"), "symmetry");
  return world.add("problem", parsed).add("traversal", traversal);
}

#endif
