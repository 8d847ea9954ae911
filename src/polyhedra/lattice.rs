//! The integer points of a subspace.

use std::mem::take;

use super::span::Span;
use super::vector::{Vector, dot, subtract, unit};
use crate::ground::Int;

/// A basis of all integer vectors that are orthogonal to a subspace.
pub fn orthogonal_lattice(span: &Span) -> Vec<Vector> {
    match product_of_pivots(span).is_one() {
        true => span.kernel(),
        false => eliminate(span).0,
    }
}

/// The index of the image when the integer points of a subspace are projected to its pivots.
pub fn index(span: &Span) -> Int {
    let product = product_of_pivots(span);
    match product.is_one() {
        true => product,
        false => product.div_exact(&eliminate(span).1),
    }
}

fn product_of_pivots(span: &Span) -> Int {
    let pivots = span.rows().iter().zip(span.pivots());
    pivots.fold(Int::ONE, |product, (row, &pivot)| &product * &row[pivot])
}

/// The orthogonal lattice and the gcd of the maximal minors, by unimodular steps.
fn eliminate(span: &Span) -> (Vec<Vector>, Int) {
    let mut basis: Vec<Vector> = (0..span.width()).map(|i| unit(span.width(), i)).collect();
    let mut minors = Int::ONE;
    for row in span.rows() {
        let mut values: Vec<Int> = basis.iter().map(|vector| dot(row, vector)).collect();
        loop {
            let open = (0..values.len()).filter(|&i| !values[i].is_zero());
            let least = open.clone().min_by_key(|&i| values[i].abs());
            let least = least.expect("the rows are independent");
            let others: Vec<usize> = open.filter(|&i| i != least).collect();
            if others.is_empty() {
                minors = &minors * &values[least].abs();
                basis.remove(least);
                break;
            }
            let pivot = take(&mut basis[least]);
            for other in others {
                let quotient;
                (quotient, values[other]) = values[other].div_rem(&values[least]);
                subtract(&Int::ONE, &mut basis[other], &quotient, &pivot);
            }
            basis[least] = pivot;
        }
    }
    (basis, minors)
}
