//! The rational numbers that are coordinates of vertices.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

use crate::ground::{Int, Rationals};
use crate::polyhedra::Vector;

/// A rational number in lowest terms. It displays as `3` or `-1/2`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Coordinate {
    numerator: BigInt,
    denominator: BigInt,
}

impl Coordinate {
    pub(super) fn new(numerator: &Int, denominator: &Int) -> Coordinate {
        let fraction = Rationals::fraction(numerator, denominator);
        Coordinate {
            numerator: fraction.numerator().to_big().into_owned(),
            denominator: fraction.denominator().to_big().into_owned(),
        }
    }

    /// The numerator, which has the sign.
    pub fn numerator(&self) -> &BigInt {
        &self.numerator
    }

    /// The positive denominator.
    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// An approximation, for pictures.
    pub fn to_f64(&self) -> f64 {
        let excess = self.denominator.bits().saturating_sub(512);
        let [above, below] = [&self.numerator, &self.denominator].map(|x| (x >> excess).to_f64());
        above.unwrap_or(f64::NAN) / below.unwrap_or(f64::NAN)
    }
}

impl fmt::Display for Coordinate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator.is_one() {
            true => self.numerator.fmt(f),
            false => f.pad(&format!("{}/{}", self.numerator, self.denominator)),
        }
    }
}

pub fn to_public(vector: &[Int]) -> Vec<BigInt> {
    vector.iter().map(|x| x.to_big().into_owned()).collect()
}

/// The vector (0, w).
pub fn from_direction(direction: &[BigInt]) -> Vector {
    let entries = direction.iter().cloned().map(Int::from);
    std::iter::once(Int::ZERO).chain(entries).collect()
}

/// A positive multiple of (1, w).
pub fn from_point(point: &[Coordinate]) -> Vector {
    let parts = |x: &Coordinate| [&x.numerator, &x.denominator].map(|x| Int::from(x.clone()));
    let parts: Vec<[Int; 2]> = point.iter().map(parts).collect();
    let common = parts.iter().fold(Int::ONE, |common, x| common.lcm(&x[1]));
    let entries = parts.iter().map(|x| &x[0] * &common.div_exact(&x[1]));
    std::iter::once(common.clone()).chain(entries).collect()
}
