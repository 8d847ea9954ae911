//! The rational numbers.

use std::fmt;
use std::sync::Arc;

use super::principal::ground_from_principal;
use super::{Bezout, Coeff, Ground, GroundKind, Int, Principal};

/// QQ.
#[derive(Debug)]
pub struct Rationals;

impl Rationals {
    /// The fraction in lowest terms. The denominator is not zero.
    pub fn fraction(numerator: &Int, denominator: &Int) -> Coeff {
        if denominator.is_one() {
            return numerator.clone().into();
        }
        let gcd = numerator.gcd(denominator);
        let common = if denominator.is_negative() {
            -&gcd
        } else {
            gcd
        };
        match (numerator.div_exact(&common), denominator.div_exact(&common)) {
            (numerator, Int::Small(1)) => numerator.into(),
            lowest => Coeff::Ratio(Arc::new(lowest)),
        }
    }
}

impl fmt::Display for Rationals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("QQ")
    }
}

impl Ground for Rationals {
    ground_from_principal!();

    fn kind(&self) -> GroundKind<'_> {
        GroundKind::Rationals
    }

    fn is_field(&self) -> bool {
        true
    }

    fn integer(&self, n: &Int) -> Coeff {
        n.clone().into()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        a.numerator().is_zero()
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        if a.denominator() == b.denominator() {
            return Rationals::fraction(&(a.numerator() + b.numerator()), a.denominator());
        }
        let numerator = &(a.numerator() * b.denominator()) + &(b.numerator() * a.denominator());
        Rationals::fraction(&numerator, &(a.denominator() * b.denominator()))
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        match a {
            Coeff::Ratio(x) => Coeff::Ratio(Arc::new((-&x.0, x.1.clone()))),
            _ => (-a.numerator()).into(),
        }
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let denominator = a.denominator() * b.denominator();
        Rationals::fraction(&(a.numerator() * b.numerator()), &denominator)
    }
}

impl Principal for Rationals {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        Bezout {
            gcd: a.clone(),
            x: self.one(),
            y: self.zero(),
            u: self.neg(&self.div_rem(b, a).0),
            v: self.one(),
        }
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        (self.mul(a, &self.normalizer(b)), self.zero())
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        Rationals::fraction(a.denominator(), a.numerator())
    }

    fn divides(&self, _: &Coeff, _: &Coeff) -> bool {
        true
    }
}
