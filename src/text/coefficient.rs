//! What reading and printing must know of the elements of a ground ring.

use super::number::{log2, push_integer};
use crate::ground::{Coeff, Ground, GroundKind};

/// The elements that have a name in polynomials.
pub fn named_elements(_ground: &dyn Ground) -> Vec<(String, Coeff)> {
    Vec::new()
}

/// Appends a coefficient as a factor. It may start with `-`, and is otherwise a single product or
/// stands in brackets.
pub fn push_coefficient(_ground: &dyn Ground, coefficient: &Coeff, out: &mut String) {
    push_integer(coefficient.numerator(), out);
    if !coefficient.denominator().is_one() {
        out.push('/');
        push_integer(coefficient.denominator(), out);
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
