//! Fields under the trivial valuation.

use std::sync::Arc;

use num_modular::ModularUnaryOps;

use super::polynomials::{Scalars, trim};
use super::{Domain, Place};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, Int};
use crate::variety::laurent::inverse;

/// GF(p) for p below 2³¹.
pub struct WordField {
    prime: u64,
    /// 2⁶⁴ over the prime, for Barrett's reduction.
    reciprocal: u64,
    /// How many products a word has room for, beside a residue.
    room: usize,
}

impl WordField {
    pub fn new(prime: u64) -> WordField {
        WordField {
            prime,
            reciprocal: u64::MAX / prime,
            room: (u64::MAX / (prime * prime) - 1).min(1 << 30) as usize,
        }
    }

    fn residue(&self, x: u64) -> u64 {
        let rest = x - ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64 * self.prime;
        rest.min(rest.wrapping_sub(self.prime))
    }

    fn settle(&self, sums: &mut [u64]) {
        sums.iter_mut().for_each(|x| *x = self.residue(*x));
    }

    fn inverse(&self, a: u64) -> u64 {
        a.invm(&self.prime)
            .expect("a non-zero residue modulo a prime")
    }
}

impl Domain for WordField {
    type Element = u64;

    fn integer(&self, n: i64) -> u64 {
        n.rem_euclid(self.prime as i64) as u64
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn is_one(&self, a: &u64) -> bool {
        *a == 1
    }

    fn neg(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.prime - a }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.residue(a * b)
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = self.residue(*sum + a * b);
    }

    fn words(&self, _: &u64) -> u64 {
        1
    }

    fn shrink(&self, row: &mut [u64], _: &Control) -> Result<()> {
        if let Some(&last) = row.iter().rfind(|&&x| x != 0).filter(|&&x| x != 1) {
            let scale = self.inverse(last);
            row.iter_mut().for_each(|x| *x = self.mul(x, &scale));
        }
        Ok(())
    }

    fn value(&self, _: &u64, _: Place) -> i64 {
        0
    }

    fn digit(&self, a: &u64) -> Coeff {
        Int::from(*a).into()
    }

    fn import(&self, list: &[Vec<(&Coeff, u32)>], _: &Control) -> Result<Vec<u64>> {
        let word = |c: &Coeff| c.numerator().to_u64().expect("a least residue");
        Ok(list.iter().map(|terms| word(terms[0].0)).collect())
    }
}

impl Scalars for WordField {
    fn divide(&self, a: &u64, b: &u64, _: &Control) -> Result<Option<u64>> {
        Ok(Some(if *b == 1 {
            *a
        } else {
            self.mul(a, &self.inverse(*b))
        }))
    }

    fn add_convolution(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        for (start, factors) in (0..).step_by(self.room).zip(short.chunks(self.room)) {
            let sum = &mut sum[start..][..factors.len() + long.len() - 1];
            for (shift, &factor) in factors.iter().enumerate() {
                add_multiple(&mut sum[shift..], factor, long);
            }
            self.settle(sum);
        }
    }

    fn reduce(&self, a: &mut Vec<u64>, b: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (lead, tail) = b.split_last().expect("a non-zero divisor");
        let scale = if *lead == 1 { 1 } else { self.inverse(*lead) };
        let mut quotient = vec![0; a.len().saturating_sub(tail.len())];
        for (count, shift) in (1..).zip((0..quotient.len()).rev()) {
            control.tick(2 + b.len() as u64 / 4)?;
            quotient[shift] = self.mul(&self.residue(a[shift + tail.len()]), &scale);
            add_multiple(&mut a[shift..], self.neg(&quotient[shift]), tail);
            if count % self.room == 0 {
                self.settle(&mut a[shift..][..tail.len()]);
            }
        }
        a.truncate(tail.len());
        self.settle(a);
        trim(self, a);
        Ok(quotient)
    }
}

/// Without any reduction. Half words let the compiler use vector products.
fn add_multiple(sums: &mut [u64], factor: u64, row: &[u64]) {
    let half = |x: u64| u64::from(x as u32);
    if factor != 0 {
        (sums.iter_mut().zip(row)).for_each(|(sum, &x)| *sum += half(factor) * half(x));
    }
}

pub struct AnyField(pub Arc<dyn Ground>);

impl Domain for AnyField {
    type Element = Coeff;

    fn integer(&self, n: i64) -> Coeff {
        self.0.integer(&n.into())
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.0.is_zero(a)
    }

    fn is_one(&self, a: &Coeff) -> bool {
        self.0.is_one(a)
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        self.0.neg(a)
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        self.0.mul(a, b)
    }

    fn add_product(&self, sum: &mut Coeff, a: &Coeff, b: &Coeff) {
        *sum = self.0.add(sum, &self.0.mul(a, b));
    }

    fn words(&self, a: &Coeff) -> u64 {
        a.words()
    }

    fn shrink(&self, row: &mut [Coeff], control: &Control) -> Result<()> {
        if let Some(last) = row
            .iter()
            .rfind(|x| !self.is_zero(x))
            .filter(|x| !self.is_one(x))
        {
            let scale = inverse(&*self.0, last, control)?;
            for entry in row {
                control.tick(entry.words() * scale.words())?;
                *entry = self.mul(entry, &scale);
            }
        }
        Ok(())
    }

    fn value(&self, _: &Coeff, _: Place) -> i64 {
        0
    }

    fn digit(&self, a: &Coeff) -> Coeff {
        a.clone()
    }

    fn import(&self, list: &[Vec<(&Coeff, u32)>], _: &Control) -> Result<Vec<Coeff>> {
        Ok(list.iter().map(|terms| terms[0].0.clone()).collect())
    }
}

impl Scalars for AnyField {
    fn divide(&self, a: &Coeff, b: &Coeff, control: &Control) -> Result<Option<Coeff>> {
        Ok(Some(self.mul(a, &inverse(&*self.0, b, control)?)))
    }
}
