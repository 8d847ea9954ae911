//! Proving that an ideal is prime.
//!
//! To decide that needs a primary decomposition, so the verdict may be open. Charts bring the ideal
//! down to a polynomial ring over a basic ring, and from there it goes to a prime field. Then
//! [`projection`] compares it with a hypersurface, and [`restriction`] that with one variable.

mod projection;
mod restriction;

use std::sync::Arc;

use super::Algebra;
use super::irreducible::{derivative, over, with_integers};
use crate::basis::derived::{colon, includes};
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Chart, Coeff, Ground, GroundKind, Int, Rationals, Residues, Terms, is_prime};
use crate::monomial::{MonomialOrder, degree};
use crate::poly::{Poly, PolyRing};

/// The work allowed for a proof: about a second.
const PROOF_WORK: u64 = 1 << 28;
/// The work allowed for showing one element to be a zero divisor.
const SEARCH_WORK: u64 = 1 << 22;

/// What is proved of an ideal.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Verdict {
    /// It is prime. From the chart of a localisation, it may also contain 1.
    Prime,
    Whole,
    /// The quotient has zero divisors.
    Composite,
    Open,
}

pub fn not_prime(reason: &str) -> Error {
    let message = format!("a localisation needs a prime ideal, but {reason}");
    Error::new(ErrorKind::InvalidArgument, message)
}

/// Fails unless the ideal of these elements is proved to be prime. If it is `stated` to be, only a
/// proof of the opposite counts against it.
pub fn check(
    ground: &Arc<dyn Ground>,
    prime: &[Coeff],
    stated: bool,
    control: &Control,
) -> Result<()> {
    if ground.contains(&ground.one(), prime, control)? {
        return Err(not_prime("this one contains 1"));
    }
    let quotient = Algebra::quotient(ground, prime, String::new(), control)?;
    if quotient.is_domain() {
        return Ok(());
    }
    let proof = || verdict(&quotient.ring, &quotient.relations, control);
    match control.within(PROOF_WORK, proof)? {
        Some(Verdict::Prime) => Ok(()),
        found if found == Some(Verdict::Composite) || has_zero_divisor(&quotient, control)? => {
            Err(not_prime("the quotient by this one has zero divisors"))
        }
        _ if stated => Ok(()),
        _ => Err(not_prime(
            "no test proves that this one is. If you know that it is, say so with R_prime(f,g) \
             in place of R_(f,g), or R[a]_prime(0) in place of R(a)",
        )),
    }
}

/// The verdict on an ideal of a polynomial ring under `dp`.
fn verdict(ring: &PolyRing, ideal: &[Poly], control: &Control) -> Result<Verdict> {
    let numerators = |target: &PolyRing| -> Vec<Poly> {
        let integers = |f: &Poly| {
            let integers = f.coefficients().iter().map(|c| c.numerator().clone());
            with_integers(target, f, integers)
        };
        ideal.iter().map(integers).collect()
    };
    let modulo = |m: &Int| {
        if !is_prime(m, control)? {
            return Ok(Verdict::Composite);
        }
        let residues = over(ring, Residues::new(m.clone(), true, String::new()));
        projection::verdict(&residues, &numerators(&residues), control)
    };
    let modulus = match ring.ground.kind() {
        GroundKind::Other => return in_charts(ring, ideal, control),
        GroundKind::Rationals => return projection::verdict(ring, ideal, control),
        GroundKind::Residues(modulus) => Some(modulus),
        GroundKind::Integers => None,
    };
    // The constant of a strong basis generates all constants of the ideal.
    let basis = standard_basis(ring, ideal, &Options::default(), control)?;
    let constant = basis.iter().find(|f| degree(f.term(0).1) == 0);
    match constant.map(|f| f.term(0).0.numerator()).or(modulus) {
        Some(characteristic) if characteristic.is_one() => Ok(Verdict::Whole),
        Some(characteristic) => modulo(characteristic),
        None => {
            let leads = basis.iter().map(|f| ring.constant(f.term(0).0.clone()));
            if !is_saturated(ring, &basis, leads, control)? {
                return Ok(Verdict::Composite);
            }
            let rationals = over(ring, Rationals);
            projection::verdict(&rationals, &numerators(&rationals), control)
        }
    }
}

