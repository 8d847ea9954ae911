//! Products and powers in the input, whose size is bounded before they are multiplied out.

use super::coefficient::{height, product_bits};
use super::limits::{MAX_COEFFICIENT_WORK, MAX_EXPANSION_BYTES, MAX_EXPANSION_WORK, exceeded};
use super::number::check_bits;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground};
use crate::monomial::{checked_exponent, degree, exponents};
use crate::poly::{Poly, PolyRing};

/// The word operations that stand for the handling of one product of terms.
const TERM_WORK: f64 = 16.0;

/// What bounds the size of a polynomial's multiples.
struct Shape {
    terms: f64,
    /// The least and the largest of each exponent, of the component, and of the degree.
    ranges: Vec<(u64, u64)>,
    /// The bits that the polynomial adds to the coefficients of a product.
    height: f64,
}

/// The binomial coefficient of `a + b` over `a`, or infinity.
fn binomial(a: f64, b: f64) -> f64 {
    let (few, many) = (a.min(b).min(1100.0), a.max(b));
    (1..=few as u32).fold(1.0, |x, i| x * (many + f64::from(i)) / f64::from(i))
}

impl Shape {
    fn of(f: &Poly, ring: &PolyRing, control: &Control) -> Result<Shape> {
        let mut ranges = vec![(u64::MAX, 0); ring.variables() + 2];
        let mut largest = 0.0;
        for (coefficient, monomial) in f.terms() {
            control.tick(monomial.len() as u64)?;
            largest = height(coefficient).max(largest);
            let values = monomial.iter().map(|&e| u64::from(e));
            let values = values.chain([degree(exponents(monomial))]);
            for (range, value) in ranges.iter_mut().zip(values) {
                *range = (range.0.min(value), range.1.max(value));
            }
        }
        let terms = f.term_count() as f64;
        Ok(Shape {
            terms,
            ranges,
            height: largest + terms.log2(),
        })
    }

    /// A bound on the terms in a product of powers.
    fn product_terms(factors: &[(&Shape, f64)]) -> f64 {
        let choices = factors.iter().map(|(f, e)| binomial(f.terms - 1.0, *e));
        let variables = factors[0].0.ranges.len() - 2;
        let sum = |of: &dyn Fn(&Shape) -> u64| -> f64 {
            factors.iter().map(|(f, e)| of(f) as f64 * e).sum()
        };
        let width = |i: usize| sum(&|f| f.ranges[i].1 - f.ranges[i].0);
        let in_box: f64 = (0..variables).map(|i| width(i) + 1.0).product();
        let varying = (0..variables).filter(|&i| width(i) > 0.0).count() as f64;
        let top = sum(&|f| f.ranges[variables + 1].1);
        let in_degrees = (width(variables + 1) + 1.0) * binomial((varying - 1.0).max(0.0), top);
        let monomials = in_box.min(in_degrees).min(binomial(varying, top));
        (monomials * (width(variables) + 1.0)).min(choices.product())
    }
}

fn words(ring: &PolyRing, height: f64) -> f64 {
    1.0 + product_bits(&*ring.ground, height) / 64.0
}

/// The word operations for one product of terms.
fn term_work(ring: &PolyRing, left_height: f64, right_height: f64) -> f64 {
    let (left, right) = (words(ring, left_height), words(ring, right_height));
    TERM_WORK + left.max(right) * left.min(right).sqrt()
}

fn check(ring: &PolyRing, terms: f64, height: f64, work: f64) -> Result<()> {
    check_bits(product_bits(&*ring.ground, height))?;
    let term_bytes = (size_of::<Coeff>() + 4 * ring.variables()) as f64;
    let bytes = terms * (term_bytes + 8.0 * words(ring, height));
    if bytes > MAX_EXPANSION_BYTES as f64 {
        let what = format!("an expansion of up to {:.1e} terms", terms.min(f64::MAX));
        return Err(exceeded(what, format!("{} MiB", MAX_EXPANSION_BYTES >> 20)));
    }
    if work > MAX_EXPANSION_WORK as f64 {
        let what = format!("an expansion that takes {work:.1e} word operations");
        return Err(exceeded(what, format!("{:.1e}", MAX_EXPANSION_WORK as f64)));
    }
    Ok(())
}

