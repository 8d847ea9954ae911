//! Free resolutions.

use std::ffi::{c_char, c_int};

use crate::api::{Grading, Resolution, invalid, out_of_range};
use crate::error::Result;
use crate::ffi::context::ecart_context;
use crate::ffi::module::ecart_module;
use crate::ffi::status::ecart_status;

fn item<'a, T>(list: &'a [T], index: usize, things: &str) -> Result<&'a T> {
    list.get(index)
        .ok_or_else(|| out_of_range(index, list.len(), things))
}

/// A free resolution: free modules F_0, F_1, ..., and a map from each to the one before.
pub struct ecart_resolution;
handle!(ecart_resolution, Resolution);

/// Frees a resolution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_free(resolution: *mut ecart_resolution) {
    free!(resolution)
}

/// A free resolution of the free module modulo this module, with at most `length` maps. For -1 it
/// is whole, which is refused where it may be infinite. `weights` and `degrees` are as in
/// `ecart_hilbert`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolve(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    weights: *const i64,
    weight_count: usize,
    degrees: *const i64,
    degree_count: usize,
    length: i64,
    resolution: *mut *mut ecart_resolution,
) -> ecart_status {
    call!(ctx, module, weights[weight_count], degrees[degree_count], resolution => {
        if length < -1 {
            return Err(invalid(format!("the length {length} is neither -1 nor a number of maps")));
        }
        let (grading, length) = (Grading::new(weights, degrees), usize::try_from(length).ok());
        resolution.set(module.resolution(ctx, &grading, length)?)
    })
}

/// The number of maps. The free modules have the indices from 0 up to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_length(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    length: *mut usize,
) -> ecart_status {
    call!(ctx, resolution, length => length.set(resolution.maps().len()))
}

/// The rank of the free module with this index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_rank(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    index: usize,
    rank: *mut usize,
) -> ecart_status {
    call!(ctx, resolution, rank => {
        let ranks = resolution.ranks();
        rank.set(*item(&ranks, index, "free modules")?)
    })
}

/// The images in the free module with this index of the basis of the next one. The first map of an
/// ideal is an ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_map(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    index: usize,
    map: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, resolution, map => {
        let images = item(resolution.maps(), index, "maps")?;
        map.set(images.clone())
    })
}

/// The degrees of the basis of the free module with this index, valid as long as the resolution is.
/// There are none unless the maps are homogeneous.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_degrees(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    index: usize,
    degrees: *mut *const i64,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, resolution, degrees, count => {
        item(&resolution.ranks(), index, "free modules")?;
        let found = resolution.degrees().map_or(&[][..], |all| &all[index]);
        count.set(found.len())?;
        degrees.set(found)
    })
}

/// The components of the given free module that F_0 has, counted from 0, valid as long as the
/// resolution is. A minimal resolution drops one for each relation with a unit entry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_components(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    components: *mut *const usize,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, resolution, components, count => {
        count.set(resolution.components().len())?;
        components.set(resolution.components())
    })
}

/// Whether the ranks are the Betti numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_is_minimal(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    minimal: *mut c_int,
) -> ecart_status {
    call!(ctx, resolution, minimal => minimal.set(resolution.is_minimal()))
}

/// Whether the last map is injective, so that the length has cut nothing off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_is_complete(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    complete: *mut c_int,
) -> ecart_status {
    call!(ctx, resolution, complete => complete.set(resolution.is_complete()))
}

/// The Betti table, as lines of text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_resolution_to_text(
    ctx: *mut ecart_context,
    resolution: *const ecart_resolution,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, resolution, text => text.set(resolution.to_string()))
}
