/* Two finite ground rings through the callbacks: ZZ/12, and GF(2)[a,b]/(a^2,b^2), whose ideal
 * (a,b) is not principal. Elements are numbers on the heap, so that valgrind sees each one. */

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "check.h"

typedef struct {
  /* 12, or 16 for the bits of 1, a, b and a*b. */
  int size;
  long alive, products_left;
  int released;
  pthread_t thread;
} finite;

static int sum(const finite *r, int a, int b) { return r->size == 12 ? (a + b) % 12 : a ^ b; }

static int product(const finite *r, int a, int b) {
  int c = 0;
  for (int i = 0; i < 4; i++)
    for (int j = 0; j < 4; j++)
      if (!(i & j)) c ^= (a >> i & b >> j & 1) << (i | j);
  return r->size == 12 ? a * b % 12 : c;
}

static int negative(const finite *r, int a) { return r->size == 12 ? (12 - a) % 12 : a; }

static int value(const void *element) { return *(const int *)element; }

static void *element_of(finite *r, int a) {
  int *element = malloc(sizeof *element);
  CHECK(element && pthread_equal(r->thread, pthread_self()));
  *element = a;
  r->alive++;
  return element;
}

static int push(finite *r, int a, const ecart_answer *answer) {
  ecart_answer_push(answer, element_of(r, a));
  return 0;
}

static void free_element(void *r, void *element) {
  ((finite *)r)->alive--;
  free(element);
}

static int integer(void *r, int64_t n, const ecart_answer *answer) {
  return push(r, (int)(((finite *)r)->size == 12 ? (n % 12 + 12) % 12 : n & 1), answer);
}

static int is_zero(void *r, const void *a) {
  (void)r;
  return value(a) == 0;
}

#define OPERATION(name) \
  static int name(void *r, const void *const *x, size_t count, const ecart_answer *answer)

OPERATION(add) { return count != 2 || push(r, sum(r, value(x[0]), value(x[1])), answer); }

OPERATION(neg) { return count != 1 || push(r, negative(r, value(x[0])), answer); }

OPERATION(mul) {
  push(r, product(r, value(x[0]), value(x[1])), answer);
  if (((finite *)r)->products_left-- != 0) return count != 2;
  ecart_answer_text(answer, "out of paper");
  return 1;
}

/* The ideal of some elements, with one bit for each member. */
static unsigned ideal(const finite *r, const void *const *c, size_t count) {
  if (count == 0) return 1;
  unsigned rest = ideal(r, c + 1, count - 1), all = 0;
  for (int a = 0; a < r->size; a++)
    for (int q = 0; q < r->size && rest >> a & 1; q++)
      all |= 1u << sum(r, a, product(r, q, value(c[0])));
  return all;
}

/* Pushes the factors for a member b of that ideal. */
static void push_factors(finite *r, int b, const void *const *c, size_t count,
                         const ecart_answer *answer) {
  for (size_t i = 0; i < count; i++) {
    unsigned rest = ideal(r, c + i + 1, count - i - 1);
    int q = 0, minus = negative(r, value(c[i]));
    while (!(rest >> sum(r, b, product(r, q, minus)) & 1)) q++;
    b = sum(r, b, product(r, q, minus));
    push(r, q, answer);
  }
}

OPERATION(solve) {
  if (ideal(r, x + 1, count - 1) >> value(x[0]) & 1)
    push_factors(r, value(x[0]), x + 1, count - 1, answer);
  return 0;
}

/* One syzygy for each place and each value that a first non-zero entry can have. */
OPERATION(syzygies) {
  for (size_t first = 0; first < count; first++)
    for (int q = 1; q < ((finite *)r)->size; q++) {
      int b = negative(r, product(r, q, value(x[first])));
      if (!(ideal(r, x + first + 1, count - first - 1) >> b & 1)) continue;
      for (size_t i = 0; i <= first; i++) push(r, i == first ? q : 0, answer);
      push_factors(r, b, x + first + 1, count - first - 1, answer);
    }
  return 0;
}

OPERATION(format) {
  char text[32];
  int a = value(x[0]);
  if (((finite *)r)->size == 12 || a < 2)
    sprintf(text, "%d", a);
  else
    sprintf(text, "%d+%d*a+%d*b+%d*a*b", a & 1, a >> 1 & 1, a >> 2 & 1, a >> 3);
  ecart_answer_text(answer, text);
  return count != 1;
}

static int gcd(int a, int b) { return b ? gcd(b, a % b) : a; }

static int unit_for(int a) {
  int unit = 1;
  while (gcd(unit, 12) != 1 || unit * a % 12 != gcd(a, 12)) unit++;
  return unit;
}

OPERATION(div_rem) {
  int a = value(x[0]), b = value(x[1]);
  push(r, a / gcd(b, 12) * unit_for(b) % 12, answer);
  return count != 2 || push(r, a % gcd(b, 12), answer);
}

OPERATION(normalizer) { return count != 1 || push(r, unit_for(value(x[0])), answer); }

OPERATION(release) {
  CHECK(!x && !count && !answer && ((finite *)r)->alive == 0);
  ((finite *)r)->released++;
  return 0;
}

static const char *const KEYS[] = {"release",  "add",    "neg",     "mul",       "solve",
                                   "syzygies", "format", "div_rem", "normalizer"};
static const ecart_ground_operation OPERATIONS[] = {release,  add,    neg,     mul,       solve,
                                                    syzygies, format, div_rem, normalizer};

