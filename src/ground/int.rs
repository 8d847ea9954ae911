//! Integers: a machine word inline, spilling into `num-bigint`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::limbs::{divide_limbs, remainder_of_limbs};

/// An integer of any size. `Big` holds only what does not fit `Small`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Int {
    Small(i64),
    Big(Arc<BigInt>),
}

use Int::{Big, Small};

/// Up to this length, a power is split off one word at a time.
const SHORT_WORDS: u64 = 64;

impl Int {
    pub const ZERO: Int = Small(0);
    pub const ONE: Int = Small(1);

    /// The integer with this sign and these little-endian limbs.
    pub fn from_limbs(negative: bool, limbs: &[u64]) -> Int {
        let used = limbs.iter().rposition(|&x| x != 0).map_or(0, |i| i + 1);
        if used <= 1 {
            let magnitude = i128::from(limbs.first().copied().unwrap_or(0));
            return Int::from(if negative { -magnitude } else { magnitude });
        }
        let sign = if negative { Sign::Minus } else { Sign::Plus };
        let (mut inline, mut spilled) = ([0; 64], Vec::new());
        let halves = inline.get_mut(..2 * used).unwrap_or_else(|| {
            spilled.resize(2 * used, 0);
            &mut spilled
        });
        for (pair, &limb) in halves.chunks_exact_mut(2).zip(limbs) {
            pair.copy_from_slice(&[limb as u32, (limb >> 32) as u32]);
        }
        Big(Arc::new(BigInt::from_slice(sign, halves)))
    }

    /// Appends the little-endian limbs of the magnitude. Zero has none.
    pub fn push_limbs(&self, out: &mut Vec<u64>) {
        match self {
            Small(0) => {}
            Small(x) => out.push(x.unsigned_abs()),
            Big(x) => out.extend(x.iter_u64_digits()),
        }
    }

    /// The same as a new list.
    pub fn limbs(&self) -> Vec<u64> {
        let mut limbs = Vec::with_capacity(self.words() as usize);
        self.push_limbs(&mut limbs);
        limbs
    }

