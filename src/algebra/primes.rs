//! The search for a reason why an ideal is not prime.
//!
//! To decide that needs a primary decomposition. The search covers ZZ, and ideals over ZZ, QQ or
//! GF(p) that show their components in a projection to a hypersurface, as far as [`is_irreducible`]
//! reaches. Over GF(p) it can factor in one variable only.

use std::iter::repeat_n;
use std::sync::Arc;

use super::Algebra;
use super::irreducible::{derivative, is_irreducible, over, with_integers};
use crate::basis::derived::eliminate;
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Ground, GroundKind, Int, Rationals, Residues, is_prime};
use crate::monomial::{MonomialOrder, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The work allowed for showing one element to be a zero divisor.
const SEARCH_WORK: u64 = 1 << 22;
const PROJECTION_WORK: u64 = 1 << 25;
/// Over a small field, one linear form may well take the same value on two components.
const FORMS: usize = 3;
const LINES: usize = 12;
/// Beyond this degree, the test of a restriction to a line would give up.
const MAX_DEGREE_ON_LINES: u64 = 24;

pub fn not_prime(reason: &str) -> Error {
    let message = format!("a localisation needs a prime ideal, but {reason}");
    Error::new(ErrorKind::InvalidArgument, message)
}

/// Fails if the ideal of these elements is found not to be prime.
pub fn check(ground: &Arc<dyn Ground>, prime: &[Coeff], control: &Control) -> Result<()> {
    if ground.contains(&ground.one(), prime, control)? {
        return Err(not_prime("this one contains 1"));
    }
    let quotient = Algebra::quotient(ground, prime, String::new(), control)?;
    if !quotient.is_domain()
        && (has_factors(&quotient, control)? || has_zero_divisor(&quotient, control)?)
    {
        return Err(not_prime("the quotient by this one has zero divisors"));
    }
    Ok(())
}

/// Whether the characteristic, or the minimal polynomial of a variable, is a product.
fn has_factors(quotient: &Algebra, control: &Control) -> Result<bool> {
    let Algebra {
        ring, relations, ..
    } = quotient;
    let constant = relations.iter().find(|f| degree(f.term(0).1) == 0);
    let characteristic = match (ring.ground.kind(), constant) {
        (GroundKind::Other, _) => return Ok(false),
        (_, Some(constant)) => Some(constant.term(0).0.numerator()),
        (GroundKind::Residues(modulus), None) => Some(modulus),
        _ => None,
    };
    let line = PolyRing::anonymous(ring.ground.clone(), 0, MonomialOrder::degree_reverse(1));
    let field = match characteristic {
        Some(p) if !is_prime(p, control)? => return Ok(true),
        Some(p) => over(&line, Residues::new(p.clone(), true, String::new())),
        None => over(&line, Rationals),
    };
    // In one variable over ZZ, a prime that meets ZZ in 0 has one primitive generator.
    if ring.variables() == 1 && characteristic.is_none() && !relations.is_empty() {
        let generator = is_irreducible(ring, &relations[0], control)?;
        return Ok(relations.len() > 1 || generator == Some(false));
    }
    if let ([f], None) = (&relations[..], characteristic) {
        return splits_on_lines(&field, f, control);
    }
    let space = PolyRing::anonymous(field.ground.clone(), 0, ring.order.clone());
    let in_space = |f: &Poly| match characteristic {
        Some(_) => with_integers(
            &space,
            f,
            f.coefficients().iter().map(|c| c.numerator().clone()),
        ),
        None => f.clone(),
    };
    let ideal: Vec<Poly> = relations.iter().map(in_space).collect();
    for f in ideal.iter().filter_map(in_one_variable) {
        if is_irreducible(&field, &f, control)? == Some(false) {
            return Ok(true);
        }
    }
    let search = || splits_in_projection(&space, &field, &ideal, control);
    Ok(control.within(PROJECTION_WORK, search)? == Some(true))
}

/// Pseudo-random numbers from 1 to 1024.
fn numbers() -> impl FnMut() -> Int {
    let mut state = 1i64;
    move || {
        state = state * 16807 % i64::from(i32::MAX);
        (1 + state % 1024).into()
    }
}

/// Whether an ideal over a field is found not to be prime in the subring of a transcendence basis
/// and one linear form. A prime has one irreducible generator there.
fn splits_in_projection(
    ring: &PolyRing,
    line: &PolyRing,
    ideal: &[Poly],
    control: &Control,
) -> Result<bool> {
    let (count, mut next) = (ring.variables(), numbers());
    let basis = standard_basis(ring, ideal, &Options::default(), control)?;
    // Free variables hold no leading monomial. For a prime, each maximal such set is a basis.
    let mut bound: Vec<usize> = (0..count).collect();
    for variable in (0..count).rev() {
        control.tick((basis.len() * count) as u64)?;
        let stays_bound = |g: &Poly| bound.iter().any(|&i| i != variable && g.term(0).1[i] > 0);
        if basis.iter().all(stays_bound) {
            bound.retain(|&i| i != variable);
        }
    }
    let wider = ring.ground.clone();
    let wider = &PolyRing::anonymous(wider, 0, MonomialOrder::degree_reverse(count + 1));
    let widened = |f: &Poly| {
        let mut image = wider.zero();
        (f.terms()).for_each(|(c, m)| image.push(c.clone(), &[m, &[0]].concat()));
        image
    };
    for _ in 0..FORMS {
        let mut form = wider.variable(count);
        for &variable in &bound {
            let term = wider.scale(
                &wider.variable(variable),
                &ring.ground.integer(&next()),
                control,
            )?;
            form = wider.add(&form, &term, control)?;
        }
        let generators: Vec<Poly> = basis.iter().map(widened).chain([form]).collect();
        let splits = match &eliminate(wider, &generators, &bound, control)?[..] {
            [f] => match in_one_variable(f) {
                Some(f) => is_irreducible(line, &f, control)? == Some(false),
                None => {
                    line.ground.kind() == GroundKind::Rationals
                        && splits_on_lines(line, f, control)?
                }
            },
            generators => generators.len() > 1,
        };
        if splits {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether a polynomial over QQ is reducible on each of many lines. A product is, and by Hilbert's
/// theorem an irreducible polynomial is on almost none.
fn splits_on_lines(ring: &PolyRing, f: &Poly, control: &Control) -> Result<bool> {
    let (top, mut numbers) = (degree(f.term(0).1), numbers());
    if top > MAX_DEGREE_ON_LINES {
        return Ok(false);
    }
    let (mut next, mut splits) = (|| Coeff::Int(numbers()), 0);
    while splits < LINES {
        let mut coordinates = vec![ring.zero(); exponents(f.term(0).1).len()];
        for coordinate in &mut coordinates {
            coordinate.push(next(), &[1, 0]);
            coordinate.push(next(), &[0, 0]);
        }
        let mut restricted = ring.zero();
        for (c, m) in f.terms() {
            let factors = coordinates
                .iter()
                .zip(m)
                .flat_map(|(x, &e)| repeat_n(x, e as usize));
            let mut term = ring.constant(c.clone());
            for factor in factors {
                term = ring.mul(&term, factor, control)?;
            }
            restricted = ring.add(&restricted, &term, control)?;
        }
        let keeps_degree = restricted.leading().is_some_and(|x| degree(x.1) == top);
        if keeps_degree && is_irreducible(ring, &restricted, control)? != Some(false) {
            return Ok(false);
        }
        splits += usize::from(keeps_degree);
    }
    Ok(true)
}

fn in_one_variable(f: &Poly) -> Option<Poly> {
    let variable = f.leading()?.1.iter().position(|&e| e > 0)?;
    let mut image = Poly::zero(1);
    for (c, m) in f.terms() {
        if degree(m) != u64::from(m[variable]) {
            return None;
        }
        image.push(c.clone(), &[m[variable], 0]);
    }
    Some(image)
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
