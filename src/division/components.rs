//! Weak division whose remainder is irreducible in every component: the paper's SID2.

use std::collections::BTreeSet;

use super::Division;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::component;
use crate::poly::{Poly, PolyRing};

/// A division with SID2, from a function that gives one with ID2.
///
/// Each round settles the component of the remainder's leading term and goes on in the others.
/// What it then subtracts is smaller than every settled leading term.
pub fn in_every_component(
    ring: &PolyRing,
    f: &Poly,
    divisors: &[Poly],
    divide: impl Fn(&Poly, &[Poly]) -> Result<Division>,
    control: &Control,
) -> Result<Division> {
    let mut total = divide(f, divisors)?;
    let mut settled = BTreeSet::new();
    let mut rest = total.remainder.clone();
    while let Some((_, lead)) = rest.leading() {
        settled.insert(component(lead));
        let open = |m: &[u32]| !settled.contains(&component(m));
        let project = |g: &Poly| match g.leading() {
            Some((_, lead)) if open(lead) => g.filter(|_, term| open(term.1)),
            _ => ring.zero(),
        };
        let size: usize = divisors.iter().chain([&rest]).map(Poly::term_count).sum();
        control.tick(8 * size as u64)?;
        let projected: Vec<Poly> = divisors.iter().map(project).collect();
        let round = divide(&rest.filter(|_, term| open(term.1)), &projected)?;
        if round.quotients.iter().any(|q| !q.is_zero()) {
            total.multiply(ring, &round.unit, control)?;
            let taken = ring.combine(round.quotients.iter().zip(divisors), control)?;
            total.remainder = ring.sub(&total.remainder, &taken, control)?;
            for (sum, q) in total.quotients.iter_mut().zip(&round.quotients) {
                *sum = ring.add(sum, q, control)?;
            }
        }
        rest = round.remainder;
    }
    Ok(total)
}
