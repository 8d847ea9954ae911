//! The dimension of a quotient over a field: the number of monomials outside the leading module.

use super::reduced::{Divisors, Role};
use super::series::{is_certified, power_of_t, t_is_in_radical};
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;
use crate::monomial::{component, exponents};
use crate::poly::{Poly, PolyRing, Series};

/// The dimension of the free module of this rank modulo a standard basis; `None` if infinite.
pub fn quotient_dimension(
    ring: &PolyRing,
    rank: u32,
    basis: &[Poly],
    control: &Control,
) -> Result<Option<u64>> {
    require_field(ring)?;
    let mut slices = Vec::new();
    for index in rank.min(1)..=rank {
        control.tick(((1 + basis.len()) * (1 + ring.variables())) as u64)?;
        let leads = basis.iter().map(|g| g.term(0).1);
        let leads: Vec<_> = (leads.filter(|m| component(m) == index).map(exponents)).collect();
        if !is_finite(&leads, ring.variables()) {
            return Ok(None);
        }
        slices.push((1u64, leads));
    }
    // Between two exponents of the first variable that occur, all slices look the same.
    let mut total = 0u64;
    while let Some((copies, mut leads)) = slices.pop() {
        control.tick(((8 + leads.len()) * (1 + ring.variables())) as u64)?;
        if leads.is_empty() {
            total = total.checked_add(copies).ok_or_else(too_large)?;
        }
        leads.sort_by_key(|m| m.first().copied());
        let (mut reached, mut rests) = (0, Vec::new());
        for (&exponent, rest) in leads.iter().filter_map(|m| m.split_first()) {
            if exponent > reached {
                control.tick(rests.len() as u64)?;
                let copies = copies.checked_mul(u64::from(exponent - reached));
                slices.push((copies.ok_or_else(too_large)?, rests.clone()));
                reached = exponent;
            }
            if rest.iter().all(|&e| e == 0) {
                break;
            }
            rests.push(rest);
        }
    }
    Ok(Some(total))
}

/// Whether the monomials include a power of each variable.
fn is_finite(leads: &[&[u32]], variables: usize) -> bool {
    let mut bounded = vec![false; variables];
    for lead in leads {
        let mut support = (0..variables).filter(|&variable| lead[variable] > 0);
        match (support.next(), support.next()) {
            (None, _) => return true,
            (Some(variable), None) => bounded[variable] = true,
            _ => {}
        }
    }
    !bounded.contains(&false)
}

fn too_large() -> Error {
    Error::new(ErrorKind::Overflow, "the dimension is 2^64 or more")
}

fn require_field(ring: &PolyRing) -> Result<()> {
    if ring.ground.is_field() {
        return Ok(());
    }
    let message = format!(
        "a dimension needs a field, and {} is not known to be one",
        ring.ground
    );
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

fn derivative(ring: &PolyRing, f: &Poly, variable: usize, control: &Control) -> Result<Poly> {
    let mut derivative = ring.zero();
    for (c, m) in f.terms().filter(|term| term.1[variable] > 0) {
        control.tick(m.len() as u64 + 4 * c.words())?;
        let mut lower = m.to_vec();
        lower[variable] -= 1;
        let exponent = ring.ground.integer(&Int::from(u64::from(m[variable])));
        derivative.push(ring.ground.mul(c, &exponent), &lower);
    }
    ring.collect(&derivative, control)
}

/// The dimension modulo the partial derivatives of f, and modulo f too if `tjurina` is set.
pub fn singularity_number(
    ring: &PolyRing,
    f: Series<'_>,
    tjurina: bool,
    control: &Control,
) -> Result<Option<u64>> {
    require_field(ring)?;
    let one = ring.one();
    let unit = f.denominator.unwrap_or(&one);
    let mut generators = Vec::from_iter(tjurina.then(|| f.poly.clone()));
    for variable in 0..ring.variables() {
        let top = derivative(ring, f.poly, variable, control)?;
        let bottom = ring.neg(&derivative(ring, unit, variable, control)?);
        generators.push(ring.combine([(&top, unit), (&bottom, f.poly)], control)?);
    }
    let precision = f.precision.map(|precision| precision.saturating_sub(1));
    if let Some(precision) = precision {
        generators.extend(power_of_t(ring, 0, precision, control)?);
    }
    let basis = standard_basis(ring, &generators, &Options::default(), control)?;
    let divisors = Divisors {
        ring,
        rank: 0,
        list: &basis,
        role: Role::Basis,
        origin: &generators,
    };
    // The derivative of a tail may have a larger x-degree than that of f, so degrees prove nothing.
    if let Some(precision) = precision
        && !(t_is_in_radical(ring) && is_certified(divisors, &[], precision, control)?)
    {
        let message = "the precision of the input is too low to determine the dimension";
        return Err(Error::new(ErrorKind::Unable, message));
    }
    quotient_dimension(ring, 0, &basis, control)
}
