//! A whole variety in one call, and the cell of one weight.

use std::ffi::{c_char, c_int};

use super::rows::{ecart_rows, give};
use crate::api::{Variety, VarietyOptions, Weight, invalid};
use crate::error::Result;
use crate::ffi::context::ecart_context;
use crate::ffi::status::ecart_status;
use crate::ffi::tropical::{Prepared, ecart_tropical};

/// A polyhedral complex: a tropical variety with its multiplicities, or a Groebner complex. A cell
/// is the convex hull of its vertices, plus the cone over its rays, plus the lineality space. The
/// cells and their order depend on the ideal alone.
pub struct ecart_variety;
handle!(ecart_variety, Variety);

pub(super) fn options(
    tropical: &Prepared,
    complex: bool,
    orbits: c_int,
    checkpoint: &str,
) -> Result<VarietyOptions> {
    // Such a name has been changed on its way in, and would be that of another file.
    if checkpoint.contains(char::REPLACEMENT_CHARACTER) {
        return Err(invalid("the name of the checkpoint file is not UTF-8"));
    }
    Ok(VarietyOptions {
        complex,
        symmetry: Some(tropical.symmetry.clone()),
        orbits: orbits != 0,
        checkpoint: (!checkpoint.is_empty()).then(|| checkpoint.into()),
    })
}

/// Frees a variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_free(variety: *mut ecart_variety) {
    free!(variety)
}

/// The tropical variety of the ideal in the Laurent ring, as a part of the Groebner complex of its
/// homogenised saturation. If `orbits` is not 0, it lists one cell of each orbit of the symmetry.
/// Unless `checkpoint` is "", it names a file that records each step, and from which a later call
/// for the same problem goes on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_variety(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    orbits: c_int,
    checkpoint: *const c_char,
    variety: *mut *mut ecart_variety,
) -> ecart_status {
    call!(ctx, tropical, checkpoint, variety => {
        variety.set(tropical.variety(ctx, &options(tropical, false, orbits, checkpoint)?)?)
    })
}

/// The whole Groebner complex, without multiplicities. All else is as for the variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_complex(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    orbits: c_int,
    checkpoint: *const c_char,
    variety: *mut *mut ecart_variety,
) -> ecart_status {
    call!(ctx, tropical, checkpoint, variety => {
        variety.set(tropical.variety(ctx, &options(tropical, true, orbits, checkpoint)?)?)
    })
}

/// The Groebner polyhedron: the closure of the weights that give the homogenised saturation the
/// same initial ideal as this one. A row [b,a...] stands for b + a.w = 0, or >= 0. The rows are
/// primitive, and none follows from the others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_polyhedron(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    equations: *mut *mut ecart_rows,
    inequalities: *mut *mut ecart_rows,
) -> ecart_status {
    call!(ctx, tropical, weight, equations, inequalities => {
        let polyhedron = tropical.polyhedron(ctx, &Weight::parse(ctx, weight)?)?;
        let ambient = tropical.residue_ring().variables().len();
        give(ctx, &polyhedron, ambient, [equations, inequalities])
    })
}

/// The multiplicity at a weight inside a maximal cell of the variety. It is 0 off the variety, and
/// where the initial ideal is not finite modulo the torus that acts on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_multiplicity(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    multiplicity: *mut u64,
) -> ecart_status {
    call!(ctx, tropical, weight, multiplicity => {
        multiplicity.set(tropical.multiplicity(ctx, &Weight::parse(ctx, weight)?)?.unwrap_or(0))
    })
}
