//! Elements as p-adic digits.

use super::levels::Levels;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Int;

/// Terms that lie more windows apart are left to the exact elimination.
const MAX_PLANES: usize = 1 << 16;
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
    fn expand(unit: &Int, shift: usize, levels: &Levels, out: &mut Vec<Self>);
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

    fn expand(unit: &Int, shift: usize, levels: &Levels, out: &mut Vec<f64>) {
        let word = |x: &Int| x.to_i64().map_or(0, i64::unsigned_abs);
        let (radix, scale) = (word(&levels.radix), word(&levels.prime).pow(shift as u32));
        let sign = if unit.is_negative() { -1.0 } else { 1.0 };
        let mut carry = 0;
        let mut push = |digit: u64| {
            carry += digit * scale;
            out.push(sign * (carry % radix) as f64);
            carry /= radix;
        };
        let mut rest = unit.clone();
        while rest.to_i64().is_none() {
            let low;
            (rest, low) = rest.abs().div_rem(&Int::from(radix.pow(3)));
            (0..3).for_each(|place| push(word(&low) / radix.pow(place) % radix));
        }
        let mut rest = word(&rest);
        while rest != 0 {
            push(rest % radix);
            rest /= radix;
        }
        out.extend((carry != 0).then_some(sign * carry as f64));
    }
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

    fn expand(unit: &Int, shift: usize, levels: &Levels, out: &mut Vec<Int>) {
        let mut rest = unit * &levels.prime.pow(shift as u32);
        while !rest.is_zero() {
            let digit;
            (rest, digit) = rest.div_rem_nearest(&levels.radix);
            out.push(digit);
        }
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
            control.tick(8 + 8 * unit.words().pow(2))?;
            near += usize::from(below < levels.stretch);
            D::expand(unit, below % levels.window, levels, &mut digits);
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
