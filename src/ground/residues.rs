//! The integers modulo m, prime fields among them.

use std::fmt;

use super::principal::ground_from_principal;
use super::{Bezout, Coeff, Ground, GroundKind, Int, Principal};

/// ZZ/m. Elements are least non-negative residues, and the canonical associates divide m.
#[derive(Debug)]
pub struct Residues {
    modulus: Int,
    prime: bool,
    name: String,
}

impl Residues {
    /// The ring for a modulus of at least 2. `name` is its spelling, such as `ZZ/2^65` or `GF(7)`.
    pub fn new(modulus: Int, prime: bool, name: String) -> Self {
        Residues {
            modulus,
            prime,
            name,
        }
    }
}

impl fmt::Display for Residues {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Ground for Residues {
    ground_from_principal!();

    fn kind(&self) -> GroundKind<'_> {
        GroundKind::Residues(&self.modulus)
    }

    fn is_field(&self) -> bool {
        self.prime
    }

    fn integer(&self, n: &Int) -> Coeff {
        n.modulo(&self.modulus).into()
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        a.numerator().is_zero()
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let sum = a.numerator() + b.numerator();
        if sum < self.modulus {
            sum.into()
        } else {
            (&sum - &self.modulus).into()
        }
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        self.integer(&-a.numerator())
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.integer(&(a.numerator() * b.numerator()))
    }
}

impl Principal for Residues {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        Bezout::of(a.numerator(), b.numerator()).map(|x| self.integer(&x))
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        let unit = self.normalizer(b);
        let (quotient, remainder) = a.numerator().div_rem(self.mul(&unit, b).numerator());
        (self.mul(&quotient.into(), &unit), remainder.into())
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        if a.numerator().divides(&self.modulus) {
            return self.one();
        }
        a.numerator().unit_to_gcd(&self.modulus).into()
    }

    fn annihilator(&self, a: &Coeff) -> Coeff {
        self.integer(&self.modulus.div_exact(&a.numerator().gcd(&self.modulus)))
    }

    fn divides(&self, a: &Coeff, b: &Coeff) -> bool {
        self.prime || a.numerator().gcd(&self.modulus).divides(b.numerator())
    }
}
