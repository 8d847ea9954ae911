//! Arithmetic modulo a prime below 2^31, for kernels that work on many rows at once.

use num_modular::{ModularUnaryOps, PreMulInv1by1};

use crate::ground::Int;

/// The double 2^52, whose low bits hold any smaller integer.
const SHIFT: f64 = (1u64 << 52) as f64;

/// The residues of some numbers below 2^51, in a form that compiles to vector instructions.
#[inline(always)]
pub fn short_residues<const N: usize>(numbers: &[u64; N], modulus: u64) -> Option<[u64; N]> {
    if (numbers.iter().fold(modulus, |bits, x| bits | x)) >> 51 != 0 {
        return None;
    }
    let (modulus, mut residues) = (modulus as f64, [0; N]);
    let inverse = 1.0 / modulus;
    for (residue, &number) in residues.iter_mut().zip(numbers) {
        let x = f64::from_bits(SHIFT.to_bits() | number) - SHIFT;
        // The quotient is off by less than 1, and all else is exact.
        let rest = x - ((x * inverse + SHIFT) - SHIFT) * modulus;
        let rest = rest + if rest < 0.0 { modulus } else { 0.0 };
        *residue = (rest + SHIFT).to_bits() ^ SHIFT.to_bits();
    }
    Some(residues)
}

#[derive(Clone, Copy)]
pub struct Prime {
    pub value: u64,
    inverse: PreMulInv1by1<u64>,
}

impl Prime {
    /// Below this, two products fit into a word beside a folded sum.
    pub const BOUND: u64 = 1 << 31;
    /// The primes for images of integers lie below 2 to this power, so that 128 products do.
    pub const IMAGE_BITS: u64 = 28;

    pub fn new(value: u64) -> Prime {
        let inverse = PreMulInv1by1::<u64>::new(value);
        Prime { value, inverse }
    }

    /// The primes for images, largest first.
    pub fn for_images() -> impl Iterator<Item = Prime> {
        let odd = (1 << (Prime::IMAGE_BITS - 1)..1 << Prime::IMAGE_BITS).rev();
        let primes = odd
            .step_by(2)
            .filter(|&n| num_prime::nt_funcs::is_prime64(n));
        primes.map(Prime::new)
    }

    #[inline(always)]
    pub fn div_rem(self, a: u64) -> (u64, u64) {
        self.inverse.div_rem(a, self.value)
    }

    #[inline(always)]
    pub fn reduce(self, a: u64) -> u64 {
        self.div_rem(a).1
    }

    #[inline(always)]
    pub fn reduce_all<const N: usize>(self, numbers: &[u64; N]) -> [u64; N] {
        short_residues(numbers, self.value).unwrap_or_else(|| numbers.map(|x| self.reduce(x)))
    }

    /// The inverse of a non-zero residue.
    pub fn invert(self, a: u64) -> u64 {
        a.invm(&self.value).expect("the modulus is prime")
    }

    /// The residues of the first powers of 2^64.
    pub fn powers(self, count: usize) -> Vec<u64> {
        let base = self.reduce(self.reduce(u64::MAX) + 1);
        let powers = std::iter::successors(Some(1), |power| Some(self.reduce(power * base)));
        powers.take(count.max(2)).collect()
    }

    /// The residue of an integer that has no more words than there are [powers](Self::powers).
    #[inline]
    pub fn residue(self, a: &Int, powers: &[u64]) -> u64 {
        let magnitude = match a {
            Int::Small(x) => self.reduce(x.unsigned_abs()),
            Int::Big(x) => {
                let parts = x.iter_u64_digits().zip(powers);
                let sum: u128 = parts.map(|(a, &b)| u128::from(a) * u128::from(b)).sum();
                let high = self.reduce((sum >> 64) as u64);
                self.reduce(high * powers[1] + self.reduce(sum as u64))
            }
        };
        match a.is_negative() && magnitude != 0 {
            true => self.value - magnitude,
            false => magnitude,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn residues_are_exact_next_to_every_multiple_of_the_modulus() {
        for modulus in [
            2,
            3,
            12,
            32_003,
            65_536,
            (1 << 28) - 57,
            (1 << 31) - 1,
            1 << 32,
        ] {
            for top in (1..64).map(|bits| u64::MAX >> bits) {
                let multiple = top / modulus * modulus;
                let numbers = [
                    top,
                    multiple,
                    multiple.saturating_sub(1),
                    multiple + 1,
                    top / 2,
                ];
                let residues = Prime::new(modulus).reduce_all(&numbers);
                assert_eq!(residues, numbers.map(|x| x % modulus), "{top} by {modulus}");
            }
        }
    }
}
