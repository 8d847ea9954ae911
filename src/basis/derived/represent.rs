//! A member of a module in terms of the generators.

use super::{inapplicable, monic_factors};
use crate::basis::{Options, combinations, contains_given, standard_basis, syzygies};
use crate::control::{Control, Racer};
use crate::division::{Division, weak_division};
use crate::error::Result;
use crate::poly::{Poly, PolyRing};

/// `unit·f = Σ quotients[i]·generators[i]` with LT(unit) = 1, if f is a member. No bound on the
/// leading monomials is promised, which leaves several routes. Only some can prove a "no".
pub fn represent(
    ring: &PolyRing,
    generators: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<Option<Division>> {
    let global = ring.under_dp();
    let mut racers = Vec::new();
    if global.order != ring.order {
        racers.push(Racer::new(1, |control| {
            let generators = global.adopt(generators, control)?;
            let found = by_basis(&global, &generators, &global.collect(f, control)?, control)?;
            let mut division = found.ok_or_else(inapplicable)?;
            division.quotients = ring.adopt(&division.quotients, control)?;
            Ok(Some(division))
        }));
    }
    racers.push(Racer::new(1, |control| {
        by_basis(ring, generators, f, control)
    }));
    if !ring.order.is_global() {
        racers.push(Racer::new(1, |control| {
            let division = weak_division(ring, f, generators, control)?;
            match division.remainder.is_zero() {
                true => Ok(Some(division)),
                false => Err(inapplicable()),
            }
        }));
        racers.push(Racer::new(1, |control| {
            by_syzygies(ring, generators, f, control)
        }));
    }
    racers.push(Racer::new(1, |control| {
        let basis = standard_basis(ring, generators, &Options::default(), control)?;
        match contains_given(ring, &basis, generators, f, control)? {
            true => Err(inapplicable()),
            false => Ok(None),
        }
    }));
    Ok(control.race(&racers)?.1)
}

/// Divides by a standard basis whose elements are known as combinations.
fn by_basis(
    ring: &PolyRing,
    generators: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<Option<Division>> {
    let found = combinations(ring, generators, &Options::default(), control)?;
    let mut division = weak_division(ring, f, &found.basis, control)?;
    if !division.remainder.is_zero() {
        return Ok(None);
    }
    division.quotients = times(
        ring,
        &division.quotients,
        &found.matrix,
        generators,
        control,
    )?;
    Ok(Some(division))
}

/// A row times a matrix that has one column for each of `columns`.
fn times(
    ring: &PolyRing,
    row: &[Poly],
    matrix: &[Vec<Poly>],
    columns: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let entry = |j: usize| ring.combine(row.iter().zip(matrix.iter().map(|x| &x[j])), control);
    (0..columns.len()).map(entry).collect()
}

/// The factors of f in the syzygies of the generators and f generate an ideal, which holds a
/// unit exactly if f is a member.
fn by_syzygies(
    ring: &PolyRing,
    generators: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<Option<Division>> {
    let list = ring.copies(generators.iter().chain([f]), control)?;
    let relations = syzygies(ring, &list, control)?;
    let of_f: Vec<Poly> = (relations.iter().map(|s| s.entry(list.len() as u32))).collect();
    let factors = match monic_factors(ring, &of_f, 0, control)? {
        Some(factors) => factors,
        None => {
            let found = combinations(ring, &of_f, &Options::default(), control)?;
            let Some(factors) = monic_factors(ring, &found.basis, 0, control)? else {
                return Ok(None);
            };
            times(ring, &factors, &found.matrix, &of_f, control)?
        }
    };
    let syzygy = ring.combine(factors.iter().zip(&relations), control)?;
    super::divide::from_syzygy(ring, &syzygy, generators.len(), control).map(Some)
}
