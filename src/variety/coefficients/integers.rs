//! ZZ, for QQ under a p-adic or the trivial valuation.

use super::polynomials::{Scalars, quotient};
use super::{Domain, Place};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Int};

/// With the prime, if there is one.
pub struct Integers(pub Option<Int>);

impl Domain for Integers {
    type Element = Int;

    fn integer(&self, n: i64) -> Int {
        n.into()
    }

    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Int) -> bool {
        a.is_one()
    }

    fn neg(&self, a: &Int) -> Int {
        -a
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        a * b
    }

    fn add_product(&self, sum: &mut Int, a: &Int, b: &Int) {
        *sum = match (&*sum, a, b) {
            (&Int::Small(s), &Int::Small(a), &Int::Small(b)) => {
                (i128::from(s) + i128::from(a) * i128::from(b)).into()
            }
            (Int::Small(0), ..) => a * b,
            _ => &*sum + &(a * b),
        };
    }

    fn words(&self, a: &Int) -> u64 {
        a.words()
    }

    fn shrink(&self, row: &mut [Int], control: &Control) -> Result<()> {
        let entries = row.iter().filter(|x| !x.is_zero());
        let (Some(least), Some(last)) = (
            entries.clone().min_by_key(|x| x.bits()),
            entries.clone().next_back(),
        ) else {
            return Ok(());
        };
        let mut common = least.gcd(last);
        // The first guess mostly divides all, and then one division for each entry is enough.
        let mut quotients: Vec<Int> = Vec::new();
        for entry in entries {
            if common.is_one() {
                break;
            }
            control.tick(4 * entry.words() * common.words())?;
            let (mut quotient, remainder) = entry.div_rem(&common);
            if !remainder.is_zero() {
                let smaller = common.gcd(&remainder);
                let lost = common.div_exact(&smaller);
                quotients.iter_mut().for_each(|x| *x = &*x * &lost);
                (quotient, common) = (entry.div_exact(&smaller), smaller);
            }
            quotients.push(quotient);
        }
        let is_negative = last.is_negative();
        if !common.is_one() {
            let entries = row.iter_mut().filter(|x| !x.is_zero());
            entries
                .zip(quotients)
                .for_each(|(entry, quotient)| *entry = quotient);
        }
        if is_negative {
            row.iter_mut().for_each(|x| *x = -&*x);
        }
        Ok(())
    }

    fn value(&self, a: &Int, _: Place) -> i64 {
        self.0.as_ref().map_or(0, |p| a.split_power(p).0 as i64)
    }

    fn digit(&self, a: &Int) -> Coeff {
        let digit = self.0.as_ref().map(|p| a.split_power(p).1.modulo(p));
        digit.unwrap_or_else(|| a.clone()).into()
    }

    fn import(&self, list: &[Vec<(&Coeff, u32)>], control: &Control) -> Result<Vec<Int>> {
        let mut common = Int::ONE;
        for terms in list {
            control.tick(common.words() * terms[0].0.words())?;
            common = common.lcm(terms[0].0.denominator());
        }
        let whole = |c: &Coeff| c.numerator() * &common.div_exact(c.denominator());
        Ok(list.iter().map(|terms| whole(terms[0].0)).collect())
    }
}

impl Scalars for Integers {
    fn divide(&self, a: &Int, b: &Int, _: &Control) -> Result<Option<Int>> {
        let (quotient, remainder) = a.div_rem(b);
        Ok(remainder.is_zero().then_some(quotient))
    }

    /// Reads the gcd off that of two values (Char, Geddes and Gonnet). At a point above twice the
    /// coefficients, a candidate that divides both is the gcd, and a large enough point gives one.
    fn gcd(&self, a: &[Int], b: &[Int], control: &Control) -> Result<Vec<Int>> {
        let mut bits = a.iter().chain(b).map(Int::bits).max().unwrap_or(0) as u32 + 16;
        loop {
            let words = (a.len() + b.len()) as u64 * u64::from(bits / 64 + 1);
            control.tick(words * words)?;
            let point = Int::Small(2).pow(bits);
            let value = |f: &[Int]| f.iter().rfold(Int::ZERO, |sum, c| &(&sum * &point) + c);
            let (mut rest, mut candidate) = (value(a).gcd(&value(b)), Vec::new());
            while !rest.is_zero() {
                let digit;
                (rest, digit) = rest.div_rem_nearest(&point);
                candidate.push(digit);
            }
            self.shrink(&mut candidate, control)?;
            if candidate.len() == 1
                || quotient(self, a, &candidate, control)?.is_some()
                    && quotient(self, b, &candidate, control)?.is_some()
            {
                return Ok(candidate);
            }
            bits = bits.saturating_mul(2);
        }
    }
}
