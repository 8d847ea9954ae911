/* What the C tests share. A test is `run()`; the handles that it keeps are freed after it. */

#ifndef CHECK_H
#define CHECK_H

#include <ecart.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The context of the macros and functions below. */
extern ecart_context *ctx;

void run(void);

#define HERE(what) __FILE__, __LINE__, #what
/* The condition holds. */
#define CHECK(condition) check_true(HERE(condition), (condition))
/* The call succeeds. */
#define OK(call) check_status(HERE(call), (call), ECART_OK, "")
/* The call fails with this status, and with a message that contains `cause`. */
#define FAILS(call, status, cause) check_status(HERE(call), (call), status, cause)
/* Two strings are equal. */
#define SAME(found, expected) check_same(HERE(found), (found), expected)

void check_true(const char *file, int line, const char *what, int holds);
void check_status(const char *file, int line, const char *what, ecart_status found,
                  ecart_status expected, const char *cause);
void check_same(const char *file, int line, const char *what, const char *found,
                const char *expected);

/* Each of these takes over a handle, and gives it back for use until the test ends. */
ecart_ring *keep_ring(ecart_ring *ring);
ecart_poly *keep_poly(ecart_poly *f);
ecart_module *keep_module(ecart_module *module);
ecart_basis *keep_basis(ecart_basis *basis);
const char *keep_string(char *string);

/* Kept values, for input that is known to be good. */
ecart_ring *ring_of(const char *text, const char *order);
ecart_poly *poly_of(const ecart_ring *ring, const char *text);
ecart_module *module_of(const ecart_ring *ring, const char *text);
ecart_basis *basis_of(const ecart_module *module);
/* The generators of a problem file, by its path in the project. */
ecart_module *module_in(const char *path);
const char *poly_text(const ecart_poly *f);
const char *module_text(const ecart_module *module);
const char *basis_text(const ecart_basis *basis);
const char *leading_text(const ecart_basis *basis);

/* An ideal whose basis takes long enough to start threads, and one whose basis is out of reach. */
ecart_module *medium_ideal(void);
ecart_module *endless_ideal(void);

/* Caps the address space of this process at what it has, and this much more. */
void leave_room(size_t mebibytes);

#ifdef __cplusplus
}
#endif

#endif
