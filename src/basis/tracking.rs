//! Rows that record which combination of the generators they are, and the syzygies among them.
//!
//! Generator i gets the unit vector of a passive component.

use super::engine::Task;
use super::portfolio::{candidates, cheapest_ring};
use super::scalars::with_scalars;
use super::{Lifted, Method, Options, strategy};
use crate::control::{Control, Racer};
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
            passive: self.plain.generators.len() as u32,
            ..self.plain
        }
    }

    /// The terms of a row in the passive component of each generator.
    pub fn factors(&self, row: &Poly) -> Vec<Poly> {
        let Task { ring, rank, .. } = self.plain;
        let mut factors = vec![ring.zero(); self.plain.generators.len()];
        for (c, m) in row.terms().filter(|term| component(term.1) > rank) {
            factors[(component(m) - rank - 1) as usize].push(c.clone(), m);
        }
        factors.into_iter().map(|f| f.in_component(0)).collect()
    }

    /// Rows, as a basis and a matrix.
    pub fn split(&self, rows: Vec<Poly>, control: &Control) -> Result<Lifted> {
        let mut lifted = Lifted::default();
        for row in rows {
            control.tick((8 * row.term_count() + self.plain.generators.len()) as u64)?;
            let active = row.filter(|_, term| component(term.1) <= self.plain.rank);
            lifted.basis.push(active);
            lifted.units.push(self.plain.ring.one());
            lifted.matrix.push(self.factors(&row));
        }
        Ok(lifted)
    }
}

/// Generators of the syzygies of any list, as vectors with one component for each entry.
pub fn syzygies(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    // Localisation is flat, so the syzygies over the polynomial ring generate the others too.
    let plain = Task {
        parameters: options.parameters,
        ..Task::new(ring, generators)
    };
    let global = cheapest_ring(&plain).0;
    let rings = [&global, ring];
    let rings = &rings[..if global.order == ring.order { 1 } else { 2 }];
    let tracked = Tracked::new(plain, options, control)?;
    let mut racers = Vec::new();
    for &ring in rings {
        let task = Task {
            ring,
            syzygies: true,
            tidy: ring.order == global.order,
            ..tracked.task()
        };
        for (handicap, strategy) in candidates(&Task { ring, ..plain }, Method::Auto) {
            racers.push(Racer::new(handicap, move |control| {
                with_scalars!(&*ring.ground, |scalars| {
                    strategy::run(scalars, task, &strategy, None, control)?.syzygies()
                })
            }));
        }
    }
    let mut found = Vec::new();
    for row in control.race(&racers)?.1 {
        let mut vector = ring.zero();
        for (c, m) in row.terms() {
            let mut m = m.to_vec();
            m[ring.variables()] -= plain.rank;
            vector.push(c.clone(), &m);
        }
        found.push(ring.collect(&vector, control)?);
    }
    control.sort(&mut found, 4, |a, b| {
        let order = || a.monomials().cmp(b.monomials());
        a.term_count().cmp(&b.term_count()).then_with(order)
    })?;
    found.dedup_by(|a, b| ring.equal(a, b));
    Ok(found)
}
