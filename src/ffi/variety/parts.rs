//! What a variety consists of.

use std::ffi::c_char;

use super::compute::ecart_variety;
use super::rows::{Rows, ecart_rows, give};
use crate::api::{Cell, Convention, Variety, out_of_range};
use crate::error::Result;
use crate::ffi::context::ecart_context;
use crate::ffi::status::ecart_status;

fn cell(variety: &Variety, index: usize) -> Result<&Cell> {
    let cells = variety.cells();
    cells
        .get(index)
        .ok_or_else(|| out_of_range(index, cells.len(), "cells"))
}

/// The number of coordinates, the dimension with the lineality space, and the number of maximal
/// cells. The empty variety has the dimension -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_size(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    ambient: *mut usize,
    dimension: *mut i64,
    cells: *mut usize,
) -> ecart_status {
    call!(ctx, variety, ambient, dimension, cells => {
        ambient.set(variety.ambient_dimension())?;
        dimension.set(variety.dimension().map_or(-1, |x| x as i64))?;
        cells.set(variety.cells().len())
    })
}

/// The convention of its weights: "max" or "min".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_convention(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    convention: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, variety, convention => {
        convention.set(String::from(match variety.convention() {
            Convention::Max => "max",
            Convention::Min => "min",
        }))
    })
}

/// The numbers of all cells, from the dimension of the lineality space upwards. The variety owns
/// the array, which lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_f_vector(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    numbers: *mut *const u64,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, variety, numbers, count => {
        numbers.set(variety.f_vector())?;
        count.set(variety.f_vector().len())
    })
}

/// A basis of the lineality space, as integer vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_lineality(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    rows: *mut *mut ecart_rows,
) -> ecart_status {
    call!(ctx, variety, rows => {
        rows.set(Rows::new(ctx, variety.ambient_dimension(), variety.lineality())?)
    })
}

/// One point of each smallest cell. A fan has the origin alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_vertices(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    rows: *mut *mut ecart_rows,
) -> ecart_status {
    call!(ctx, variety, rows => {
        rows.set(Rows::new(ctx, variety.ambient_dimension(), variety.vertices())?)
    })
}

/// The unbounded directions, as primitive integer vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_rays(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    rows: *mut *mut ecart_rows,
) -> ecart_status {
    call!(ctx, variety, rows => {
        rows.set(Rows::new(ctx, variety.ambient_dimension(), variety.rays())?)
    })
}

/// The maximal cell with this index; they come by falling dimension. The multiplicity is 0 in a
/// Groebner complex, and the size of the orbit is 0 unless orbits were asked for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_cell(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    index: usize,
    dimension: *mut usize,
    multiplicity: *mut u64,
    orbit_size: *mut u64,
) -> ecart_status {
    call!(ctx, variety, dimension, multiplicity, orbit_size => {
        let cell = cell(variety, index)?;
        dimension.set(cell.dimension)?;
        multiplicity.set(cell.multiplicity.unwrap_or(0))?;
        orbit_size.set(cell.orbit_size.unwrap_or(0))
    })
}

/// The ascending indices of a cell's vertices. The variety owns the array, which lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_cell_vertices(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    index: usize,
    places: *mut *const usize,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, variety, places, count => {
        let cell = cell(variety, index)?;
        places.set(&cell.vertices[..])?;
        count.set(cell.vertices.len())
    })
}

/// The ascending indices of a cell's rays. The variety owns the array, which lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_cell_rays(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    index: usize,
    places: *mut *const usize,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, variety, places, count => {
        let cell = cell(variety, index)?;
        places.set(&cell.rays[..])?;
        count.set(cell.rays.len())
    })
}

/// A cell's equations and inequalities, as in `ecart_tropical_polyhedron`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_variety_cell_rows(
    ctx: *mut ecart_context,
    variety: *const ecart_variety,
    index: usize,
    equations: *mut *mut ecart_rows,
    inequalities: *mut *mut ecart_rows,
) -> ecart_status {
    call!(ctx, variety, equations, inequalities => {
        let polyhedron = variety.polyhedron(ctx, index)?;
        give(ctx, &polyhedron, variety.ambient_dimension(), [equations, inequalities])
    })
}
