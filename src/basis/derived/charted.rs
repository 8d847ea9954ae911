//! Weak division over the chart of a ground ring.
//!
//! There a pass may cancel a part of a coefficient, which keeps the others short. The chart's
//! variables are compared last and are larger than 1, so the unit and the quotients map to ones that
//! meet their conditions. The remainder's leading term may still lie in the module of the divisors'.
//! Then combinations of those join them, or else the chart gets an inverse, and it all starts again.

use super::inapplicable;
use super::inverted::Inverted;
use crate::basis::routes::general::Descent;
use crate::basis::{Options, combinations, leading_term_lies_in};
use crate::control::Control;
use crate::division::{Division, Task};
use crate::error::Result;
use crate::ground::{Chart, Coeff};
use crate::monomial::divides;
use crate::poly::Poly;

/// With zero divisors, no number of inverses need be enough.
const MOST_INVERSES: usize = 6;

enum Outcome {
    Done(Division),
    /// It takes the inverse of this unit to go on.
    Stuck(Coeff),
}

/// The divisors over a chart: the given ones, the relations, and then combinations of those.
struct Divisors<'a> {
    descent: Descent<'a>,
    list: Vec<Poly>,
    /// The factors of each combination.
    matrix: Vec<Vec<Poly>>,
}

/// The division. It may fail with `Unable`, and does unless the ring has just one chart.
pub fn divide(task: Task<'_>, control: &Control) -> Result<Division> {
    let ground = &*task.ring.ground;
    let [chart] = ground.charts()[..] else {
        return Err(inapplicable());
    };
    let (mut outcome, mut unit) = (attempt(task, chart, control)?, ground.one());
    for _ in 0..MOST_INVERSES {
        let Outcome::Stuck(further) = outcome else {
            break;
        };
        unit = ground.mul(&unit, &further);
        outcome = attempt(
            task,
            &Inverted::new(ground, chart, &unit, control)?,
            control,
        )?;
    }
    match outcome {
        Outcome::Done(division) => Ok(division),
        Outcome::Stuck(_) => Err(inapplicable()),
    }
}

fn attempt(task: Task<'_>, chart: &dyn Chart, control: &Control) -> Result<Outcome> {
    let (ring, count) = (task.ring, task.divisors.len());
    let descent = Descent::new(ring, chart, &vec![false; chart.variables().len()], control);
    let all = ring.copies(task.divisors.iter().chain([task.f]), control)?;
    let (mut list, mut units) = descent.generators(&all)?;
    let (f, matrix) = (&list.remove(count), Vec::new());
    let inverse = ring.ground.inverse(&units.remove(count), control)?;
    let inverse = &inverse.ok_or_else(inapplicable)?;
    let mut divisors = Divisors {
        descent,
        list,
        matrix,
    };
    loop {
        let Divisors { descent, list, .. } = &divisors;
        let lower = Task {
            ring: &descent.lower,
            f,
            divisors: list,
            ..task
        };
        let found = match lower.ring.ground.charts().len() {
            1 => divide(lower, control)?,
            _ => control.race(&lower.racers(1))?.1,
        };
        let lead = descent.leading_part(&found.remainder);
        let image = descent.up(&lead)?;
        if lead.is_zero() || !leading_term_lies_in(ring, &image, task.divisors, control)? {
            let up = |g: &Poly, unit: &Coeff| {
                ring.scale(&descent.up(g)?, &ring.ground.mul(unit, inverse), control)
            };
            let given = units.iter().enumerate().filter(|_| task.quotients);
            let quotients = given.map(|(i, unit)| up(&divisors.quotient(&found, i)?, unit));
            return Ok(Outcome::Done(Division {
                unit: descent.up(&found.unit)?,
                quotients: quotients.collect::<Result<_>>()?,
                remainder: up(&found.remainder, &ring.ground.one())?,
            }));
        }
        if !divisors.close(lead.term(0).1)? {
            return denominator(task, chart, &image, control).map(Outcome::Stuck);
        }
    }
}

/// The common denominator of factors by which the leading terms of the divisors make up a term.
fn denominator(task: Task<'_>, chart: &dyn Chart, term: &Poly, control: &Control) -> Result<Coeff> {
    let (c, m) = term.leading().ok_or_else(inapplicable)?;
    let leads = task.divisors.iter().filter_map(Poly::leading);
    let leads = leads.filter(|lead| divides(lead.1, m));
    let leads: Vec<Coeff> = leads.map(|lead| lead.0.clone()).collect();
    let factors = task.ring.ground.solve(c, &leads, control)?;
    let unit = chart
        .preimages(&factors.ok_or_else(inapplicable)?, control)?
        .0;
    (!task.ring.ground.is_one(&unit))
        .then_some(unit)
        .ok_or_else(inapplicable)
}

impl Divisors<'_> {
    fn given(&self) -> &[Poly] {
        &self.list[..self.list.len() - self.matrix.len()]
    }

    /// The whole quotient of a given divisor.
    fn quotient(&self, division: &Division, index: usize) -> Result<Poly> {
        let Descent { lower, control, .. } = &self.descent;
        let (own, further) = division.quotients.split_at(self.given().len());
        let column = self.matrix.iter().map(|row| &row[index]);
        let sum = lower.combine(further.iter().zip(column), control)?;
        lower.add(&own[index], &sum, control)
    }

    /// Adds combinations until the leading terms over the chart generate all those that the given
    /// leading coefficients make at a monomial. Says whether it has added any.
    fn close(&mut self, monomial: &[u32]) -> Result<bool> {
        let (descent, before) = (&self.descent, self.list.len());
        let Descent { lower, control, .. } = descent;
        let outer = |m: &[u32]| descent.outer(m).collect::<Vec<_>>();
        let part = |g: &Poly| match g.leading() {
            Some((_, m)) if divides(&outer(m), &outer(monomial)) => descent.leading_part(g),
            _ => lower.zero(),
        };
        let parts: Vec<Poly> = self.given().iter().map(part).collect();
        let options = Options {
            parameters: lower.variables() - descent.upper.variables(),
            ..Options::default()
        };
        let lifted = combinations(lower, &parts, &options, control)?;
        for (value, row) in lifted.basis.iter().zip(lifted.matrix) {
            if leading_term_lies_in(lower, value, &self.list, control)? {
                continue;
            }
            // Only those terms of a factor count that take its part to the value's monomial.
            let target = outer(value.term(0).1);
            let fits = |m: &[u32], part: &Poly| {
                let pairs = descent.outer(m).zip(descent.outer(part.term(0).1));
                pairs
                    .map(|(a, b)| a.checked_add(b))
                    .eq(target.iter().map(|&x| Some(x)))
            };
            let kept = |(factor, part): (&Poly, &Poly)| {
                factor.filter(|_, term| !part.is_zero() && fits(term.1, part))
            };
            let row: Vec<Poly> = row.iter().zip(&parts).map(kept).collect();
            let combination = lower.combine(row.iter().zip(self.given()), control)?;
            self.list.push(combination);
            self.matrix.push(row);
        }
        Ok(self.list.len() > before)
    }
}
