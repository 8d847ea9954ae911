//! The ground rings ZZ, QQ, GF(p) and ZZ/m.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// A numerator and a positive denominator in lowest terms, or a least non-negative residue over 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number(pub BigInt, pub BigInt);

impl Number {
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.0.is_one() && self.1.is_one()
    }
}

#[derive(Clone)]
pub struct Ground {
    /// 0 for ZZ and QQ.
    modulus: BigInt,
    rational: bool,
}

impl Ground {
    pub fn named(name: &str) -> Ground {
        let digits = name.trim_matches(|c: char| !c.is_ascii_digit());
        let modulus = match digits.split_once('^') {
            Some((base, power)) => base.parse::<BigInt>().unwrap().pow(power.parse().unwrap()),
            None => digits.parse().unwrap_or_default(),
        };
        Ground {
            modulus,
            rational: name == "QQ",
        }
    }

    pub fn fraction(&self, numerator: BigInt, denominator: BigInt) -> Number {
        if self.rational {
            let common = numerator.gcd(&denominator) * denominator.signum();
            return Number(numerator / &common, denominator / common);
        }
        assert!(denominator.is_one());
        match self.modulus.is_zero() {
            true => Number(numerator, denominator),
            false => Number(numerator.mod_floor(&self.modulus), denominator),
        }
    }

    pub fn whole(&self, n: impl Into<BigInt>) -> Number {
        self.fraction(n.into(), BigInt::one())
    }

    pub fn add(&self, a: &Number, b: &Number) -> Number {
        self.fraction(&a.0 * &b.1 + &b.0 * &a.1, &a.1 * &b.1)
    }

    pub fn mul(&self, a: &Number, b: &Number) -> Number {
        self.fraction(&a.0 * &b.0, &a.1 * &b.1)
    }

    /// The canonical generator of the ideal of some numbers, or the modulus for the zero ideal.
    pub fn generator(&self, cs: &[Number]) -> BigInt {
        let gcd = cs.iter().fold(self.modulus.clone(), |gcd, c| gcd.gcd(&c.0));
        if self.rational { gcd.signum() } else { gcd }
    }

    /// Factors a with `b = Σ a[i]·cs[i]`, if there are any.
    pub fn solve(&self, b: &Number, cs: &[Number]) -> Option<Vec<Number>> {
        let mut factors = vec![self.whole(0); cs.len()];
        if b.is_zero() {
            return Some(factors);
        }
        let mut gcd = self.modulus.clone();
        for (index, c) in cs.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            if self.rational {
                factors[index] = self.fraction(&b.0 * &c.1, &b.1 * &c.0);
                return Some(factors);
            }
            let step = gcd.extended_gcd(&c.0);
            let scale = |factors: &mut [Number], by: BigInt| {
                (factors.iter_mut()).for_each(|x| *x = self.whole(&x.0 * &by));
            };
            scale(&mut factors, step.x);
            (factors[index], gcd) = (self.whole(step.y), step.gcd);
            if b.0.is_multiple_of(&gcd) {
                scale(&mut factors, &b.0 / gcd);
                return Some(factors);
            }
        }
        None
    }

    /// The syzygy `(x, y)` of two non-zero numbers that comes from their least common multiple.
    pub fn pair(&self, a: &Number, b: &Number) -> (Number, Number) {
        let (a, b) = (&a.0 * &b.1, &b.0 * &a.1);
        let gcd = a.gcd(&b);
        (self.whole(b / &gcd), self.whole(-a / gcd))
    }

    /// A generator of the numbers whose product with the non-zero number a is zero.
    pub fn annihilator(&self, a: &Number) -> Number {
        self.whole(&self.modulus / self.modulus.gcd(&a.0))
    }
}
