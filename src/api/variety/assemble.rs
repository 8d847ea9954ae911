//! From a finished traversal to a variety, in the user's coordinates and in a fixed order.

use std::cmp::Reverse;
use std::sync::Arc;

use super::coordinate::to_public;
use super::{Cell, Contents, Coordinate, Variety, VarietyOptions};
use crate::api::{Convention, Tropical};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{Vector, is_vertex, negated, primitive};
use crate::variety::Finished;

impl Tropical {
    /// A vector (w₀, w) of the engine under the user's convention and valuation of t.
    pub(super) fn outward(&self, vector: &[Int]) -> Vector {
        let mut image = match self.convention {
            Convention::Max => vector.to_vec(),
            Convention::Min => negated(vector),
        };
        image[0] = &vector[0] * &i64::from(self.ramification).into();
        primitive(image)
    }
}

pub fn assemble(
    finished: Finished,
    tropical: &Tropical,
    options: &VarietyOptions,
    control: &Control,
) -> Result<Variety> {
    let ambient = tropical.residue_ring().variables().len();
    let all: Vec<Vector> = finished.rays.iter().map(|x| tropical.outward(x)).collect();
    let (mut points, mut rays): (Vec<usize>, Vec<usize>) =
        (0..all.len()).partition(|&i| is_vertex(&all[i]));
    control.sort(&mut points, 4 * ambient as u64, |&a, &b| {
        let (a, b) = (&all[a], &all[b]);
        a.iter().map(|x| x * &b[0]).cmp(b.iter().map(|x| x * &a[0]))
    })?;
    rays.sort_by_cached_key(|&i| {
        (
            Reverse(all[i].iter().fold(Int::ZERO, |sum, x| &sum + x)),
            &all[i],
        )
    });
    let mut places = vec![0; all.len()];
    for (place, &old) in points.iter().enumerate().chain(rays.iter().enumerate()) {
        places[old] = place;
    }
    let order = |a: &Cell, b: &Cell| {
        (b.dimension, &a.vertices, &a.rays).cmp(&(a.dimension, &b.vertices, &b.rays))
    };
    let mut cells = Vec::new();
    for orbit in &finished.orbits {
        control.tick(100 * orbit.cells.len() as u64)?;
        let members = orbit.cells.iter().map(|members| {
            let of_kind = |wanted: bool| {
                let chosen = members
                    .iter()
                    .filter(|&&i| is_vertex(&all[i as usize]) == wanted);
                let mut chosen: Vec<usize> = chosen.map(|&i| places[i as usize]).collect();
                chosen.sort_unstable();
                chosen
            };
            Cell {
                dimension: orbit.dimension,
                vertices: of_kind(true),
                rays: of_kind(false),
                multiplicity: (!options.complex).then_some(orbit.multiplicity),
                orbit_size: options.orbits.then_some(orbit.cells.len() as u64),
            }
        });
        match options.orbits {
            true => cells.extend(members.min_by(order)),
            false => cells.extend(members),
        }
    }
    cells.sort_unstable_by(order);
    let point = |&i: &usize| {
        all[i][1..]
            .iter()
            .map(|x| Coordinate::new(x, &all[i][0]))
            .collect()
    };
    Ok(Variety(Arc::new(Contents {
        ambient,
        convention: tropical.convention,
        lineality: finished
            .lineality
            .iter()
            .map(|x| to_public(&x[1..]))
            .collect(),
        f_vector: finished.f_vector,
        vertices: points.iter().map(point).collect(),
        rays: rays.iter().map(|&i| to_public(&all[i][1..])).collect(),
        cells,
    })))
}
