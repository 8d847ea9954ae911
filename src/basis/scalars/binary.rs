//! Residues modulo 2^33 to 2^128, where the machine's own wrapping does the reduction.

use super::{Scalars, Step};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Bezout, Coeff, Ground, GroundKind, Int};

pub struct Binary {
    /// The modulus less one.
    mask: u128,
}

/// The inverse of an odd number. Each of Newton's steps doubles the right bits, from three on.
pub(super) fn inverse(odd: u128) -> u128 {
    let step = |x: u128, _| x.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(x)));
    (0..6).fold(odd, step)
}

impl Binary {
    pub fn of(ground: &dyn Ground) -> Option<Binary> {
        let GroundKind::Residues(modulus) = ground.kind() else {
            return None;
        };
        let bits = modulus.bits() - 1;
        let suits = (33..=128).contains(&bits) && *modulus == Int::Small(2).pow(bits as u32);
        suits.then(|| Binary {
            mask: u128::MAX >> (128 - bits),
        })
    }

    /// Minus the quotient of b by a, which divides it.
    fn cofactor(&self, b: u128, a: u128) -> u128 {
        let shift = a.trailing_zeros();
        self.mul(&(b >> shift).wrapping_neg(), &inverse(a >> shift))
    }
}

impl Scalars for Binary {
    type Elem = u128;
    type Sum = u128;
    type Factor = u128;

    fn is_field(&self) -> bool {
        false
    }

    fn import(&self, coefficients: &[Coeff], _: &Control) -> Result<Vec<u128>> {
        let residue = |c: &Coeff| {
            let mut limbs = Vec::new();
            c.numerator().push_limbs(&mut limbs);
            (limbs.iter().rev()).fold(0, |high, &limb| high << 64 | u128::from(limb))
        };
        Ok(coefficients.iter().map(residue).collect())
    }

    fn export(&self, row: &[u128], _: &Control) -> Result<Vec<Coeff>> {
        let integer = |&a: &u128| Int::from_limbs(false, &[a as u64, (a >> 64) as u64]).into();
        Ok(row.iter().map(integer).collect())
    }

    fn one(&self) -> u128 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u128) -> bool {
        *a == 0
    }

    #[inline]
    fn mul(&self, a: &u128, b: &u128) -> u128 {
        a.wrapping_mul(*b) & self.mask
    }

    #[inline]
    fn words(&self, _: &u128) -> u64 {
        1
    }

    #[inline]
    fn factor(&self, a: &u128) -> u128 {
        *a
    }

    #[inline]
    fn add_product(&self, sum: &mut u128, factor: &u128, a: &u128) -> u64 {
        *sum = sum.wrapping_add(factor.wrapping_mul(*a));
        1
    }

    #[inline]
    fn take(&self, sum: &mut u128) -> u128 {
        std::mem::take(sum) & self.mask
    }

    #[inline]
    fn step(&self, c: &u128, lead: &u128) -> Step<u128> {
        Step {
            scale: None,
            factor: (c >> lead.trailing_zeros()).wrapping_neg() & self.mask,
            rest: c & (lead - 1),
        }
    }

    fn bezout(&self, &a: &u128, &b: &u128) -> Bezout<u128> {
        let (gcd, x, y, u, v) = match a.trailing_zeros() <= b.trailing_zeros() {
            true => (a, 1, 0, self.cofactor(b, a), 1),
            false => (b, 0, 1, 1, self.cofactor(a, b)),
        };
        Bezout { gcd, x, y, u, v }
    }

    fn normalize(&self, row: &mut [u128], control: &Control) -> Result<()> {
        if !row[0].is_power_of_two() {
            let unit = inverse(row[0] >> row[0].trailing_zeros());
            row.iter_mut().for_each(|a| *a = self.mul(a, &unit));
        }
        control.tick(row.len() as u64)
    }

    fn class(&self, lead: &u128) -> u128 {
        *lead
    }

    #[inline]
    fn divides(&self, class: &u128, a: &u128) -> bool {
        a & (class - 1) == 0
    }

    fn gcd(&self, a: &u128, b: &u128) -> u128 {
        *a.min(b)
    }

    fn lcm(&self, a: &u128, b: &u128) -> u128 {
        *a.max(b)
    }

    fn precedes(&self, a: &u128, b: &u128) -> bool {
        a < b
    }

    fn annihilator(&self, class: &u128) -> Option<u128> {
        (*class != 1).then(|| (self.mask >> class.trailing_zeros()) + 1)
    }
}
