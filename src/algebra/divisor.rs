//! Common divisors of polynomials over QQ, from their residues. Euclid's remainders over QQ are as
//! long as determinants.
//!
//! Modulo a prime that divides no denominator and no leading coefficient, the degree of the gcd
//! cannot fall. So **a common divisor of the degree that is found there is the greatest.**

use super::Line;
use super::euclidean::degree;
use super::multivariate::Field;
use crate::basis::Images;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, GroundKind, is_prime};
use crate::monomial::exponents;
use crate::poly::Poly;

/// Below this degree, Euclid's algorithm takes too few steps for its numbers to grow.
const LEAST_DEGREE: u32 = 3;
/// Polynomials with more than so many places for each term are not written out densely.
const SPARSENESS: usize = 8;
const FIRST_PRIME: u64 = (1 << 31) - 1;

/// The monic gcd, unless the ring is another, the polynomials do not suit, or a prime misleads.
pub fn from_residues(line: Line<'_>, f: &Poly, g: &Poly) -> Result<Option<Poly>> {
    let Line { ring, control } = line;
    let suits = |f: &Poly| degree(f) >= LEAST_DEGREE && is_dense(f);
    if ring.ground.kind() != GroundKind::Rationals || !suits(f) || !suits(g) {
        return Ok(None);
    }
    let mut known: Option<(Poly, Images)> = None;
    for prime in (3..=FIRST_PRIME).rev().step_by(2) {
        if prime < FIRST_PRIME && !is_prime(&prime.into(), control)? {
            continue;
        }
        let field = &Field::new(prime, 0);
        let Some((a, b)) = dense(f, field, control)?.zip(dense(g, field, control)?) else {
            continue;
        };
        let mut image = ring.zero();
        for (exponent, &c) in field.gcd(&a, &b, control)?.iter().rev().enumerate().rev() {
            if c != 0 {
                image.push(field.integer(c).into(), &[exponent as u32, 0]);
            }
        }
        if degree(&image) == 0 {
            return Ok(Some(ring.one()));
        }
        let (shape, images) =
            known.get_or_insert_with(|| (image.clone(), Images::new(image.clone())));
        if !shape.monomials().eq(image.monomials()) {
            break;
        }
        let residues = image.coefficients().iter().map(Coeff::numerator);
        images.add(&Vec::from_iter(residues.cloned()), &prime.into(), control)?;
        if let Some(guess) = images.guess(control)?
            && line.div_rem(f, &guess)?.1.is_zero()
            && line.div_rem(g, &guess)?.1.is_zero()
        {
            return Ok(Some(guess));
        }
    }
    Ok(None)
}

fn is_dense(f: &Poly) -> bool {
    let mut all = f.monomials().flat_map(exponents);
    all.all(|&exponent| (exponent as usize) < SPARSENESS * f.term_count())
}

/// The residues of a non-zero f, highest first. There are none if the prime divides a denominator,
/// or if the degree falls.
fn dense(f: &Poly, field: &Field, control: &Control) -> Result<Option<Vec<u64>>> {
    let mut residues = vec![0; degree(f) as usize + 1];
    for (c, m) in f.terms() {
        control.tick(80 + 2 * c.words())?;
        let Some(inverse) = field.inverse(field.of(c.denominator())) else {
            return Ok(None);
        };
        residues[(degree(f) - m[0]) as usize] = field.mul(field.of(c.numerator()), inverse);
    }
    Ok((residues[0] != 0).then_some(residues))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::PolyRing;
    use crate::text::parse_problem;

    fn with<T>(ring: &str, list: &str, job: impl Fn(&PolyRing, &[Poly], &Control) -> T) -> T {
        let (file, control) = (format!("ring {ring}\nideal {list}"), &Control::default());
        let problem = parse_problem(file.as_bytes(), control).unwrap();
        let list = Vec::from_iter(problem.generators.into_iter().map(|g| g.poly));
        job(&problem.ring, &list, control)
    }

    #[test]
    fn a_planted_gcd_is_found_unless_the_first_prime_misleads() {
        let p = FIRST_PRIME;
        for (gcd, f, g, is_found) in [
            ("1", "y^3+2/3*y+1", "5*y^4-y", true),
            ("y^2-2", "y+1", "7*y^3-1/2", true),
            ("y^3+3^90/7^50*y-2^100", "y^2+1", "1", true),
            ("y+1", &format!("{p}*y^2+1"), &format!("y^2+2/{p}"), true),
            ("y^2+y+1", "y-1", &format!("y-1+{p}"), false),
            (&format!("y^2+{p}*y+1"), "y-1", "y+2", false),
        ] {
            let list = &format!("{gcd}, ({gcd})*({f}), ({gcd})*({g})");
            with("QQ[y]", list, |ring, all, control| {
                let line = Line { ring, control };
                let found = from_residues(line, &all[1], &all[2]).unwrap();
                assert_eq!(found.is_some(), is_found, "{list}");
                assert!(
                    ring.equal(&line.gcd(&all[1], &all[2]).unwrap(), &all[0]),
                    "{list}"
                );
            });
        }
    }
}
