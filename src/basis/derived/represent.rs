//! A member of a module in terms of the generators.

use super::{inapplicable, monic_factors};
use crate::basis::{Options, combinations, syzygies};
use crate::control::{Control, Racer};
use crate::division::{Division, weak_division};
use crate::error::Result;
use crate::monomial::MonomialOrder;
use crate::poly::{Poly, PolyRing};

/// `unit·f = Σ quotients[i]·generators[i]` with LT(unit) = 1, for a member f. No bound on the
/// leading monomials is promised, which leaves several routes.
pub fn represent(
    ring: &PolyRing,
    generators: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<Division> {
    let global = ring.with_order(MonomialOrder::degree_reverse(ring.variables()));
    let mut racers = Vec::new();
    if global.order != ring.order {
        racers.push(Racer::new(1, |control| {
            let generators = global.adopt(generators, control)?;
            let f = global.collect(f, control)?;
            let mut division = by_basis(&global, &generators, &f, control)?;
            division.quotients = ring.adopt(&division.quotients, control)?;
            Ok(division)
        }));
    }
    racers.push(Racer::new(1, |control| {
        by_basis(ring, generators, f, control)
    }));
    if !ring.order.is_global() {
        racers.push(Racer::new(1, |control| {
            without_remainder(weak_division(ring, f, generators, control)?)
        }));
        racers.push(Racer::new(1, |control| {
            by_syzygies(ring, generators, f, control)
        }));
    }
    Ok(control.race(&racers)?.1)
}

fn without_remainder(division: Division) -> Result<Division> {
    match division.remainder.is_zero() {
        true => Ok(division),
        false => Err(inapplicable()),
    }
}

/// Divides by a standard basis whose elements are known as combinations.
fn by_basis(ring: &PolyRing, generators: &[Poly], f: &Poly, control: &Control) -> Result<Division> {
    let found = combinations(ring, generators, &Options::default(), control)?;
    let mut division = without_remainder(weak_division(ring, f, &found.basis, control)?)?;
    division.quotients = times(
        ring,
        &division.quotients,
        &found.matrix,
        generators,
        control,
    )?;
    Ok(division)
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

/// The factors of f in the syzygies of the generators and f generate an ideal that holds a unit.
fn by_syzygies(
    ring: &PolyRing,
    generators: &[Poly],
    f: &Poly,
    control: &Control,
) -> Result<Division> {
    let list: Vec<Poly> = generators.iter().chain([f]).cloned().collect();
    let relations = syzygies(ring, &list, control)?;
    let of_f: Vec<Poly> = (relations.iter().map(|s| s.entry(list.len() as u32))).collect();
    let factors = match monic_factors(ring, &of_f, 0, control)? {
        Some(factors) => factors,
        None => {
            let found = combinations(ring, &of_f, &Options::default(), control)?;
            let factors = monic_factors(ring, &found.basis, 0, control)?;
            let factors = factors.ok_or_else(inapplicable)?;
            times(ring, &factors, &found.matrix, &of_f, control)?
        }
    };
    let syzygy = ring.combine(factors.iter().zip(&relations), control)?;
    super::divide::from_syzygy(ring, &syzygy, generators.len(), control)
}
