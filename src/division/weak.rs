//! Weak division: which strategies run, and what is done before and after them.

use super::Division;
use super::coefficients::exact_quotient;
use super::mora::{self, Strategy, Task};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::monomial;
use crate::poly::{Poly, PolyRing};

/// Larger weights of an ordering are not tried as a grading, so that no degree overflows.
const MAX_GRADING_WEIGHT: u64 = 1 << 10;

/// A division with LT(unit) = 1, ID1 and ID2. The divisors are any list, zeros included.
pub fn weak_division(
    ring: &PolyRing,
    f: &Poly,
    divisors: &[Poly],
    control: &Control,
) -> Result<Division> {
    Ok(control.race(&Task::new(ring, f, divisors).racers(1))?.1)
}

/// The unit and the remainder of a weak division.
pub fn weak_normal_form(
    ring: &PolyRing,
    f: &Poly,
    divisors: &[Poly],
    control: &Control,
) -> Result<(Poly, Poly)> {
    let task = Task {
        quotients: false,
        ..Task::new(ring, f, divisors)
    };
    let division = control.race(&task.racers(1))?.1;
    Ok((division.unit, division.remainder))
}

impl<'a> Task<'a> {
    pub fn new(ring: &'a PolyRing, f: &'a Poly, divisors: &'a [Poly]) -> Self {
        Task {
            ring,
            f,
            divisors,
            precision: None,
            quotients: true,
        }
    }

    /// The largest component that occurs.
    pub fn rank(&self) -> u32 {
        let all = self.divisors.iter().chain([self.f]);
        all.map(Poly::last_component).max().unwrap_or(0)
    }

    /// The strategies of Mora's algorithm, ready for a race.
    pub fn racers(self, cost: u64) -> Vec<Racer<'a, Division>> {
        let racer =
            |strategy| Racer::new(cost, move |control| without_units(self, &strategy, control));
        strategies(self.ring).into_iter().map(racer).collect()
    }
}

/// No one grading is best: each runs for minutes on problems that another finishes at once.
fn strategies(ring: &PolyRing) -> Vec<Strategy> {
    let local = ring.order.local_variables();
    let mut gradings = vec![local.iter().map(|&local| u64::from(local)).collect()];
    if !local.contains(&true) {
        let grading = gradings.remove(0);
        let tails = false;
        return vec![Strategy { grading, tails }];
    }
    gradings.push(vec![1; local.len()]);
    if let Some(row) = ring.order.rows().iter().find(|row| !row.weights.is_empty()) {
        let weight = |variable| row.of_variable(variable).abs().to_u64();
        let weights = (0..local.len()).map(|variable| {
            let weight = weight(variable).filter(|&weight| weight <= MAX_GRADING_WEIGHT)?;
            Some(weight.max(1))
        });
        gradings.extend(weights.collect::<Option<Vec<u64>>>());
    }
    let mut strategies = Vec::new();
    for tails in [false, true] {
        for grading in gradings.iter().cloned() {
            let strategy = Strategy { grading, tails };
            if !strategies.contains(&strategy) {
                strategies.push(strategy);
            }
        }
    }
    strategies
}

/// The unit u other than 1 with g = u·LT(g), if there is one.
fn unit_factor(ring: &PolyRing, g: &Poly, control: &Control) -> Result<Option<Poly>> {
    let Some((lead, leading)) = g.leading().filter(|_| g.term_count() > 1) else {
        return Ok(None);
    };
    if !g.monomials().all(|m| monomial::divides(leading, m)) {
        return Ok(None);
    }
    let mut unit = ring.one();
    for (c, m) in g.terms().skip(1) {
        match exact_quotient(&*ring.ground, c, lead, control)? {
            Some(factor) => unit.push(factor, &monomial::quotient(m, leading)),
            None => return Ok(None),
        }
    }
    Ok(Some(unit))
}

/// Divides by the bare term wherever a divisor is a term times a unit. Mora's algorithm would
/// need many passes to find that unit again.
fn without_units(task: Task<'_>, strategy: &Strategy, control: &Control) -> Result<Division> {
    let ring = task.ring;
    let units = task.divisors.iter().map(|g| unit_factor(ring, g, control));
    let units = units.collect::<Result<Vec<_>>>()?;
    if units.iter().all(Option::is_none) {
        return mora::divide(task, strategy, control);
    }
    let bare = |(g, unit): (&Poly, &Option<Poly>)| match unit {
        Some(_) => g.leading_term(),
        None => g.clone(),
    };
    let divisors: Vec<Poly> = task.divisors.iter().zip(&units).map(bare).collect();
    let by_terms = Task {
        divisors: &divisors,
        quotients: true,
        ..task
    };
    let mut division = mora::divide(by_terms, strategy, control)?;
    for (index, unit) in units.iter().enumerate() {
        if let Some(unit) = unit
            && !division.quotients[index].is_zero()
        {
            let own = std::mem::replace(&mut division.quotients[index], ring.zero());
            division.multiply(ring, unit, control)?;
            division.quotients[index] = own;
        }
    }
    Ok(division)
}
