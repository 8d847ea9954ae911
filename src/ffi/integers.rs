//! Terms over any ground ring, as a string of integers.

use std::ffi::c_char;

use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::status::ecart_status;

/// The terms of the generators over any ground ring but the caller's own, as decimal integers.
/// Commas stand between them, and a line break after each 1000. A list is its length and then its
/// items, and the whole is a list of generators:
///
///   generator    a list of entries, and its denominator: a polynomial, with no terms for 1
///   entry        the index of a non-zero entry, which is 0 in an ideal, and its polynomial
///   polynomial   a list of terms, largest first
///   term         a list of powers, each a variable's index and its exponent; then a coefficient
///   coefficient  in ZZ, ZZ/m and GF(p) an integer; in QQ a numerator and a denominator;
///                in `R[a,b]` and its quotients a polynomial over R; in a localisation of R a
///                numerator and a denominator in R; in a product an element of each factor
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_to_integers(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, module, text => text.set(module.to_integers(ctx)?))
}

/// `ecart_module_to_integers` for the list of f alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_to_integers(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, f, text => text.set(f.to_integers(ctx)?))
}