    pub fn to_big(&self) -> Cow<'_, BigInt> {
        match self {
            Small(x) => Cow::Owned(BigInt::from(*x)),
            Big(x) => Cow::Borrowed(x),
        }
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self {
            Small(x) => Some(*x),
            Big(_) => None,
        }
    }

    pub fn to_u64(&self) -> Option<u64> {
        match self {
            Small(x) => u64::try_from(*x).ok(),
            Big(x) => x.to_u64(),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self, Small(1))
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        match self {
            Small(x) => *x < 0,
            Big(x) => x.is_negative(),
        }
    }

    pub fn abs(&self) -> Int {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// The length of the magnitude in bits.
    #[inline]
    pub fn bits(&self) -> u64 {
        match self {
            Small(x) => u64::from(64 - x.unsigned_abs().leading_zeros()),
            Big(x) => x.bits(),
        }
    }

    /// The length in machine words, at least 1.
    #[inline]
    pub fn words(&self) -> u64 {
        match self {
            Small(_) => 1,
            Big(x) => x.iter_u64_digits().len() as u64,
        }
    }

    pub fn pow(&self, exponent: u32) -> Int {
        let small = self.to_i64().and_then(|x| x.checked_pow(exponent));
        small.map_or_else(|| self.to_big().pow(exponent).into(), Small)
    }

    /// The quotient and the least non-negative remainder. The divisor is not zero.
    #[inline]
    pub fn div_rem(&self, divisor: &Int) -> (Int, Int) {
        if let (Small(a), Small(b)) = (self, divisor)
            && let Some(quotient) = a.checked_div_euclid(*b)
        {
            return (Small(quotient), Small(a.rem_euclid(*b)));
        }
        self.div_rem_big(divisor)
    }

    #[inline(never)]
    fn div_rem_big(&self, divisor: &Int) -> (Int, Int) {
        let (quotient, remainder) = self.to_big().div_rem(&divisor.to_big());
        let (quotient, remainder) = (Int::from(quotient), Int::from(remainder));
        match (remainder.is_negative(), divisor.is_negative()) {
            (false, _) => (quotient, remainder),
            (true, false) => (&quotient - &Int::ONE, &remainder + divisor),
            (true, true) => (&quotient + &Int::ONE, &remainder - divisor),
        }
    }

    /// The quotient and the remainder in (-divisor/2, divisor/2]. The divisor is positive.
    pub fn div_rem_nearest(&self, divisor: &Int) -> (Int, Int) {
        if let (&Small(a), &Small(b)) = (self, divisor) {
            let (quotient, rest) = (a.div_euclid(b), a.rem_euclid(b));
            return match b - rest < rest {
                true => (Small(quotient + 1), Small(rest - b)),
                false => (Small(quotient), Small(rest)),
            };
        }
        if self.bits() + 1 < divisor.bits() {
            return (Int::ZERO, self.clone());
        }
        let (quotient, remainder) = self.div_rem(divisor);
        if remainder.is_zero() {
            return (quotient, remainder);
        }
        let other = divisor - &remainder;
        if other < remainder {
            (&quotient + &Int::ONE, -&other)
        } else {
            (quotient, remainder)
        }
    }

    /// The least non-negative remainder. The divisor is not zero.
    pub fn modulo(&self, divisor: &Int) -> Int {
        self.div_rem(divisor).1
    }

    /// The quotient by a non-zero divisor of this integer.
    pub fn div_exact(&self, divisor: &Int) -> Int {
        if divisor.is_one() {
            return self.clone();
        }
        self.div_rem(divisor).0
    }

    pub fn divides(&self, multiple: &Int) -> bool {
        match (self, multiple) {
            (Small(0), _) => multiple.is_zero(),
            (Small(1), _) => true,
            (Small(a), Small(b)) => b.wrapping_rem(*a) == 0,
            _ if multiple.bits() < self.bits() => multiple.is_zero(),
            _ => multiple.modulo(self).is_zero(),
        }
    }

    /// The largest k with `base^k` dividing this non-zero integer, and the quotient. `base` ≥ 2.
    pub fn split_power(&self, base: &Int) -> (u64, Int) {
        match (self, base) {
            (Small(x), Small(2)) => (x.trailing_zeros().into(), Small(x >> x.trailing_zeros())),
            (&Small(mut x), &Small(base)) => {
                let mut count = 0;
                while x % base == 0 {
                    (x, count) = (x / base, count + 1);
                }
                (count, Small(x))
            }
            (Big(x), Small(2)) => {
                let zeros = x.trailing_zeros().unwrap_or(0);
                (zeros, Int::from(&**x >> zeros))
            }
            (Big(_), &Small(base)) if self.words() <= SHORT_WORDS => {
                let (mut limbs, mut count) = (self.limbs(), 0);
                let (base, most) = (base as u64, u64::MAX.ilog(base as u64));
                loop {
                    let rest = remainder_of_limbs(&limbs, base.pow(most));
                    let step = (0..most).take_while(|&k| rest.is_multiple_of(base.pow(k + 1)));
                    match step.count() as u32 {
                        0 if count == 0 => return (0, self.clone()),
                        step => {
                            divide_limbs(&mut limbs, base.pow(step));
                            count += u64::from(step);
                            if step < most {
                                return (count, Int::from_limbs(self.is_negative(), &limbs));
                            }
                        }
                    }
                }
            }
            _ => {
                let (quotient, remainder) = self.div_rem(base);
                if !remainder.is_zero() {
                    return (0, self.clone());
                }
                let (half, rest) = quotient.split_power(&(base * base));
                match rest.div_rem(base) {
                    (quotient, Small(0)) => (2 * half + 2, quotient),
                    _ => (2 * half + 1, rest),
                }
            }
        }
    }
}

impl Default for Int {
    fn default() -> Self {
        Int::ZERO
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(x: i64) -> Int {
        Small(x)
    }
}

impl From<u64> for Int {
    #[inline]
    fn from(x: u64) -> Int {
        Int::from(i128::from(x))
    }
}

impl From<i128> for Int {
    #[inline(always)]
    fn from(x: i128) -> Int {
        #[inline(never)]
        fn spill(x: i128) -> Int {
            Big(Arc::new(BigInt::from(x)))
        }
        match i64::try_from(x) {
            Ok(word) => Small(word),
            Err(_) => spill(x),
        }
    }
}

impl From<BigInt> for Int {
    fn from(x: BigInt) -> Int {
        x.to_i64().map_or_else(|| Big(Arc::new(x)), Small)
    }
}

macro_rules! binary_operator {
    ($name:ident, $method:ident) => {
        impl $name for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                match (self, other) {
                    (Small(a), Small(b)) => i128::from(*a).$method(i128::from(*b)).into(),
                    (Small(a), Big(b)) => (*a).$method(&**b).into(),
                    (Big(a), Small(b)) => (&**a).$method(*b).into(),
                    (Big(a), Big(b)) => (&**a).$method(&**b).into(),
                }
            }
        }
    };
}

binary_operator!(Add, add);
binary_operator!(Sub, sub);
binary_operator!(Mul, mul);

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        match self {
            Small(x) => Int::from(-i128::from(*x)),
            Big(x) => Int::from(-&**x),
        }
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Int) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.to_big().cmp(&other.to_big()),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(x) => x.fmt(f),
            Big(x) => x.fmt(f),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
