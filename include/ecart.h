/*
 * Ecart: standard bases and division with remainder in R[[t]][x]^s.
 *
 * Statuses. A function that returns an `ecart_status` writes its outputs, which come last, only
 * if that is `ECART_OK`. After an error, `ecart_context_error` names the cause and every handle
 * stays usable. NULL is an error, except for an array of length 0 and where a comment allows it.
 *
 * Ownership. Inputs are borrowed for the call only. The caller owns each handle that comes
 * through an output, and frees it with the `_free` function of its type. A string that comes
 * through a `char **` is freed with `ecart_string_free`. Freeing NULL does nothing. A handle
 * keeps alive what it needs, so handles may be freed in any order.
 *
 * Threads. Handles are immutable, but for contexts, traversals and ground rings being set up.
 * Any number of calls may use one at the same time. A context serves one call at a time; only
 * `ecart_context_cancel` may run beside it.
 * A calling thread needs 256 KiB of stack.
 * No thread of the library outlives its call, so a forked child can go on using the library.
 *
 * Text is UTF-8. Indices count from 0, and the components gen(i) from 1. A truth value is an
 * `int`, 0 or 1. The library never prints or exits, and a lack of memory is a status.
 *
 * This file is generated from src/ffi by `make header`.
 */

#ifndef ECART_H
#define ECART_H

#include <stddef.h>
#include <stdint.h>

#define ECART_VERSION "0.2.0"
#define ECART_VERSION_MAJOR 0
#define ECART_VERSION_MINOR 2
#define ECART_VERSION_PATCH 0
/** 1000000 * major + 1000 * minor + patch. */
#define ECART_VERSION_NUMBER 2000

/**
 * Where a callback puts its results. It is valid until that callback returns.
 */
typedef struct ecart_answer ecart_answer;

/**
 * A standard basis of a module.
 */
typedef struct ecart_basis ecart_basis;

/**
 * Identities that prove a list to be a standard basis of a module.
 */
typedef struct ecart_certificate ecart_certificate;

/**
 * A Groebner cone, as primitive integer rows for the coordinates (w0, w). The weight w is the
 * point (-1, w), or (1, w) under the min convention. Some rows may follow from the others.
 */
typedef struct ecart_cone ecart_cone;

/**
 * Options, limits, cancellation and the last error. It serves one call at a time, so each thread
 * has its own. Any handle may be used with any context.
 */
typedef struct ecart_context ecart_context;

/**
 * A ground ring of the caller's: commutative, noetherian, with 1 != 0, and such that linear
 * equations can be solved. Its elements are any pointers, NULL included, that only the callbacks
 * interpret; the library never changes one. It can be set up until `ecart_ring_over` succeeds.
 *
 * A callback must return, and not throw or jump. It runs on the thread of the call that needs it,
 * unless the ring is declared "thread_safe".
 */
typedef struct ecart_ground ecart_ground;

/**
 * A Hilbert series: a numerator over the product of all `1 - T^weight`.
 */
typedef struct ecart_hilbert_series ecart_hilbert_series;

/**
 * An ideal, whose rank is 0, or a submodule of a free module. It is a list of generators, which
 * keeps its order and its zeros.
 */
typedef struct ecart_module ecart_module;

/**
 * A polynomial or a vector. It may also be a series: a quotient by a unit such as "x/(1-t)", or
 * "f + O(t^N)".
 */
typedef struct ecart_poly ecart_poly;

/**
 * The contents of a problem file.
 */
typedef struct ecart_problem ecart_problem;

/**
 * A snapshot of a running call, valid while the progress callback runs.
 */
typedef struct ecart_progress ecart_progress;

/**
 * A free resolution: free modules F_0, F_1, ..., and a map from each to the one before.
 */
typedef struct ecart_resolution ecart_resolution;

/**
 * A ring R[[t]][x], localised at its ordering. Rings with the same ground ring, variables and
 * ordering are equal, and their elements mix.
 */
typedef struct ecart_ring ecart_ring;

/**
 * Rows of rational numbers of any size, all of one length.
 */
typedef struct ecart_rows ecart_rows;

/**
 * A module over a Tate algebra, with an exact basis.
 */
typedef struct ecart_tate ecart_tate;

/**
 * The terms of some generators, one after the other in four arrays.
 *
 * `lengths` has the number of terms of each generator.
 *
 * `monomials` has, for each term, one exponent for each variable and then the component: 0 in a
 * polynomial, and the i of gen(i) in a vector.
 *
 * `sizes` has two numbers for each term: the limbs of the numerator, negated for a negative one,
 * and the limbs of the denominator, where 0 stands for the denominator 1.
 *
 * `limbs` has the magnitudes of those numerators and denominators, least significant limb first,
 * as for `mpz_import(z, size, -1, 8, 0, 0, limbs)`.
 */
typedef struct ecart_terms ecart_terms;

/**
 * The computation of a variety, in steps that a scheduler runs in any order and on any machine.
 * Each process makes its own from the same problem, with the same release. One of them hands out
 * tasks and takes in outcomes, and all can do steps. Tasks and outcomes are lines of JSON. This
 * handle changes, under a lock of its own. After `ECART_ERROR_INTERNAL` it may refuse all calls.
 */
typedef struct ecart_traversal ecart_traversal;

/**
 * An ideal over a field with a valuation v, prepared for tropical questions. The field is QQ with
 * a prime p, K((t)), or K with the trivial valuation, and its residue field k is GF(p) or K. A
 * weight is text such as "1,0,-1/2", with one rational number of any size for each polynomial
 * variable.
 */
typedef struct ecart_tropical ecart_tropical;

/**
 * A polyhedral complex: a tropical variety with its multiplicities, or a Groebner complex. A cell
 * is the convex hull of its vertices, plus the cone over its rays, plus the lineality space. The
 * cells and their order depend on the ideal alone.
 */
typedef struct ecart_variety ecart_variety;

/**
 * The verdicts for a list of weights, in its order.
 */
typedef struct ecart_verdicts ecart_verdicts;

/**
 * The outcome of a call: `ECART_OK`, which is 0, or an error. Later versions may add errors.
 */
typedef int ecart_status;

/**
 * Gets the `data` of `ecart_context_set_progress`. A result other than 0 cancels the call. It
 * must return, and not jump or throw.
 */
typedef int (*ecart_progress_callback)(void *data, const ecart_progress *progress);

/**
 * Gets the `data` of `ecart_context_explain`, and a line without its end, which is valid while
 * the callback runs. It may run on any thread of a call and on a 1 MiB stack of the library's own,
 * but never twice at once. It must return, and not jump or throw.
 */
typedef void (*ecart_log_callback)(void *data, const char *line);

/**
 * Pushes the image of `n`. Returns 0, or anything else for a failure.
 */
typedef int (*ecart_ground_integer)(void *data, int64_t n, const ecart_answer *answer);

/**
 * Returns 1 for zero, 0 for any other element, and anything else for a failure.
 */
typedef int (*ecart_ground_is_zero)(void *data, const void *element);

/**
 * Frees an element that the library has been given.
 */
typedef void (*ecart_ground_free_element)(void *data, void *element);

/**
 * An operation on `count` borrowed elements. Returns 0, or anything else for a failure, which ends
 * the running call with ECART_ERROR_CALLBACK.
 */
typedef int (*ecart_ground_operation)(void *data,
                                      const void *const *elements,
                                      size_t count,
                                      const ecart_answer *answer);

/**
 * The call has succeeded.
 */
#define ECART_OK 0

/**
 * A text does not follow the syntax.
 */
#define ECART_ERROR_SYNTAX 1

/**
 * A name is not a variable of the ring.
 */
#define ECART_ERROR_UNKNOWN_VARIABLE 2

/**
 * An ordering is not total or not t-local.
 */
#define ECART_ERROR_ORDERING 3

/**
 * The arguments belong to different rings or free modules.
 */
#define ECART_ERROR_RING_MISMATCH 4

/**
 * An argument is NULL, out of range, a handle of another type, or otherwise not accepted.
 */
#define ECART_ERROR_INVALID_ARGUMENT 5

/**
 * An exponent, a weight or a size is beyond the stated limits.
 */
#define ECART_ERROR_OVERFLOW 6

/**
 * The result does not exist, as with the leading term of zero.
 */
#define ECART_ERROR_UNDEFINED 7

/**
 * The result may exist, but this function cannot find it.
 */
#define ECART_ERROR_UNABLE 8

/**
 * The time limit has passed.
 */
#define ECART_ERROR_TIME_LIMIT 9

/**
 * The work would pass the memory limit.
 */
#define ECART_ERROR_MEMORY_LIMIT 10

/**
 * The call was cancelled.
 */
#define ECART_ERROR_CANCELLED 11

/**
 * A function supplied by the caller has failed.
 */
#define ECART_ERROR_CALLBACK 12

/**
 * A fault in the library. All handles stay usable.
 */
#define ECART_ERROR_INTERNAL 13

/**
 * Another call is using the context, whose error message is left alone.
 */
#define ECART_ERROR_BUSY 14

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A few words for a status, such as "time limit". The string is static.
 */
const char *ecart_status_name(ecart_status status);

