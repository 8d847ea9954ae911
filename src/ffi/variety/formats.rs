//! A variety as text.

use std::ffi::c_char;

use super::compute::ecart_variety;
use crate::api::{Picture, Variety};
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

/// The variety as a file for another system. The `format` is "gfan", "gfan-cone" or "polymake", as
/// for `ecart variety --format`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_to_text(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    format: *const c_char,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, variety, format, text => text.set(variety.to_text(ctx, format.parse()?)?))
}

/// A curve or a finite set as SVG; a plane curve comes with its dual subdivision. The `projection`
/// has two linear forms, as in "1,0,0; 0,1,1/2", and `corners` those of the box that is shown, as
/// in "-5,-5; 5,5". For "" the library chooses. The `title` is any text. What cannot be drawn, such
/// as a surface or a list of orbits, is `ECART_ERROR_INVALID_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_to_svg(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    projection: *const c_char,
    corners: *const c_char,
    title: *const c_char,
    svg: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, variety, projection, corners, title, svg => {
        let picture = Picture::default().with_title(title).with_projection(ctx, projection)?;
        svg.set(variety.to_svg(ctx, &picture.with_box(ctx, corners)?)?)
    })
}

/// A surface, a curve or a finite set in Wavefront's OBJ format. The `projection` and the `corners`
/// are as for SVG, with three coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_to_obj(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    projection: *const c_char,
    corners: *const c_char,
    obj: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, variety, projection, corners, obj => {
        let picture = Picture::default().with_projection(ctx, projection)?;
        obj.set(variety.to_obj(ctx, &picture.with_box(ctx, corners)?)?)
    })
}