/// Whether none of the leading coefficients of a basis is a zero divisor modulo its ideal. Then
/// the ideal is all that lies in its extension to the field of fractions of the coefficients.
fn is_saturated(
    ring: &PolyRing,
    basis: &[Poly],
    leads: impl Iterator<Item = Poly>,
    control: &Control,
) -> Result<bool> {
    let mut seen = vec![ring.one()];
    for lead in leads {
        if seen.iter().any(|old| ring.equal(old, &lead)) {
            continue;
        }
        let quotient = colon(ring, 0, basis, std::slice::from_ref(&lead), control)?;
        if !includes(ring, basis, &quotient, control)? {
            return Ok(false);
        }
        seen.push(lead);
    }
    Ok(true)
}

/// A prime of a product is prime in one factor, and the whole of each other.
fn in_charts(ring: &PolyRing, ideal: &[Poly], control: &Control) -> Result<Verdict> {
    let mut proper = Vec::new();
    let charts = ring.ground.charts();
    for &chart in &charts {
        match in_chart(ring, ideal, chart, control)? {
            Verdict::Whole => {}
            // A localisation may lose all components but one.
            Verdict::Composite if chart.is_localised() => proper.push(Verdict::Open),
            found => proper.push(found),
        }
    }
    Ok(match proper[..] {
        [] if !charts.is_empty() => Verdict::Whole,
        [only] => only,
        _ => Verdict::Open,
    })
}

fn in_chart(
    ring: &PolyRing,
    ideal: &[Poly],
    chart: &dyn Chart,
    control: &Control,
) -> Result<Verdict> {
    let order = MonomialOrder::degree_reverse(chart.variables().len() + ring.variables());
    let lower = PolyRing::anonymous(chart.base().clone(), 0, order);
    let sum = |terms: &mut dyn Iterator<Item = (&Terms, &[u32])>| {
        let mut f = lower.zero();
        for (coefficient, outer) in terms {
            for (c, inner) in coefficient {
                control.tick(8 + outer.len() as u64)?;
                f.push(c.clone(), &[inner, outer].concat());
            }
        }
        lower.collect(&f, control)
    };
    let mut generators = Vec::new();
    let one = vec![0; ring.variables() + 1];
    for relation in chart.relations() {
        generators.push(sum(&mut [(&relation, &one[..])].into_iter())?);
    }
    for f in ideal {
        let (_, preimages) = chart.preimages(f.coefficients(), control)?;
        generators.push(sum(&mut preimages.iter().zip(f.monomials()))?);
    }
    verdict(&lower, &generators, control)
}

/// Tries the generators, and the leading coefficients and derivatives of the relations.
fn has_zero_divisor(quotient: &Algebra, control: &Control) -> Result<bool> {
    let Algebra {
        ring, relations, ..
    } = quotient;
    let mut suspects: Vec<Coeff> = quotient.generators().into_iter().map(|x| x.1).collect();
    suspects.extend([2, 3, 5, 7, 11, 13].map(|p| quotient.integer(&Int::Small(p))));
    for f in relations {
        suspects.push(quotient.constant(f.term(0).0.clone()));
        for variable in 0..ring.variables() {
            suspects.push(quotient.reduced(&derivative(ring, f, variable), control)?);
        }
    }
    for suspect in suspects.into_iter().filter(|c| !quotient.is_zero(c)) {
        let annihilator = || quotient.syzygies(&[suspect], control);
        if (control.within(SEARCH_WORK, annihilator)?).is_some_and(|found| !found.is_empty()) {
            return Ok(true);
        }
    }
    Ok(false)
}
