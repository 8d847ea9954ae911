//! The monomials outside a leading module.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::hilbert::{colength, leads_by_component, numerator};
use super::{Grading, Submodule, require_field};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{MAX_EXPONENT, checked_exponent, degree, divides, exponents};
use crate::poly::Poly;

/// The longest list.
const MAX_MONOMIALS: u64 = 10_000_000;
/// The most additions that are spent on counting the monomials of some degrees beforehand.
const COUNTING_WORK: i128 = 1 << 22;

/// The monomials outside the leading module of a standard basis, largest first: all of them, or
/// those of some degrees.
pub fn monomials_outside(
    basis: Submodule<'_>,
    degrees: Option<(&Grading, RangeInclusive<i64>)>,
    control: &Control,
) -> Result<Vec<Poly>> {
    let (ring, standard) = (basis.ring, Grading::standard(basis));
    require_field(ring, "a basis of monomials")?;
    let count = match &degrees {
        Some((grading, range)) => count_within(basis, grading, range, control)?,
        None => Some(colength(basis, control)?.ok_or_else(|| {
            let message = "infinitely many monomials lie outside the leading module: give a degree";
            Error::new(ErrorKind::Undefined, message)
        })?),
    };
    if let Some(count) = count {
        let fitting = count.to_u64().filter(|&count| count <= MAX_MONOMIALS);
        let count = fitting.ok_or_else(|| too_many(&count.to_string()))?;
        ring.reserve_terms(4 * count as usize, control)?;
    }
    let (grading, range) = degrees.unwrap_or((&standard, i64::MIN..=i64::MAX));
    let mut all = ring.zero();
    for (leads, index) in leads_by_component(basis).iter().zip(basis.rank.min(1)..) {
        if leads.iter().all(|lead| degree(exponents(lead)) > 0) {
            walk(leads, index, grading, &range, control, |monomial| {
                if all.term_count() as u64 >= MAX_MONOMIALS {
                    return Err(too_many("too many"));
                }
                all.push(ring.ground.one(), monomial);
                control.tick(8 + monomial.len() as u64)
            })?;
        }
    }
    let all = ring.collect(&all, control)?;
    let single = |(c, m): (&crate::ground::Coeff, &[u32])| {
        control.tick(16 + m.len() as u64)?;
        let mut term = Poly::with_capacity(ring.variables(), 1);
        term.push(c.clone(), m);
        Ok(term)
    };
    all.terms().map(single).collect()
}

fn too_many(count: &str) -> Error {
    let message = format!(
        "there are {count:.60} monomials to list, and the limit is {MAX_MONOMIALS}: give a lower \
         degree"
    );
    Error::new(ErrorKind::Overflow, message)
}

/// The number of monomials of some degrees, if the Hilbert series gives it quickly.
fn count_within(
    basis: Submodule<'_>,
    grading: &Grading,
    range: &RangeInclusive<i64>,
    control: &Control,
) -> Result<Option<Int>> {
    let least = i128::from(grading.degrees.iter().copied().min().unwrap_or(0));
    let [low, high] = [range.start(), range.end()].map(|&end| i128::from(end) - least);
    let (low, length) = (low.max(0), (high + 1).max(0));
    if length * (1 + grading.weights.len() as i128) > COUNTING_WORK {
        return Ok(None);
    }
    // Generators of a higher degree change nothing, and may have a long numerator.
    let is_low = |f: &&Poly| grading.degree(f.term(0).1) - least <= high;
    let leads: Vec<_> = (basis
        .generators
        .iter()
        .filter(is_low)
        .map(Poly::leading_term))
    .collect();
    let mut series = vec![Int::ZERO; length as usize];
    for (exponent, c) in numerator(basis.with(&leads), grading, control)?.0 {
        if let Some(entry) = series.get_mut(exponent as usize) {
            *entry = c;
        }
    }
    for weight in grading.weights.iter().map(|&weight| weight as usize) {
        for index in weight..series.len() {
            control.tick(series[index].words())?;
            series[index] = &series[index] + &series[index - weight];
        }
    }
    let wanted = series.iter().skip(low as usize);
    Ok(Some(wanted.fold(Int::ZERO, |sum, c| &sum + c)))
}

/// Visits the monomials of one component and some degrees that no lead divides, like an odometer.
/// The last variable's exponents are found as one range. No lead is 1.
fn walk(
    leads: &[&[u32]],
    component: u32,
    grading: &Grading,
    range: &RangeInclusive<i64>,
    control: &Control,
    mut visit: impl FnMut(&[u32]) -> Result<()>,
) -> Result<()> {
    let mut monomial = vec![0; grading.weights.len()];
    monomial.push(component);
    let [low, high] = [range.start(), range.end()].map(|&end| i128::from(end));
    let mut degree = grading.degree(&monomial);
    let Some(last) = grading.weights.len().checked_sub(1) else {
        return match (low..=high).contains(&degree) {
            true => visit(&monomial),
            false => Ok(()),
        };
    };
    let weight = |variable: usize| i128::from(grading.weights[variable]);
    // A lead can come to divide the monomial only as one of its own exponents is reached.
    let mut reached = FxHashMap::<(usize, u32), Vec<&[u32]>>::default();
    for lead in leads.iter().filter(|lead| lead[last] == 0) {
        control.tick(4 * lead.len() as u64)?;
        for power in exponents(lead)
            .iter()
            .copied()
            .enumerate()
            .filter(|x| x.1 > 0)
        {
            reached.entry(power).or_default().push(lead);
        }
    }
    let mut ends: Vec<&[u32]> = leads
        .iter()
        .copied()
        .filter(|lead| lead[last] > 0)
        .collect();
    ends.sort_by_key(|lead| lead[last]);
    loop {
        control.tick(4 + ends.len() as u64)?;
        monomial[last] = MAX_EXPONENT;
        let end = ends.iter().find(|lead| divides(lead, &monomial));
        let most = (high - degree).div_euclid(weight(last));
        let most = end.map_or(most, |lead| most.min(i128::from(lead[last]) - 1));
        for exponent in (-(degree - low).div_euclid(weight(last))).max(0)..=most {
            monomial[last] = checked_exponent(u64::try_from(exponent).unwrap_or(u64::MAX))?;
            visit(&monomial)?;
        }
        monomial[last] = 0;
        let mut variables = (0..last).rev();
        loop {
            let Some(x) = variables.next() else {
                return Ok(());
            };
            monomial[x] = checked_exponent(u64::from(monomial[x]) + 1)?;
            degree += weight(x);
            let divisors = reached.get(&(x, monomial[x])).map_or(&[][..], |list| list);
            control.tick(4 + divisors.len() as u64)?;
            if degree <= high && !divisors.iter().any(|lead| divides(lead, &monomial)) {
                break;
            }
            degree -= weight(x) * i128::from(std::mem::take(&mut monomial[x]));
        }
    }
}
