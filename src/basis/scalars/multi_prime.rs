//! Residues modulo several short primes at once, one in each lane of a vector.

use std::array::from_fn;

use super::{IntFactor, IntSum, Words, binary};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, is_prime};

const COUNT: usize = 8;
const BITS: u32 = 28;

/// A least non-negative residue for each prime.
pub type Tuple = [u32; COUNT];

/// A sum of products of tuples.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct TupleSum([u64; COUNT]);

impl TupleSum {
    /// The products that fit into a sum that is zero or [folded](MultiPrime::fold).
    pub const ROOM: usize = (1 << (64 - 2 * BITS)) - (1 << (32 - BITS)) - 1;

    #[inline(always)]
    pub fn add_product(&mut self, a: &Tuple, b: &Tuple) {
        // With copies, the compiler need not fear an overlap, and uses vectors.
        let (mut sums, a, b) = (self.0, *a, *b);
        for lane in 0..COUNT {
            sums[lane] += product(a[lane], b[lane]);
        }
        self.0 = sums;
    }
}

#[inline(always)]
fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// Odd primes, with the constants of Montgomery's reduction for R = 2^32.
pub struct MultiPrime {
    primes: Tuple,
    /// Minus the inverse of each prime, modulo R.
    inverses: Tuple,
    /// The residues of R and of R².
    powers: [Tuple; 2],
    /// For each prime, the integer that is 1 there and 0 at the others.
    idempotents: [Int; COUNT],
    pub modulus: Int,
}

impl MultiPrime {
    pub const ONE: Tuple = [1; COUNT];

    /// The largest primes that fit.
    pub fn first(control: &Control) -> Result<Option<MultiPrime>> {
        MultiPrime::below(1 << BITS, control)
    }

    /// The primes that come after these, unless there are too few.
    pub fn next(&self, control: &Control) -> Result<Option<MultiPrime>> {
        MultiPrime::below(self.primes[COUNT - 1], control)
    }

    fn below(bound: u32, control: &Control) -> Result<Option<MultiPrime>> {
        let (mut primes, mut odd) = (Vec::new(), (3..bound - bound % 2).rev().step_by(2));
        while primes.len() < COUNT {
            let Some(candidate) = odd.next() else {
                return Ok(None);
            };
            if is_prime(&u64::from(candidate).into(), control)? {
                primes.push(candidate);
            }
        }
        let primes: Tuple = from_fn(|lane| primes[lane]);
        let integers = primes.map(|prime| Int::from(u64::from(prime)));
        let modulus = integers.iter().fold(Int::ONE, |product, p| &product * p);
        Ok(Some(MultiPrime {
            primes,
            inverses: primes.map(|prime| binary::inverse(prime.into()).wrapping_neg() as u32),
            powers: [32, 64].map(|bits| primes.map(|p| ((1u128 << bits) % u128::from(p)) as u32)),
            idempotents: integers.map(|prime| {
                let others = modulus.div_exact(&prime);
                &others * &others.unit_to_gcd(&prime)
            }),
            modulus,
        }))
    }

    fn field(&self, lane: usize) -> Words {
        Words::new(self.primes[lane].into(), true)
    }

    pub fn residues(&self, a: &Int) -> Tuple {
        from_fn(|lane| self.field(lane).residue(a) as u32)
    }

    /// The least non-negative integer with these residues.
    pub fn combined(&self, a: &Tuple) -> Int {
        let mut sum = IntSum::default();
        for (idempotent, &a) in self.idempotents.iter().zip(a) {
            sum.add_product(&IntFactor::new(&u64::from(a).into()), idempotent);
        }
        sum.take().modulo(&self.modulus)
    }

    pub fn minus_one(&self) -> Tuple {
        self.primes.map(|prime| prime - 1)
    }

    /// `None` if one of the residues is zero.
    pub fn inverse(&self, a: &Tuple) -> Option<Tuple> {
        let inverse = |lane: usize| self.field(lane).normalizer(a[lane].into()) as u32;
        (!a.contains(&0)).then(|| from_fn(inverse))
    }

    /// Makes room in a sum, and keeps its residues.
    #[inline(always)]
    pub fn fold(&self, sum: &mut TupleSum) {
        for lane in 0..COUNT {
            let x = sum.0[lane];
            sum.0[lane] = product((x >> 32) as u32, self.powers[0][lane]) + u64::from(x as u32);
        }
    }

    /// A residue of x/R that is at most x/R + p.
    #[inline(always)]
    fn shifted(&self, x: u64, lane: usize) -> u32 {
        let multiple = (x as u32).wrapping_mul(self.inverses[lane]);
        ((x + product(multiple, self.primes[lane])) >> 32) as u32
    }

    /// A factor in the form that [`Self::take`] needs.
    pub fn prepared(&self, a: &Tuple) -> Tuple {
        from_fn(|lane| {
            let prime = u64::from(self.primes[lane]);
            (product(a[lane], self.powers[1][lane]) % prime) as u32
        })
    }

    /// The value of a sum times a prepared factor. The sum is left zero.
    #[inline(always)]
    pub fn take(&self, sum: &mut TupleSum, factor: &Tuple) -> Tuple {
        let (mut sum, mut value) = (std::mem::take(sum), [0; COUNT]);
        self.fold(&mut sum);
        for lane in 0..COUNT {
            let x = self.shifted(product(self.shifted(sum.0[lane], lane), factor[lane]), lane);
            value[lane] = x.min(x.wrapping_sub(self.primes[lane]));
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn full_sums_agree_with_integers() {
        let control = &Control::default();
        let first = MultiPrime::first(control).unwrap().unwrap();
        let second = first.next(control).unwrap().unwrap();
        assert!(first.modulus.gcd(&second.modulus).is_one());
        let smallest = MultiPrime::below(24, control).unwrap().unwrap();
        assert!(smallest.next(control).unwrap().is_none());
        for primes in [first, second, smallest] {
            for a in [Int::Small(-1), Int::Small(29).pow(100), Int::Small(31)] {
                let (tuple, mut sum) = (&primes.residues(&a), TupleSum::default());
                for _ in 0..3 {
                    primes.fold(&mut sum);
                    (0..TupleSum::ROOM).for_each(|_| sum.add_product(tuple, tuple));
                }
                let factor = primes.prepared(&primes.inverse(tuple).unwrap());
                let value = primes.take(&mut sum, &factor);
                let expected = &a * &Int::from(3 * TupleSum::ROOM as u64);
                assert_eq!(value, primes.residues(&expected));
                assert_eq!(primes.combined(&value), expected.modulo(&primes.modulus));
            }
        }
    }
}
