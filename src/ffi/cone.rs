//! Gröbner cones.

use std::ffi::c_char;

use super::context::ecart_context;
use super::status::ecart_status;
use super::tropical::ecart_tropical;
use crate::api::{Cone, Weight, out_of_range};
use crate::error::Result;

/// A Groebner cone, as primitive integer rows for the coordinates (w0, w). The weight w is the
/// point (-1, w), or (1, w) under the min convention. Some rows may follow from the others.
pub struct ecart_cone;
handle!(ecart_cone, Cone);

fn row_of<'a>(rows: &'a [Vec<i64>], index: usize, things: &str) -> Result<&'a [i64]> {
    let row = rows.get(index).map(Vec::as_slice);
    row.ok_or_else(|| out_of_range(index, rows.len(), things))
}

/// Frees a cone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_cone_free(cone: *mut ecart_cone) {
    free!(cone)
}

/// The closure of the weights that share this one's initial ideal in the series ring, for
/// homogeneous generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_cone(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    cone: *mut *mut ecart_cone,
) -> ecart_status {
    call!(ctx, tropical, weight, cone => {
        cone.set(tropical.cone(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// The length of a row, and the numbers of inequalities and of equations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_cone_size(
    ctx: *mut ecart_context,
    cone: *const ecart_cone,
    columns: *mut usize,
    inequalities: *mut usize,
    equations: *mut usize,
) -> ecart_status {
    call!(ctx, cone, columns, inequalities, equations => {
        columns.set(cone.ambient_dimension())?;
        inequalities.set(cone.inequalities().len())?;
        equations.set(cone.equations().len())
    })
}

/// The row a of an inequality a.(w0, w) >= 0. The cone owns it, and it lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_cone_inequality(
    ctx: *mut ecart_context,
    cone: *const ecart_cone,
    index: usize,
    row: *mut *const i64,
) -> ecart_status {
    call!(ctx, cone, row => row.set(row_of(cone.inequalities(), index, "inequalities")?))
}

/// The row a of an equation a.(w0, w) = 0. The cone owns it, and it lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_cone_equation(
    ctx: *mut ecart_context,
    cone: *const ecart_cone,
    index: usize,
    row: *mut *const i64,
) -> ecart_status {
    call!(ctx, cone, row => row.set(row_of(cone.equations(), index, "equations")?))
}

/// The cone as input for the system "singular", "gfan" or "polymake".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_cone_to_text(
    ctx: *mut ecart_context,
    cone: *const ecart_cone,
    format: *const c_char,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, cone, format, text => text.set(cone.to_text(format.parse()?)))
}
