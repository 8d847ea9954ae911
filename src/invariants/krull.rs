//! Krull dimensions over fields, ZZ and ZZ/m.
//!
//! Under a global or a local ordering the dimension is that of the leading module. Under a mixed
//! one it need not be: `t*x-1` makes a field of K[[t]][x]. An ordering that compares the local
//! variables t first gives the dimension d along t = 0. One that compares the degree in the others
//! first gives the dimension D of the projective closure. A component that misses t = 0 has no
//! closed point of its closure, and so one dimension less. The ring itself has max(d, D - 1).

use super::hilbert::multiplicity;
use super::{Grading, Submodule, invalid};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{GroundKind, Int};
use crate::monomial::{MonomialOrder, WeightRow, exponents};
use crate::poly::{Poly, PolyRing};

/// The dimension of the quotient, which is -1 if that is zero.
pub fn krull_dimension(module: Submodule<'_>, control: &Control) -> Result<i64> {
    let (ring, ground) = (module.ring, &module.ring.ground);
    if !ground.is_field() && ground.kind() == GroundKind::Other {
        return Err(invalid(format!(
            "a Krull dimension needs a field, ZZ or ZZ/m, and {ground} is not known to be one"
        )));
    }
    let local = ring.order.local_variables();
    let row = |of_local: bool, weight: i64| {
        let weights = local
            .iter()
            .map(|&x| Int::Small(weight * i64::from(x == of_local)));
        WeightRow::dense(0, weights)
    };
    let under = |rows: &[WeightRow]| {
        let ties = (0..local.len())
            .rev()
            .map(|x| WeightRow::dense(x, [Int::Small(-1)]));
        let rows = rows.iter().cloned().chain(ties).collect();
        let ring = ring.with_order(MonomialOrder::new(local.len(), rows));
        of_leads(module, &ring, control)
    };
    if !local.contains(&true) {
        return of_leads(module, &ring.under_dp(), control);
    }
    let weights: Vec<i64> = local.iter().map(|&x| i64::from(!x)).collect();
    if Grading::fitting(module, &weights, control)?.is_some() {
        return of_leads(module, ring, control);
    }
    let along = under(&[row(true, -1), row(false, 1)])?;
    let deciding = ring.order.deciding_rows();
    let rows = |of_local| {
        (deciding.iter().zip(&local))
            .filter(move |x| *x.1 == of_local)
            .map(|x| x.0)
    };
    if rows(true).max() < rows(false).min() {
        return Ok(along);
    }
    let whole = along.max(under(&[row(false, 1), row(true, -1)])? - 1);
    if whole == along || rows(false).max() < rows(true).min() {
        return Ok(whole);
    }
    let message = "the Krull dimension depends on the units of this mixed ordering: choose one that \
                   compares all global variables first, or all local ones";
    Err(Error::new(ErrorKind::Unable, message))
}

fn of_leads(module: Submodule<'_>, ring: &PolyRing, control: &Control) -> Result<i64> {
    of_terms(
        module.with(&module.leading_terms_in(ring, control)?),
        control,
    )
}

/// The dimension modulo the leading terms of a list: the largest among the fibres over the ground
/// ring, where that over QQ counts one more.
pub fn of_terms(list: Submodule<'_>, control: &Control) -> Result<i64> {
    let ring = list.ring;
    let fibre = |survives: &dyn Fn(&Int) -> bool| {
        let mut supports = Vec::new();
        for (c, m) in list.generators.iter().map(|f| f.term(0)) {
            control.tick(m.len() as u64 + 8 * c.words())?;
            if ring.ground.is_field() || survives(c.numerator()) {
                let mut support: Vec<u32> = exponents(m).iter().map(|&e| e.min(1)).collect();
                support.push(m[ring.variables()]);
                supports.push(ring.term(ring.ground.one(), &support));
            }
        }
        Ok(multiplicity(list.with(&supports), control)?.dimension(ring.variables()))
    };
    let (mut dimension, modulus) = match ring.ground.kind() {
        _ if ring.ground.is_field() => return fibre(&|_| true),
        GroundKind::Residues(modulus) => (-1, modulus),
        _ => (fibre(&|_| true).map(|d| d + i64::from(d >= 0))?, &Int::ZERO),
    };
    let coefficients = list.generators.iter().map(|f| f.term(0).0.numerator());
    for factor in coprime_base(coefficients.chain([modulus]), control)? {
        if factor.divides(modulus) {
            dimension = dimension.max(fibre(&|c| !factor.divides(c))?);
        }
    }
    Ok(dimension)
}

/// Coprime integers above 1 of whose powers each given one, unless it is 0, is a product. All
/// primes of one of them divide the same integers, so none need be found.
fn coprime_base<'a>(
    integers: impl Iterator<Item = &'a Int>,
    control: &Control,
) -> Result<Vec<Int>> {
    let mut open: Vec<Int> = integers.filter(|n| !n.is_zero()).map(Int::abs).collect();
    let mut base: Vec<Int> = Vec::new();
    while let Some(n) = open.pop() {
        if n.is_one() {
            continue;
        }
        control.tick(base.iter().map(|b| 8 * b.words() * n.words()).sum())?;
        let Some(index) = base.iter().position(|b| !b.gcd(&n).is_one()) else {
            base.push(n);
            continue;
        };
        let other = base.swap_remove(index);
        let common = other.gcd(&n);
        open.extend([&other, &n].map(|x| x.split_power(&common).1));
        open.push(common);
    }
    Ok(base)
}

/// A lower bound on the number of generators of an ideal with this standard basis: its height,
/// where that is known.
pub fn height(basis: &[Poly], ring: &PolyRing, control: &Control) -> Result<usize> {
    let is_integers = ring.ground.kind() == GroundKind::Integers;
    if !(ring.ground.is_field() || is_integers) {
        return Ok(0);
    }
    if !ring.order.is_global() && !super::is_local(ring) {
        return Ok(0);
    }
    let dimension = of_terms(Submodule::ideal(ring, basis), control)?;
    let whole = ring.variables() + usize::from(is_integers);
    Ok(usize::try_from(dimension).map_or(0, |dimension| whole - dimension))
}
