/* Many calling threads share a small address space. Each call gives a status, and none aborts. */

#include <pthread.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { THREADS = 16 };

static ecart_module *endless;
static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;

static void *work(void *own) {
  ecart_basis *basis;
  CHECK(!pthread_mutex_lock(&gate) && !pthread_mutex_unlock(&gate));
  for (int round = 0; round < 2; round++) {
    ecart_status status = ecart_std(own, endless, &basis);
    CHECK(status == ECART_ERROR_MEMORY_LIMIT || status == ECART_ERROR_TIME_LIMIT);
  }
  return NULL;
}

static void crowd(size_t mebibytes) {
  pthread_t threads[THREADS];
  CHECK(!pthread_mutex_lock(&gate));
  for (int i = 0; i < THREADS; i++) {
    ecart_context *own = ecart_context_new();
    OK(ecart_context_set_option(own, "time_limit", "0.25"));
    CHECK(!pthread_create(&threads[i], NULL, work, own));
  }
  leave_room(mebibytes);
  CHECK(!pthread_mutex_unlock(&gate));
  for (int i = 0; i < THREADS; i++) CHECK(!pthread_join(threads[i], NULL));
  SAME(basis_text(basis_of(module_of(ring_of("ZZ[x]", ""), "4*x, 6*x"))), "2*x");
}

void run(void) {
  static const size_t rooms[] = {4, 10, 40, 66, 100, 130, 200};
  endless = endless_ideal();
  for (size_t i = 0; i < sizeof rooms / sizeof *rooms; i++) {
    int status;
    pid_t child = fork();
    if (child == 0) {
      crowd(rooms[i]);
      _exit(0);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
  }
}
