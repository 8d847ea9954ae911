//! Cells by their equations and inequalities, and the cell of one weight.

use num_bigint::BigInt;

use super::coordinate::{from_direction, from_point, to_public};
use super::{Cell, Variety};
use crate::api::{Context, Tropical, Weight, out_of_range};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::polyhedra::{Description, Span, Vector};
use crate::tropical::Level;
use crate::variety::{Input, multiplicity_of, prepare};

/// A polyhedron by primitive rows `[b, a…]`. None follows from the others.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Polyhedron {
    /// The rows with b + a·w = 0.
    pub equations: Vec<Vec<BigInt>>,
    /// The rows with b + a·w ≥ 0.
    pub inequalities: Vec<Vec<BigInt>>,
}

impl Polyhedron {
    fn wrap(rows: &Description) -> Polyhedron {
        Polyhedron {
            equations: rows.equations.iter().map(|x| to_public(x)).collect(),
            inequalities: rows.inequalities.iter().map(|x| to_public(x)).collect(),
        }
    }
}

impl Variety {
    pub(super) fn lines(&self) -> Span {
        let lines = self.lineality().iter().map(|x| from_direction(x));
        Span::of(self.ambient_dimension() + 1, lines)
    }

    pub(super) fn describe(
        &self,
        lines: &Span,
        cell: &Cell,
        control: &Control,
    ) -> Result<Description> {
        let points = cell
            .vertices
            .iter()
            .map(|&i| from_point(&self.vertices()[i]));
        let rays = cell.rays.iter().map(|&i| from_direction(&self.rays()[i]));
        let all: Vec<Vector> = points.chain(rays).collect();
        Description::of(lines, &Vec::from_iter(&all), control)
    }

    /// The equations and inequalities of the cell at this place.
    pub fn polyhedron(&self, context: &Context, cell: usize) -> Result<Polyhedron> {
        let cells = self.cells();
        let cell = cells
            .get(cell)
            .ok_or_else(|| out_of_range(cell, cells.len(), "cells"))?;
        context.run(|control| {
            Ok(Polyhedron::wrap(&self.describe(
                &self.lines(),
                cell,
                control,
            )?))
        })
    }
}

impl Tropical {
    /// The Gröbner polyhedron: the closure of the weights that give the homogenised saturation of
    /// the ideal the same initial ideal over the residue field as this one.
    pub fn polyhedron(&self, context: &Context, weight: &Weight) -> Result<Polyhedron> {
        let generators = self.ideal.known("a generator")?;
        context.run(|control| {
            let n = self.prepared.setting.variables();
            let row = self.row(weight, control)?.0;
            let mut point: Vector = (0..=n)
                .map(|i| row.of_variable(i))
                .chain([Int::ZERO])
                .collect();
            point[0] = point[0].abs();
            let ideal = match self.saturation.get() {
                Some(ideal) => ideal,
                None => {
                    let ideal = prepare(
                        &Input::new(&self.prepared.setting, generators, &[], control)?,
                        control,
                    )?;
                    self.saturation.get_or_init(|| ideal)
                }
            };
            let cell = ideal.polyhedron(&ideal.basis(&[point], control)?, control)?;
            let lines = ideal
                .lineality
                .rows()
                .iter()
                .filter(|line| line[n + 1].is_zero());
            let lines = Span::of(n + 1, lines.map(|line| line[..=n].to_vec()));
            let rays: Vec<Vector> = cell
                .rays
                .iter()
                .map(|ray| self.outward(&ray[..=n]))
                .collect();
            Ok(Polyhedron::wrap(&Description::of(
                &lines,
                &Vec::from_iter(&rays),
                control,
            )?))
        })
    }

    /// The multiplicity at a weight inside a maximal cell of the variety. It is `None` off the
    /// variety, and where the initial ideal is not finite modulo the torus that acts on it.
    pub fn multiplicity(&self, context: &Context, weight: &Weight) -> Result<Option<u64>> {
        context.run(|control| {
            let initial =
                self.prepared
                    .initial(&self.row(weight, control)?, Level::Residue, control)?;
            multiplicity_of(&self.prepared.setting.residue, initial, control)
        })
    }
}
