/* Many calling threads share a small address space. Each call gives a status, and none aborts. */

#include <pthread.h>
#include <stdlib.h>
#include <sys/mman.h>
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

/* The host takes all that is left, in the middle of a call. */
static int take_all(void *data, const ecart_progress *progress) {
  (void)data;
  if (ecart_progress_value(progress, "seconds") < 0.02) return 0;
  while (mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED) continue;
  for (size_t size = 1 << 12; size >= 16; size -= 16)
    while (malloc(size)) continue;
  return 0;
}

static void greedy_host(size_t mebibytes) {
  ecart_basis *basis;
  leave_room(mebibytes);
  OK(ecart_context_set_progress(ctx, take_all, NULL));
  FAILS(ecart_std(ctx, endless, &basis), ECART_ERROR_MEMORY_LIMIT, "memory limit");
}

static void in_a_child(void (*test)(size_t), size_t mebibytes) {
  int status;
  pid_t child = fork();
  if (child == 0) {
    test(mebibytes);
    _exit(0);
  }
  CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

void run(void) {
  static const size_t rooms[] = {4, 10, 40, 66, 100, 130, 200};
  endless = endless_ideal();
  for (size_t i = 0; i < sizeof rooms / sizeof *rooms; i++) in_a_child(crowd, rooms[i]);
  in_a_child(greedy_host, 64);
}
