/* Under a cap on the address space, the default memory limit stops the work before Rust aborts. */

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

static void a_basis(void) {
  ecart_basis *basis;
  FAILS(ecart_std(ctx, endless_ideal(), &basis), ECART_ERROR_MEMORY_LIMIT, "memory limit");
}

static void a_text(void) {
  ecart_poly *f;
  FAILS(ecart_poly_parse(ctx, ring_of("ZZ[a,b,c]", ""), "(1+a)^150*(1+b)^150*(1+c)^150", &f),
        ECART_ERROR_MEMORY_LIMIT, "memory limit");
}

static void a_normal_form(void) {
  ecart_ring *ring = ring_of("ZZ[a,b,c,d,e]", "lp");
  ecart_basis *basis = basis_of(module_of(ring, "a-3^4000*b-5^3000*c-7^2000*d-e"));
  ecart_poly *unit, *remainder;
  FAILS(ecart_basis_normal_form(ctx, basis, poly_of(ring, "a^1000"), &unit, &remainder),
        ECART_ERROR_MEMORY_LIMIT, "memory limit");
}

/* The work fails for lack of memory, and the library goes on. */
static void in_a_child(void (*work)(void), size_t mebibytes) {
  int status;
  pid_t child = fork();
  if (child == 0) {
    leave_room(mebibytes);
    work();
    SAME(basis_text(basis_of(module_of(ring_of("ZZ[x]", ""), "4*x, 6*x"))), "2*x");
    exit(0);
  }
  CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

void run(void) {
  for (size_t room = 6; room <= 24; room *= 2) {
    in_a_child(a_basis, room);
    in_a_child(a_text, room);
    in_a_child(a_normal_form, room);
  }
}
