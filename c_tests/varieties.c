/* Whole tropical varieties: in one call, in steps, and as text. */

#define _POSIX_C_SOURCE 200809L

#include "check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define INVALID ECART_ERROR_INVALID_ARGUMENT

static const char *SPACE_LINE = "ring QQ[x,y,z]\nprime 2\nideal x+y+1, x+z+3";

static ecart_tropical *prepare(const char *file, const char *convention) {
  ecart_problem *problem;
  ecart_tropical *tropical;
  OK(ecart_problem_parse_tropical(ctx, (const uint8_t *)file, strlen(file), &problem));
  OK(ecart_problem_tropical(ctx, problem, convention, &tropical));
  ecart_problem_free(problem);
  return tropical;
}

/* This and the next two free what they are given. */
static ecart_variety *variety_of(ecart_tropical *tropical, int orbits) {
  ecart_variety *variety;
  OK(ecart_tropical_variety(ctx, tropical, orbits, "", &variety));
  ecart_tropical_free(tropical);
  return variety;
}

static const char *rows_text(ecart_rows *rows) {
  char *text;
  OK(ecart_rows_to_text(ctx, rows, &text));
  ecart_rows_free(rows);
  return keep_string(text);
}

static const char *json_of(ecart_variety *variety) {
  char *json;
  OK(ecart_variety_to_json(ctx, variety, &json));
  ecart_variety_free(variety);
  return keep_string(json);
}

static const char *vertices_of(ecart_tropical *tropical) {
  ecart_variety *variety = variety_of(tropical, 0);
  ecart_rows *rows;
  OK(ecart_variety_vertices(ctx, variety, &rows));
  ecart_variety_free(variety);
  return rows_text(rows);
}

static void parts(void) {
  ecart_variety *curve = variety_of(prepare("ring QQ[x,y]\nprime 2\nideal x^2+y+2", "max"), 0);
  ecart_rows *rows, *inequalities;
  size_t ambient, cells, count, columns, own;
  int64_t dimension;
  uint64_t multiplicity, orbit_size;
  const uint64_t *numbers;
  const size_t *places;
  char *text;
  OK(ecart_variety_size(ctx, curve, &ambient, &dimension, &cells));
  CHECK(ambient == 2 && dimension == 1 && cells == 3);
  OK(ecart_variety_convention(ctx, curve, &text));
  SAME(keep_string(text), "max");
  OK(ecart_variety_f_vector(ctx, curve, &numbers, &count));
  CHECK(count == 2 && numbers[0] == 1 && numbers[1] == 3);
  OK(ecart_variety_lineality(ctx, curve, &rows));
  OK(ecart_rows_size(ctx, rows, &count, &columns));
  CHECK(count == 0 && columns == 2);
  SAME(rows_text(rows), "");
  OK(ecart_variety_vertices(ctx, curve, &rows));
  OK(ecart_rows_entry(ctx, rows, 0, 0, &text));
  SAME(keep_string(text), "-1/2");
  FAILS(ecart_rows_entry(ctx, rows, 0, 2, &text), INVALID, "the number of columns is 2");
  SAME(rows_text(rows), "[-1/2,-1]");
  OK(ecart_variety_rays(ctx, curve, &rows));
  SAME(rows_text(rows), "[1,2],[-1,0],[0,-1]");

  /* Going down, x^2 and 2 are left. */
  OK(ecart_variety_cell(ctx, curve, 2, &own, &multiplicity, &orbit_size));
  CHECK(own == 1 && multiplicity == 2 && orbit_size == 0);
  OK(ecart_variety_cell_vertices(ctx, curve, 2, &places, &count));
  CHECK(count == 1 && places[0] == 0);
  OK(ecart_variety_cell_rays(ctx, curve, 2, &places, &count));
  CHECK(count == 1 && places[0] == 2);
  OK(ecart_variety_cell_rows(ctx, curve, 2, &rows, &inequalities));
  SAME(rows_text(rows), "[1,2,0]");
  SAME(rows_text(inequalities), "[-1,0,-1]");
  ecart_variety_free(curve);

  curve = variety_of(prepare("ring QQ[x,y]\nprime 2\nideal x*y", "max"), 0);
  OK(ecart_variety_size(ctx, curve, &ambient, &dimension, &cells));
  CHECK(ambient == 2 && dimension == -1 && cells == 0);
  ecart_variety_free(curve);
}

static void valuations(void) {
  ecart_tropical *tropical, *ramified;
  OK(ecart_tropical_new(ctx, module_of(ring_of("QQ[x,y]", ""), "x+y+2"), "trivial", "max",
                        &tropical));
  SAME(vertices_of(tropical), "[0,0]");
  OK(ecart_tropical_new(ctx, module_of(ring_of("QQ[[t]][x,y]", ""), "x+y+t"), "", "min",
                        &tropical));
  FAILS(ecart_tropical_with_ramification(ctx, tropical, 0, &ramified), INVALID, "positive");
  OK(ecart_tropical_with_ramification(ctx, tropical, 3, &ramified));
  SAME(vertices_of(ramified), "[1/3,1/3]");
  SAME(vertices_of(tropical), "[1,1]");
  SAME(vertices_of(prepare("ring QQ[[t]][x,y]\nideal t^(1/2)*x^-1+y+1", "min")), "[1/2,0]");
}