/**
 * The `ECART_VERSION` of the library that is running. The string is static.
 */
const char *ecart_version(void);

/**
 * The `ECART_VERSION_NUMBER` of the library that is running.
 */
uint32_t ecart_version_number(void);

/**
 * Frees a string that came through a `char **` output. Its length must not have changed.
 */
void ecart_string_free(char *string);

/**
 * A new context with the default options. Free it with `ecart_context_free`.
 */
ecart_context *ecart_context_new(void);

/**
 * Frees a context that no call is using. The handles made with it stay valid.
 */
void ecart_context_free(ecart_context *ctx);

/**
 * The message of the last call that failed, or "" if none has; never NULL. The context owns the
 * string, which is valid until the next call with it fails.
 */
const char *ecart_context_error(const ecart_context *ctx);

/**
 * The line and the column, counted from 1, of the last error in its text; 0 if it has none.
 */
ecart_status ecart_context_error_position(ecart_context *ctx, size_t *line, size_t *column);

/**
 * Sets an option. Limits apply to each call by itself.
 *
 *   time_limit    seconds; "0", the default, is none
 *   memory_limit  bytes by which the process may grow, or a size such as "500M"; "0", the
 *                 default, is two thirds of what is free
 *   threads       threads that compute at once; "0", the default, is one for each core
 *   method        "auto", or a name from `ecart_routes`
 *
 * A key that starts with "unstable_" is for the library's own tests, and may change or go.
 */
ecart_status ecart_context_set_option(ecart_context *ctx, const char *key, const char *value);

/**
 * The value of an option. The caller frees it with `ecart_string_free`.
 */
ecart_status ecart_context_option(ecart_context *ctx, const char *key, char **value);

/**
 * Stops the running call, and all later ones that compute until `ecart_context_reset`. It is
 * safe from any thread and from a signal handler.
 */
ecart_status ecart_context_cancel(ecart_context *ctx);

/**
 * Lets calls run again after `ecart_context_cancel`. The options stay as they are.
 */
ecart_status ecart_context_reset(ecart_context *ctx);

/**
 * With `enabled` other than 0, Ctrl-C cancels the running call, and leaves the context usable.
 * If calls with this setting overlap in several threads, it cancels them until none is running.
 *
 * Each call then replaces the process's SIGINT handler, and puts it back as it ends. A signal
 * that comes too late to stop the call goes on to that handler. This is for hosts that cannot
 * call `ecart_context_cancel` from a handler of their own.
 */
ecart_status ecart_context_catch_interrupt(ecart_context *ctx, int enabled);

/**
 * The same for SIGALRM, in a host whose time limits use `alarm`. The signal stops the call, and
 * always goes on to the host's handler, on the calling thread, before the call returns.
 */
ecart_status ecart_context_catch_alarm(ecart_context *ctx, int enabled);

/**
 * Sets a function that runs on the calling thread as a computation starts, and then about every
 * 20 ms. A NULL `callback` removes it. `data` is the caller's, and may be NULL.
 */
ecart_status ecart_context_set_progress(ecart_context *ctx,
                                        ecart_progress_callback callback,
                                        void *data);

/**
 * One figure of a snapshot, or -1 for NULL or an unknown key. The keys are "seconds", "degree",
 * "elements" and "pairs"; for a call that works through a list, "items" and "items_done"; and for
 * a variety, "cells" and "ridges".
 */
double ecart_progress_value(const ecart_progress *progress, const char *key);

/**
 * The names that the option "method" takes besides "auto": one a line, each followed by blanks and
 * a sentence. The caller frees the text with `ecart_string_free`.
 */
ecart_status ecart_routes(ecart_context *ctx, char **text);

/**
 * With `enabled` other than 0, starts a new record of the routes that this context's calls run.
 * A `log` that is not NULL then gets a line for each degree of each route: the size of the matrix,
 * its new rows, and its time. `data` is the caller's, and may be NULL.
 */
ecart_status ecart_context_explain(ecart_context *ctx,
                                   int enabled,
                                   ecart_log_callback log,
                                   void *data);

/**
 * The record since `ecart_context_explain`, which is the same for any number of threads:
 * {"winner": NAME, "routes": [{"name": NAME, "work": N}, ...]}. The winner is that of the costliest
 * race, or null. Without a record the text is null. The caller frees the text with `ecart_string_free`.
 */
ecart_status ecart_context_explanation(ecart_context *ctx,
                                       char **json);

/**
 * Frees a ring. Its elements keep what they need of it.
 */
void ecart_ring_free(ecart_ring *ring);

/**
 * Reads a ring such as "ZZ[[t]][x,y]" and an ordering such as "a(-1,3,3),lp". The ordering "" is
 * the default: weight -1 for series variables and 1 for the others, then dp.
 */
ecart_status ecart_ring_new(ecart_context *ctx,
                            const char *text,
                            const char *order,
                            ecart_ring **ring);

/**
 * The same ring under another ordering. `ecart_module_to_ring` brings elements over.
 */
ecart_status ecart_ring_with_order(ecart_context *ctx,
                                   const ecart_ring *ring,
                                   const char *order,
                                   ecart_ring **result);

/**
 * The ring as text, without its ordering.
 */
ecart_status ecart_ring_to_text(ecart_context *ctx, const ecart_ring *ring, char **text);

/**
 * The ground ring as text.
 */
ecart_status ecart_ring_ground(ecart_context *ctx, const ecart_ring *ring, char **text);

/**
 * The ordering as text.
 */
ecart_status ecart_ring_order(ecart_context *ctx, const ecart_ring *ring, char **text);

/**
 * The number of all variables.
 */
ecart_status ecart_ring_variable_count(ecart_context *ctx, const ecart_ring *ring, size_t *count);

/**
 * The number of series variables, which come first.
 */
ecart_status ecart_ring_series_count(ecart_context *ctx, const ecart_ring *ring, size_t *count);

/**
 * The name of the variable with this index.
 */
ecart_status ecart_ring_variable_name(ecart_context *ctx,
                                      const ecart_ring *ring,
                                      size_t index,
                                      char **name);

/**
 * Whether every variable is larger than 1.
 */
ecart_status ecart_ring_is_global(ecart_context *ctx, const ecart_ring *ring, int *global);

/**
 * Whether two rings are equal.
 */
ecart_status ecart_ring_equals(ecart_context *ctx,
                               const ecart_ring *ring,
                               const ecart_ring *other,
                               int *equal);

/**
 * Frees a polynomial or a vector.
 */
void ecart_poly_free(ecart_poly *poly);

/**
 * Reads a polynomial such as "4*x^2+3*x*y", or a vector such as "[x,1-t]".
 */
ecart_status ecart_poly_parse(ecart_context *ctx,
                              const ecart_ring *ring,
                              const char *text,
                              ecart_poly **f);

/**
 * The variable with this index.
 */
ecart_status ecart_poly_variable(ecart_context *ctx,
                                 const ecart_ring *ring,
                                 size_t index,
                                 ecart_poly **f);

/**
 * The vector with these entries, of which there is at least one.
 */
ecart_status ecart_poly_vector(ecart_context *ctx,
                               const ecart_ring *ring,
                               ecart_poly *const *entries,
                               size_t count,
                               ecart_poly **f);

/**
 * The text of f: expanded, largest term first, and a vector with every entry written.
 */
ecart_status ecart_poly_to_text(ecart_context *ctx, const ecart_poly *f, char **text);

/**
 * A new handle on the ring of f.
 */
ecart_status ecart_poly_ring(ecart_context *ctx, const ecart_poly *f, ecart_ring **ring);

/**
 * The number of entries of a vector; 0 for a polynomial.
 */
ecart_status ecart_poly_rank(ecart_context *ctx, const ecart_poly *f, uint32_t *rank);

/**
 * The number of terms; for a series, that of its numerator.
 */
ecart_status ecart_poly_term_count(ecart_context *ctx, const ecart_poly *f, size_t *count);

/**
 * Whether f is exactly zero, which O(t^N) is not.
 */
ecart_status ecart_poly_is_zero(ecart_context *ctx, const ecart_poly *f, int *zero);

/**
 * The entry of a vector with this index: that of gen(index + 1).
 */
ecart_status ecart_poly_entry(ecart_context *ctx,
                              const ecart_poly *f,
                              size_t index,
                              ecart_poly **entry);

/**
 * The g of f = g/u + O(t^N). A polynomial is its own numerator.
 */
ecart_status ecart_poly_numerator(ecart_context *ctx, const ecart_poly *f, ecart_poly **numerator);

/**
 * The u of f = g/u + O(t^N), a unit with the leading term 1. It is 1 for a polynomial.
 */
ecart_status ecart_poly_denominator(ecart_context *ctx,
                                    const ecart_poly *f,
                                    ecart_poly **denominator);

/**
 * The N of f = g/u + O(t^N), or -1 if f is exact.
 */
ecart_status ecart_poly_precision(ecart_context *ctx, const ecart_poly *f, int64_t *precision);

/**
 * f + g. Of two vectors, the shorter is filled up with zeros.
 */
ecart_status ecart_poly_add(ecart_context *ctx,
                            const ecart_poly *f,
                            const ecart_poly *g,
                            ecart_poly **sum);

