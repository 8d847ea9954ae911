//! Weak normal forms by a standard basis. They need no quotients, which opens more routes.

use super::divide::{beside_mora, run};
use super::reduced::{Divisors, Role};
use super::schreyer::schreyer_ring;
use super::series::basis_modulo;
use super::{inapplicable, monic_factors};
use crate::basis::routes::is_general;
use crate::basis::task::{Sought, Tuning};
use crate::basis::{Options, contains, leading_term_lies_in, standard_basis};
use crate::control::{Control, Racer};
use crate::division::{Division, Rule, Task, Termwise};
use crate::error::Result;
use crate::monomial::{checked_exponent, component, degree, exponents};
use crate::poly::{Poly, PolyRing, Series};

/// The powers of a variable by which one round of guesses after another goes on.
const STRIDES: [u32; 13] = [0, 1, 2, 4, 8, 1, 2, 4, 1, 2, 1, 1, 1];

/// The unit and the remainder of a weak division by a basis, modulo the precision of f.
pub fn normal_form(basis: Divisors<'_>, f: Series<'_>, control: &Control) -> Result<(Poly, Poly)> {
    let ring = basis.ring;
    if let Some(precision) = f.precision.filter(|_| basis.role == Role::Basis) {
        // By the basis alone, the unknown tail could leave a remainder to a member.
        let list = &basis_modulo(basis, precision, control)?;
        let poly = &ring.truncate(f.poly, precision.into());
        let known = Series {
            poly,
            precision: None,
            ..f
        };
        let (unit, remainder) = normal_form(
            Divisors {
                list,
                origin: &[],
                ..basis
            },
            known,
            control,
        )?;
        return Ok((unit, ring.truncate(&remainder, precision.into())));
    }
    let task = Task {
        precision: f.precision.map(u64::from),
        quotients: false,
        ..Task::new(ring, f.poly, basis.list)
    };
    let division = match basis.role == Role::Basis && !ring.order.is_global() {
        true => by_any_route(basis, task, control)?,
        false => run(task, control)?,
    };
    let unit = match f.denominator {
        Some(denominator) => ring.mul(&division.unit, denominator, control)?,
        None => division.unit,
    };
    Ok((unit, division.remainder))
}

fn by_any_route(basis: Divisors<'_>, task: Task<'_>, control: &Control) -> Result<Division> {
    let (ring, f) = (basis.ring, task.f);
    // A minimal basis has lost the rows of small ecart, and those keep Mora's passes short.
    let divisors = &ring.copies(basis.list.iter().chain(basis.origin), control)?;
    // The test from the generators is part of the next route.
    let by_membership = |control: &Control| match contains(ring, basis.list, f, control)? {
        true => Ok(form(ring.one(), ring.zero())),
        false => Err(inapplicable()),
    };
    let tuning = Tuning::of(control);
    let slow = if is_general(ring) {
        tuning.normal_form_by_long_rows
    } else {
        tuning.normal_form_by_engine
    };
    let others = vec![
        Racer::new(slow, by_membership),
        Racer::new(tuning.normal_form_by_engine, |control| {
            by_new_leads(basis, f, control)
        }),
        Racer::new(slow, |control| by_guesses(basis, f, control)),
    ];
    beside_mora(
        Task { divisors, ..task },
        tuning.normal_form_by_chart,
        others,
        control,
    )
}

fn form(unit: Poly, remainder: Poly) -> Division {
    Division {
        unit,
        quotients: Vec::new(),
        remainder,
    }
}

/// All normal forms of a non-member have one leading monomial. Divisions without a unit, cut at
/// ever higher degrees, guess it.
fn by_guesses(basis: Divisors<'_>, f: &Poly, control: &Control) -> Result<Division> {
    let ring = basis.ring;
    let total = |m: &[u32]| degree(exponents(m));
    let mut termwise = Termwise::new(ring, basis.rank, basis.list, Rule::Residue, control)?;
    let mut trusted = f.monomials().map(total).max().unwrap_or(0) + 1;
    let mut tried = ring.zero();
    while let Some(cut) = trusted.checked_mul(2) {
        let outcome = termwise.divide(f, |m| total(m) <= cut)?;
        if !outcome.cut {
            return Ok(form(ring.one(), outcome.remainder));
        }
        let kept = (outcome.remainder).filter(|_, term| total(term.1) <= trusted);
        let guess = kept.leading_term();
        // A guess that a deeper cut repeats is worth a basis.
        if !guess.is_zero()
            && ring.equal(&guess, &tried)
            && let Some(found) = up_to(basis, f, &guess, control)?
            && !leads_inside(basis, &found.remainder, control)?
        {
            return Ok(found);
        }
        (trusted, tried) = (cut, guess);
    }
    Err(inapplicable())
}

/// Whether a remainder is no normal form yet.
fn leads_inside(basis: Divisors<'_>, remainder: &Poly, control: &Control) -> Result<bool> {
    Ok(!remainder.is_zero() && leading_term_lies_in(basis.ring, remainder, basis.list, control)?)
}

