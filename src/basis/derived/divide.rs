//! Weak division as users get it: of series, and by the quickest of several routes.

use super::schreyer::{by_engine, schreyer_ring};
use super::{inapplicable, monic_factors};
use crate::basis::task::Tuning;
use crate::control::{Control, Racer};
use crate::division::{Division, Rule, Task, Termwise, in_every_component, require_leading_terms};
use crate::error::{ErrorKind, Result};
use crate::poly::{Poly, PolyRing, Series};

/// A division with LT(unit) = 1, ID1 and ID2, and with SID2 if `every_component` is set. It holds
/// modulo ⟨t⟩^N for the least precision N of the input.
pub fn divide(
    ring: &PolyRing,
    rank: u32,
    f: Series<'_>,
    divisors: &[Series<'_>],
    every_component: bool,
    control: &Control,
) -> Result<Division> {
    require_leading_terms(ring, rank, divisors, control)?;
    let precisions = divisors.iter().chain([&f]).filter_map(|g| g.precision);
    let precision = precisions.min().map(u64::from);
    let numerators: Vec<Poly> = divisors.iter().map(|g| g.poly.clone()).collect();
    let once = |f: &Poly, divisors: &[Poly]| {
        let task = Task {
            precision,
            ..Task::new(ring, f, divisors)
        };
        run(task, control)
    };
    let mut division = match every_component {
        true => in_every_component(ring, f.poly, &numerators, once, control)?,
        false => once(f.poly, &numerators)?,
    };
    division.restore_units(ring, f, divisors, control)?;
    if let Some(precision) = precision {
        division.unit = ring.truncate(&division.unit, precision.max(1));
        for part in (division.quotients.iter_mut()).chain([&mut division.remainder]) {
            *part = ring.truncate(part, precision);
        }
    }
    Ok(division)
}

/// Runs a task by the quickest of its routes.
pub(super) fn run(task: Task<'_>, control: &Control) -> Result<Division> {
    let ring = task.ring;
    if ring.order.is_global() {
        let rule = match task.quotients {
            true => Rule::Determinate,
            false => Rule::Residue,
        };
        // No larger leading monomial turns up, and to prepare a long divisor is dear.
        let is_low = |g: &Poly| {
            let leads = g.leading().zip(task.f.leading());
            leads.is_some_and(|(a, b)| ring.order.compare(a.1, b.1).is_le())
        };
        let zero = &ring.zero();
        let divisors = task
            .divisors
            .iter()
            .map(|g| if is_low(g) { g } else { zero });
        let mut termwise = Termwise::new(ring, task.rank(), divisors, rule, control)?;
        let outcome = termwise.divide(task.f, |_| true)?;
        return Ok(Division {
            unit: ring.one(),
            quotients: outcome.quotients,
            remainder: outcome.remainder,
        });
    }
    let f = ring.truncate(task.f, task.precision.unwrap_or(u64::MAX));
    let task = Task { f: &f, ..task };
    let syzygies = Racer::new(1, move |control| by_syzygies(task, control));
    beside_mora(task, 1, vec![syzygies], control)
}

/// The quickest of Mora's division and some other routes, under an ordering that is not global.
/// Over a chart, the division has the cost `charted`.
pub(super) fn beside_mora<'a>(
    task: Task<'a>,
    charted: u64,
    others: Vec<Racer<'a, Division>>,
    control: &Control,
) -> Result<Division> {
    let mut racers = task.racers(1);
    if task.ring.ground.charts().len() == 1 {
        match control.within(Tuning::of(control).first_division_work, || {
            control.race(&racers)
        }) {
            Ok(Some(race)) => return Ok(race.1),
            Err(error) if error.kind() != ErrorKind::Overflow => return Err(error),
            _ => {}
        }
        racers = task.racers(charted * Tuning::of(control).division_beside_chart);
        racers.push(Racer::new(charted, move |control| {
            super::charted::divide(task, control)
        }));
    }
    racers.extend(others);
    Ok(control.race(&racers)?.1)
}

/// A division without remainder is a syzygy of the divisors and f whose leading term under the
/// Schreyer ordering is f's unit vector. If there is one, a standard basis shows it.
fn by_syzygies(task: Task<'_>, control: &Control) -> Result<Division> {
    let ring = task.ring;
    let list = ring.copies(task.divisors.iter().chain([task.f]), control)?;
    let schreyer = schreyer_ring(ring, &list, control)?;
    let basis = by_engine(ring, &schreyer, &list, control)?;
    let factors = monic_factors(ring, &basis, list.len() as u32, control)?;
    let factors = factors.ok_or_else(inapplicable)?;
    let syzygy = ring.combine(factors.iter().zip(&basis), control)?;
    from_syzygy(ring, &syzygy, task.divisors.len(), control)
}

/// The division that a syzygy of `count` divisors and the dividend stands for.
pub(super) fn from_syzygy(
    ring: &PolyRing,
    syzygy: &Poly,
    count: usize,
    control: &Control,
) -> Result<Division> {
    let mut entries = ring.entries(syzygy, count + 1, control)?;
    let unit = entries.swap_remove(count);
    Ok(Division {
        unit,
        quotients: entries.iter().map(|entry| ring.neg(entry)).collect(),
        remainder: ring.zero(),
    })
}