/**
 * f - g.
 */
ecart_status ecart_poly_sub(ecart_context *ctx,
                            const ecart_poly *f,
                            const ecart_poly *g,
                            ecart_poly **difference);

/**
 * The negative of f.
 */
ecart_status ecart_poly_neg(ecart_context *ctx, const ecart_poly *f, ecart_poly **negative);

/**
 * f * g, of which at most one is a vector.
 */
ecart_status ecart_poly_mul(ecart_context *ctx,
                            const ecart_poly *f,
                            const ecart_poly *g,
                            ecart_poly **product);

/**
 * The power of a polynomial.
 */
ecart_status ecart_poly_pow(ecart_context *ctx,
                            const ecart_poly *f,
                            uint32_t exponent,
                            ecart_poly **power);

/**
 * Whether f - g is zero.
 */
ecart_status ecart_poly_equals(ecart_context *ctx,
                               const ecart_poly *f,
                               const ecart_poly *g,
                               int *equal);

/**
 * LT(f), the term with the largest monomial. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_leading_term(ecart_context *ctx, const ecart_poly *f, ecart_poly **term);

/**
 * LM(f), with the coefficient 1. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_leading_monomial(ecart_context *ctx,
                                         const ecart_poly *f,
                                         ecart_poly **monomial);

/**
 * LC(f), as a constant polynomial. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_leading_coefficient(ecart_context *ctx,
                                            const ecart_poly *f,
                                            ecart_poly **coefficient);

/**
 * f - LT(f). For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_tail(ecart_context *ctx, const ecart_poly *f, ecart_poly **tail);

/**
 * The degree in all variables. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_degree(ecart_context *ctx, const ecart_poly *f, uint64_t *degree);

/**
 * The degree in the polynomial variables. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_x_degree(ecart_context *ctx, const ecart_poly *f, uint64_t *degree);

/**
 * The degree in the series variables. For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_t_degree(ecart_context *ctx, const ecart_poly *f, uint64_t *degree);

/**
 * The x-degree of f less that of LM(f). For zero it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_poly_ecart(ecart_context *ctx, const ecart_poly *f, uint64_t *ecart);

/**
 * Whether all terms have the same x-degree.
 */
ecart_status ecart_poly_is_x_homogeneous(ecart_context *ctx, const ecart_poly *f, int *homogeneous);

/**
 * Frees an ideal or a module.
 */
void ecart_module_free(ecart_module *module);

/**
 * Reads polynomials between commas.
 */
ecart_status ecart_ideal_parse(ecart_context *ctx,
                               const ecart_ring *ring,
                               const char *text,
                               ecart_module **ideal);

/**
 * Reads generators between commas. Polynomials give an ideal, and vectors a module whose rank is
 * the length of the longest.
 */
ecart_status ecart_module_parse(ecart_context *ctx,
                                const ecart_ring *ring,
                                const char *text,
                                ecart_module **module);

/**
 * Reads generators between commas, for a given rank.
 */
ecart_status ecart_module_parse_with_rank(ecart_context *ctx,
                                          const ecart_ring *ring,
                                          uint32_t rank,
                                          const char *text,
                                          ecart_module **module);

/**
 * The module of this rank, or for rank 0 the ideal, with copies of these generators.
 */
ecart_status ecart_module_new(ecart_context *ctx,
                              const ecart_ring *ring,
                              uint32_t rank,
                              ecart_poly *const *generators,
                              size_t count,
                              ecart_module **module);

/**
 * The generators as text, between commas.
 */
ecart_status ecart_module_to_text(ecart_context *ctx, const ecart_module *module, char **text);

/**
 * A new handle on the ring of a module.
 */
ecart_status ecart_module_ring(ecart_context *ctx, const ecart_module *module, ecart_ring **ring);

/**
 * The rank of the free module; 0 for an ideal.
 */
ecart_status ecart_module_rank(ecart_context *ctx, const ecart_module *module, uint32_t *rank);

/**
 * What a list leaves out of the module M that it stands for: it agrees with M only modulo
 * (t)^precision, and generates M only up to max_x_degree. Each is -1 if there is no such bound.
 * A question beyond the cut is refused. The text of a list has its cut, and the terms do not: who
 * keeps the terms must keep the cut, and give it back with `ecart_module_with_cut`.
 */
ecart_status ecart_module_cut(ecart_context *ctx,
                              const ecart_module *module,
                              int64_t *precision,
                              int64_t *max_x_degree);

/**
 * A new handle on the same generators, with this cut in place of their own. A negative bound is
 * none. No term is copied.
 */
ecart_status ecart_module_with_cut(ecart_context *ctx,
                                   const ecart_module *module,
                                   int64_t precision,
                                   int64_t max_x_degree,
                                   ecart_module **result);

/**
 * The number of generators.
 */
ecart_status ecart_module_count(ecart_context *ctx, const ecart_module *module, size_t *count);

/**
 * A new handle on the generator with this index. No term is copied.
 */
ecart_status ecart_module_get(ecart_context *ctx,
                              const ecart_module *module,
                              size_t index,
                              ecart_poly **generator);

/**
 * Frees terms, and with them their four arrays.
 */
void ecart_terms_free(ecart_terms *terms);

/**
 * The module of this rank, or for rank 0 the ideal, from arrays as in `ecart_terms`, which are
 * copied. Each count is the number of entries of its array. Terms may come in any order, with
 * repeats and zeros; largest first takes linear time. A denominator must be a unit.
 */
ecart_status ecart_module_from_terms(ecart_context *ctx,
                                     const ecart_ring *ring,
                                     uint32_t rank,
                                     const size_t *lengths,
                                     size_t lengths_count,
                                     const uint32_t *monomials,
                                     size_t monomials_count,
                                     const int32_t *sizes,
                                     size_t sizes_count,
                                     const uint64_t *limbs,
                                     size_t limbs_count,
                                     ecart_module **module);

/**
 * One polynomial, or vector of this rank, as in `ecart_module_from_terms`.
 */
ecart_status ecart_poly_from_terms(ecart_context *ctx,
                                   const ecart_ring *ring,
                                   uint32_t rank,
                                   const uint32_t *monomials,
                                   size_t monomials_count,
                                   const int32_t *sizes,
                                   size_t sizes_count,
                                   const uint64_t *limbs,
                                   size_t limbs_count,
                                   ecart_poly **f);

/**
 * The terms of each generator, largest first. Fractions are in lowest terms, and residues least
 * and non-negative. The ground ring is ZZ, ZZ/m, GF(p) or QQ.
 */
ecart_status ecart_module_to_terms(ecart_context *ctx,
                                   const ecart_module *module,
                                   ecart_terms **terms);

/**
 * The terms of f as in `ecart_module_to_terms`, with one entry in `lengths`.
 */
ecart_status ecart_poly_to_terms(ecart_context *ctx, const ecart_poly *f, ecart_terms **terms);

/**
 * The array `lengths` and its number of entries. It belongs to `terms`, and lives as long.
 */
ecart_status ecart_terms_lengths(ecart_context *ctx,
                                 const ecart_terms *terms,
                                 const size_t **lengths,
                                 size_t *count);

/**
 * The array `monomials` and its number of entries. It belongs to `terms`, and lives as long.
 */
ecart_status ecart_terms_monomials(ecart_context *ctx,
                                   const ecart_terms *terms,
                                   const uint32_t **monomials,
                                   size_t *count);

/**
 * The array `sizes` and its number of entries. It belongs to `terms`, and lives as long.
 */
ecart_status ecart_terms_sizes(ecart_context *ctx,
                               const ecart_terms *terms,
                               const int32_t **sizes,
                               size_t *count);

/**
 * The array `limbs` and its number of entries. It belongs to `terms`, and lives as long.
 */
ecart_status ecart_terms_limbs(ecart_context *ctx,
                               const ecart_terms *terms,
                               const uint64_t **limbs,
                               size_t *count);

/**
 * The terms of the generators over any ground ring but the caller's own, as decimal integers.
 * Commas stand between them, and a line break after each 1000. A list is its length and then its
 * items, and the whole is a list of generators:
 *
 *   generator    a list of entries, and its denominator: a polynomial, with no terms for 1
 *   entry        the index of a non-zero entry, which is 0 in an ideal, and its polynomial
 *   polynomial   a list of terms, largest first
 *   term         a list of powers, each a variable's index and its exponent; then a coefficient
 *   coefficient  in ZZ, ZZ/m and GF(p) an integer; in QQ a numerator and a denominator;
 *                in `R[a,b]` and its quotients a polynomial over R; in a localisation of R a
 *                numerator and a denominator in R; in a product an element of each factor
 */
ecart_status ecart_module_to_integers(ecart_context *ctx, const ecart_module *module, char **text);

/**
 * `ecart_module_to_integers` for the list of f alone.
 */
ecart_status ecart_poly_to_integers(ecart_context *ctx, const ecart_poly *f, char **text);

/**
 * The ring with one more polynomial variable, which comes last. Its ordering compares the x-degree
 * first, and then the monomials without that variable under the old ordering.
 */
ecart_status ecart_ring_homogenized(ecart_context *ctx,
                                    const ecart_ring *ring,
                                    const char *variable,
                                    ecart_ring **result);