/// That monomial leads a term that f adds to the leading module: mostly one of its generators, and
/// else a multiple. A member adds none. Each guess that fails is a bound for the others.
fn by_new_leads(basis: Divisors<'_>, f: &Poly, control: &Control) -> Result<Division> {
    let (ring, mut leads) = (basis.ring, Vec::new());
    let compare = |a: &Poly, b: &Poly| ring.order.compare(a.term(0).1, b.term(0).1);
    let all = ring.copies(basis.generators().iter().chain([f]), control)?;
    for g in standard_basis(ring, &all, &Options::default(), control)? {
        if !leads_inside(basis, &g, control)? {
            leads.push(g.leading_term());
        }
    }
    if leads.is_empty() {
        return Ok(form(ring.one(), ring.zero()));
    }
    if !leads_inside(basis, f, control)? {
        return Ok(form(ring.one(), f.clone()));
    }
    let (mut too_small, mut too_large) = (None::<Poly>, f.leading_term());
    for stride in STRIDES {
        let known = leads.iter().chain(&too_small).chain([&too_large]);
        let mut guesses = multiples(ring, known, stride, control)?;
        control.sort(&mut guesses, 4, |a, b| compare(b, a))?;
        guesses.dedup_by(|a, b| compare(a, b).is_eq());
        for guess in &guesses {
            let is_open = compare(guess, &too_large).is_lt()
                && too_small.iter().all(|low| compare(guess, low).is_gt());
            if !is_open || leads_inside(basis, guess, control)? {
                continue;
            }
            match up_to(basis, f, guess, control)? {
                None => too_small = Some(guess.clone()),
                Some(found) if leads_inside(basis, &found.remainder, control)? => {
                    too_large = found.remainder.leading_term();
                }
                Some(found) => return Ok(found),
            }
        }
    }
    Err(inapplicable())
}

/// The leading monomials of some elements, times a power of each variable.
fn multiples<'a>(
    ring: &PolyRing,
    elements: impl Iterator<Item = &'a Poly>,
    exponent: u32,
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut all = Vec::new();
    for g in elements {
        for variable in 0..ring.variables() {
            control.tick(16 + ring.variables() as u64)?;
            let mut monomial = g.term(0).1.to_vec();
            monomial[variable] =
                checked_exponent(u64::from(monomial[variable]) + u64::from(exponent))?;
            all.push(ring.term(ring.ground.one(), &monomial));
        }
    }
    Ok(all)
}

/// A unit u and an r with u·f − r in the module, where r is no larger than the guess, if there are any.
///
/// All such pairs (r, u) form a module. Where u is compared as u·LM(guess), this one has the leading
/// term (0, 1).
fn up_to(
    basis: Divisors<'_>,
    f: &Poly,
    guess: &Poly,
    control: &Control,
) -> Result<Option<Division>> {
    let (ring, rank) = (basis.ring, basis.rank);
    let free = (rank.min(1)..=rank).map(|index| ring.one().in_component(index));
    let pairs = schreyer_ring(
        ring,
        &free.chain([guess.clone()]).collect::<Vec<_>>(),
        control,
    )?;
    let last = rank.max(1) + 1;
    let embed = |g: &Poly| match rank {
        0 => g.clone().in_component(1),
        _ => g.clone(),
    };
    let mut generators: Vec<Poly> = basis.generators().iter().map(embed).collect();
    generators.push(pairs.add(&embed(f), &ring.one().in_component(last), control)?);
    // In a localisation most coefficients are units, and the first comes long before the last.
    let is_localised = ring.ground.charts().iter().any(|x| x.is_localised());
    for any in [true, false].into_iter().skip(usize::from(!is_localised)) {
        let options = Options {
            sought: Some(Sought {
                component: last,
                any,
            }),
            ..Options::default()
        };
        let found = standard_basis(&pairs, &generators, &options, control)?;
        if let Some(factors) = monic_factors(ring, &found, last, control)? {
            let pair = pairs.combine(factors.iter().zip(&found), control)?;
            let remainder = match rank {
                0 => pair.entry(1),
                _ => pair.filter(|_, term| component(term.1) < last),
            };
            return Ok(Some(form(pair.entry(last), remainder)));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::task::Task as BasisTask;
    use crate::basis::tests::{GROUNDS, for_problems};
    use crate::error::ErrorKind;

    #[test]
    fn new_leading_terms_show_most_normal_forms() {
        let mut outcomes = [0; 2];
        for_problems(&GROUNDS, |task, _, file, control| {
            let BasisTask { ring, rank, .. } = task;
            let (f, origin) = task.generators.split_last().unwrap();
            let list = &standard_basis(ring, origin, &Options::default(), control)?;
            let basis = Divisors {
                ring,
                rank,
                list,
                role: Role::Basis,
                origin,
            };
            match by_new_leads(basis, f, control) {
                Err(error) if error.kind() == ErrorKind::Unable => {
                    assert!(!basis.contains(f, control)?, "{file}");
                    outcomes[0] += 1;
                }
                found => {
                    let Division {
                        unit, remainder, ..
                    } = &found?;
                    assert!(ring.equal(&unit.leading_term(), &ring.one()), "{file}");
                    assert!(
                        remainder.is_zero()
                            || !leading_term_lies_in(ring, remainder, list, control)?,
                        "{file}"
                    );
                    let difference = ring.sub(&ring.mul(unit, f, control)?, remainder, control)?;
                    assert!(contains(ring, list, &difference, control)?, "{file}");
                    outcomes[1] += usize::from(!remainder.is_zero());
                }
            }
            Ok(())
        });
        assert!(outcomes[1] > 400 && outcomes[0] <= 2, "{outcomes:?}");
    }
}