static void one_weight(void) {
  ecart_tropical *curve = prepare("ring QQ[x,y]\nprime 2\nideal x^2+y+2", "max");
  ecart_rows *equations, *inequalities;
  uint64_t multiplicity;
  OK(ecart_tropical_polyhedron(ctx, curve, "-1/2,-7", &equations, &inequalities));
  SAME(rows_text(equations), "[1,2,0]");
  SAME(rows_text(inequalities), "[-1,0,-1]");
  OK(ecart_tropical_multiplicity(ctx, curve, "-1/2,-7", &multiplicity));
  CHECK(multiplicity == 2);
  OK(ecart_tropical_multiplicity(ctx, curve, "5,0", &multiplicity));
  CHECK(multiplicity == 0);
  ecart_tropical_free(curve);
}

static void symmetry(void) {
  ecart_ring *ring = ring_of("QQ[x,y,z]", "");
  ecart_tropical *plane, *symmetric;
  ecart_variety *variety;
  size_t dimension;
  uint64_t multiplicity, orbit_size;
  const char *file = "ring QQ[x,y,z]\nvaluation trivial\nsymmetry [y,z,x]\nideal x+y+z";
  OK(ecart_tropical_new(ctx, module_of(ring, "x+y+z"), "trivial", "max", &plane));
  OK(ecart_tropical_with_symmetry(ctx, plane, module_of(ring, "[y,z,x]"), &symmetric));
  variety = variety_of(symmetric, 1);
  OK(ecart_variety_cell(ctx, variety, 0, &dimension, &multiplicity, &orbit_size));
  CHECK(dimension == 2 && multiplicity == 1 && orbit_size == 3);
  SAME(json_of(variety), json_of(variety_of(prepare(file, "max"), 1)));
  OK(ecart_tropical_with_symmetry(ctx, plane, module_of(ring, "[-y,z,x]"), &symmetric));
  FAILS(ecart_tropical_variety(ctx, symmetric, 0, "", &variety), INVALID, "symmetry");
  ecart_tropical_free(symmetric);
  ecart_tropical_free(plane);
}

static void json(void) {
  const char *large = "{\"ambient\":1,\"lineality\":[],\"f_vector\":[1],\"rays\":[],"
                      "\"vertices\":[[\"-2/200000000000000000000000000000000000000002\"]],"
                      "\"cells\":[{\"dimension\":0,\"vertices\":[0],\"rays\":[]}]}";
  const char *text = json_of(variety_of(prepare(SPACE_LINE, "min"), 0));
  ecart_variety *variety;
  ecart_rows *rows;
  OK(ecart_variety_from_json(ctx, text, &variety));
  SAME(json_of(variety), text);
  OK(ecart_variety_from_json(ctx, large, &variety));
  OK(ecart_variety_vertices(ctx, variety, &rows));
  SAME(rows_text(rows), "[-1/100000000000000000000000000000000000000001]");
  ecart_variety_free(variety);
  FAILS(ecart_variety_from_json(ctx, "{}", &variety), INVALID, "not the JSON of a variety");
}

static void exports(void) {
  ecart_variety *line = variety_of(prepare("ring QQ[x,y]\nprime 2\nideal x+y+2", "max"), 0);
  char *text;
  OK(ecart_variety_to_text(ctx, line, "gfan", &text));
  CHECK(strstr(keep_string(text), "\nRAYS\n-1 -1 -1\n0 1 1\n") != NULL);
  OK(ecart_variety_to_text(ctx, line, "polymake", &text));
  CHECK(strstr(keep_string(text), "tropical::Cycle<Max>") != NULL);
  FAILS(ecart_variety_to_text(ctx, line, "maple", &text), INVALID, "`maple`");
  OK(ecart_variety_to_svg(ctx, line, "0,1; 1,0", "-9,-9; 9,9", "a<b", &text));
  CHECK(strstr(keep_string(text), ">a&lt;b</text>") && strstr(text, "Projection: 0,1; 1,0"));
  FAILS(ecart_variety_to_svg(ctx, line, "", "1,1; 0,2", "", &text), INVALID, "first corner");
  OK(ecart_variety_to_obj(ctx, line, "1,0; 0,1; 1,1", "-9,-9,-9; 9,9,4", &text));
  CHECK(strstr(keep_string(text), "\nv 2 2 4\n") != NULL);
  ecart_variety_free(line);
}

