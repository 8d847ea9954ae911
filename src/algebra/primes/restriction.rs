//! Irreducibility over QQ or GF(p) in several variables, from that in one.
//!
//! Put a polynomial in s of degree w[i] for the variable i. If the image of f has the weighted
//! degree of f as its degree, then so has that of each factor. Where no factor can have the weighted
//! degree 0, an irreducible image therefore proves f irreducible.

use super::Verdict;
use crate::algebra::irreducible;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Scattered;
use crate::ground::{GroundKind, Int};
use crate::monomial::{MonomialOrder, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// Over QQ nearly every curve will do, by Hilbert's theorem.
const CURVES_OVER_QQ: u64 = 6;
/// Over GF(p) about one in d will, for an image of the degree d.
const CURVES: u64 = 256;
/// A small field has few lines, so after this many curves their degree grows.
const CURVES_OF_A_DEGREE: u64 = 64;
const MAX_DEGREE: u64 = 1 << 9;

pub(super) fn is_irreducible(ring: &PolyRing, f: &Poly, control: &Control) -> Result<Verdict> {
    let line = PolyRing::anonymous(ring.ground.clone(), 0, MonomialOrder::degree_reverse(1));
    let count = ring.variables();
    let degree_in = |x: usize| f.monomials().map(|m| m[x]).max().unwrap_or(0);
    let present: Vec<usize> = (0..count).filter(|&x| degree_in(x) > 0).collect();
    if let [x] = present[..] {
        let mut image = line.zero();
        (f.terms()).for_each(|(c, m)| image.push(c.clone(), &[m[x], 0]));
        return Ok(match irreducible::is_irreducible(&line, &image, control)? {
            Some(true) => Verdict::Prime,
            Some(false) => Verdict::Composite,
            None => Verdict::Open,
        });
    }
    // Each factor has a variable in which f has a constant leading coefficient.
    let is_monic = |&x: &usize| {
        let top = degree_in(x);
        (f.monomials()).all(|m| m[x] < top || degree(m) == u64::from(top))
    };
    let monic = present.iter().copied().filter(is_monic);
    let monic = monic.min_by_key(|&x| degree_in(x));
    let is_rational = ring.ground.kind() == GroundKind::Rationals;
    let scattered = Scattered::new(1);
    for attempt in 0..if is_rational { CURVES_OVER_QQ } else { CURVES } {
        let weight = |x: usize| match monic {
            Some(monic) if attempt % 2 == 0 => u64::from(x == monic),
            _ => 1 + scattered.below(1 + attempt / CURVES_OF_A_DEGREE),
        };
        let weights: Vec<u64> = (0..count).map(weight).collect();
        if let Some(image) = restricted(&line, f, &weights, &scattered, control)?
            && irreducible::is_irreducible(&line, &image, control)? == Some(true)
        {
            return Ok(Verdict::Prime);
        }
    }
    Ok(Verdict::Open)
}

/// f on a curve whose coordinates have these degrees, if it keeps its weighted degree there.
fn restricted(
    line: &PolyRing,
    f: &Poly,
    weights: &[u64],
    scattered: &Scattered,
    control: &Control,
) -> Result<Option<Poly>> {
    let weighted = |m: &[u32]| {
        let parts = exponents(m).iter().zip(weights);
        parts.map(|(&e, w)| u64::from(e) * w).sum::<u64>()
    };
    let top = f.monomials().map(weighted).max().unwrap_or(0);
    if top > MAX_DEGREE {
        return Ok(None);
    }
    let mut coordinates = Vec::new();
    for &weight in weights {
        let mut terms = line.zero();
        for e in 0..=weight as u32 {
            terms.push(
                line.ground.integer(&Int::Small(scattered.below(64) as i64)),
                &[e, 0],
            );
        }
        coordinates.push(line.collect(&terms, control)?);
    }
    let mut image = line.zero();
    for (c, m) in f.terms() {
        let mut term = line.constant(c.clone());
        for (x, &e) in coordinates.iter().zip(m) {
            term = (0..e).try_fold(term, |term, _| line.mul(&term, x, control))?;
        }
        image = line.add(&image, &term, control)?;
    }
    let keeps_degree = image.leading().is_some_and(|lead| degree(lead.1) == top);
    Ok(keeps_degree.then_some(image))
}
