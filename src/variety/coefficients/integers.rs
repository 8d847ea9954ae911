//! ZZ, for QQ under a p-adic or the trivial valuation.

use num_bigint::BigInt;

use super::packed::{height, pack, room_for_product, unpack};
use super::polynomials::{Scalars, add_by_terms, quotient};
use super::{Domain, Place};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Int};

/// With fewer terms, a polynomial is not worth packing.
const SHORT: usize = 4;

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
        if a.is_one() { b.clone() } else { a * b }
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

    /// Sums words times long numbers in place.
    fn dot<'a>(&self, pairs: impl Iterator<Item = [&'a Int; 2]>, control: &Control) -> Result<Int> {
        let (mut sum, mut parts) = (Int::ZERO, [Vec::new(), Vec::new()]);
        for [a, b] in pairs {
            control.tick(a.words() * b.words())?;
            match (a, b) {
                (Int::Small(word), Int::Big(long)) | (Int::Big(long), Int::Small(word)) => {
                    let part = usize::from(a.is_negative() != b.is_negative());
                    add_multiple(&mut parts[part], word.unsigned_abs(), long);
                }
                _ => self.add_product(&mut sum, a, b),
            }
        }
        let long = difference(parts);
        Ok(if sum.is_zero() { long } else { &long + &sum })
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

fn difference([mut a, mut b]: [Vec<u64>; 2]) -> Int {
    let length = a.len().max(b.len());
    a.resize(length, 0);
    b.resize(length, 0);
    let (is_negative, mut borrow) = (a.iter().rev().lt(b.iter().rev()), 0);
    let (larger, smaller) = if is_negative {
        (&mut b, &a)
    } else {
        (&mut a, &b)
    };
    for (x, &y) in larger.iter_mut().zip(smaller) {
        borrow += i128::from(*x) - i128::from(y);
        (*x, borrow) = (borrow as u64, borrow >> 64);
    }
    Int::from_limbs(is_negative, larger)
}

fn add_multiple(limbs: &mut Vec<u64>, factor: u64, long: &BigInt) {
    let digits = long.iter_u64_digits();
    let (length, mut carry) = (digits.len(), 0);
    // Two more words take the factor, and the carries of any number of terms.
    limbs.resize(limbs.len().max(length + 2), 0);
    for (limb, digit) in limbs.iter_mut().zip(digits) {
        carry += u128::from(*limb) + u128::from(digit) * u128::from(factor);
        (*limb, carry) = (carry as u64, carry >> 64);
    }
    for limb in &mut limbs[length..] {
        carry += u128::from(*limb);
        (*limb, carry) = (carry as u64, carry >> 64);
    }
}

impl Scalars for Integers {
    fn divide(&self, a: &Int, b: &Int, _: &Control) -> Result<Option<Int>> {
        let (quotient, remainder) = a.div_rem(b);
        Ok(remainder.is_zero().then_some(quotient))
    }

    fn add_convolution(&self, sum: &mut [Int], a: &[Int], b: &[Int]) {
        let words = room_for_product(a, b);
        if a.len().min(b.len()) < SHORT || words == 1 && a.len().min(b.len()) < 2 * SHORT {
            return add_by_terms(self, sum, a, b);
        }
        let product = unpack(&(&pack(a, words) * &pack(b, words)), words);
        for (entry, term) in sum.iter_mut().zip(product) {
            *entry = if entry.is_zero() {
                term
            } else {
                &*entry + &term
            };
        }
    }

    fn quotient(&self, a: &[Int], b: &[Int], control: &Control) -> Result<Option<Vec<Int>>> {
        if b.len() >= SHORT && a.len() >= b.len() + SHORT {
            let words = (height(a).max(height(b)) / 64 + 2) as usize;
            control.tick((a.len() * b.len() * words * words / 4) as u64)?;
            let (value, remainder) = pack(a, words).div_rem(&pack(b, words));
            let found = Some(unpack(&value, words)).filter(|_| remainder.is_zero());
            // If the product has room, the equal values prove the polynomials equal.
            if found
                .as_ref()
                .is_none_or(|found| room_for_product(found, b) <= words)
            {
                return Ok(found);
            }
        }
        quotient(self, a, b, control)
    }

    /// Reads the gcd off that of two values (Char, Geddes and Gonnet). At a point above twice the
    /// coefficients, a candidate that divides both is the gcd, and a large enough point gives one.
    fn gcd(&self, a: &[Int], b: &[Int], control: &Control) -> Result<Vec<Int>> {
        let mut words = ((height(a).max(height(b)) + 16) / 64 + 1) as usize;
        loop {
            control.tick((a.len() * b.len() * words * words) as u64)?;
            let mut candidate = unpack(&pack(a, words).gcd(&pack(b, words)), words);
            self.shrink(&mut candidate, control)?;
            if candidate.len() == 1
                || self.quotient(a, &candidate, control)?.is_some()
                    && self.quotient(b, &candidate, control)?.is_some()
            {
                return Ok(candidate);
            }
            words *= 2;
        }
    }
}
