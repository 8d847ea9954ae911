/* Many threads on shared handles, and children forked beside them. */

#include <dirent.h>
#include <pthread.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { THREADS = 3 };

static ecart_module *ideal, *endless;
static ecart_basis *shared;
static const char *usual;

static int computes_as_usual(void) {
  ecart_context *own = ecart_context_new();
  ecart_basis *basis = NULL;
  ecart_poly *f = NULL;
  char *text = NULL;
  int member = 0;
  int good = !ecart_context_set_option(own, "threads", "2") && !ecart_std(own, ideal, &basis) &&
             !ecart_basis_to_text(own, basis, &text) && !strcmp(text, usual) &&
             !ecart_module_get(own, ideal, 0, &f) &&
             !ecart_basis_contains(own, shared, f, &member) && member;
  /* This status shows that a thread has started and has worked. */
  good = good && !ecart_context_set_option(own, "unstable_fault", "worker_panic:20000") &&
         ecart_std(own, endless, &basis) == ECART_ERROR_INTERNAL;
  ecart_string_free(text);
  ecart_poly_free(f);
  ecart_basis_free(basis);
  ecart_context_free(own);
  return good;
}

static void *work(void *unused) {
  CHECK(computes_as_usual());
  return unused;
}

static int thread_count(void) {
  DIR *tasks = opendir("/proc/self/task");
  int count = 0;
  CHECK(tasks != NULL);
  for (struct dirent *entry; (entry = readdir(tasks));) count += entry->d_name[0] != '.';
  closedir(tasks);
  return count;
}

static void a_child_computes(void) {
  int status;
  pid_t child = fork();
  /* An exec, because what the parent's other threads had allocated would count as leaked. */
  if (child == 0) _exit(execlp(computes_as_usual() ? "true" : "false", "child", (char *)NULL));
  CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

void run(void) {
  pthread_t threads[THREADS];
  ideal = module_in("examples/integers.txt");
  endless = endless_ideal();
  shared = basis_of(ideal);
  usual = basis_text(shared);
  a_child_computes();
  for (int i = 0; i < THREADS; i++) CHECK(!pthread_create(&threads[i], NULL, work, NULL));
  a_child_computes();
  for (int i = 0; i < THREADS; i++) CHECK(!pthread_join(threads[i], NULL));
  /* The kernel lists a thread for a moment after it has been joined. */
  for (int i = 0; i < 1000 && thread_count() > 1; i++) usleep(1000);
  CHECK(thread_count() == 1);
}
