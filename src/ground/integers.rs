//! The integers.

use std::fmt;

use super::principal::ground_from_principal;
use super::{Bezout, Coeff, Ground, GroundKind, Int, Principal};

/// ZZ. The canonical associates are the positive integers.
#[derive(Debug)]
pub struct Integers;

impl fmt::Display for Integers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ZZ")
    }
}

impl Ground for Integers {
    ground_from_principal!();

    fn kind(&self) -> GroundKind<'_> {
        GroundKind::Integers
    }

    fn integer(&self, n: &Int) -> Coeff {
        n.clone().into()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        a.numerator().is_zero()
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        (a.numerator() + b.numerator()).into()
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        (-a.numerator()).into()
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        (a.numerator() * b.numerator()).into()
    }
}

impl Principal for Integers {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        Bezout::of(a.numerator(), b.numerator()).map(Coeff::Int)
    }

    fn gcd(&self, a: &Coeff, b: &Coeff) -> Coeff {
        a.numerator().gcd(b.numerator()).into()
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        let (quotient, remainder) = a.numerator().div_rem(b.numerator());
        (quotient.into(), remainder.into())
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        Int::Small(if a.numerator().is_negative() { -1 } else { 1 }).into()
    }
}