/**
 * f in a ring over the same ground ring, each variable going to the one of its name.
 */
ecart_status ecart_poly_to_ring(ecart_context *ctx,
                                const ecart_poly *f,
                                const ecart_ring *target,
                                ecart_poly **result);

/**
 * Each generator in a ring over the same ground ring, each variable going to the one of its name.
 */
ecart_status ecart_module_to_ring(ecart_context *ctx,
                                  const ecart_module *module,
                                  const ecart_ring *target,
                                  ecart_module **result);

/**
 * f made x-homogeneous with the last variable of `target`, a ring such as `ecart_ring_homogenized`
 * gives.
 */
ecart_status ecart_poly_homogenize(ecart_context *ctx,
                                   const ecart_poly *f,
                                   const ecart_ring *target,
                                   ecart_poly **result);

/**
 * Each generator made x-homogeneous with the last variable of `target`, a ring such as
 * `ecart_ring_homogenized` gives.
 */
ecart_status ecart_module_homogenize(ecart_context *ctx,
                                     const ecart_module *module,
                                     const ecart_ring *target,
                                     ecart_module **result);

/**
 * f with the last variable set to 1, in a ring of the other variables.
 */
ecart_status ecart_poly_dehomogenize(ecart_context *ctx,
                                     const ecart_poly *f,
                                     const ecart_ring *target,
                                     ecart_poly **result);

/**
 * Each generator with the last variable set to 1, in a ring of the other variables.
 */
ecart_status ecart_module_dehomogenize(ecart_context *ctx,
                                       const ecart_module *module,
                                       const ecart_ring *target,
                                       ecart_module **result);

/**
 * Frees a basis.
 */
void ecart_basis_free(ecart_basis *basis);

/**
 * A minimal standard basis. Over ZZ, ZZ/m, fields and Euclidean rings it is strong, and its
 * leading terms are the canonical generators of the leading module.
 */
ecart_status ecart_std(ecart_context *ctx, const ecart_module *module, ecart_basis **basis);

/**
 * Whether the generators are a standard basis. If so, `witness` is zero. If not, it is an element
 * of the module whose leading term lies outside the module of their leading terms.
 */
ecart_status ecart_verify(ecart_context *ctx,
                          const ecart_module *module,
                          int *standard,
                          ecart_poly **witness);

/**
 * The non-zero generators as a basis, once they are verified to be one. If they are not, it is
 * `ECART_ERROR_INVALID_ARGUMENT`. A cut list gives what `ecart_std` does.
 */
ecart_status ecart_basis_assume(ecart_context *ctx,
                                const ecart_module *module,
                                ecart_basis **basis);

/**
 * A new handle on the elements, as the generators of a module. No term is copied.
 */
ecart_status ecart_basis_module(ecart_context *ctx,
                                const ecart_basis *basis,
                                ecart_module **module);

/**
 * The number of elements.
 */
ecart_status ecart_basis_count(ecart_context *ctx, const ecart_basis *basis, size_t *count);

/**
 * A new handle on the element with this index. No term is copied.
 */
ecart_status ecart_basis_get(ecart_context *ctx,
                             const ecart_basis *basis,
                             size_t index,
                             ecart_poly **element);

/**
 * The elements as text, between commas.
 */
ecart_status ecart_basis_to_text(ecart_context *ctx, const ecart_basis *basis, char **text);

/**
 * The leading module LT(M), generated by the leading term of each element in turn.
 */
ecart_status ecart_basis_leading_module(ecart_context *ctx,
                                        const ecart_basis *basis,
                                        ecart_module **leading);

/**
 * LM(M), the module of all leading monomials, by its minimal generators.
 */
ecart_status ecart_basis_leading_monomials(ecart_context *ctx,
                                           const ecart_basis *basis,
                                           ecart_module **leading);

/**
 * Whether f lies in the module, over the ring localised at its ordering.
 */
ecart_status ecart_basis_contains(ecart_context *ctx,
                                  const ecart_basis *basis,
                                  const ecart_poly *f,
                                  int *member);

/**
 * A weak normal form: unit * f - remainder lies in the module, and LT(unit) = 1. The remainder is
 * zero, or has its leading term outside the leading module. For input with O(t^N), that holds
 * modulo the least such power of (t). A zero remainder always proves membership: where the unknown
 * tails leave that open, it is `ECART_ERROR_UNABLE`.
 */
ecart_status ecart_basis_normal_form(ecart_context *ctx,
                                     const ecart_basis *basis,
                                     const ecart_poly *f,
                                     ecart_poly **unit,
                                     ecart_poly **remainder);

/**
 * Weak division by any list: unit * f = sum of `quotients[i] * divisors[i]` + remainder, with
 * LT(unit) = 1. No `LM(quotients[i]) * LM(divisors[i])` is above LM(f), and the remainder is zero
 * or has its leading term outside the module of the divisors' leading terms.
 *
 * `quotients` is an ideal with one generator for each divisor. For input with O(t^N), the identity
 * holds modulo the least such power of (t).
 */
ecart_status ecart_divide(ecart_context *ctx,
                          const ecart_poly *f,
                          const ecart_module *divisors,
                          ecart_poly **unit,
                          ecart_module **quotients,
                          ecart_poly **remainder);

/**
 * Like `ecart_divide`, but the leading term of every entry of the remainder lies outside the
 * module of the divisors' leading terms (SID2).
 */
ecart_status ecart_divide_componentwise(ecart_context *ctx,
                                        const ecart_poly *f,
                                        const ecart_module *divisors,
                                        ecart_poly **unit,
                                        ecart_module **quotients,
                                        ecart_poly **remainder);

/**
 * Determinate division of x-homogeneous input, with DD1, DD2 and DDH and no unit. The quotients
 * and the remainder are power series, of which the terms outside (t)^precision are returned.
 * `exact` says whether these polynomials satisfy the identity.
 */
ecart_status ecart_divide_determinate(ecart_context *ctx,
                                      const ecart_poly *f,
                                      const ecart_module *divisors,
                                      uint32_t precision,
                                      ecart_module **quotients,
                                      ecart_poly **remainder,
                                      int *exact);

/**
 * Division of a constant by constants. If f lies in their ideal, the remainder is zero, and the
 * product of each quotient and its divisor is zero or lies outside the ideal of the earlier
 * divisors. Otherwise the remainder is f.
 */
ecart_status ecart_divide_in_ground_ring(ecart_context *ctx,
                                         const ecart_poly *f,
                                         const ecart_module *divisors,
                                         ecart_module **quotients,
                                         ecart_poly **remainder);

/**
 * Integer weights between commas, for the variables and then for the components of a module, under
 * which the leading monomial of each x-homogeneous generator is heavier than its other monomials.
 * Those of the series variables are negative.
 */
ecart_status ecart_weight_vector(ecart_context *ctx, const ecart_module *module, char **weights);

/**
 * The paper's pRed: unit * f = quotient * relation + remainder, where `relation` is p-t. The unit
 * is a constant between 0 and p, and the remainder is zero or has the leading coefficient 1.
 */
ecart_status ecart_p_reduce(ecart_context *ctx,
                            const ecart_poly *f,
                            const ecart_poly *relation,
                            ecart_poly **unit,
                            ecart_poly **quotient,
                            ecart_poly **remainder);

/**
 * The paper's SDwR: like `ecart_divide`, for divisors of the p-adic form. That is, over ZZ, first
 * p-t for a prime p, and then polynomials with the leading coefficient 1. The remainder is zero or
 * has the leading coefficient 1, and the leading term of the unit is an integer that p does not
 * divide.
 */
ecart_status ecart_divide_padic(ecart_context *ctx,
                                const ecart_poly *f,
                                const ecart_module *divisors,
                                ecart_poly **unit,
                                ecart_module **quotients,
                                ecart_poly **remainder);

/**
 * The paper's SHDDwR: like `ecart_divide_determinate`, for divisors of the p-adic form.
 */
ecart_status ecart_divide_padic_determinate(ecart_context *ctx,
                                            const ecart_poly *f,
                                            const ecart_module *divisors,
                                            uint32_t precision,
                                            ecart_module **quotients,
                                            ecart_poly **remainder,
                                            int *exact);

/**
 * Turns a division as `ecart_divide_padic` gives it into a polynomial one whose unit has the
 * leading term 1.
 */
ecart_status ecart_standardize(ecart_context *ctx,
                               const ecart_poly *f,
                               const ecart_module *divisors,
                               const ecart_poly *given_unit,
                               const ecart_module *given_quotients,
                               const ecart_poly *given_remainder,
                               ecart_poly **unit,
                               ecart_module **quotients,
                               ecart_poly **remainder);

/**
 * A standard basis with its transformation matrix: `units[i] * basis[i]` is the sum of all
 * `matrix[i][j] * generators[j]`, and each unit has the leading term 1. `units` is an ideal, and
 * `matrix` a module whose generators are its rows.
 */
ecart_status ecart_lift(ecart_context *ctx,
                        const ecart_module *module,
                        ecart_basis **basis,
                        ecart_module **units,
                        ecart_module **matrix);

