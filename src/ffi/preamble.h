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
