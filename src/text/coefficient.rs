//! What reading and printing must know of the elements of a ground ring.

use super::number::{format_integer, log2, push_integer};
use crate::algebra::{Algebra, Fraction, Localised, Product};
use crate::control::ambient;
use crate::ground::{Coeff, Ground, GroundKind};
use crate::monomial::exponents;

/// The elements that have a name in polynomials.
pub fn named_elements(ground: &dyn Ground) -> Vec<(String, Coeff)> {
    ground.generators()
}

/// Appends a coefficient as a factor. It may start with `-`, and is otherwise a single product or
/// stands in brackets.
pub fn push_coefficient(ground: &dyn Ground, coefficient: &Coeff, out: &mut String) {
    if let Coeff::Other(_) = coefficient {
        return out.push_str(&factor(&Printer::new(ground).summands(ground, coefficient)));
    }
    push_integer(coefficient.numerator(), out);
    if !coefficient.denominator().is_one() {
        out.push('/');
        push_integer(coefficient.denominator(), out);
    }
}

/// An element by itself, without brackets around it.
pub fn format_element(ground: &dyn Ground, element: &Coeff) -> String {
    sum(&Printer::new(ground).summands(ground, element))
}

fn sum(summands: &[String]) -> String {
    let Some((first, rest)) = summands.split_first() else {
        return "0".to_owned();
    };
    let sign = |summand: &str| if summand.starts_with('-') { "" } else { "+" };
    (rest.iter()).fold(first.clone(), |sum, summand| sum + sign(summand) + summand)
}

/// Some products as one factor.
fn factor(summands: &[String]) -> String {
    match summands {
        [] | [_] => sum(summands),
        _ => format!("({})", sum(summands)),
    }
}

fn times(summands: &[String], monomial: &str) -> String {
    match factor(summands).as_str() {
        "1" => monomial.to_owned(),
        "-1" => format!("-{monomial}"),
        factor => format!("{factor}*{monomial}"),
    }
}

/// Prints the elements of the rings that a ground ring is built from.
struct Printer<'a> {
    ground: &'a dyn Ground,
    /// The factors of products within which the elements lie.
    factors: Vec<usize>,
}

impl<'a> Printer<'a> {
    fn new(ground: &'a dyn Ground) -> Self {
        let factors = Vec::new();
        Printer { ground, factors }
    }

    /// The products whose sum is an element.
    fn summands(&self, ring: &dyn Ground, c: &Coeff) -> Vec<String> {
        if ring.is_zero(c) {
            Vec::new()
        } else if let Some(algebra) = ring.downcast::<Algebra>() {
            self.polynomial(algebra, c)
        } else if let Some(product) = ring.downcast::<Product>() {
            self.tuple(product, c)
        } else if let Some(localised) = ring.downcast::<Localised>() {
            self.fraction(&*localised.inner, Localised::parts(c))
        } else if let Some(text) = ring.spelling(c) {
            let plain = |c: char| c.is_alphanumeric() || "_*^".contains(c);
            let is_product = text.strip_prefix('-').unwrap_or(&text).chars().all(plain);
            vec![if is_product {
                text
            } else {
                format!("({text})")
            }]
        } else if c.denominator().is_one() {
            vec![format_integer(c.numerator())]
        } else {
            let (mut below, whole) = (format_integer(c.denominator()), self.ground);
            let is_unit = |control: &_| whole.inverse(&whole.integer(c.denominator()), control);
            if !self.factors.is_empty() && ambient(is_unit).is_none() {
                below = self.made_unit(below);
            }
            vec![format!("{}/{below}", format_integer(c.numerator()))]
        }
    }

    fn polynomial(&self, algebra: &Algebra, c: &Coeff) -> Vec<String> {
        let mut all = Vec::new();
        for (coefficient, monomial) in Algebra::poly(c).terms() {
            let powers = algebra.ring.names.iter().zip(exponents(monomial));
            let powers = powers.filter_map(|(name, &exponent)| match exponent {
                0 => None,
                1 => Some(name.clone()),
                _ => Some(format!("{name}^{exponent}")),
            });
            let summands = self.summands(&*algebra.ring.ground, coefficient);
            match powers.collect::<Vec<_>>().join("*").as_str() {
                "" => all.extend(summands),
                monomial => all.push(times(&summands, monomial)),
            }
        }
        all
    }

    fn fraction(&self, inner: &dyn Ground, fraction: &Fraction) -> Vec<String> {
        let above = self.summands(inner, &fraction.numerator);
        let Some(below) = &fraction.denominator else {
            return above;
        };
        let below = self.summands(inner, below);
        let below = match &below[..] {
            [only] if only.contains(['*', '/', '-']) => format!("({only})"),
            _ => factor(&below),
        };
        vec![format!("{}/{}", factor(&above), self.made_unit(below))]
    }

    /// A denominator, made 1 in the other factors so that it can be read again.
    fn made_unit(&self, below: String) -> String {
        self.factors.iter().fold(below, |below, &index| {
            let idempotent = Product::idempotent(index);
            format!("({below}*{idempotent}+1-{idempotent})")
        })
    }

    fn tuple(&self, product: &Product, c: &Coeff) -> Vec<String> {
        let entries = || product.factors.iter().zip(Product::entries(c));
        let mut texts = entries().map(|(ring, entry)| self.summands(&**ring, entry));
        let first = texts.next().unwrap_or_default();
        if texts.all(|text| text == first) {
            return first;
        }
        let mut all = Vec::new();
        for (index, (ring, entry)) in entries().enumerate() {
            let within = Printer {
                ground: self.ground,
                factors: [&self.factors[..], &[index]].concat(),
            };
            let summands = within.summands(&**ring, entry);
            all.extend(
                (!summands.is_empty()).then(|| times(&summands, &Product::idempotent(index))),
            );
        }
        all
    }
}

/// The bits that a coefficient adds to a product.
pub fn height(coefficient: &Coeff) -> f64 {
    match coefficient {
        Coeff::Other(_) => 0.0,
        _ => log2(coefficient.numerator()) + log2(coefficient.denominator()),
    }
}

/// The bits of a product whose factors have this height in all.
pub fn product_bits(ground: &dyn Ground, height: f64) -> f64 {
    match ground.kind() {
        GroundKind::Residues(modulus) => height.min(log2(modulus)),
        _ => height,
    }
}
