//! Hilbert series.

use std::ffi::c_char;

use crate::api::{Grading, HilbertSeries, out_of_range};
use crate::ffi::context::ecart_context;
use crate::ffi::module::ecart_module;
use crate::ffi::status::ecart_status;

/// A Hilbert series: a numerator over the product of all `1 - T^weight`.
pub struct ecart_hilbert_series;
handle!(ecart_hilbert_series, HilbertSeries);

/// Frees a Hilbert series.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_free(series: *mut ecart_hilbert_series) {
    free!(series)
}

/// The Hilbert series of the free module modulo this module, over a field. Inhomogeneous generators
/// need a global or a local ordering. There is a positive weight for each variable, and a degree for
/// each component or one for an ideal. A count of 0 asks for the default: what the ordering says,
/// or else what makes the generators homogeneous.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    weights: *const i64,
    weight_count: usize,
    degrees: *const i64,
    degree_count: usize,
    series: *mut *mut ecart_hilbert_series,
) -> ecart_status {
    call!(ctx, module, weights[weight_count], degrees[degree_count], series => {
        let grading = Grading::new(weights, degrees);
        series.set(module.hilbert_series(ctx, &grading)?)
    })
}

/// The Krull dimension of the quotient; -1 if that is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_krull_dimension(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    dimension: *mut i64,
) -> ecart_status {
    call!(ctx, series, dimension => dimension.set(series.krull_dimension()))
}

/// The degree in decimal, or under an ordering that is not global the multiplicity at the origin.
/// It does not depend on the weights, and unless they are 1 it may take another basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_degree(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    degree: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, series, degree => degree.set(series.degree(ctx)?.to_string()))
}

/// The number of non-zero terms of the numerator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_term_count(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, series, count => count.set(series.numerator().len()))
}

/// One term of the numerator, by ascending exponent. The coefficient is in decimal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_term(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    index: usize,
    exponent: *mut i64,
    coefficient: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, series, exponent, coefficient => {
        if index >= series.numerator().len() {
            return Err(out_of_range(index, series.numerator().len(), "terms"));
        }
        let term = series.term(index);
        exponent.set(term.0)?;
        coefficient.set(term.1.to_string())
    })
}

/// The weights of the variables, valid as long as the series is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_weights(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    weights: *mut *const i64,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, series, weights, count => {
        count.set(series.weights().len())?;
        weights.set(series.weights())
    })
}

/// The numerator, such as `1-3*T^2+2*T^3`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_hilbert_series_to_text(
    ctx: *mut ecart_context,
    series: *const ecart_hilbert_series,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, series, text => text.set(series.to_string()))
}
