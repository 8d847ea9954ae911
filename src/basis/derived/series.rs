//! Modules whose generators are quotients by units, or are known only modulo a power of ⟨t⟩.

use super::modules::contains_all;
use super::reduced::Divisors;
use crate::basis::{Options, contains, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::component;
use crate::poly::{Poly, PolyRing, Series};

/// The monomials that generate ⟨t⟩^exponent·F, for the free module F of this rank.
pub fn power_of_t(
    ring: &PolyRing,
    rank: u32,
    exponent: u32,
    control: &Control,
) -> Result<Vec<Poly>> {
    let (variables, last) = (ring.variables(), ring.series - 1);
    let count = (1..=last as u64).try_fold(u64::from(rank.max(1)), |count, i| {
        Some(count.checked_mul(u64::from(exponent) + i)? / i)
    });
    let count = count.map_or(usize::MAX, |count| count as usize);
    ring.reserve_terms(count.saturating_mul(4), control)?;
    let mut monomial = vec![0; variables + 1];
    monomial[0] = exponent;
    let mut powers = Vec::new();
    loop {
        for index in rank.min(1)..=rank {
            control.tick(32 + variables as u64)?;
            monomial[variables] = index;
            powers.push(ring.term(ring.ground.one(), &monomial));
        }
        let Some(place) = monomial[..last].iter().rposition(|&e| e > 0) else {
            return Ok(powers);
        };
        monomial[place] -= 1;
        monomial[place + 1] = std::mem::take(&mut monomial[last]) + 1;
    }
}

/// A standard basis of M + ⟨t⟩^precision·F.
pub fn basis_modulo(module: Divisors<'_>, precision: u32, control: &Control) -> Result<Vec<Poly>> {
    let mut list = power_of_t(module.ring, module.rank, precision, control)?;
    list.extend(module.ring.copies(module.list, control)?);
    standard_basis(module.ring, &list, &Options::default(), control)
}

/// Whether Nakayama's lemma shows that the generators span all of M + ⟨t⟩^precision·F, of which
/// `basis` is a standard basis, whatever their tails.
pub fn is_certified(
    basis: Divisors<'_>,
    generators: &[Series<'_>],
    precision: u32,
    control: &Control,
) -> Result<bool> {
    let ring = basis.ring;
    let graded = (generators.iter()).all(|g| g.up_to_units().x_degree(ring).is_some());
    if precision == 0 || !(graded || t_is_in_radical(ring)) {
        return Ok(false);
    }
    let powers = power_of_t(ring, basis.rank, precision - 1, control)?;
    contains_all(basis, &powers, control)
}

/// Whether all multiples of the series variables are below 1, so that 1 plus any is a unit.
pub fn t_is_in_radical(ring: &PolyRing) -> bool {
    let (rows, local) = (ring.order.deciding_rows(), ring.order.local_variables());
    let last = rows[..ring.series].iter().max();
    (ring.series..ring.variables()).all(|x| local[x] || Some(&rows[x]) > last)
}

/// Whether f lies in the module M, whatever the unknown tails. The basis is one of M if
/// `is_whole` is set, and else of a module that contains M.
pub fn contains_series(
    basis: Divisors<'_>,
    is_whole: bool,
    f: Series<'_>,
    control: &Control,
) -> Result<bool> {
    if f.poly.is_zero() && f.precision.is_none() {
        return Ok(true);
    }
    let (ring, mut settled) = (basis.ring, is_whole);
    let mut possible = basis.contains(f.poly, control)?;
    if let Some(precision) = f.precision {
        let powers = power_of_t(ring, basis.rank, precision, control)?;
        settled = settled && contains_all(basis, &powers, control)?;
        if !settled && !possible {
            let larger = basis_modulo(basis, precision, control)?;
            possible = contains(ring, &larger, f.poly, control)?;
        }
    }
    if possible && !settled {
        let message = "the precision of the input is too low to decide membership: it holds as \
                       far as the input is known";
        return Err(Error::new(ErrorKind::Unable, message));
    }
    Ok(possible)
}

/// Turns a vector of factors for the numerators of a list into one for the list itself.
pub fn restore_units(
    ring: &PolyRing,
    factors: &Poly,
    list: &[Series<'_>],
    control: &Control,
) -> Result<Poly> {
    let listed = factors.filter(|_, term| component(term.1) as usize <= list.len());
    if list.iter().all(|g| g.denominator.is_none()) {
        return Ok(listed);
    }
    let diagonal = list.iter().zip(1..).map(|(g, index)| {
        let unit = g.denominator.cloned().unwrap_or_else(|| ring.one());
        unit.in_component(index)
    });
    ring.apply(&listed, &diagonal.collect::<Vec<_>>(), control)
}
