//! Bases with their transformation matrix, and syzygies.
//!
//! Generator i gets the unit vector of a passive component, so each row of the engine records the
//! combination that it is.

use super::engine::Task;
use super::portfolio::{candidates, suits_conversion};
use super::scalars::with_scalars;
use super::valuation::Relation;
use super::{Method, Options, modular, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::division::weak_division;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::monomial::component;
use crate::poly::{Poly, PolyRing};

/// The least work allowed for a basis, and again for writing it in the tracked one.
const MATCH_WORK: u64 = 1 << 24;

/// `units[i]·basis[i] = Σ matrix[i][j]·generators[j]`, where each unit has the leading term 1.
#[derive(Clone, Debug, Default)]
pub struct Lifted {
    pub basis: Vec<Poly>,
    pub units: Vec<Poly>,
    pub matrix: Vec<Vec<Poly>>,
}

/// The generators with their unit vectors. The engine sorts the terms.
pub(super) fn tracked(ring: &PolyRing, task: &Task<'_>, control: &Control) -> Result<Vec<Poly>> {
    let mut unit = vec![0; ring.variables() + 1];
    let mut rows = ring.copies(task.generators, control)?;
    for (row, index) in rows.iter_mut().zip(task.rank + 1..) {
        unit[ring.variables()] = index;
        ring.reserve_terms(row.term_count(), control)?;
        row.push(ring.ground.one(), &unit);
    }
    Ok(rows)
}

/// The terms of a tracked row in each of its `count` passive components.
fn factors(ring: &PolyRing, row: &Poly, rank: u32, count: usize) -> Vec<Poly> {
    let mut factors = vec![ring.zero(); count];
    for (c, m) in row.terms().filter(|term| component(term.1) > rank) {
        factors[(component(m) - rank - 1) as usize].push(c.clone(), m);
    }
    factors.into_iter().map(|f| f.in_component(0)).collect()
}

/// A minimal strong standard basis of polynomial combinations of the generators.
pub(super) fn combinations(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    let plain = super::task(ring, generators, options)?;
    let rows = tracked(ring, &plain, control)?;
    let task = Task {
        generators: &rows,
        passive: rows.len() as u32,
        ..plain
    };
    let relation = Relation::find(ring, generators, control)?;
    let (mut racers, mut factor) = (Vec::new(), 1);
    if let Some(ideal) = super::valued(plain, relation.as_ref(), options)
        && let Some(racer) = ideal.lift_racer(control)?
    {
        (racers, factor) = (vec![racer], super::beside(ideal));
    }
    if ring.ground.kind() == GroundKind::Rationals
        && options.method == Method::Auto
        && suits_conversion(&plain)
    {
        racers.push(Racer::new(1, move |control| {
            split(task, modular::basis(plain, task, control)?, control)
        }));
    }
    for (handicap, strategy) in candidates(&plain, options.method) {
        racers.push(Racer::new(factor * handicap, move |control| {
            let rows = with_scalars!(&*ring.ground, |scalars| {
                strategy::run(scalars, task, &strategy, None, control)?.basis()
            });
            split(task, rows?, control)
        }));
    }
    Ok(control.race(&racers)?.1)
}

/// Tracked rows, as a basis and a matrix.
pub(super) fn split(task: Task<'_>, rows: Vec<Poly>, control: &Control) -> Result<Lifted> {
    let (ring, count) = (task.ring, task.passive as usize);
    let mut lifted = Lifted::default();
    for row in rows {
        control.tick((8 * row.term_count() + count) as u64)?;
        let active = row.filter(|_, term| component(term.1) <= task.rank);
        lifted.basis.push(active);
        lifted.units.push(ring.one());
        lifted.matrix.push(factors(ring, &row, task.rank, count));
    }
    Ok(lifted)
}

/// A standard basis with its transformation matrix.
///
/// An element of [`standard_basis`] may have lost a unit or its terms below a corner, and to find
/// the unit again can take far longer than the basis did. Each is returned where a bounded effort
/// finds it, and else a combination with the same leading term.
pub fn lift(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    let wanted = standard_basis(ring, generators, options, control)?;
    let found = super::combinations(ring, generators, options, control)?;
    let size: usize = found.matrix.iter().flatten().map(Poly::term_count).sum();
    let mut budget = MATCH_WORK + 1024 * size as u64;
    let mut lifted = Lifted::default();
    for b in wanted {
        let same_lead = |g: &Poly| g.term(0).1 == b.term(0).1;
        control.tick(found.basis.len() as u64 * ring.variables() as u64)?;
        // Only two strong bases are sure to have the same leading terms.
        let own = found.basis.iter().position(same_lead);
        let own = own.filter(|_| ring.ground.principal().is_some());
        let equal = found.basis.iter().position(|g| ring.equal(g, &b));
        let mut matched = None;
        if let Some(index) = generators.iter().position(|g| ring.equal(g, &b)) {
            let mut row = vec![ring.zero(); generators.len()];
            row[index] = ring.one();
            matched = Some((ring.one(), row));
        } else if let Some(index) = generators.iter().position(|g| ring.equal(&ring.neg(g), &b)) {
            let mut row = vec![ring.zero(); generators.len()];
            row[index] = ring.neg(&ring.one());
            matched = Some((ring.one(), row));
        } else if equal.is_none() {
            let start = control.work();
            matched = control.within(budget / 2, || express(ring, &b, &found, control))?;
            budget -= budget.min(control.work() - start);
        }
        let (b, (unit, row)) = match (matched, equal.or(own)) {
            (Some(matched), _) => (b, matched),
            (None, None) => return Ok(found),
            (None, Some(own)) => (
                found.basis[own].clone(),
                (ring.one(), found.matrix[own].clone()),
            ),
        };
        lifted.basis.push(b);
        lifted.units.push(unit);
        lifted.matrix.push(row);
    }
    Ok(lifted)
}

/// The unit and the factors of the generators for a member.
fn express(
    ring: &PolyRing,
    member: &Poly,
    found: &Lifted,
    control: &Control,
) -> Result<(Poly, Vec<Poly>)> {
    let division = weak_division(ring, member, &found.basis, control)?;
    assert!(division.remainder.is_zero(), "a member has a remainder");
    let factor = |j: usize| {
        let column = found.matrix.iter().map(|row| &row[j]);
        ring.combine(division.quotients.iter().zip(column), control)
    };
    let row = (0..found.matrix[0].len()).map(factor);
    Ok((division.unit.clone(), row.collect::<Result<_>>()?))
}

/// Generators of the syzygies of any list, as vectors with one component for each entry.
pub fn syzygies(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    // Localisation is flat, so the syzygies over the polynomial ring generate the others too.
    let global = ring.under_dp();
    let rings = [&global, ring];
    let rings = &rings[..if global.order == ring.order { 1 } else { 2 }];
    let plain = Task::new(ring, generators);
    let rows = tracked(ring, &plain, control)?;
    let mut racers = Vec::new();
    for &ring in rings {
        let task = Task {
            ring,
            generators: &rows,
            passive: rows.len() as u32,
            syzygies: true,
            ..plain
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
