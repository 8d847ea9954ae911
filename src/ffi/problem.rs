//! Problem files.

use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::status::ecart_status;
use crate::api::Problem;
use crate::error::{Error, ErrorKind};

/// The contents of a problem file.
pub struct ecart_problem;
handle!(ecart_problem, Problem);

/// Frees a problem.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_free(problem: *mut ecart_problem) {
    free!(problem)
}

/// Reads the bytes of a problem file, or of gfan's input: UTF-8, or UTF-16 with a byte-order mark.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_parse(
    ctx: *mut ecart_context,
    bytes: *const u8,
    count: usize,
    problem: *mut *mut ecart_problem,
) -> ecart_status {
    call!(ctx, bytes[count], problem => problem.set(Problem::parse(ctx, bytes)?))
}

/// A new handle on the generators of the `ideal` or `module` line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_module(
    ctx: *mut ecart_context,
    problem: *const ecart_problem,
    module: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, problem, module => module.set(problem.module().clone()))
}

/// A new handle on the `element` line. Without one it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_problem_element(
    ctx: *mut ecart_context,
    problem: *const ecart_problem,
    element: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, problem, element => {
        let missing = || Error::new(ErrorKind::Undefined, "the problem has no `element` line");
        element.set(problem.element().ok_or_else(missing)?.clone())
    })
}
