//! A variety as text.

use std::ffi::c_char;

use super::compute::ecart_variety;
use crate::api::Variety;
use crate::ffi::context::ecart_context;
use crate::ffi::status::ecart_status;

/// One line of JSON, as `ecart variety --json` prints it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_to_json(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    json: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, variety, json => json.set(variety.to_json(ctx)?))
}

/// Reads such JSON. It checks the shape, and not the geometry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_from_json(
    ctx: *mut ecart_context,
    json: *const c_char,
    variety: *mut *mut ecart_variety,
) -> ecart_status {
    call!(ctx, json, variety => variety.set(Variety::from_json(ctx, json)?))
}
