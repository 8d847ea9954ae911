//! Bases with their transformation matrix.

use super::engine::Task;
use super::portfolio::{candidates, cheapest_ring, suits_conversion};
use super::scalars::with_scalars;
use super::tracking::Tracked;
use super::valuation::Relation;
use super::{Method, Options, cofactors, general, modular, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::division::weak_division;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::poly::{Poly, PolyRing};

/// The handicap of the worse of two ways: to carry the factors along, or to find them afterwards.
const WORSE_WAY: u64 = 4;
/// With parameters, carried factors swell the most. They wait for so many times a basis's work.
const HEAD_START: u64 = 3;
/// The least work allowed for a basis, and again for writing it in the tracked one.
const MATCH_WORK: u64 = 1 << 24;

/// `units[i]·basis[i] = Σ matrix[i][j]·generators[j]`, where each unit has the leading term 1.
#[derive(Clone, Debug, Default)]
pub struct Lifted {
    pub basis: Vec<Poly>,
    pub units: Vec<Poly>,
    pub matrix: Vec<Vec<Poly>>,
}

/// The places of those elements of a standard basis that are of use.
pub(super) type Sieve<'a> = dyn Fn(&[Poly], &Control) -> Result<Vec<usize>> + Sync + 'a;

/// A minimal strong standard basis of polynomial combinations of the generators. The elements that
/// a sieve has no use for may be missing.
pub(super) fn combinations(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    sieve: Option<&Sieve<'_>>,
    control: &Control,
) -> Result<Lifted> {
    let plain = super::task(ring, generators, options)?;
    let tracked = &Tracked::new(plain, options, control)?;
    let task = Task {
        tidy: ring.order == cheapest_ring(&plain).0.order,
        ..tracked.task()
    };
    let relation = Relation::find(ring, generators, control)?;
    let basis = |control: &Control| cofactors::basis(plain, options, control);
    let (mut racers, mut factor, mut delay) = (Vec::new(), 1, 0);
    if let Some(ideal) = super::valued(plain, relation.as_ref(), options)
        && let Some(racer) = ideal.lift_racer(control)?
    {
        (racers, factor) = (vec![racer], super::beside(ideal));
    } else if options.method == Method::Auto && options.max_x_degree.is_none() && !task.tidy {
        let (is_favourite, start) = (suits_conversion(&plain), control.work());
        let early = (is_favourite && plain.parameters > 0).then(|| basis(control));
        let early = early.transpose()?;
        delay = HEAD_START * (control.work() - start) * u64::from(early.is_some());
        let afterwards = move |control: &Control| {
            let basis = match &early {
                Some(early) => ring.copies(early, control)?,
                None => basis(control)?,
            };
            cofactors::combinations(plain, tracked, basis, sieve, control)
        };
        (racers, factor) = match is_favourite {
            true => (vec![Racer::new(1, afterwards)], WORSE_WAY),
            false => (vec![Racer::new(WORSE_WAY, afterwards)], 1),
        };
    }
    let mut carried = Vec::new();
    if ring.ground.kind() == GroundKind::Rationals
        && options.method == Method::Auto
        && suits_conversion(&plain)
    {
        carried.push(Racer::new(factor, move |control| {
            tracked.split(modular::basis(plain, task, control)?, control)
        }));
    }
    for (handicap, strategy) in candidates(&plain, options.method) {
        carried.push(Racer::new(factor * handicap, move |control| {
            let rows = with_scalars!(&*ring.ground, |scalars| {
                strategy::run(scalars, task, &strategy, None, control)?.basis()
            });
            tracked.split(rows?, control)
        }));
    }
    racers.extend(carried.into_iter().map(|racer| racer.after(delay)));
    Ok(control.race(&racers)?.1)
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
    let found = super::combinations(ring, generators, options, control)?;
    // Over the further rings, a long basis has mostly just been found on the way.
    let effort = if general::applies(ring) {
        MATCH_WORK
    } else {
        u64::MAX
    };
    let wanted = control.within(effort, || {
        standard_basis(ring, generators, options, control)
    })?;
    let Some(wanted) = wanted else {
        return Ok(found);
    };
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
