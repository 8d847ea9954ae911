/* Limits, progress, cancellation and forced panics, on work that runs on threads. */

#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "check.h"

static ecart_module *small, *endless;
static const char *usual;
static ecart_basis *none;

static void set(const char *key, const char *value) {
  OK(ecart_context_set_option(ctx, key, value));
}

static void all_is_well(void) {
  CHECK(none == NULL);
  OK(ecart_context_set_progress(ctx, NULL, NULL));
  SAME(basis_text(basis_of(small)), usual);
}

/* What happens once the work is well under way. */
static void (*event)(void);
static int verdict;

static int on_progress(void *data, const ecart_progress *progress) {
  size_t count;
  CHECK(pthread_equal(pthread_self(), *(pthread_t *)data));
  CHECK(ecart_progress_value(progress, "pairs") >= 0);
  CHECK(ecart_progress_value(progress, "pears") == -1);
  CHECK(ecart_module_count(ctx, small, &count) == ECART_ERROR_BUSY);
  if (ecart_progress_value(progress, "seconds") < 0.05) return 0;
  if (ecart_progress_value(progress, "elements") == 0) return 0;
  if (event) event();
  event = NULL;
  return verdict;
}

static void cancelled_by(void (*what)(void)) {
  pthread_t caller = pthread_self();
  event = what;
  verdict = what == NULL;
  OK(ecart_context_set_progress(ctx, on_progress, &caller));
  FAILS(ecart_std(ctx, endless, &none), ECART_ERROR_CANCELLED, "cancelled");
  OK(ecart_context_set_progress(ctx, NULL, NULL));
}

static void *cancel(void *context) {
  CHECK(ecart_context_cancel(context) == ECART_OK);
  return NULL;
}

static void another_thread(void) {
  pthread_t thread;
  CHECK(!pthread_create(&thread, NULL, cancel, ctx) && !pthread_join(thread, NULL));
}

static volatile sig_atomic_t handled;

static void hosts_handler(int number) {
  handled++;
  if (number == SIGUSR1) ecart_context_cancel(ctx);
}

static void a_signal(void) { raise(SIGUSR1); }
static void an_alarm(void) { raise(SIGALRM); }
static void ctrl_c(void) { raise(SIGINT); }

static int early_ctrl_c(void *data, const ecart_progress *progress) {
  (void)data, (void)progress;
  raise(SIGINT);
  return 0;
}

static void cancellation(void) {
  struct sigaction action = {.sa_handler = hosts_handler};
  CHECK(!sigaction(SIGUSR1, &action, NULL) && !sigaction(SIGINT, &action, NULL));
  cancelled_by(NULL);
  all_is_well();

  cancelled_by(another_thread);
  FAILS(ecart_std(ctx, small, &none), ECART_ERROR_CANCELLED, "cancelled");
  OK(ecart_context_reset(ctx));
  cancelled_by(a_signal);
  OK(ecart_context_reset(ctx));
  CHECK(handled == 1);

  OK(ecart_context_catch_interrupt(ctx, 1));
  cancelled_by(ctrl_c);
  OK(ecart_context_set_progress(ctx, early_ctrl_c, NULL));
  FAILS(ecart_std(ctx, small, &none), ECART_ERROR_CANCELLED, "cancelled");
  all_is_well();
  CHECK(handled == 1);
  ctrl_c();
  CHECK(handled == 2);
  OK(ecart_context_catch_interrupt(ctx, 0));

  CHECK(!sigaction(SIGALRM, &action, NULL));
  OK(ecart_context_catch_alarm(ctx, 1));
  cancelled_by(an_alarm);
  CHECK(handled == 3);
  all_is_well();
  OK(ecart_context_catch_alarm(ctx, 0));
}

static void limits(void) {
  char *value;
  set("time_limit", "0.05");
  FAILS(ecart_std(ctx, endless, &none), ECART_ERROR_TIME_LIMIT, "0.05 s");
  set("time_limit", "0");
  set("memory_limit", "0.5 MiB");
  OK(ecart_context_option(ctx, "memory_limit", &value));
  SAME(keep_string(value), "524288");
  FAILS(ecart_std(ctx, endless, &none), ECART_ERROR_MEMORY_LIMIT, "0.5 MiB");
  set("memory_limit", "0");
  all_is_well();
}

static void panics(const char *threads) {
  set("threads", threads);
  set("unstable_fault", "panic:1000");
  FAILS(ecart_std(ctx, endless, &none), ECART_ERROR_INTERNAL, "forced a panic");
  set("unstable_fault", "worker_panic:1000");
  FAILS(ecart_std(ctx, endless, &none), ECART_ERROR_INTERNAL, "forced a panic");
  set("unstable_fault", "none");
  all_is_well();
}

void run(void) {
  small = module_in("examples/integers.txt");
  endless = endless_ideal();
  usual = basis_text(basis_of(small));
  limits();
  set("threads", "1");
  cancelled_by(NULL);
  set("threads", "2");
  cancellation();
  panics("1");
  panics("3");
}
