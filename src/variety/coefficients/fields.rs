//! Fields under the trivial valuation.

use std::sync::Arc;

use num_modular::ModularUnaryOps;

use super::polynomials::Scalars;
use super::{Domain, Place};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, Int};
use crate::variety::laurent::inverse;

/// GF(p) for p below 2³¹.
pub struct WordField(pub u64);

impl WordField {
    fn inverse(&self, a: u64) -> u64 {
        a.invm(&self.0).expect("a non-zero residue modulo a prime")
    }
}

impl Domain for WordField {
    type Element = u64;

    fn integer(&self, n: i64) -> u64 {
        n.rem_euclid(self.0 as i64) as u64
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn is_one(&self, a: &u64) -> bool {
        *a == 1
    }

    fn neg(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.0 - a }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        a * b % self.0
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = (*sum + a * b) % self.0;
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
        for (k, entry) in sum.iter_mut().enumerate().take(a.len() + b.len() - 1) {
            let (low, high) = (k.saturating_sub(b.len() - 1), k.min(a.len() - 1));
            let pairs = a[low..=high].iter().zip(b[k - high..=k - low].iter().rev());
            let total = pairs.fold(u128::from(*entry), |total, (x, y)| {
                total + u128::from(x * y)
            });
            *entry = match u64::try_from(total) {
                Ok(word) => word % self.0,
                Err(_) => (total % u128::from(self.0)) as u64,
            };
        }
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
