//! Residues modulo a number below 2^63.

use num_integer::Integer;
use num_modular::ModularUnaryOps;

use super::{Scalars, Step, clear_denominators};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Ground, GroundKind, Int};
use crate::poly::Poly;

pub struct Words {
    modulus: u64,
    prime: bool,
}

impl Words {
    /// A field in which to try out a problem over QQ.
    pub const LARGE_FIELD: Words = Words::new(65_521, true);

    pub const fn new(modulus: u64, prime: bool) -> Words {
        Words { modulus, prime }
    }

    pub fn of(ground: &dyn Ground) -> Option<Words> {
        match ground.kind() {
            GroundKind::Residues(Int::Small(m)) => Some(Words::new(*m as u64, ground.is_field())),
            _ => None,
        }
    }

    /// Whether no denominator of some polynomials vanishes in this field.
    pub fn admits(&self, list: &[Poly], control: &Control) -> Result<bool> {
        for c in list.iter().flat_map(Poly::coefficients) {
            control.tick(4 * c.words())?;
            if self.residue(c.denominator()) == 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn residue(&self, a: &Int) -> u64 {
        match a {
            Int::Small(a) => a.rem_euclid(self.modulus as i64) as u64,
            Int::Big(_) => a.modulo(&self.modulus.into()).to_u64().unwrap_or(0),
        }
    }

    /// The unit that turns a non-zero residue into a divisor of the modulus.
    fn normalizer(&self, a: u64) -> u64 {
        if self.prime {
            return a.invm(&self.modulus).expect("the modulus is prime");
        }
        self.residue(&Int::from(a).unit_to_gcd(&self.modulus.into()))
    }

    #[inline]
    fn reduce(&self, a: u128) -> u64 {
        match u64::try_from(a) {
            Ok(word) => word % self.modulus,
            Err(_) => (a % u128::from(self.modulus)) as u64,
        }
    }
}

impl Scalars for Words {
    type Elem = u64;
    /// Its high word stays below the modulus.
    type Sum = u128;
    type Factor = u64;

    fn is_field(&self) -> bool {
        self.prime
    }

    fn import(&self, coefficients: &[Coeff], control: &Control) -> Result<Vec<u64>> {
        if coefficients.iter().all(|c| c.denominator().is_one()) {
            return Ok(coefficients
                .iter()
                .map(|c| self.residue(c.numerator()))
                .collect());
        }
        let integers = clear_denominators(coefficients, control)?;
        Ok(integers.iter().map(|a| self.residue(a)).collect())
    }

    fn export(&self, row: &[u64], _: &Control) -> Result<Vec<Coeff>> {
        Ok(row.iter().map(|&a| Int::from(a).into()).collect())
    }

    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    #[inline]
    fn words(&self, _: &u64) -> u64 {
        1
    }

    #[inline]
    fn factor(&self, a: &u64) -> u64 {
        *a
    }

    #[inline]
    fn add_product(&self, sum: &mut u128, factor: &u64, a: &u64) -> u64 {
        let total = *sum + u128::from(*factor) * u128::from(*a);
        let high = (total >> 64) as u64;
        *sum = u128::from(high.min(high.wrapping_sub(self.modulus))) << 64
            | total & u128::from(u64::MAX);
        1
    }

    #[inline]
    fn take(&self, sum: &mut u128) -> u64 {
        self.reduce(std::mem::take(sum))
    }

    #[inline]
    fn step(&self, c: &u64, lead: &u64) -> Step<u64> {
        let (quotient, rest) = if *lead == 1 { (*c, 0) } else { c.div_rem(lead) };
        Step {
            scale: None,
            factor: if quotient == 0 {
                0
            } else {
                self.modulus - quotient
            },
            rest,
        }
    }

    fn bezout(&self, a: &u64, b: &u64) -> Bezout<u64> {
        if a == b {
            let (gcd, u) = (*a, self.modulus - 1);
            return Bezout {
                gcd,
                x: 0,
                y: 1,
                u,
                v: 1,
            };
        }
        Bezout::of(&Int::from(*a), &Int::from(*b)).map(|x| self.residue(&x))
    }

    fn normalize(&self, row: &mut [u64], control: &Control) -> Result<()> {
        if !self.modulus.is_multiple_of(row[0]) {
            let unit = self.normalizer(row[0]);
            row.iter_mut().for_each(|a| *a = self.mul(a, &unit));
        }
        control.tick(2 * row.len() as u64)
    }

    fn class(&self, lead: &u64) -> u64 {
        *lead
    }

    #[inline]
    fn divides(&self, class: &u64, a: &u64) -> bool {
        *class == 1 || u64::is_multiple_of(*a, *class)
    }

    fn gcd(&self, a: &u64, b: &u64) -> u64 {
        a.gcd(b)
    }

    fn lcm(&self, a: &u64, b: &u64) -> u64 {
        a.lcm(b) % self.modulus
    }

    fn precedes(&self, a: &u64, b: &u64) -> bool {
        a < b
    }

    fn word_modulus(&self) -> Option<u64> {
        Some(self.modulus)
    }

    #[inline(always)]
    fn to_word(a: &u64) -> u64 {
        *a
    }

    fn of_word(&self, word: u64) -> u64 {
        word
    }

    fn annihilator(&self, class: &u64) -> Option<u64> {
        (*class != 1).then(|| self.modulus / class)
    }
}
