//! The dimension of a quotient over a field: the number of monomials outside the leading module.

use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{component, exponents};
use crate::poly::{Poly, PolyRing};

/// The dimension of the free module of this rank modulo a standard basis; `None` if infinite.
pub fn quotient_dimension(
    ring: &PolyRing,
    rank: u32,
    basis: &[Poly],
    control: &Control,
) -> Result<Option<u64>> {
    if !ring.ground.is_field() {
        let message = format!("a dimension needs a field, and {} is not one", ring.ground);
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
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