/* A ground ring with the first few operations. */
static ecart_ground *ground_of(finite *r, int size, int operations) {
  ecart_ground *ground;
  *r = (finite){.size = size, .products_left = -1, .thread = pthread_self()};
  OK(ecart_ground_new(ctx, "finite", r, integer, is_zero, free_element, &ground));
  for (int i = 0; i < operations; i++)
    OK(ecart_ground_set_operation(ctx, ground, KEYS[i], OPERATIONS[i]));
  if (size == 16) {
    OK(ecart_ground_add_generator(ctx, ground, "a", element_of(r, 2)));
    OK(ecart_ground_add_generator(ctx, ground, "b", element_of(r, 4)));
  }
  return ground;
}

static ecart_ring *ring_over(ecart_ground *ground) {
  ecart_ring *ring;
  OK(ecart_ring_over(ctx, ground, "[[t]][x,y]", "", &ring));
  return keep_ring(ring);
}

/* The leading module over the caller's ring, once it has been compared with the built-in one's. */
static const char *compared(ecart_ground *ground, const char *built_in, const char *generators) {
  ecart_ring *ring = ring_of(built_in, "");
  const char *ours = leading_text(basis_of(module_of(ring_over(ground), generators)));
  const char *theirs = leading_text(basis_of(module_of(ring, generators)));
  int forward, backward;
  OK(ecart_module_contains_module(ctx, module_of(ring, ours), module_of(ring, theirs), &forward));
  OK(ecart_module_contains_module(ctx, module_of(ring, theirs), module_of(ring, ours), &backward));
  CHECK(forward && backward);
  return ours;
}

static const char IDEAL[] = "6*x^2+t*y, 4*x*y-3*t*x, 9*y^2-2*t^2*x";

static void check_failures(ecart_ring *ring, finite *r) {
  ecart_module *module = module_of(ring, IDEAL);
  const char *expected = basis_text(basis_of(module));
  ecart_basis *basis = NULL;
  for (long products = 0; products < 100; products += 11) {
    long alive = r->alive;
    r->products_left = products;
    FAILS(ecart_std(ctx, module, &basis), ECART_ERROR_CALLBACK, "out of paper");
    CHECK(!basis && r->alive == alive);
  }
  SAME(basis_text(basis_of(module)), expected);
}

static void check_elements(ecart_ring *ring) {
  const int five = 5, seven = 7;
  const void *elements[] = {&five, &seven}, *element;
  const uint32_t monomials[] = {1, 0, 0, 0, 0, 2, 0, 0}, *monomial;
  ecart_poly *f;
  OK(ecart_poly_from_elements(ctx, ring, 0, monomials, 8, elements, 2, &f));
  SAME(poly_text(keep_poly(f)), "7*x^2+5*t");
  OK(ecart_poly_element(ctx, f, 1, &monomial, &element));
  CHECK(monomial[0] == 1 && monomial[1] == 0 && element != &five && value(element) == 5);
  FAILS(ecart_poly_element(ctx, f, 2, &monomial, &element), ECART_ERROR_INVALID_ARGUMENT, "index 2");
  FAILS(ecart_poly_from_elements(ctx, ring, 0, monomials, 7, elements, 2, &f),
        ECART_ERROR_INVALID_ARGUMENT, "need 8");
  FAILS(ecart_poly_from_elements(ctx, ring_of("ZZ[t,x,y]", ""), 0, monomials, 8, elements, 2, &f),
        ECART_ERROR_RING_MISMATCH, "not supplied");
  SAME(poly_text(poly_of(ring, "1000000000000000000000000000001")), "5");
}

static void check_setup(void) {
  finite r;
  ecart_ring *ring;
  ecart_ground *ground = ground_of(&r, 16, 6);
  FAILS(ecart_ring_over(ctx, ground, "[x]", "", &ring), ECART_ERROR_INVALID_ARGUMENT, "`format`");
  FAILS(ecart_ground_set_operation(ctx, ground, "sub", add), ECART_ERROR_INVALID_ARGUMENT, "`sub`");
  FAILS(ecart_ground_declare(ctx, ground, "finite"), ECART_ERROR_INVALID_ARGUMENT, "`finite`");
  OK(ecart_ground_set_operation(ctx, ground, "format", format));
  OK(ecart_ring_over(ctx, ground, "[x]", "", &ring));
  FAILS(ecart_ground_declare(ctx, ground, "field"), ECART_ERROR_INVALID_ARGUMENT, "in use");
  ecart_ground_free(ground);
  CHECK(r.released == 0);
  ecart_ring_free(ring);
  CHECK(r.released == 1);
}

void run(void) {
  /* Kept handles are freed after this function, and their elements with them. */
  static finite rings[3];
  ecart_ground *general = ground_of(&rings[0], 12, 7), *euclidean = ground_of(&rings[1], 12, 9);
  ecart_ground *local = ground_of(&rings[2], 16, 7);
  const char *canonical = leading_text(basis_of(module_of(ring_of("ZZ/12[[t]][x,y]", ""), IDEAL)));
  compared(general, "ZZ/12[[t]][x,y]", IDEAL);
  SAME(compared(euclidean, "ZZ/12[[t]][x,y]", IDEAL), canonical);
  compared(local, "(GF(2)[a,b]/(a^2,b^2))[[t]][x,y]", "a*x+y, b*x+t, (a+b)*x+t^2*y");
  check_failures(ring_over(general), &rings[0]);
  check_failures(ring_over(euclidean), &rings[1]);
  check_elements(ring_over(general));
  check_setup();
  ecart_ground_free(general);
  ecart_ground_free(euclidean);
  ecart_ground_free(local);
}
