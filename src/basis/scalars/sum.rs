//! Sums of products of integers, without an allocation for each product.

use crate::ground::Int;

/// From this many limbs in both factors on, Karatsuba's product repays its allocations.
const KARATSUBA_LIMBS: usize = 64;

/// The value is `small + plus - minus`. A non-empty buffer has a spare limb for carries.
#[derive(Default)]
pub struct IntSum {
    small: i128,
    plus: Vec<u64>,
    minus: Vec<u64>,
}

/// An integer with its limbs at hand.
pub struct IntFactor {
    value: Int,
    negative: bool,
    /// Empty for a word-size value.
    limbs: Vec<u64>,
}

impl IntFactor {
    pub fn new(value: &Int) -> IntFactor {
        let mut limbs = Vec::new();
        if value.to_i64().is_none() {
            value.push_limbs(&mut limbs);
        }
        IntFactor {
            value: value.clone(),
            negative: value.is_negative(),
            limbs,
        }
    }
}

/// `target += limbs·word`. The target is long enough for the carry.
#[inline]
fn add_multiple(target: &mut [u64], limbs: impl ExactSizeIterator<Item = u64>, word: u64) {
    let (low, high) = target.split_at_mut(limbs.len());
    let mut carry = 0u64;
    for (place, limb) in low.iter_mut().zip(limbs) {
        let total = u128::from(limb) * u128::from(word) + u128::from(*place) + u128::from(carry);
        (*place, carry) = (total as u64, (total >> 64) as u64);
    }
    for place in high {
        let (total, overflow) = place.overflowing_add(carry);
        (*place, carry) = (total, 1);
        if !overflow {
            break;
        }
    }
}

impl IntSum {
    /// `self += factor·a`; gives the work done.
    #[inline]
    pub fn add_product(&mut self, factor: &IntFactor, a: &Int) -> u64 {
        if let (Int::Small(x), Int::Small(y)) = (&factor.value, a)
            && let Some(total) = self.small.checked_add(i128::from(*x) * i128::from(*y))
        {
            self.small = total;
            return 1;
        }
        self.add_large_product(factor, a)
    }

    fn add_large_product(&mut self, factor: &IntFactor, a: &Int) -> u64 {
        let word;
        let limbs = match &factor.value {
            Int::Small(x) => {
                word = [x.unsigned_abs()];
                &word[..]
            }
            Int::Big(_) => &factor.limbs,
        };
        let length = a.words() as usize;
        let target = self.buffer(factor.negative != a.is_negative(), limbs.len() + length);
        match a {
            Int::Small(x) => add_multiple(target, limbs.iter().copied(), x.unsigned_abs()),
            Int::Big(_) if length.min(limbs.len()) >= KARATSUBA_LIMBS => {
                let product = &factor.value * a;
                add_multiple(target, product.to_big().iter_u64_digits(), 1);
                let (short, long) = (length.min(limbs.len()), length.max(limbs.len()));
                return (long * (short * KARATSUBA_LIMBS).isqrt() / 4) as u64;
            }
            Int::Big(x) if length > limbs.len() => {
                for (shift, &limb) in limbs.iter().enumerate() {
                    add_multiple(&mut target[shift..], x.iter_u64_digits(), limb);
                }
            }
            Int::Big(x) => {
                for (shift, limb) in x.iter_u64_digits().enumerate() {
                    add_multiple(&mut target[shift..], limbs.iter().copied(), limb);
                }
            }
        }
        (4 + (length + 1) * (limbs.len() + 1) / 4) as u64
    }

    #[inline]
    fn buffer(&mut self, negative: bool, limbs: usize) -> &mut [u64] {
        let buffer = if negative {
            &mut self.minus
        } else {
            &mut self.plus
        };
        if buffer.len() <= limbs {
            buffer.resize(limbs + 1, 0);
        }
        buffer
    }

    /// The value. The sum is left zero, and keeps its buffers.
    #[inline]
    pub fn take(&mut self) -> Int {
        let small = std::mem::take(&mut self.small);
        if self.plus.is_empty() && self.minus.is_empty() {
            return small.into();
        }
        self.take_large(small)
    }

    fn take_large(&mut self, small: i128) -> Int {
        let negative = self.settle(small);
        let value = Int::from_limbs(negative, &self.plus);
        self.plus.clear();
        value
    }

    /// `self *= factor`; gives the work done.
    pub fn scale(&mut self, factor: &IntFactor) -> u64 {
        let is_small = self.plus.is_empty() && self.minus.is_empty();
        if is_small || factor.limbs.len() >= KARATSUBA_LIMBS {
            let value = self.take();
            return 4 + self.add_product(factor, &value);
        }
        let small = std::mem::take(&mut self.small);
        let negative = self.settle(small) != factor.negative;
        let word = [factor.value.to_i64().map_or(0, i64::unsigned_abs)];
        let limbs = if factor.limbs.is_empty() {
            &word[..]
        } else {
            &factor.limbs
        };
        let length = self.plus.iter().rposition(|&x| x != 0).map_or(0, |i| i + 1);
        self.minus.resize(length + limbs.len() + 1, 0);
        for (shift, &limb) in limbs.iter().enumerate() {
            add_multiple(
                &mut self.minus[shift..],
                self.plus[..length].iter().copied(),
                limb,
            );
        }
        self.plus.clear();
        if !negative {
            std::mem::swap(&mut self.plus, &mut self.minus);
        }
        (12 + (length + 2) * (limbs.len() + 2) / 4) as u64
    }

    /// Leaves the magnitude of `small + plus - minus` in `plus`, and says whether it is negative.
    fn settle(&mut self, small: i128) -> bool {
        let magnitude = small.unsigned_abs();
        let limbs = [magnitude as u64, (magnitude >> 64) as u64];
        add_multiple(self.buffer(small < 0, 2), limbs.into_iter(), 1);
        let length = self.plus.len().max(self.minus.len());
        self.plus.resize(length, 0);
        self.minus.resize(length, 0);
        let negative = self.plus.iter().rev().lt(self.minus.iter().rev());
        if negative {
            std::mem::swap(&mut self.plus, &mut self.minus);
        }
        let mut borrow = 0i128;
        for (place, &limb) in self.plus.iter_mut().zip(&self.minus) {
            borrow += i128::from(*place) - i128::from(limb);
            *place = borrow as u64;
            borrow >>= 64;
        }
        self.minus.clear();
        negative
    }
}
