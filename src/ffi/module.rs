//! Ideals and modules.

use std::ffi::c_char;

use super::context::ecart_context;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::{Module, invalid};
use crate::poly::Cut;

/// An ideal, whose rank is 0, or a submodule of a free module. It is a list of generators, which
/// keeps its order and its zeros.
pub struct ecart_module;
handle!(ecart_module, Module);

/// Frees an ideal or a module.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_free(module: *mut ecart_module) {
    free!(module)
}

/// Reads polynomials between commas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ideal_parse(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *const c_char,
    ideal: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, ring, text, ideal => ideal.set(Module::parse_with_rank(ctx, ring, 0, text)?))
}

/// Reads generators between commas. Polynomials give an ideal, and vectors a module whose rank is
/// the length of the longest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_parse(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *const c_char,
    module: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, ring, text, module => module.set(Module::parse(ctx, ring, text)?))
}

/// Reads generators between commas, for a given rank.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_parse_with_rank(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    rank: u32,
    text: *const c_char,
    module: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, ring, text, module => module.set(Module::parse_with_rank(ctx, ring, rank, text)?))
}

/// The module of this rank, or for rank 0 the ideal, with copies of these generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_new(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    rank: u32,
    generators: *const *mut ecart_poly,
    count: usize,
    module: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, ring, generators[count], module => {
        module.set(Module::new(ctx, ring, rank, generators)?)
    })
}

/// The generators as text, between commas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_to_text(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, module, text => text.set(module.to_text(ctx)?))
}

/// A new handle on the ring of a module.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_ring(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    ring: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, module, ring => ring.set(module.ring().clone()))
}

/// The rank of the free module; 0 for an ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_rank(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    rank: *mut u32,
) -> ecart_status {
    call!(ctx, module, rank => rank.set(module.rank()))
}

/// What a list leaves out of the module M that it stands for: it agrees with M only modulo
/// (t)^precision, and generates M only up to max_x_degree. Each is -1 if there is no such bound.
/// A question beyond the cut is refused. The text of a list has its cut, and the terms do not: who
/// keeps the terms must keep the cut, and give it back with `ecart_module_with_cut`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_cut(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    precision: *mut i64,
    max_x_degree: *mut i64,
) -> ecart_status {
    call!(ctx, module, precision, max_x_degree => {
        let cut = module.cut();
        precision.set(cut.precision.map_or(-1, i64::from))?;
        max_x_degree.set(cut.max_x_degree.map_or(-1, |d| i64::try_from(d).unwrap_or(i64::MAX)))
    })
}

/// A new handle on the same generators, with this cut in place of their own. A negative bound is
/// none. No term is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_with_cut(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    precision: i64,
    max_x_degree: i64,
    result: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, result => {
        let precision = (precision >= 0).then(|| u32::try_from(precision)).transpose();
        let precision = precision.map_err(|_| invalid("a precision must be below 2^32"))?;
        result.set(module.with_cut(Cut::new(precision, u64::try_from(max_x_degree).ok()))?)
    })
}

/// The number of generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_count(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, module, count => count.set(module.len()))
}

/// A new handle on the generator with this index. No term is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_get(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    index: usize,
    generator: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, module, generator => generator.set(module.get(index)?))
}