/// The product, of which at most one factor is a vector.
pub fn product(ring: &PolyRing, f: &Poly, g: &Poly, control: &Control) -> Result<Poly> {
    if f.is_zero() || g.is_zero() {
        return Ok(ring.zero());
    }
    let (left, right) = (Shape::of(f, ring, control)?, Shape::of(g, ring, control)?);
    let terms = Shape::product_terms(&[(&left, 1.0), (&right, 1.0)]);
    let work = left.terms * right.terms * term_work(ring, left.height, right.height);
    check(ring, terms, left.height + right.height, work)?;
    ring.mul(f, g, control)
}

/// The power of a polynomial.
pub fn power(ring: &PolyRing, f: &Poly, exponent: u32, control: &Control) -> Result<Poly> {
    match (exponent, f.leading()) {
        (0, _) => return Ok(ring.one()),
        (1, _) | (_, None) => return Ok(f.clone()),
        (_, Some((coefficient, monomial))) if f.term_count() == 1 => {
            let raised = |&e: &u32| checked_exponent(u64::from(e) * u64::from(exponent));
            let monomial = monomial.iter().map(raised).collect::<Result<Vec<u32>>>()?;
            let coefficient = ground_power(&*ring.ground, coefficient, exponent, control)?;
            return Ok(ring.term(coefficient, &monomial));
        }
        _ => {}
    }
    let shape = Shape::of(f, ring, control)?;
    let (whole, half) = (f64::from(exponent), f64::from(exponent.div_ceil(2)));
    let terms = |e: f64| Shape::product_terms(&[(&shape, e)]);
    // Squaring wins for dense polynomials in few variables, and one factor at a time elsewhere.
    let step = shape.terms * term_work(ring, shape.height * half, shape.height);
    let stepping = half * (terms(half) + terms(whole) / 2.0) * step;
    let squaring = terms(half).powi(2) * term_work(ring, shape.height * half, shape.height * half);
    let work = stepping.min(squaring);
    check(ring, terms(whole), shape.height * whole, work)?;
    if stepping < squaring {
        return (1..exponent).try_fold(f.clone(), |power, _| ring.mul(&power, f, control));
    }
    by_squaring(f, exponent, |a, b| ring.mul(a, b, control))
}

/// The product of two coefficients.
pub fn ground_product(
    ground: &dyn Ground,
    a: &Coeff,
    b: &Coeff,
    control: &Control,
) -> Result<Coeff> {
    if a.words() + b.words() > 2 {
        check_bits(product_bits(ground, height(a) + height(b)))?;
    }
    let work = a.words() * b.words();
    if matches!(a, Coeff::Other(_)) && work > MAX_COEFFICIENT_WORK {
        let what = format!(
            "a product of coefficients that takes {:.1e} word operations",
            work as f64
        );
        return Err(exceeded(
            what,
            format!("{:.1e}", MAX_COEFFICIENT_WORK as f64),
        ));
    }
    control.tick(work)?;
    Ok(ground.mul(a, b))
}

/// The power of a coefficient.
pub fn ground_power(
    ground: &dyn Ground,
    base: &Coeff,
    exponent: u32,
    control: &Control,
) -> Result<Coeff> {
    match exponent {
        0 => Ok(ground.one()),
        1 => Ok(base.clone()),
        _ => {
            check_bits(product_bits(ground, height(base) * f64::from(exponent)))?;
            by_squaring(base, exponent, |a, b| ground_product(ground, a, b, control))
        }
    }
}

/// A positive power.
fn by_squaring<T: Clone>(base: &T, exponent: u32, mul: impl Fn(&T, &T) -> Result<T>) -> Result<T> {
    let mut power = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        power = mul(&power, &power)?;
        if exponent >> bit & 1 == 1 {
            power = mul(&power, base)?;
        }
    }
    Ok(power)
}
