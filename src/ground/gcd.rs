//! Greatest common divisors. Large ones go through `dashu-int`, whose gcd is about ten times and
//! whose extended gcd about fifty times as fast as `num-bigint`'s.

use dashu_int::ops::{ExtendedGcd, Gcd};
use dashu_int::{IBig, Sign, UBig};
use num_integer::Integer;

use super::Int::{self, Small};

impl Int {
    pub(crate) fn to_dashu(&self) -> IBig {
        let mut limbs = Vec::new();
        self.push_limbs(&mut limbs);
        let sign = if self.is_negative() {
            Sign::Negative
        } else {
            Sign::Positive
        };
        IBig::from_parts(sign, UBig::from_words(&limbs))
    }

    pub(crate) fn from_dashu(x: &IBig) -> Int {
        let (sign, limbs) = x.as_sign_words();
        Int::from_limbs(sign == Sign::Negative, limbs)
    }

    /// The non-negative greatest common divisor.
    pub fn gcd(&self, other: &Int) -> Int {
        match (self, other) {
            (Small(a), Small(b)) => Integer::gcd(&a.unsigned_abs(), &b.unsigned_abs()).into(),
            (Small(0), x) | (x, Small(0)) => x.abs(),
            (Small(1), _) | (_, Small(1)) => Int::ONE,
            _ => Int::from_dashu(&Gcd::gcd(self.to_dashu(), other.to_dashu()).into()),
        }
    }

    /// The non-negative least common multiple.
    pub fn lcm(&self, other: &Int) -> Int {
        if self.is_zero() || other.is_zero() {
            return Int::ZERO;
        }
        (self * &other.div_exact(&self.gcd(other))).abs()
    }

    /// `(g, x, y)` with `g = x·self + y·other` the non-negative greatest common divisor.
    pub fn extended_gcd(&self, other: &Int) -> (Int, Int, Int) {
        if let (Small(a), Small(b)) = (self, other)
            && a.checked_abs().and(b.checked_abs()).is_some()
        {
            let found = a.extended_gcd(b);
            return (Small(found.gcd), Small(found.x), Small(found.y));
        }
        let (g, x, y) = self.to_dashu().gcd_ext(other.to_dashu());
        let convert = Int::from_dashu;
        (convert(&g.into()), convert(&x), convert(&y))
    }

    /// The inverse modulo `modulus`, as a least non-negative residue.
    pub fn inverse_modulo(&self, modulus: &Int) -> Option<Int> {
        let (g, x, _) = self.extended_gcd(modulus);
        g.is_one().then(|| x.modulo(modulus))
    }

    /// A unit u modulo `modulus` for which `u·self` is `gcd(self, modulus)` there.
    pub fn unit_to_gcd(&self, modulus: &Int) -> Int {
        let (g, x, _) = self.extended_gcd(modulus);
        let step = modulus.div_exact(&g);
        let mut unit = x.modulo(&step);
        // x is a unit modulo `step`, and units lift along every surjection of finite rings.
        while !g.is_one() && !unit.gcd(modulus).is_one() {
            unit = &unit + &step;
        }
        unit
    }
}
