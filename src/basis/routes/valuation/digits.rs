//! Elements as p-adic digits.

use dashu_int::ops::DivRem;

use super::levels::Levels;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Int, divide_limbs};

/// Terms that lie more windows apart are left to the exact elimination.
const MAX_PLANES: usize = 1 << 16;
/// A number of at most so many words gives its digits one after the other.
const PLAIN_WORDS: u64 = 48;
/// Adding and subtracting this rounds to the nearest integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// An integer in the kernel: a double for a small radix, where all values stay below 2^50 and are
/// exact, and else one of any size.
pub trait Digit: Clone + Default {
    /// The work of an operation on all lanes.
    const WORK: u64;
    /// So many products of two digits fit into a sum.
    const PRODUCTS: usize;

    fn of(value: &Int) -> Self;
    fn to_int(&self) -> Int;
    fn all_zero(values: &[Self]) -> bool;
    fn add_product(&mut self, a: &Self, b: &Self);
    /// The least multiple of `power` whose sum with this one is a multiple of `prime·power`.
    fn cancel(&self, prime: &Self, power: &Self) -> Self;
    fn div_exact(&self, divisor: &Self) -> Self;
    /// Appends the signed digits of `unit·prime^shift`, where the shift is less than a window.
    fn expand(
        unit: &Int,
        shift: usize,
        levels: &Levels,
        out: &mut Vec<Self>,
        control: &Control,
    ) -> Result<()>;
}

#[inline(always)]
fn round(x: f64) -> f64 {
    (x + ROUNDER) - ROUNDER
}

impl Digit for f64 {
    const WORK: u64 = 1;
    const PRODUCTS: usize = 1 << 17;

    fn of(value: &Int) -> f64 {
        value.to_i64().unwrap_or(0) as f64
    }

    fn to_int(&self) -> Int {
        Int::Small(*self as i64)
    }

    #[inline(always)]
    fn all_zero(values: &[f64]) -> bool {
        values.iter().fold(0, |bits, x| bits | x.to_bits()) << 1 == 0
    }

    #[inline(always)]
    fn add_product(&mut self, a: &f64, b: &f64) {
        *self += a * b;
    }

    #[inline(always)]
    fn cancel(&self, prime: &f64, power: &f64) -> f64 {
        let value = self.div_exact(power);
        (prime * value.div_exact(prime) - value) * power
    }

    #[inline(always)]
    fn div_exact(&self, divisor: &f64) -> f64 {
        round(self * (1.0 / divisor))
    }

    fn expand(
        unit: &Int,
        shift: usize,
        levels: &Levels,
        out: &mut Vec<f64>,
        control: &Control,
    ) -> Result<()> {
        let word = |x: &Int| x.to_i64().map_or(0, i64::unsigned_abs);
        let (radix, scale) = (word(&levels.radix), word(&levels.prime).pow(shift as u32));
        let sign = if unit.is_negative() { -1.0 } else { 1.0 };
        let (start, mut carry) = (out.len(), 0);
        let mut push_three = |mut piece: u64| {
            for _ in 0..3 {
                carry += piece % radix * scale;
                out.push(sign * (carry % radix) as f64);
                (carry, piece) = (carry / radix, piece / radix);
            }
        };
        places(
            unit.abs(),
            &radix.pow(3).into(),
            &mut |x| push_three(word(&x)),
            control,
        )?;
        out.push(sign * carry as f64);
        while out.len() > start && out.last() == Some(&0.0) {
            out.pop();
        }
        Ok(())
    }
}

/// Passes on the digits of a non-negative number in a base, lowest first. A long one is cut in
/// halves, since to take off one digit after the other is quadratic.
fn places(number: Int, base: &Int, emit: &mut dyn FnMut(Int), control: &Control) -> Result<()> {
    let mut open = Vec::new();
    // Each part comes with the number of digits that it has to be filled up to.
    let mut next = Some((number, 0));
    while let Some((mut rest, mut count)) = next.take().or_else(|| open.pop()) {
        let half = (rest.bits() / base.bits() / 2) as u32;
        if rest.words() > PLAIN_WORDS && half > 1 {
            control.tick(rest.words() * rest.words().isqrt() * 8)?;
            let (high, low) = rest.to_dashu().div_rem(base.to_dashu().pow(half as usize));
            open.push((Int::from_dashu(&high), u32::saturating_sub(count, half)));
            next = Some((Int::from_dashu(&low), half));
            continue;
        }
        if let (Int::Big(_), &Int::Small(base)) = (&rest, base) {
            let mut limbs = rest.limbs();
            while !limbs.is_empty() {
                control.tick(8 + 2 * limbs.len() as u64)?;
                emit(divide_limbs(&mut limbs, base as u64).into());
                count = count.saturating_sub(1);
            }
            rest = Int::ZERO;
        }
        while count > 0 || !rest.is_zero() {
            control.tick(8 * rest.words())?;
            let digit;
            ((rest, digit), count) = (rest.div_rem(base), count.saturating_sub(1));
            emit(digit);
        }
    }
    Ok(())
}

