#include "check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

ecart_context *ctx;

enum kind { RING, POLY, MODULE, BASIS, STRING };

/* Oldest first, so that a ring is freed before its elements. */
static struct kept {
  enum kind kind;
  void *handle;
} *kept;
static size_t kept_count;

static void *keep(enum kind kind, void *handle) {
  kept = realloc(kept, (kept_count + 1) * sizeof *kept);
  CHECK(kept != NULL);
  kept[kept_count++] = (struct kept){kind, handle};
  return handle;
}

int main(void) {
  ctx = ecart_context_new();
  run();
  ecart_context_free(ctx);
  for (size_t i = 0; i < kept_count; i++) {
    switch (kept[i].kind) {
    case RING: ecart_ring_free(kept[i].handle); break;
    case POLY: ecart_poly_free(kept[i].handle); break;
    case MODULE: ecart_module_free(kept[i].handle); break;
    case BASIS: ecart_basis_free(kept[i].handle); break;
    case STRING: ecart_string_free(kept[i].handle); break;
    }
  }
  free(kept);
  return 0;
}

void check_true(const char *file, int line, const char *what, int holds) {
  if (holds) return;
  printf("%s:%d: failed: %s\n", file, line, what);
  exit(1);
}

void check_status(const char *file, int line, const char *what, ecart_status found,
                  ecart_status expected, const char *cause) {
  const char *message = found == ECART_OK ? "" : ecart_context_error(ctx);
  if (found == expected && strstr(message, cause)) return;
  printf("expected %s (%s)\nfound %s (%s)\n", ecart_status_name(expected), cause,
         ecart_status_name(found), message);
  check_true(file, line, what, 0);
}

void check_same(const char *file, int line, const char *what, const char *found,
                const char *expected) {
  if (strcmp(found, expected) == 0) return;
  printf("expected %.2000s\nfound %.2000s\n", expected, found);
  check_true(file, line, what, 0);
}

ecart_ring *keep_ring(ecart_ring *ring) { return keep(RING, ring); }
ecart_poly *keep_poly(ecart_poly *f) { return keep(POLY, f); }
ecart_module *keep_module(ecart_module *module) { return keep(MODULE, module); }
ecart_basis *keep_basis(ecart_basis *basis) { return keep(BASIS, basis); }
const char *keep_string(char *string) { return keep(STRING, string); }

#define RETURN_KEPT(type, kind, function, ...)                                                     \
  type *result;                                                                                    \
  OK(function(ctx, __VA_ARGS__, &result));                                                         \
  return keep(kind, result)

ecart_ring *ring_of(const char *text, const char *order) {
  RETURN_KEPT(ecart_ring, RING, ecart_ring_new, text, order);
}

ecart_poly *poly_of(const ecart_ring *ring, const char *text) {
  RETURN_KEPT(ecart_poly, POLY, ecart_poly_parse, ring, text);
}

ecart_module *module_of(const ecart_ring *ring, const char *text) {
  RETURN_KEPT(ecart_module, MODULE, ecart_module_parse, ring, text);
}

ecart_basis *basis_of(const ecart_module *module) {
  RETURN_KEPT(ecart_basis, BASIS, ecart_std, module);
}

const char *poly_text(const ecart_poly *f) { RETURN_KEPT(char, STRING, ecart_poly_to_text, f); }

const char *module_text(const ecart_module *module) {
  RETURN_KEPT(char, STRING, ecart_module_to_text, module);
}

const char *basis_text(const ecart_basis *basis) {
  RETURN_KEPT(char, STRING, ecart_basis_to_text, basis);
}

const char *leading_text(const ecart_basis *basis) {
  ecart_module *leading;
  OK(ecart_basis_leading_module(ctx, basis, &leading));
  return module_text(keep_module(leading));
}

ecart_module *module_in(const char *path) {
  static uint8_t bytes[1 << 20];
  FILE *file = fopen(path, "rb");
  CHECK(file != NULL);
  size_t count = fread(bytes, 1, sizeof bytes, file);
  CHECK(count < sizeof bytes && fclose(file) == 0);
  ecart_problem *problem;
  ecart_module *module;
  OK(ecart_problem_parse(ctx, bytes, count, &problem));
  OK(ecart_problem_module(ctx, problem, &module));
  ecart_problem_free(problem);
  return keep_module(module);
}

ecart_module *medium_ideal(void) {
  return module_of(ring_of("GF(32003)[[t]][x,y,z]", ""),
                   "(x+2*y+3*t*z)^3+t*(x-z)^3, (y-t*x+5*z)^3+t^2*(x+y)^3+z^2,"
                   "(z+t*y+7*x)^3+t*(y-3*z)^3+t*x*y");
}

ecart_module *endless_ideal(void) {
  return module_of(ring_of("ZZ[a,b,c,d,e,f,g]", "lp"),
                   "(a+2*b+3*c+d+1)^4+e*f*g, (b-c+5*d+e+2)^4+7*a*f*g, (c+d-7*e+f+3)^4+a*b*g,"
                   "(d+3*e+f-g+5)^4+a*b*c, (e-f+2*g+a+7)^4+b*c*d, (f+g+3*a-b+1)^4+c*d*e");
}

void leave_room(size_t mebibytes) {
  unsigned long pages;
  FILE *file = fopen("/proc/self/statm", "r");
  CHECK(file && fscanf(file, "%lu", &pages) == 1 && !fclose(file));
  rlim_t bytes = pages * (rlim_t)sysconf(_SC_PAGESIZE) + (mebibytes << 20);
  CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}));
}
