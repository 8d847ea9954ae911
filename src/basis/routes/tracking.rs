//! Rows that record which combination of the generators they are.
//!
//! Generator i gets the unit vector of a cofactor component, which ranks below the module's own.

use super::Found;
use super::global::cheapest_ring;
use crate::basis::task::{Options, Task};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::component;
use crate::poly::{Poly, PolyRing};

/// The generators of a task, with their unit vectors.
pub struct Tracked<'a> {
    plain: Task<'a>,
    /// The engine sorts their terms.
    rows: Vec<Poly>,
}

/// The row with a unit vector added, as its last term.
pub fn marked(ring: &PolyRing, mut row: Poly, index: u32, control: &Control) -> Result<Poly> {
    let mut unit = vec![0; ring.variables() + 1];
    unit[ring.variables()] = index;
    ring.reserve_terms(row.term_count(), control)?;
    row.push(ring.ground.one(), &unit);
    Ok(row)
}

impl<'a> Tracked<'a> {
    pub fn new(plain: Task<'a>, options: &Options, control: &Control) -> Result<Self> {
        let (ring, count) = (plain.ring, plain.generators.len());
        let components = (plain.rank + 1..).take(count - options.untracked);
        let mut rows = ring.copies(plain.generators, control)?;
        for (row, index) in rows.iter_mut().zip(components.clone()) {
            *row = marked(ring, std::mem::replace(row, ring.zero()), index, control)?;
        }
        // A relation times a unit vector is a syzygy, by which the engine can reduce the factors.
        let relations = &plain.generators[count - options.relations..];
        let first = relations.iter().map(Poly::last_component).max();
        for relation in (relations.iter()).filter(|f| Some(f.last_component()) == first) {
            for index in components.clone() {
                ring.reserve_terms(rows.len() + relation.term_count(), control)?;
                rows.push(relation.clone().in_component(index));
            }
        }
        Ok(Tracked { plain, rows })
    }

    pub fn task(&self) -> Task<'_> {
        Task {
            generators: &self.rows,
            cofactors: self.plain.generators.len() as u32,
            ..self.plain
        }
    }

    /// The same, with the cofactors reduced where the ordering allows that.
    pub fn tidy_task(&self) -> Task<'_> {
        Task {
            tidy: self.plain.ring.order == cheapest_ring(&self.plain).0.order,
            ..self.task()
        }
    }

    /// The terms of a row in the cofactor component of each generator.
    pub fn factors(&self, row: &Poly) -> Vec<Poly> {
        let Task { ring, rank, .. } = self.plain;
        let mut factors = vec![ring.zero(); self.plain.generators.len()];
        for (c, m) in row.terms().filter(|term| component(term.1) > rank) {
            factors[(component(m) - rank - 1) as usize].push(c.clone(), m);
        }
        factors.into_iter().map(|f| f.in_component(0)).collect()
    }

    /// Rows, as a basis and a matrix.
    pub fn split(&self, rows: Vec<Poly>, control: &Control) -> Result<Found> {
        let mut lifted = Found::default();
        for row in rows {
            control.tick((8 * row.term_count() + self.plain.generators.len()) as u64)?;
            let active = row.filter(|_, term| component(term.1) <= self.plain.rank);
            lifted.elements.push(active);
            lifted.matrix.push(self.factors(&row));
        }
        Ok(lifted)
    }
}