/**
 * Whether f is a member. If so, unit * f is the sum of all `factors[j] * generators[j]`, and
 * LT(unit) = 1. If not, the unit is zero and `factors` is an ideal without generators.
 * For input with O(t^N), the answer and the identity hold modulo the least such power of (t).
 */
ecart_status ecart_represent(ecart_context *ctx,
                             const ecart_module *module,
                             const ecart_poly *f,
                             int *member,
                             ecart_poly **unit,
                             ecart_module **factors);

/**
 * Generators of the syzygies of the generators, as vectors with one entry for each.
 */
ecart_status ecart_syz(ecart_context *ctx, const ecart_module *module, ecart_module **syzygies);

/**
 * The ring under the Schreyer ordering of the generators: `m * gen(i)` compares as m times the
 * leading monomial of generator i does, and then the larger i wins.
 */
ecart_status ecart_schreyer_ring(ecart_context *ctx, const ecart_module *module, ecart_ring **ring);

/**
 * A standard basis of the syzygies of the generators, in the ring of `ecart_schreyer_ring`.
 */
ecart_status ecart_syz_basis(ecart_context *ctx, const ecart_module *module, ecart_basis **basis);

/**
 * Frees a certificate.
 */
void ecart_certificate_free(ecart_certificate *certificate);

/**
 * A standard basis of polynomial generators, with the identities that prove it.
 */
ecart_status ecart_certify(ecart_context *ctx,
                           const ecart_module *module,
                           ecart_certificate **certificate);

/**
 * A part of a certificate, by name. The generators of a matrix are its rows.
 *
 * "basis", "basis_units" and "basis_matrix" are as from `ecart_lift`. "generator_units" and
 * "generator_matrix" write the generators in the basis likewise. The rows of "pairs" generate the
 * syzygies of the basis's leading terms. Each combines the basis to the same element as its row of
 * "pair_matrix" does, which uses only smaller products of leading monomials.
 */
ecart_status ecart_certificate_part(ecart_context *ctx,
                                    const ecart_certificate *certificate,
                                    const char *name,
                                    ecart_module **part);

/**
 * Whether a certificate holds for these generators. It multiplies everything out, and uses no
 * standard basis algorithm.
 */
ecart_status ecart_certificate_check(ecart_context *ctx,
                                     const ecart_certificate *certificate,
                                     const ecart_module *generators,
                                     int *valid);

/**
 * The reduced normal form: no term lies in the leading module, and coefficients are least non-
 * negative residues. It is a series in general, of which the terms outside (t)^precision are
 * returned. `exact` says whether that is all of it.
 *
 * A precision of -1 asks for the whole form. The status is `ECART_ERROR_UNABLE` if that is not found to
 * be a polynomial. With a precision, it is never so for x-homogeneous generators
 * and an element whose denominator is free of x.
 */
ecart_status ecart_basis_reduced_form(ecart_context *ctx,
                                      const ecart_basis *basis,
                                      const ecart_poly *f,
                                      int64_t precision,
                                      ecart_poly **reduced,
                                      int *exact);

/**
 * `ecart_basis_reduced_form` for each of a list.
 */
ecart_status ecart_basis_reduced_forms(ecart_context *ctx,
                                       const ecart_basis *basis,
                                       const ecart_module *list,
                                       int64_t precision,
                                       ecart_module **reduced,
                                       int *exact);

/**
 * The reduced basis: each leading term, and the reduced form of its tail. The precision is as for
 * `ecart_basis_reduced_form`. From `ecart_std`, equal modules give equal lists.
 */
ecart_status ecart_basis_reduced(ecart_context *ctx,
                                 const ecart_basis *basis,
                                 int64_t precision,
                                 ecart_module **reduced,
                                 int *exact);

/**
 * A list, reduced with respect to any other: each element keeps its leading term, and no term of a
 * tail lies in the module of the divisors' leading terms. The precision is as for
 * `ecart_basis_reduced_form`.
 */
ecart_status ecart_reduce_tails(ecart_context *ctx,
                                const ecart_module *list,
                                const ecart_module *divisors,
                                int64_t precision,
                                ecart_module **reduced,
                                int *exact);

/**
 * A part of a basis in which no leading term lies in the module of the others. It is a standard
 * basis, but need not be strong.
 */
ecart_status ecart_basis_minimal(ecart_context *ctx,
                                 const ecart_basis *basis,
                                 ecart_basis **minimal);

/**
 * An x-homogeneous basis as one of the same ring under another ordering. The status is
 * `ECART_ERROR_UNABLE` if a leading monomial changes.
 */
ecart_status ecart_basis_reorder(ecart_context *ctx,
                                 const ecart_basis *basis,
                                 const ecart_ring *ring,
                                 ecart_basis **reordered);

/**
 * The elements of a standard basis up to an x-degree, for x-homogeneous generators. Calls on the
 * result refuse elements of a larger x-degree.
 */
ecart_status ecart_std_up_to(ecart_context *ctx,
                             const ecart_module *module,
                             uint64_t x_degree,
                             ecart_basis **basis);

/**
 * The least N among generators f + O(t^N), or -1 if all are exact.
 */
ecart_status ecart_module_precision(ecart_context *ctx,
                                    const ecart_module *module,
                                    int64_t *precision);

/**
 * The precision N of the generators, or -1. With one, this is a basis of M + (t)^N F, and
 * `certified` says whether it is proved to be one of M itself.
 */
ecart_status ecart_basis_precision(ecart_context *ctx,
                                   const ecart_basis *basis,
                                   int64_t *precision,
                                   int *certified);

/**
 * Whether the module of `other` lies in that of `module`, over the localisation.
 */
ecart_status ecart_module_contains_module(ecart_context *ctx,
                                          const ecart_module *module,
                                          const ecart_module *other,
                                          int *contained);

/**
 * Whether two lists generate the same module, over the localisation.
 */
ecart_status ecart_module_equals(ecart_context *ctx,
                                 const ecart_module *module,
                                 const ecart_module *other,
                                 int *same);

/**
 * A standard basis of the intersection.
 */
ecart_status ecart_intersect(ecart_context *ctx,
                             const ecart_module *module,
                             const ecart_module *other,
                             ecart_basis **basis);

/**
 * A standard basis of the quotient M : N. For an ideal N it is the module of all v for which N v
 * lies in M. For a module N it is the ideal of all a for which a N lies in M.
 */
ecart_status ecart_quotient(ecart_context *ctx,
                            const ecart_module *module,
                            const ecart_module *other,
                            ecart_basis **basis);

/**
 * A standard basis of the saturation by an ideal J, and the least k for which that is M : J^k.
 */
ecart_status ecart_saturate(ecart_context *ctx,
                            const ecart_module *module,
                            const ecart_module *ideal,
                            ecart_basis **basis,
                            uint64_t *exponent);

/**
 * A standard basis of the module that is generated by the elements without the variables with
 * these indices. The ordering must compare each of them globally, and before every local variable.
 */
ecart_status ecart_eliminate(ecart_context *ctx,
                             const ecart_module *module,
                             const size_t *variables,
                             size_t count,
                             ecart_basis **basis);

/**
 * Over a field, whether the free module modulo this module has a finite dimension. If so,
 * `dimension` is that, and otherwise 0.
 */
ecart_status ecart_basis_quotient_dimension(ecart_context *ctx,
                                            const ecart_basis *basis,
                                            int *finite,
                                            uint64_t *dimension);

/**
 * Like `ecart_basis_quotient_dimension`, for the ideal of the partial derivatives of f.
 */
ecart_status ecart_milnor_number(ecart_context *ctx,
                                 const ecart_poly *f,
                                 int *finite,
                                 uint64_t *dimension);

/**
 * Like `ecart_basis_quotient_dimension`, for the ideal of f and its partial derivatives.
 */
ecart_status ecart_tjurina_number(ecart_context *ctx,
                                  const ecart_poly *f,
                                  int *finite,
                                  uint64_t *dimension);

/**
 * Like `ecart_basis_quotient_dimension`, but in decimal, so that it may be of any size.
 */
ecart_status ecart_basis_quotient_dimension_text(ecart_context *ctx,
                                                 const ecart_basis *basis,
                                                 int *finite,
                                                 char **dimension);

/**
 * The Milnor number in decimal: that of the only generator, or else that of a complete
 * intersection at the origin, under a local ordering. It is finite for an isolated singularity.
 */
ecart_status ecart_ideal_milnor_number(ecart_context *ctx,
                                       const ecart_module *ideal,
                                       int *finite,
                                       char **number);

/**
 * Like `ecart_ideal_milnor_number`, for the Tjurina number.
 */
ecart_status ecart_ideal_tjurina_number(ecart_context *ctx,
                                        const ecart_module *ideal,
                                        int *finite,
                                        char **number);

/**
 * The Krull dimension of the free module modulo this module, over a field, ZZ or ZZ/m. It is -1
 * if that quotient is zero.
 */
ecart_status ecart_krull_dimension(ecart_context *ctx,
                                   const ecart_module *module,
                                   int64_t *dimension);

/**
 * Over a field, the monomials outside the leading module, largest first. Infinitely many, or more
 * than ten million, are refused.
 */
