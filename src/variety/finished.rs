//! A complex in the form that depends on the ideal alone.

use rustc_hash::FxHashSet;

use super::complex::{Complex, Orbit, sorted};
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::{Vector, facets_of};

/// The maximal cells of one orbit.
pub struct Maximal {
    pub dimension: usize,
    pub multiplicity: u64,
    /// Each by the places of its rays.
    pub cells: Vec<Vec<u32>>,
}

/// Vectors are (w₀, w), without an entry for h.
pub struct Finished {
    pub lineality: Vec<Vector>,
    pub rays: Vec<Vector>,
    pub orbits: Vec<Maximal>,
    /// The numbers of all cells, from the dimension of the lineality space upwards.
    pub f_vector: Vec<u64>,
}

impl Finished {
    pub fn of(complex: &Complex, control: &Control) -> Result<Finished> {
        // The last line is the only one with an entry for h, where all else is zero.
        let lines = complex.lineality.rank() - 1;
        let lineality = complex.lineality.rows()[..lines].iter();
        let affine = |vector: &Vector| vector[..vector.len() - 1].to_vec();
        let maximal = |orbit: &Orbit| Maximal {
            dimension: lines + orbit.rank - 1,
            multiplicity: orbit.multiplicity,
            cells: complex.cells[orbit.members.clone()].to_vec(),
        };
        Ok(Finished {
            lineality: lineality
                .filter(|_| !complex.cells.is_empty())
                .map(affine)
                .collect(),
            rays: complex.rays.iter().map(affine).collect(),
            orbits: complex.orbits.iter().map(maximal).collect(),
            f_vector: f_vector(complex, control)?,
        })
    }
}

fn f_vector(complex: &Complex, control: &Control) -> Result<Vec<u64>> {
    let top = complex.orbits.iter().map(|orbit| orbit.rank).max();
    let (mut counts, mut known) = (vec![0; top.unwrap_or(0)], FxHashSet::default());
    for orbit in &complex.orbits {
        let cell = orbit.members.start;
        let facets: Vec<Vec<u32>> = complex.facets(orbit, cell).collect();
        let mut open = vec![(sorted(complex.cells[cell].clone()), orbit.rank)];
        while let Some((face, rank)) = open.pop() {
            if known.contains(&face) {
                continue;
            }
            control.tick((20 * facets.len() * face.len()) as u64)?;
            if rank > 1 {
                let smaller = facets_of(&face, &facets, |x| complex.has_vertex(x));
                open.extend(smaller.into_iter().map(|face| (face, rank - 1)));
            }
            counts[rank - 1] += complex.orbit_of(face, &mut known, control)?.len() as u64;
        }
    }
    Ok(counts)
}
