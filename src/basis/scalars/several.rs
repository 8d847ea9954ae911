//! Residues modulo several primes at once, which share all the work on monomials.

use std::array::from_fn;

use super::{Scalars, Step, Words, clear_denominators};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Bezout, Coeff, Int};

const COUNT: usize = 8;

type Tuple = [u64; COUNT];

/// A product of large prime fields. It acts as a field, and fails where a leading coefficient
/// shows that it is none.
pub struct Several {
    fields: [Words; COUNT],
    /// For each field, the integer that is 1 there and 0 in the others.
    idempotents: [Int; COUNT],
    pub modulus: Int,
}

impl Several {
    /// The product for the next few primes, which must differ and lie below 2^63.
    pub fn new(mut next: impl FnMut() -> Result<u64>) -> Result<Several> {
        let mut primes = [0; COUNT];
        for prime in &mut primes {
            *prime = next()?;
        }
        let modulus = (primes.iter()).fold(Int::ONE, |product, &p| &product * &p.into());
        let idempotent = |prime: u64| {
            let others = modulus.div_exact(&prime.into());
            &others * &others.unit_to_gcd(&prime.into())
        };
        Ok(Several {
            fields: primes.map(|prime| Words::new(prime, true)),
            idempotents: primes.map(idempotent),
            modulus,
        })
    }
}

impl Scalars for Several {
    type Elem = Tuple;
    type Sum = [u128; COUNT];
    type Factor = Tuple;

    fn is_field(&self) -> bool {
        true
    }

    fn import(&self, coefficients: &[Coeff], control: &Control) -> Result<Vec<Tuple>> {
        let residues = |a: &Int| {
            control.tick(COUNT as u64 * (4 + a.words()))?;
            Ok(from_fn(|i| self.fields[i].residue(a)))
        };
        let integers = clear_denominators(coefficients, control)?;
        integers.iter().map(residues).collect()
    }

    fn export(&self, row: &[Tuple], control: &Control) -> Result<Vec<Coeff>> {
        let combined = |a: &Tuple| {
            control.tick(32 * COUNT as u64)?;
            let parts = self.idempotents.iter().zip(a);
            let sum = parts.fold(Int::ZERO, |sum, (e, &a)| &sum + &(e * &a.into()));
            Ok(sum.modulo(&self.modulus).into())
        };
        row.iter().map(combined).collect()
    }

    fn one(&self) -> Tuple {
        [1; COUNT]
    }

    #[inline]
    fn is_zero(&self, a: &Tuple) -> bool {
        *a == [0; COUNT]
    }

    fn mul(&self, a: &Tuple, b: &Tuple) -> Tuple {
        from_fn(|i| self.fields[i].mul(&a[i], &b[i]))
    }

    #[inline]
    fn words(&self, _: &Tuple) -> u64 {
        1
    }

    #[inline]
    fn factor(&self, a: &Tuple) -> Tuple {
        *a
    }

    #[inline]
    fn add_product(&self, sum: &mut Self::Sum, factor: &Tuple, a: &Tuple) -> u64 {
        for i in 0..COUNT {
            self.fields[i].add_product(&mut sum[i], &factor[i], &a[i]);
        }
        COUNT as u64 / 2
    }

    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Tuple {
        from_fn(|i| self.fields[i].take(&mut sum[i]))
    }

    #[inline]
    fn step(&self, c: &Tuple, _: &Tuple) -> Step<Tuple> {
        Step {
            scale: None,
            factor: from_fn(|i| self.fields[i].step(&c[i], &1).factor),
            rest: [0; COUNT],
        }
    }

    fn bezout(&self, _: &Tuple, _: &Tuple) -> Bezout<Tuple> {
        Bezout {
            gcd: self.one(),
            x: [0; COUNT],
            y: self.one(),
            u: self.step(&self.one(), &self.one()).factor,
            v: self.one(),
        }
    }

    fn normalize(&self, row: &mut [Tuple], control: &Control) -> Result<()> {
        if row[0].contains(&0) {
            return Err(Error::new(ErrorKind::Unable, "the primes disagree"));
        }
        if row[0] != self.one() {
            control.tick(4 * (COUNT * row.len()) as u64)?;
            let inverse = from_fn(|i| self.fields[i].normalizer(row[0][i]));
            row.iter_mut().for_each(|a| *a = self.mul(a, &inverse));
        }
        Ok(())
    }

    fn class(&self, _: &Tuple) -> Tuple {
        self.one()
    }

    #[inline]
    fn divides(&self, _: &Tuple, _: &Tuple) -> bool {
        true
    }

    fn gcd(&self, _: &Tuple, _: &Tuple) -> Tuple {
        self.one()
    }

    fn lcm(&self, _: &Tuple, _: &Tuple) -> Tuple {
        self.one()
    }

    fn precedes(&self, _: &Tuple, _: &Tuple) -> bool {
        false
    }

    fn annihilator(&self, _: &Tuple) -> Option<Tuple> {
        None
    }
}
