//! Intersections, quotients and elimination. Each result is a standard basis.

use super::inapplicable;
use super::reduced::Divisors;
use crate::basis::{Options, contains_given, leading_term_lies_in, standard_basis, syzygies_with};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{WeightRow, component};
use crate::poly::{Poly, PolyRing};

fn basis_of(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    standard_basis(ring, generators, &Options::default(), control)
}

/// Whether the leading terms of `elements` lie in the module of those of `list`.
fn leads_lie_in(
    ring: &PolyRing,
    elements: &[Poly],
    list: &[Poly],
    control: &Control,
) -> Result<bool> {
    all(elements, |f| leading_term_lies_in(ring, f, list, control))
}

fn all(elements: &[Poly], test: impl Fn(&Poly) -> Result<bool>) -> Result<bool> {
    (elements.iter()).try_fold(true, |so_far, f| Ok(so_far && test(f)?))
}

/// Whether all elements lie in the module of a basis.
pub fn contains_all(basis: Divisors<'_>, elements: &[Poly], control: &Control) -> Result<bool> {
    // Leading terms settle most cases of "no" at once.
    Ok(leads_lie_in(basis.ring, elements, basis.list, control)?
        && all(elements, |f| basis.contains(f, control))?)
}

/// A test on two lists whose "yes" over the polynomial ring carries over to the localisation.
/// There it is often far quicker.
fn compare(
    ring: &PolyRing,
    [a, b]: [&[Poly]; 2],
    test: impl Fn(&PolyRing, &[Poly], &[Poly], &Control) -> Result<bool> + Sync,
    control: &Control,
) -> Result<bool> {
    let mut racers = vec![Racer::new(1, |control| test(ring, a, b, control))];
    if !ring.order.is_global() {
        racers.push(Racer::new(1, |control| {
            let global = ring.under_dp();
            let (a, b) = (global.adopt(a, control)?, global.adopt(b, control)?);
            test(&global, &a, &b, control)?
                .then_some(true)
                .ok_or_else(inapplicable)
        }));
    }
    Ok(control.race(&racers)?.1)
}

/// Whether the module of a contains that of b.
pub fn includes(ring: &PolyRing, a: &[Poly], b: &[Poly], control: &Control) -> Result<bool> {
    let test = |ring: &PolyRing, a: &[Poly], b: &[Poly], control: &Control| {
        let basis = basis_of(ring, a, control)?;
        Ok(leads_lie_in(ring, b, &basis, control)?
            && all(b, |f| contains_given(ring, &basis, a, f, control))?)
    };
    compare(ring, [a, b], test, control)
}

/// Whether two lists generate the same module. Nested modules with one leading module are equal.
pub fn equal(ring: &PolyRing, a: &[Poly], b: &[Poly], control: &Control) -> Result<bool> {
    let test = |ring: &PolyRing, a: &[Poly], b: &[Poly], control: &Control| {
        let (first, second) = (basis_of(ring, a, control)?, basis_of(ring, b, control)?);
        Ok(leads_lie_in(ring, &first, &second, control)?
            && leads_lie_in(ring, &second, &first, control)?
            && all(b, |f| contains_given(ring, &first, a, f, control))?)
    };
    compare(ring, [a, b], test, control)
}

/// Generators of the combinations `Σ a[i]·sources[i]` for which `Σ a[i]·images[i]` lies in the
/// module of `target`.
fn preimage(
    ring: &PolyRing,
    sources: &[Poly],
    images: &[Poly],
    target: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    let mut found = Vec::new();
    let list = ring.copies(images.iter().chain(target), control)?;
    let options = Options {
        untracked: target.len(),
        ..Options::default()
    };
    for syzygy in syzygies_with(ring, &list, &options, control)? {
        let factors = syzygy.filter(|_, term| component(term.1) as usize <= sources.len());
        found.push(ring.apply(&factors, sources, control)?);
    }
    found.retain(|f| !f.is_zero());
    Ok(found)
}

pub fn intersect(ring: &PolyRing, a: &[Poly], b: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    basis_of(ring, &preimage(ring, a, a, b, control)?, control)
}

/// The elements of the free module of this rank whose products with all factors lie in `module`.
/// That is M : J for an ideal J, and with the rank 0 the ideal M : N.
pub fn colon(
    ring: &PolyRing,
    rank: u32,
    module: &[Poly],
    factors: &[Poly],
    control: &Control,
) -> Result<Vec<Poly>> {
    ring.reserve_terms(4 * rank as usize, control)?;
    let free = (rank.min(1)..=rank).map(|index| ring.one().in_component(index));
    let mut found: Vec<Poly> = free.collect();
    for factor in factors.iter().filter(|factor| !factor.is_zero()) {
        let images = found.iter().map(|f| ring.mul(f, factor, control));
        let images = images.collect::<Result<Vec<_>>>()?;
        let generators = preimage(ring, &found, &images, module, control)?;
        found = basis_of(ring, &generators, control)?;
    }
    Ok(found)
}

/// M : J^∞, and the least k for which it is M : J^k.
pub fn saturate(
    ring: &PolyRing,
    rank: u32,
    module: &[Poly],
    ideal: &[Poly],
    control: &Control,
) -> Result<(Vec<Poly>, u64)> {
    let (mut basis, mut exponent) = (basis_of(ring, module, control)?, 0);
    loop {
        let generators = if exponent == 0 { module } else { &basis };
        let larger = colon(ring, rank, generators, ideal, control)?;
        if leads_lie_in(ring, &larger, &basis, control)? {
            return Ok((basis, exponent));
        }
        (basis, exponent) = (larger, exponent + 1);
    }
}

/// The elements of a module that are free of some variables.
///
/// No unit may involve them. Then to compare them first leaves the localisation as it is.
pub fn eliminate(
    ring: &PolyRing,
    generators: &[Poly],
    variables: &[usize],
    control: &Control,
) -> Result<Vec<Poly>> {
    let (rows, local) = (ring.order.deciding_rows(), ring.order.local_variables());
    let first_local = rows.iter().zip(&local).filter(|x| *x.1).map(|x| *x.0).min();
    let mut weights = vec![Int::ZERO; ring.variables()];
    for &variable in variables {
        if first_local.is_some_and(|first| first <= rows[variable]) {
            let message = format!(
                "`{}` cannot be eliminated: the ordering must compare it globally, and before \
                 every local variable",
                ring.names[variable]
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        weights[variable] = Int::ONE;
    }
    let first = ring
        .order
        .after(WeightRow::dense(0, weights), ring.variables());
    let first = ring.with_order(first);
    let mut basis = basis_of(&first, &first.adopt(generators, control)?, control)?;
    basis.retain(|g| variables.iter().all(|&variable| g.term(0).1[variable] == 0));
    Ok(basis)
}