impl Digit for Int {
    const WORK: u64 = 24;
    const PRODUCTS: usize = usize::MAX;

    fn of(value: &Int) -> Int {
        value.clone()
    }

    fn to_int(&self) -> Int {
        self.clone()
    }

    fn all_zero(values: &[Int]) -> bool {
        values.iter().all(Int::is_zero)
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        if !a.is_zero() {
            *self = &*self + &(a * b);
        }
    }

    fn cancel(&self, prime: &Int, power: &Int) -> Int {
        -&(&Int::div_exact(self, power).div_rem_nearest(prime).1 * power)
    }

    fn div_exact(&self, divisor: &Int) -> Int {
        Int::div_exact(self, divisor)
    }

    fn expand(
        unit: &Int,
        shift: usize,
        levels: &Levels,
        out: &mut Vec<Int>,
        control: &Control,
    ) -> Result<()> {
        let (sign, mut carry) = (
            Int::Small(if unit.is_negative() { -1 } else { 1 }),
            Int::ZERO,
        );
        let mut push = |digit: Int| {
            let nearest;
            (carry, nearest) = (&carry + &(&digit * &sign)).div_rem_nearest(&levels.radix);
            out.push(nearest);
        };
        let scaled = &unit.abs() * &levels.prime.pow(shift as u32);
        places(scaled, &levels.radix, &mut push, control)?;
        out.extend((!carry.is_zero()).then_some(carry));
        Ok(())
    }
}

/// The digits that a run of terms has at one power of the radix.
#[derive(Clone, Default)]
pub struct Plane<D> {
    pub first: usize,
    pub digits: Vec<D>,
}

/// The coefficients of a row, each scaled as if it stood on the level of the leading term.
pub struct Digits<D> {
    /// The number of terms less than a stretch below the leading one. They come first.
    pub near: usize,
    /// The most digits that one term has.
    pub longest: usize,
    pub planes: Vec<Plane<D>>,
}

impl<D: Digit> Digits<D> {
    /// `below` has the number of levels by which each term lies below the leading one.
    pub fn new(
        levels: &Levels,
        units: &[Int],
        below: impl Iterator<Item = usize>,
        control: &Control,
    ) -> Result<Self> {
        let (mut near, mut longest, mut planes) = (0, 0, Vec::<Plane<D>>::new());
        let mut digits = Vec::new();
        for (index, (unit, below)) in units.iter().zip(below).enumerate() {
            control.tick(8)?;
            near += usize::from(below < levels.stretch);
            D::expand(unit, below % levels.window, levels, &mut digits, control)?;
            longest = longest.max(digits.len());
            let start = below / levels.window;
            if planes.len() < start + digits.len() {
                if start > MAX_PLANES {
                    return Err(Error::new(ErrorKind::Unable, "two terms lie too far apart"));
                }
                control.tick(4 * (start + digits.len() - planes.len()) as u64)?;
                control.reserve(2 * (start + digits.len()) * size_of::<Plane<D>>())?;
                planes.resize(start + digits.len(), Plane::default());
            }
            for (plane, digit) in planes[start..].iter_mut().zip(digits.drain(..)) {
                if plane.digits.is_empty() {
                    plane.first = index;
                }
                plane.digits.resize(index - plane.first, D::default());
                plane.digits.push(digit);
            }
        }
        Ok(Digits {
            near,
            longest,
            planes,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_numbers_give_their_digits_in_less_than_quadratic_work() {
        let (control, base) = (&Control::default(), &Int::Small(59_049));
        let work = [20_000, 200_000].map(|exponent| {
            // Most of its digits are zeros, which no half may lose.
            let number = &base.pow(exponent / 20) + &Int::Small(7).pow(exponent / 10);
            let (start, mut digits) = (control.work(), Vec::new());
            places(
                number.clone(),
                base,
                &mut |digit| digits.push(digit),
                control,
            )
            .unwrap();
            let value = (digits.iter().rev()).fold(Int::ZERO, |sum, digit| &(&sum * base) + digit);
            assert!(value == number && digits.len() as u32 == exponent / 20 + 1);
            control.work() - start
        });
        assert!(work[1] < 40 * work[0], "{work:?}");
    }
}