ecart_status ecart_kbase(ecart_context *ctx, const ecart_basis *basis, ecart_module **monomials);

/**
 * Those of `ecart_kbase` whose degree lies between `low` and `high`, both included. `weights` and
 * `degrees` are as in `ecart_hilbert`.
 */
ecart_status ecart_kbase_in_degrees(ecart_context *ctx,
                                    const ecart_basis *basis,
                                    const int64_t *weights,
                                    size_t weight_count,
                                    const int64_t *degrees,
                                    size_t degree_count,
                                    int64_t low,
                                    int64_t high,
                                    ecart_module **monomials);

/**
 * Frees a Hilbert series.
 */
void ecart_hilbert_series_free(ecart_hilbert_series *series);

/**
 * The Hilbert series of the free module modulo this module, over a field. Inhomogeneous generators
 * need a global or a local ordering. There is a positive weight for each variable, and a degree for
 * each component or one for an ideal. A count of 0 asks for the default: what the ordering says,
 * or else what makes the generators homogeneous.
 */
ecart_status ecart_hilbert(ecart_context *ctx,
                           const ecart_module *module,
                           const int64_t *weights,
                           size_t weight_count,
                           const int64_t *degrees,
                           size_t degree_count,
                           ecart_hilbert_series **series);

/**
 * The Krull dimension of the quotient; -1 if that is zero.
 */
ecart_status ecart_hilbert_series_krull_dimension(ecart_context *ctx,
                                                  const ecart_hilbert_series *series,
                                                  int64_t *dimension);

/**
 * The degree in decimal, or under an ordering that is not global the multiplicity at the origin.
 * It does not depend on the weights, and unless they are 1 it may take another basis.
 */
ecart_status ecart_hilbert_series_degree(ecart_context *ctx,
                                         const ecart_hilbert_series *series,
                                         char **degree);

/**
 * The number of non-zero terms of the numerator.
 */
ecart_status ecart_hilbert_series_term_count(ecart_context *ctx,
                                             const ecart_hilbert_series *series,
                                             size_t *count);

/**
 * One term of the numerator, by ascending exponent. The coefficient is in decimal.
 */
ecart_status ecart_hilbert_series_term(ecart_context *ctx,
                                       const ecart_hilbert_series *series,
                                       size_t index,
                                       int64_t *exponent,
                                       char **coefficient);

/**
 * The weights of the variables, valid as long as the series is.
 */
ecart_status ecart_hilbert_series_weights(ecart_context *ctx,
                                          const ecart_hilbert_series *series,
                                          const int64_t **weights,
                                          size_t *count);

/**
 * The numerator, such as `1-3*T^2+2*T^3`.
 */
ecart_status ecart_hilbert_series_to_text(ecart_context *ctx,
                                          const ecart_hilbert_series *series,
                                          char **text);

/**
 * Generators of the same module with none to spare: some of the given ones, or of a standard basis
 * if that gives fewer. `least` says whether it is proved that no shorter list exists.
 */
ecart_status ecart_mingens(ecart_context *ctx,
                           const ecart_module *module,
                           ecart_module **generators,
                           int *least);

/**
 * The kernel of the map that the generators of `module` define into the quotient by `other`, as
 * vectors with one entry for each. It has no generator to spare.
 */
ecart_status ecart_modulo(ecart_context *ctx,
                          const ecart_module *module,
                          const ecart_module *other,
                          ecart_module **kernel);

/**
 * Frees a resolution.
 */
void ecart_resolution_free(ecart_resolution *resolution);

/**
 * A free resolution of the free module modulo this module, with at most `length` maps. For -1 it
 * is whole, which is refused where it may be infinite. `weights` and `degrees` are as in
 * `ecart_hilbert`.
 */
ecart_status ecart_resolve(ecart_context *ctx,
                           const ecart_module *module,
                           const int64_t *weights,
                           size_t weight_count,
                           const int64_t *degrees,
                           size_t degree_count,
                           int64_t length,
                           ecart_resolution **resolution);

/**
 * The number of maps. The free modules have the indices from 0 up to it.
 */
ecart_status ecart_resolution_length(ecart_context *ctx,
                                     const ecart_resolution *resolution,
                                     size_t *length);

/**
 * The rank of the free module with this index.
 */
ecart_status ecart_resolution_rank(ecart_context *ctx,
                                   const ecart_resolution *resolution,
                                   size_t index,
                                   size_t *rank);

/**
 * The images in the free module with this index of the basis of the next one. The first map of an
 * ideal is an ideal.
 */
ecart_status ecart_resolution_map(ecart_context *ctx,
                                  const ecart_resolution *resolution,
                                  size_t index,
                                  ecart_module **map);

/**
 * The degrees of the basis of the free module with this index, valid as long as the resolution is.
 * There are none unless the maps are homogeneous.
 */
ecart_status ecart_resolution_degrees(ecart_context *ctx,
                                      const ecart_resolution *resolution,
                                      size_t index,
                                      const int64_t **degrees,
                                      size_t *count);

/**
 * The components of the given free module that F_0 has, counted from 0, valid as long as the
 * resolution is. A minimal resolution drops one for each relation with a unit entry.
 */
ecart_status ecart_resolution_components(ecart_context *ctx,
                                         const ecart_resolution *resolution,
                                         const size_t **components,
                                         size_t *count);

/**
 * Whether the ranks are the Betti numbers.
 */
ecart_status ecart_resolution_is_minimal(ecart_context *ctx,
                                         const ecart_resolution *resolution,
                                         int *minimal);

/**
 * Whether the last map is injective, so that the length has cut nothing off.
 */
ecart_status ecart_resolution_is_complete(ecart_context *ctx,
                                          const ecart_resolution *resolution,
                                          int *complete);

/**
 * The Betti table, as lines of text.
 */
ecart_status ecart_resolution_to_text(ecart_context *ctx,
                                      const ecart_resolution *resolution,
                                      char **text);

/**
 * Frees a module over a Tate algebra.
 */
void ecart_tate_free(ecart_tate *tate);

/**
 * The module that polynomials over QQ or ZZ generate over the Tate algebra for a prime and
 * log-radii r such as `0,-1/2`; the empty text stands for zeros. A term `c*x^a` has the valuation
 * `v(c) - r*a`. The least valuation leads, and the ring's global ordering breaks ties.
 */
ecart_status ecart_tate_new(ecart_context *ctx,
                            const ecart_module *module,
                            const char *prime,
                            const char *radii,
                            ecart_tate **tate);

/**
 * The leading monomial of each element of the basis. Like the basis they lie in the ring over QQ.
 */
ecart_status ecart_tate_leading(ecart_context *ctx, const ecart_tate *tate, ecart_module **leading);

/**
 * The reduced monic basis. Each element lacks just terms whose valuation is that of its leading
 * term plus `precision`, or more.
 */
ecart_status ecart_tate_basis(ecart_context *ctx,
                              const ecart_tate *tate,
                              uint32_t precision,
                              ecart_module **basis);

/**
 * Whether f is a member. The answer is exact.
 */
ecart_status ecart_tate_contains(ecart_context *ctx,
                                 const ecart_tate *tate,
                                 const ecart_poly *f,
                                 int *member);

/**
 * Frees a problem.
 */
void ecart_problem_free(ecart_problem *problem);

/**
 * Reads the bytes of a problem file, or of gfan's input: UTF-8, or UTF-16 with a byte-order mark.
 */
ecart_status ecart_problem_parse(ecart_context *ctx,
                                 const uint8_t *bytes,
                                 size_t count,
                                 ecart_problem **problem);

/**
 * A new handle on the generators of the `ideal` or `module` line.
 */
ecart_status ecart_problem_module(ecart_context *ctx,
                                  const ecart_problem *problem,
                                  ecart_module **module);

/**
 * A new handle on the `element` line. Without one it is `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_problem_element(ecart_context *ctx,
                                   const ecart_problem *problem,
                                   ecart_poly **element);

/**
 * Frees a prepared ideal.
 */
void ecart_tropical_free(ecart_tropical *tropical);

/**
 * Prepares an ideal of QQ[x] or ZZ[x] with a `prime` such as "2", one of K[[t]][x] over a field
 * with "", or one of K[x] with "trivial". The `convention` is "max", where the term c * x^a with
 * the largest w.a - v(c) wins, or "min", where the least w.a + v(c) does. The ordering of the
 * ring breaks ties, and must be global in x.
 */
ecart_status ecart_tropical_new(ecart_context *ctx,
                                const ecart_module *ideal,
                                const char *prime,
                                const char *convention,
                                ecart_tropical **tropical);

/**
 * As `ecart_problem_parse`, for a tropical question. Exponents may be negative, those of t may be
 * fractions, and with `valuation t` the ring has t as its series variable.
 */
ecart_status ecart_problem_parse_tropical(ecart_context *ctx,
                                          const uint8_t *bytes,
                                          size_t count,
                                          ecart_problem **problem);

/**
 * Prepares the ideal of a problem, with the valuation, ramification and symmetry that it states.
 */
ecart_status ecart_problem_tropical(ecart_context *ctx,
                                    const ecart_problem *problem,
                                    const char *convention,
                                    ecart_tropical **tropical);