/* Has `worker` do at most `limit` tasks of `books`, and counts them. */
static int drive(const ecart_traversal *books, const ecart_traversal *worker, int limit) {
  int steps = 0;
  for (char *task, *outcome; steps < limit; steps++) {
    OK(ecart_traversal_next_task(ctx, books, &task));
    if (!*keep_string(task)) break;
    OK(ecart_traversal_step(ctx, worker, task, &outcome));
    FAILS(ecart_traversal_absorb(ctx, books, task), INVALID, "not its outcome");
    OK(ecart_traversal_absorb(ctx, books, keep_string(outcome)));
    OK(ecart_traversal_absorb(ctx, books, outcome));
  }
  return steps;
}

static void steps(const char *goal) {
  char file[] = "/tmp/ecart-checkpoint-XXXXXX";
  ecart_tropical *line = prepare(SPACE_LINE, "max");
  ecart_tropical *other = prepare("ring QQ[x,y,z]\nprime 3\nideal x+y+1, x+z+3", "max");
  ecart_traversal *books, *worker;
  ecart_variety *whole, *stepped;
  size_t cells, ridges;
  int finished;
  CHECK(close(mkstemp(file)) == 0);
  OK(ecart_traversal_new(ctx, line, goal, 0, "", &worker));
  OK(ecart_traversal_new(ctx, line, goal, 0, file, &books));
  CHECK(drive(books, worker, 2) == 2);
  FAILS(ecart_traversal_finish(ctx, books, &stepped), INVALID, "not finished");
  ecart_traversal_free(books);

  FAILS(ecart_traversal_new(ctx, other, goal, 0, file, &books), INVALID, "another problem");
  OK(ecart_traversal_new(ctx, line, goal, 0, file, &books));
  OK(ecart_traversal_state(ctx, books, &cells, &ridges, &finished));
  CHECK(cells > 0 && !finished);
  CHECK(drive(books, worker, 1000) < 1000);
  OK(ecart_traversal_state(ctx, books, &cells, &ridges, &finished));
  CHECK(ridges == 0 && finished);
  OK(ecart_traversal_finish(ctx, books, &stepped));
  OK((*goal == 'v' ? ecart_tropical_variety : ecart_tropical_complex)(ctx, line, 0, "", &whole));
  SAME(json_of(stepped), json_of(whole));
  FAILS(ecart_traversal_new(ctx, line, "fan", 0, "", &books), INVALID, "variety or complex");
  FAILS(ecart_tropical_variety(ctx, line, 0, "\xff", &whole), INVALID, "not UTF-8");
  ecart_traversal_free(books);
  ecart_traversal_free(worker);
  ecart_tropical_free(other);
  ecart_tropical_free(line);
  CHECK(remove(file) == 0);
}

/* Whether a call with a fault is to be made again without. Any other error must be that a fault has
 * ended the traversal. */
static int again(ecart_context *faulty, ecart_status status, int *faults) {
  if (status == ECART_ERROR_CANCELLED || status == ECART_ERROR_INTERNAL) return ++*faults;
  CHECK(status == ECART_OK || strstr(ecart_context_error(faulty), "has ended") != NULL);
  return status != ECART_OK;
}

/* Counts the faults. The traversal gives the right variety, or says that it has ended. */
static int stumble(const char *fault, const ecart_tropical *line, const char *expected) {
  ecart_context *faulty = ecart_context_new();
  ecart_traversal *t;
  ecart_variety *variety;
  ecart_status status = ECART_OK;
  char *task, *outcome;
  int faults = 0;
  OK(ecart_context_set_option(faulty, "unstable_fault", fault));
  OK(ecart_traversal_new(ctx, line, "variety", 0, "", &t));
  while (status == ECART_OK) {
    if (again(faulty, ecart_traversal_next_task(faulty, t, &task), &faults))
      status = ecart_traversal_next_task(ctx, t, &task);
    if (status != ECART_OK || !*keep_string(task)) break;
    OK(ecart_traversal_step(ctx, t, task, &outcome));
    if (again(faulty, ecart_traversal_absorb(faulty, t, keep_string(outcome)), &faults))
      status = ecart_traversal_absorb(ctx, t, outcome);
  }
  if (status == ECART_OK && again(faulty, ecart_traversal_finish(faulty, t, &variety), &faults))
    status = ecart_traversal_finish(ctx, t, &variety);
  if (status == ECART_OK) SAME(json_of(variety), expected);
  else FAILS(status, INVALID, "an earlier failure has ended this traversal");
  ecart_traversal_free(t);
  ecart_context_free(faulty);
  return faults;
}

static void faults(const char *kind) {
  ecart_tropical *line = prepare(SPACE_LINE, "max");
  const char *expected = json_of(variety_of(prepare(SPACE_LINE, "max"), 0));
  char fault[40];
  long work = 0;
  do {
    snprintf(fault, sizeof fault, "%s:%ld", kind, work);
    work += 20 + work;
  } while (stumble(fault, line, expected) > 0);
  CHECK(work > 20);
  ecart_tropical_free(line);
}

void run(void) {
  parts();
  valuations();
  one_weight();
  symmetry();
  json();
  exports();
  steps("variety");
  steps("complex");
  faults("cancel");
  faults("panic");
}
