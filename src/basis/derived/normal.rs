//! Weak normal forms by a standard basis. They need no quotients, which opens more routes.

use super::divide::run;
use super::reduced::{Divisors, Role};
use super::schreyer::schreyer_ring;
use super::series::basis_modulo;
use super::{inapplicable, monic_factors};
use crate::basis::{Options, leading_term_lies_in, standard_basis};
use crate::control::{Control, Racer};
use crate::division::{Division, Rule, Task, Termwise};
use crate::error::Result;
use crate::monomial::{component, degree, exponents};
use crate::poly::{Poly, Series};

/// The handicap of the routes through the engine. Their identity holds over the localisation,
/// whereas that of a division has polynomial factors, which says more.
const BY_ENGINE: u64 = 2;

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
    let mut rivals = Vec::new();
    if basis.role == Role::Basis {
        rivals.push(Racer::new(BY_ENGINE, |control| {
            match basis.contains(f.poly, control)? {
                true => Ok(form(ring.one(), ring.zero())),
                false => Err(inapplicable()),
            }
        }));
        let by_guesses = |control: &Control| by_guesses(basis, f.poly, control);
        rivals.push(Racer::new(BY_ENGINE, by_guesses));
    }
    let division = run(task, rivals, control)?;
    let unit = match f.denominator {
        Some(denominator) => ring.mul(&division.unit, denominator, control)?,
        None => division.unit,
    };
    Ok((unit, division.remainder))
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
            && let Some(found) = with_leading_monomial(basis, f, &guess, control)?
        {
            return Ok(found);
        }
        (trusted, tried) = (cut, guess);
    }
    Err(inapplicable())
}

/// The pairs (r, u) with u·f − r in the module form a module. Where u is compared as u·LM(guess),
/// its element with the leading term (0, 1) has a unit u, and an r that is no larger than the guess.
fn with_leading_monomial(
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
    let mut generators: Vec<Poly> = basis.list.iter().map(embed).collect();
    generators.push(pairs.add(&embed(f), &ring.one().in_component(last), control)?);
    let found = standard_basis(&pairs, &generators, &Options::default(), control)?;
    let Some(factors) = monic_factors(ring, &found, last, control)? else {
        return Ok(None);
    };
    let pair = pairs.combine(factors.iter().zip(&found), control)?;
    let remainder = match rank {
        0 => pair.entry(1),
        _ => pair.filter(|_, term| component(term.1) < last),
    };
    let reducible = leading_term_lies_in(ring, &remainder, basis.list, control)?;
    Ok((remainder.is_zero() || !reducible).then(|| form(pair.entry(last), remainder)))
}