/**
 * The same ideal, where t or the prime has the valuation 1/`ramification`. Then t stands for a
 * root of the variable of Puiseux series.
 */
ecart_status ecart_tropical_with_ramification(ecart_context *ctx,
                                              const ecart_tropical *tropical,
                                              uint32_t ramification,
                                              ecart_tropical **ramified);

/**
 * The same ideal with generators of a group that keeps it, which saves work on whole varieties.
 * Each is the vector of the images of the variables, as in "[y,z,x], [-y,x,z]". They are checked
 * when a variety is computed.
 */
ecart_status ecart_tropical_with_symmetry(ecart_context *ctx,
                                          const ecart_tropical *tropical,
                                          const ecart_module *symmetry,
                                          ecart_tropical **symmetric);

/**
 * Whether the weight lies in the tropical variety: whether the initial ideal is monomial-free.
 */
ecart_status ecart_tropical_contains(ecart_context *ctx,
                                     const ecart_tropical *tropical,
                                     const char *weight,
                                     int *contained);

/**
 * A monomial of the initial ideal in k[x], or zero if the weight lies in the tropical variety.
 */
ecart_status ecart_tropical_monomial(ecart_context *ctx,
                                     const ecart_tropical *tropical,
                                     const char *weight,
                                     ecart_poly **monomial);

/**
 * The initial form in k[x] of any element of the ideal's ring.
 */
ecart_status ecart_tropical_initial_form(ecart_context *ctx,
                                         const ecart_tropical *tropical,
                                         const ecart_poly *f,
                                         const char *weight,
                                         ecart_poly **form);

/**
 * The initial form in the series ring, ZZ[[t]][x] or K[[t]][x]. A coefficient u * p^v becomes
 * (u mod p) * t^v, once f is multiplied by the least power of p that leaves no v negative.
 */
ecart_status ecart_tropical_series_initial_form(ecart_context *ctx,
                                                const ecart_tropical *tropical,
                                                const ecart_poly *f,
                                                const char *weight,
                                                ecart_poly **form);

/**
 * The initial ideal in k[x], as its reduced basis under `dp`, smallest element first.
 */
ecart_status ecart_tropical_initial_ideal(ecart_context *ctx,
                                          const ecart_tropical *tropical,
                                          const char *weight,
                                          ecart_basis **initial);

/**
 * The initial ideal in the series ring, as its reduced basis. With a prime it is that of p - t and
 * the generators, each scaled to coprime integer coefficients.
 */
ecart_status ecart_tropical_series_initial_ideal(ecart_context *ctx,
                                                 const ecart_tropical *tropical,
                                                 const char *weight,
                                                 ecart_basis **initial);

/**
 * Generators of the ideal over the valued field, in its own ring, whose initial forms are a
 * Groebner basis of the initial ideal.
 */
ecart_status ecart_tropical_groebner_basis(ecart_context *ctx,
                                           const ecart_tropical *tropical,
                                           const char *weight,
                                           ecart_module **basis);

/**
 * An initially reduced standard basis, for homogeneous generators. Its ring is the series ring
 * under the weight (-1, w) of the max convention, and then the tiebreak.
 */
ecart_status ecart_tropical_initially_reduced_basis(ecart_context *ctx,
                                                    const ecart_tropical *tropical,
                                                    const char *weight,
                                                    ecart_basis **basis);

/**
 * Frees a list of verdicts.
 */
void ecart_verdicts_free(ecart_verdicts *verdicts);

/**
 * Decides each of the `weights`, which stand on lines of their own or between semicolons. It
 * works on threads, and its progress counts the weights. If `initials` is 0, the initial ideals
 * are left out, and most weights off the variety cost next to nothing.
 */
ecart_status ecart_tropical_decide(ecart_context *ctx,
                                   const ecart_tropical *tropical,
                                   const char *weights,
                                   int initials,
                                   ecart_verdicts **verdicts);

/**
 * The number of weights.
 */
ecart_status ecart_verdicts_count(ecart_context *ctx,
                                  const ecart_verdicts *verdicts,
                                  size_t *count);

/**
 * Whether the weight with this index lies in the tropical variety.
 */
ecart_status ecart_verdicts_contains(ecart_context *ctx,
                                     const ecart_verdicts *verdicts,
                                     size_t index,
                                     int *contained);

/**
 * A new handle on a monomial of the initial ideal with this index, or on zero if it has none.
 */
ecart_status ecart_verdicts_monomial(ecart_context *ctx,
                                     const ecart_verdicts *verdicts,
                                     size_t index,
                                     ecart_poly **monomial);

/**
 * A new handle on the initial ideal with this index. If they were left out, it is
 * `ECART_ERROR_UNDEFINED`.
 */
ecart_status ecart_verdicts_initial_ideal(ecart_context *ctx,
                                          const ecart_verdicts *verdicts,
                                          size_t index,
                                          ecart_basis **initial);

/**
 * Frees a cone.
 */
void ecart_cone_free(ecart_cone *cone);

/**
 * The closure of the weights that share this one's initial ideal in the series ring, for
 * homogeneous generators.
 */
ecart_status ecart_tropical_cone(ecart_context *ctx,
                                 const ecart_tropical *tropical,
                                 const char *weight,
                                 ecart_cone **cone);

/**
 * The length of a row, and the numbers of inequalities and of equations.
 */
ecart_status ecart_cone_size(ecart_context *ctx,
                             const ecart_cone *cone,
                             size_t *columns,
                             size_t *inequalities,
                             size_t *equations);

/**
 * The row a of an inequality a.(w0, w) >= 0. The cone owns it, and it lives as long.
 */
ecart_status ecart_cone_inequality(ecart_context *ctx,
                                   const ecart_cone *cone,
                                   size_t index,
                                   const int64_t **row);

/**
 * The row a of an equation a.(w0, w) = 0. The cone owns it, and it lives as long.
 */
ecart_status ecart_cone_equation(ecart_context *ctx,
                                 const ecart_cone *cone,
                                 size_t index,
                                 const int64_t **row);

/**
 * The cone as input for the system "singular", "gfan" or "polymake".
 */
ecart_status ecart_cone_to_text(ecart_context *ctx,
                                const ecart_cone *cone,
                                const char *format,
                                char **text);

/**
 * Frees rows.
 */
void ecart_rows_free(ecart_rows *rows);

/**
 * The number of rows, and the length of each.
 */
ecart_status ecart_rows_size(ecart_context *ctx,
                             const ecart_rows *rows,
                             size_t *count,
                             size_t *columns);

/**
 * One entry of the row with this index, in lowest terms: "3" or "-1/2".
 */
ecart_status ecart_rows_entry(ecart_context *ctx,
                              const ecart_rows *rows,
                              size_t index,
                              size_t column,
                              char **entry);

/**
 * All rows, as in "[1,-1/2],[0,3]". It is "" if there are none.
 */
ecart_status ecart_rows_to_text(ecart_context *ctx, const ecart_rows *rows, char **text);

/**
 * Frees a variety.
 */
void ecart_variety_free(ecart_variety *variety);

/**
 * The tropical variety of the ideal in the Laurent ring, as a part of the Groebner complex of its
 * homogenised saturation. If `orbits` is not 0, it lists one cell of each orbit of the symmetry.
 * Unless `checkpoint` is "", it names a file that records each step, and from which a later call
 * for the same problem goes on.
 */
ecart_status ecart_tropical_variety(ecart_context *ctx,
                                    const ecart_tropical *tropical,
                                    int orbits,
                                    const char *checkpoint,
                                    ecart_variety **variety);

/**
 * The whole Groebner complex, without multiplicities. All else is as for the variety.
 */
ecart_status ecart_tropical_complex(ecart_context *ctx,
                                    const ecart_tropical *tropical,
                                    int orbits,
                                    const char *checkpoint,
                                    ecart_variety **variety);

/**
 * The Groebner polyhedron: the closure of the weights that give the homogenised saturation the
 * same initial ideal as this one. A row [b,a...] stands for b + a.w = 0, or >= 0. The rows are
 * primitive, and none follows from the others.
 */
ecart_status ecart_tropical_polyhedron(ecart_context *ctx,
                                       const ecart_tropical *tropical,
                                       const char *weight,
                                       ecart_rows **equations,
                                       ecart_rows **inequalities);

/**
 * The multiplicity at a weight inside a maximal cell of the variety. It is 0 off the variety, and
 * where the initial ideal is not finite modulo the torus that acts on it.
 */
ecart_status ecart_tropical_multiplicity(ecart_context *ctx,
                                         const ecart_tropical *tropical,
                                         const char *weight,
                                         uint64_t *multiplicity);

/**
 * The number of coordinates, the dimension with the lineality space, and the number of maximal
 * cells. The empty variety has the dimension -1.
 */
ecart_status ecart_variety_size(ecart_context *ctx,
                                const ecart_variety *variety,
                                size_t *ambient,
                                int64_t *dimension,
                                size_t *cells);

/**
 * The convention of its weights: "max" or "min".
 */
ecart_status ecart_variety_convention(ecart_context *ctx,
                                      const ecart_variety *variety,
                                      char **convention);

/**
 * The numbers of all cells, from the dimension of the lineality space upwards. The variety owns
 * the array, which lives as long.
 */
