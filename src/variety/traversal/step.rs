//! The steps of a traversal, as pure functions.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::serial::foreign;
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::{Cone, Description, Span, Vector, dot, negated, sum, unit};
use crate::variety::cell::Cell;
use crate::variety::plan::{Goal, Part, Plan};
use crate::variety::prepared::{Element, Prepared};
use crate::variety::{fault, link};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Task {
    /// The cell of `weight[0] + ε·weight[1] + …`.
    Cell { part: usize, weight: Vec<Vector> },
    /// The directions that lead from a ridge into cells.
    Ridge { part: usize, rays: Vec<Vector> },
    /// The cells of the whole ideal that share an open set with a cell of a lower part.
    Subdivide {
        part: usize,
        rays: Vec<Vector>,
        multiplicity: u64,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    Cells(Vec<Cell>),
    Directions(Vec<Vector>),
}

impl Plan {
    fn walked(&self, part: usize) -> Result<(&Prepared, usize)> {
        match &self.parts[part] {
            Part::Walked(ideal, rank) => Ok((ideal, *rank)),
            Part::Known(..) => Err(foreign()),
        }
    }

    pub fn step(&self, task: &Task, control: &Control) -> Result<Outcome> {
        match task {
            Task::Cell { part, weight } => {
                let (ideal, rank) = self.walked(*part)?;
                let cell = match self.goal {
                    Goal::Variety => ideal.maximal_cell(weight, control)?,
                    Goal::Complex => {
                        Some(ideal.polyhedron(&ideal.basis(weight, control)?, control)?)
                    }
                };
                let cell = cell.filter(|cell| cell.rank == rank);
                Ok(Outcome::Cells(vec![
                    cell.ok_or_else(|| fault("a direction leads to no cell"))?,
                ]))
            }
            Task::Ridge { part, rays } => {
                let ideal = self.walked(*part)?.0;
                let along = ideal.lineality.with_directions(rays.iter());
                if self.goal == Goal::Complex {
                    let across = unit(along.width(), along.free_columns().last().unwrap_or(0));
                    return Ok(Outcome::Directions(vec![negated(&across), across]));
                }
                let basis = ideal.basis(&[sum(rays)], control)?;
                let curve = ideal.initial(&basis, &along, control)?;
                Ok(Outcome::Directions(link::rays(curve, control)?))
            }
            Task::Subdivide {
                part,
                rays,
                multiplicity,
            } => {
                let (ideal, lines) = (self.walked(0)?.0, self.parts[*part].lineality());
                let mut cells = subdivide(ideal, lines, rays, control)?;
                cells
                    .iter_mut()
                    .for_each(|cell| cell.multiplicity = *multiplicity);
                Ok(Outcome::Cells(cells))
            }
        }
    }
}

/// Walks through a polyhedron along the Gröbner complex, and gives the cells of its own dimension.
fn subdivide(
    ideal: &Prepared,
    lines: &Span,
    rays: &[Vector],
    control: &Control,
) -> Result<Vec<Cell>> {
    let (width, own) = (ideal.width(), &ideal.lineality);
    let space = lines
        .rows()
        .iter()
        .chain(rays)
        .map(|x| own.reduce(x.clone()));
    let space = Span::of(width, space).rows().to_vec();
    if space.len() == 1 {
        return Ok(vec![Cell::point(own.reduce(rays[0].clone()), 0)]);
    }
    let bounds = Description::of(lines, &Vec::from_iter(rays), control)?.inequalities;
    let (mut open, mut seen, mut cells) = (vec![vec![sum(rays)]], BTreeSet::new(), Vec::new());
    while let Some(mut weight) = open.pop() {
        weight.extend(space.iter().cloned());
        let basis = ideal.basis(&weight, control)?;
        let cell = ideal.polyhedron(&basis, control)?;
        if !seen.insert(BTreeSet::from_iter(cell.rays.clone())) {
            continue;
        }
        let rows = std::iter::once(unit(width, 0)).chain(bounds.iter().cloned());
        let rows = rows.chain(basis.iter().flat_map(Element::inequalities));
        let piece = Cone::cut(space.clone(), rows, control)?;
        let outwards = negated(&sum(&piece.rays));
        for facet in piece.facets() {
            let point = sum(facet.iter().map(|&ray| &piece.rays[ray as usize]));
            if bounds.iter().all(|row| !dot(row, &point).is_zero()) {
                open.push(vec![point, outwards.clone()]);
            }
        }
        cells.extend(Some(cell).filter(|cell| cell.rank == space.len()));
    }
    Ok(cells)
}
