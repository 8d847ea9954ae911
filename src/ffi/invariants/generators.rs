//! Generators with none to spare.

use std::ffi::c_int;

use crate::ffi::context::ecart_context;
use crate::ffi::module::ecart_module;
use crate::ffi::status::ecart_status;

/// Generators of the same module with none to spare: some of the given ones, or of a standard basis
/// if that gives fewer. `least` says whether it is proved that no shorter list exists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_mingens(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    generators: *mut *mut ecart_module,
    least: *mut c_int,
) -> ecart_status {
    call!(ctx, module, generators, least => {
        let found = module.minimal_generators(ctx)?;
        least.set(found.least)?;
        generators.set(found.generators)
    })
}

/// The kernel of the map that the generators of `module` define into the quotient by `other`, as
/// vectors with one entry for each. It has no generator to spare.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_modulo(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    other: *const ecart_module,
    kernel: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, other, kernel => kernel.set(module.modulo(ctx, other)?))
}