ecart_status ecart_variety_f_vector(ecart_context *ctx,
                                    const ecart_variety *variety,
                                    const uint64_t **numbers,
                                    size_t *count);

/**
 * A basis of the lineality space, as integer vectors.
 */
ecart_status ecart_variety_lineality(ecart_context *ctx,
                                     const ecart_variety *variety,
                                     ecart_rows **rows);

/**
 * One point of each smallest cell. A fan has the origin alone.
 */
ecart_status ecart_variety_vertices(ecart_context *ctx,
                                    const ecart_variety *variety,
                                    ecart_rows **rows);

/**
 * The unbounded directions, as primitive integer vectors.
 */
ecart_status ecart_variety_rays(ecart_context *ctx,
                                const ecart_variety *variety,
                                ecart_rows **rows);

/**
 * The maximal cell with this index; they come by falling dimension. The multiplicity is 0 in a
 * Groebner complex, and the size of the orbit is 0 unless orbits were asked for.
 */
ecart_status ecart_variety_cell(ecart_context *ctx,
                                const ecart_variety *variety,
                                size_t index,
                                size_t *dimension,
                                uint64_t *multiplicity,
                                uint64_t *orbit_size);

/**
 * The ascending indices of a cell's vertices. The variety owns the array, which lives as long.
 */
ecart_status ecart_variety_cell_vertices(ecart_context *ctx,
                                         const ecart_variety *variety,
                                         size_t index,
                                         const size_t **places,
                                         size_t *count);

/**
 * The ascending indices of a cell's rays. The variety owns the array, which lives as long.
 */
ecart_status ecart_variety_cell_rays(ecart_context *ctx,
                                     const ecart_variety *variety,
                                     size_t index,
                                     const size_t **places,
                                     size_t *count);

/**
 * A cell's equations and inequalities, as in `ecart_tropical_polyhedron`.
 */
ecart_status ecart_variety_cell_rows(ecart_context *ctx,
                                     const ecart_variety *variety,
                                     size_t index,
                                     ecart_rows **equations,
                                     ecart_rows **inequalities);

/**
 * One line of JSON, as `ecart variety --json` prints it.
 */
ecart_status ecart_variety_to_json(ecart_context *ctx, const ecart_variety *variety, char **json);

/**
 * Reads such JSON. It checks the shape, and not the geometry.
 */
ecart_status ecart_variety_from_json(ecart_context *ctx, const char *json, ecart_variety **variety);

/**
 * The variety as a file for another system. The `format` is "gfan", "gfan-cone" or "polymake", as
 * for `ecart variety --format`.
 */
ecart_status ecart_variety_to_text(ecart_context *ctx,
                                   const ecart_variety *variety,
                                   const char *format,
                                   char **text);

/**
 * A curve or a finite set as SVG; a plane curve comes with its dual subdivision. The `projection`
 * has two linear forms, as in "1,0,0; 0,1,1/2", and `corners` those of the box that is shown, as
 * in "-5,-5; 5,5". For "" the library chooses. The `title` is any text. What cannot be drawn, such
 * as a surface or a list of orbits, is `ECART_ERROR_INVALID_ARGUMENT`.
 */
ecart_status ecart_variety_to_svg(ecart_context *ctx,
                                  const ecart_variety *variety,
                                  const char *projection,
                                  const char *corners,
                                  const char *title,
                                  char **svg);

/**
 * A surface, a curve or a finite set in Wavefront's OBJ format. The `projection` and the `corners`
 * are as for SVG, with three coordinates.
 */
ecart_status ecart_variety_to_obj(ecart_context *ctx,
                                  const ecart_variety *variety,
                                  const char *projection,
                                  const char *corners,
                                  char **obj);

/**
 * Frees a traversal.
 */
void ecart_traversal_free(ecart_traversal *traversal);

/**
 * Begins a traversal whose `goal` is "variety" or "complex". The other arguments are those of
 * `ecart_tropical_variety`. Only the one that takes in outcomes should have a checkpoint.
 */
ecart_status ecart_traversal_new(ecart_context *ctx,
                                 const ecart_tropical *tropical,
                                 const char *goal,
                                 int orbits,
                                 const char *checkpoint,
                                 ecart_traversal **traversal);

/**
 * A task that has not been handed out, or "". If it is "" and every outcome has been taken in, the
 * traversal is finished.
 */
ecart_status ecart_traversal_next_task(ecart_context *ctx,
                                       const ecart_traversal *traversal,
                                       char **task);

/**
 * The outcome of a task. It depends on the task alone, and many threads may ask at once. If an
 * outcome is lost, do the step again.
 */
ecart_status ecart_traversal_step(ecart_context *ctx,
                                  const ecart_traversal *traversal,
                                  const char *task,
                                  char **outcome);

/**
 * Takes in an outcome; a second time does no harm. If a limit stops this call, the traversal is of
 * no further use, and a new one goes on from its checkpoint.
 */
ecart_status ecart_traversal_absorb(ecart_context *ctx,
                                    const ecart_traversal *traversal,
                                    const char *outcome);

/**
 * The cells found, the orbits of ridges still to be crossed, and whether
 * `ecart_traversal_next_task` has found that nothing is left.
 */
ecart_status ecart_traversal_state(ecart_context *ctx,
                                   const ecart_traversal *traversal,
                                   size_t *cells,
                                   size_t *ridges,
                                   int *finished);

/**
 * The variety of a finished traversal.
 */
ecart_status ecart_traversal_finish(ecart_context *ctx,
                                    const ecart_traversal *traversal,
                                    ecart_variety **variety);

/**
 * Starts a ground ring. `name` is for display. `data` goes to every callback; it is the caller's,
 * and may be NULL. So may `free_element`, if elements need no freeing.
 */
ecart_status ecart_ground_new(ecart_context *ctx,
                              const char *name,
                              void *data,
                              ecart_ground_integer integer,
                              ecart_ground_is_zero is_zero,
                              ecart_ground_free_element free_element,
                              ecart_ground **ground);

/**
 * Frees the handle. The rings over it keep what they need, so the callbacks and their data must
 * stay valid until "release" is called.
 */
void ecart_ground_free(ecart_ground *ground);

/**
 * Sets an operation. The first six are required.
 *
 * "add", "mul" (a, b) and "neg" (a) push the result.
 *
 * "solve" (b, c1, ..., ck), k > 0, pushes x1, ..., xk with b = x1*c1 + ... + xk*ck, or nothing if
 * there are none.
 *
 * "syzygies" (c1, ..., ck), k > 0, pushes generators of the tuples with x1*c1 + ... + xk*ck = 0,
 * one after the other.
 *
 * "format" (a) gives the text of a to `ecart_answer_text`.
 *
 * "div_rem" (a, b), b != 0, pushes q and r with a = q*b + r, where r depends only on the class of a
 * and Euclid's algorithm ends. "normalizer" (a), a != 0, pushes the unit that takes a to its
 * canonical associate, and a unit to 1. With both, bases are strong and come far sooner.
 *
 * "release" () is the last callback of all, once no handle needs the ground ring any more.
 */
ecart_status ecart_ground_set_operation(ecart_context *ctx,
                                        const ecart_ground *ground,
                                        const char *key,
                                        ecart_ground_operation operation);

/**
 * Declares a property: "field", or "thread_safe" if the threads that a call starts may run the
 * callbacks at the same time.
 */
ecart_status ecart_ground_declare(ecart_context *ctx,
                                  const ecart_ground *ground,
                                  const char *property);

/**
 * Gives an element a name in polynomials. On success the library owns the element.
 */
ecart_status ecart_ground_add_generator(ecart_context *ctx,
                                        const ecart_ground *ground,
                                        const char *name,
                                        void *element);

/**
 * Adds a new element to a callback's results. The library owns it, even if the callback fails.
 */
void ecart_answer_push(const ecart_answer *answer, void *element);

/**
 * Appends a copy of a text to the result of "format", or to the message of a failure.
 */
void ecart_answer_text(const ecart_answer *answer, const char *text);

/**
 * The ring with these variables, such as "[[t]][x,y]", over the caller's ground ring.
 */
ecart_status ecart_ring_over(ecart_context *ctx,
                             const ecart_ground *ground,
                             const char *variables,
                             const char *order,
                             ecart_ring **ring);

/**
 * A polynomial, or a vector of this rank, over the caller's ground ring. `monomials` is as in
 * `ecart_terms`, with one monomial for each of the `elements`. Those stay the caller's: the library
 * copies each by adding it to zero.
 */
ecart_status ecart_poly_from_elements(ecart_context *ctx,
                                      const ecart_ring *ring,
                                      uint32_t rank,
                                      const uint32_t *monomials,
                                      size_t monomials_count,
                                      const void *const *elements,
                                      size_t elements_count,
                                      ecart_poly **f);

/**
 * The term with this index, largest first, over the caller's ground ring. Its monomial, as in
 * `ecart_terms`, and its coefficient belong to f and live as long as it does.
 */
ecart_status ecart_poly_element(ecart_context *ctx,
                                const ecart_poly *f,
                                size_t index,
                                const uint32_t **monomial,
                                const void **element);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ECART_H */
