//! Modules whose generators are quotients by units, or are known only modulo a power of ⟨t⟩.

use super::modules::contains_all;
use crate::basis::{Options, contains, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::component;
use crate::poly::{Poly, PolyRing, Series};

/// The power of ⟨t⟩ modulo which all of a list is known; `None` if it is exact.
pub fn least_precision<'a>(list: impl IntoIterator<Item = &'a Series<'a>>) -> Option<u32> {
    list.into_iter().filter_map(|f| f.precision).min()
}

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

/// Whether Nakayama's lemma shows that the generators span all of M + ⟨t⟩^precision·F, of which
/// `basis` is a standard basis, whatever their tails.
pub fn is_certified(
    ring: &PolyRing,
    rank: u32,
    generators: &[Series<'_>],
    basis: &[Poly],
    precision: u32,
    control: &Control,
) -> Result<bool> {
    let graded = generators.iter().all(|&g| {
        let denominator = g.denominator.filter(|_| g.precision.is_some());
        Series { denominator, ..g }.x_degree(ring).is_some()
    });
    if precision == 0 || !(graded || t_is_in_radical(ring)) {
        return Ok(false);
    }
    let powers = power_of_t(ring, rank, precision - 1, control)?;
    contains_all(ring, basis, &powers, control)
}

/// Whether all multiples of the series variables are below 1, so that 1 plus any is a unit.
fn t_is_in_radical(ring: &PolyRing) -> bool {
    let (rows, local) = (ring.order.deciding_rows(), ring.order.local_variables());
    let last = rows[..ring.series].iter().max();
    (ring.series..ring.variables()).all(|x| local[x] || Some(&rows[x]) > last)
}

/// Whether f lies in the module M, whatever the unknown tails. `basis` is a standard basis of M
/// if `is_whole` is set, and else of a module that contains it.
pub fn contains_series(
    ring: &PolyRing,
    rank: u32,
    basis: &[Poly],
    is_whole: bool,
    f: Series<'_>,
    control: &Control,
) -> Result<bool> {
    let mut settled = is_whole;
    let mut possible = contains(ring, basis, f.poly, control)?;
    if let Some(precision) = f.precision {
        let mut larger = power_of_t(ring, rank, precision, control)?;
        if !contains_all(ring, basis, &larger, control)? {
            settled = false;
            if !possible {
                larger.extend_from_slice(basis);
                let larger = standard_basis(ring, &larger, &Options::default(), control)?;
                possible = contains(ring, &larger, f.poly, control)?;
            }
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
