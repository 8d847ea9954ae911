//! Long products in vector lanes.
//!
//! A product of limbs waits for the carry of the one before. Here numbers are cut into short signed
//! digits, and a sum has a word for each place, so it takes hundreds of products before it must carry.

use std::hint::black_box;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

const BITS: u32 = 28;
/// The places that are added up together.
const BLOCK: usize = 16;
/// The same for a factor of two digits.
const LANES: usize = 4;
/// A place holds this many products of two digits, besides a digit and a carry.
const ROOM: usize = (1 << (63 - 2 * (BITS - 1))) - 1;
/// The most digits of a coefficient that go into a sum at once.
const PIECE: usize = 4 * BLOCK;

/// The lowest digit of a number, which is at most half the base, and the rest.
#[inline(always)]
fn split(x: i64) -> (i64, i64) {
    let rest = (x + (1 << (BITS - 1))) >> BITS;
    (x - (rest << BITS), rest)
}

/// The number of digits. The highest has a bit to spare, for a carry.
fn digit_count(a: &Int) -> usize {
    (a.bits() / u64::from(BITS)) as usize + 1
}

/// Appends the digits of a number, from the lowest on.
fn push_digits<T: From<i32>>(a: &Int, out: &mut Vec<T>) {
    match a {
        Int::Small(x) => push_limbs(a, std::iter::once(x.unsigned_abs()), out),
        Int::Big(x) => push_limbs(a, x.iter_u64_digits(), out),
    }
}

#[inline(always)]
fn push_limbs<T: From<i32>>(a: &Int, mut limbs: impl Iterator<Item = u64>, out: &mut Vec<T>) {
    let sign = if a.is_negative() { -1 } else { 1 };
    let (mut window, mut filled, mut carry) = (0u128, 0, 0);
    out.extend((0..digit_count(a)).rev().map(|left| {
        if filled < BITS {
            window |= u128::from(limbs.next().unwrap_or(0)) << filled;
            filled += 64;
        }
        let mut digit = (window as i64 & ((1 << BITS) - 1)) + carry;
        if left > 0 {
            (digit, carry) = split(digit);
        }
        (window, filled) = (window >> BITS, filled - BITS);
        T::from(sign * digit as i32)
    }));
}

/// The digits of a row's coefficients, side by side and with a zero between any two.
pub struct DigitRow {
    digits: Vec<i32>,
    /// The start and the length of each coefficient.
    spans: Vec<(usize, usize)>,
}

impl DigitRow {
    pub fn new(row: &[Int], control: &Control) -> Result<DigitRow> {
        let words: usize = row.iter().map(|a| 2 + a.words() as usize).sum();
        control.reserve(24 * words)?;
        let mut digits = vec![0];
        let span = |a: &Int| {
            control.tick(8 + 2 * a.words())?;
            let (start, count) = (digits.len(), digit_count(a));
            push_digits(a, &mut digits);
            digits.resize(start + (count + 1).next_multiple_of(LANES), 0);
            Ok((start, count))
        };
        let spans = row.iter().map(span).collect::<Result<_>>()?;
        digits.shrink_to_fit();
        Ok(DigitRow { digits, spans })
    }
}

/// The digits of a factor, with a block of zeros on either side.
pub struct DigitFactor(Vec<i64>);

impl DigitFactor {
    pub fn new(a: &Int) -> DigitFactor {
        let mut digits = Vec::with_capacity(digit_count(a) + 2 * BLOCK);
        digits.extend([0; BLOCK]);
        push_digits(a, &mut digits);
        digits.extend([0; BLOCK]);
        DigitFactor(digits)
    }

    #[inline(always)]
    fn count(&self) -> usize {
        self.0.len() - 2 * BLOCK
    }
}

/// The value is the sum of each place times its power of the base.
#[derive(Default)]
pub struct DigitSum {
    places: Vec<i64>,
    /// No place has taken more products than this since the last carries.
    load: usize,
}

impl DigitSum {
    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    /// A word that an addition will need. Reading many of them lets the waits for memory overlap.
    #[inline(always)]
    pub fn peek(&self) -> i64 {
        self.places.first().copied().unwrap_or(0)
    }

    /// `self += factor·row[index]`; gives the work done.
    #[inline(always)]
    pub fn add_product(&mut self, factor: &DigitFactor, row: &DigitRow, index: usize) -> u64 {
        let ((start, count), width) = (row.spans[index], factor.count());
        if width <= 2 {
            let length = (count + 1).next_multiple_of(LANES);
            self.add_short(factor, &row.digits[start - 1..start + length]);
            return (6 + length / 8) as u64;
        }
        for (index, piece) in row.digits[start..][..count].chunks(PIECE).enumerate() {
            self.add_long(factor, piece, index * PIECE);
        }
        (8 + count * (width + BLOCK) / 48) as u64
    }

    /// Adds the product with a factor of two digits. The coefficient's have a zero before them.
    #[inline(always)]
    fn add_short(&mut self, factor: &DigitFactor, digits: &[i32]) {
        let (low, high) = (factor.0[BLOCK] as i32, factor.0[BLOCK + 1] as i32);
        let (own, lower) = (
            digits[1..].as_chunks::<LANES>().0,
            digits.as_chunks::<LANES>().0,
        );
        let places = self.reserve(digits.len() - 1, 2).as_chunks_mut::<LANES>().0;
        for (places, (own, lower)) in places.iter_mut().zip(own.iter().zip(lower)) {
            // Or else the compiler spreads this loop over the lanes, and not the next.
            black_box(());
            let mut sums = *places;
            for lane in 0..LANES {
                sums[lane] += product(own[lane], low) + product(lower[lane], high);
            }
            *places = sums;
        }
    }

    /// Adds the product with any factor, from the place `shift` on.
    #[inline(always)]
    fn add_long(&mut self, factor: &DigitFactor, digits: &[i32], shift: usize) {
        let width = factor.count();
        let length = shift + (width + digits.len() - 1).next_multiple_of(BLOCK);
        let places = &mut self.reserve(length, width.min(digits.len()))[shift..];
        for (index, block) in places.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            // Only the digits from `first` to `last` meet one of the factor's in this block.
            let end = (index + 1) * BLOCK;
            let first = (end + 1).saturating_sub(BLOCK + width);
            let last = end.min(digits.len());
            let windows = factor.0[end + 1 - last..].windows(BLOCK);
            let mut sums = *block;
            for (&digit, others) in digits[first..last].iter().rev().zip(windows) {
                black_box(());
                for lane in 0..BLOCK {
                    sums[lane] += product(others[lane] as i32, digit);
                }
            }
            *block = sums;
        }
    }

    /// The lowest places, each with room for some more products.
    #[inline(always)]
    fn reserve(&mut self, length: usize, products: usize) -> &mut [i64] {
        if self.load + products > ROOM {
            self.carry();
        }
        self.load += products;
        if self.places.len() < length {
            self.lengthen(length);
        }
        &mut self.places[..length]
    }

    #[inline(never)]
    fn lengthen(&mut self, length: usize) {
        self.places.resize(length, 0);
    }

    /// Leaves one digit in each place. They may differ in their signs, so that a negative value
    /// needs no more of them.
    #[inline(never)]
    fn carry(&mut self) {
        let mut carry = 0;
        for place in &mut self.places {
            (*place, carry) = split(*place + carry);
        }
        while carry != 0 {
            let digit;
            (digit, carry) = split(carry);
            self.places.push(digit);
        }
        self.load = 0;
    }

    /// The value. The sum is left zero, and keeps its buffer.
    pub fn take(&mut self) -> Int {
        self.carry();
        // The highest digit outweighs all others.
        while self.places.pop_if(|digit| *digit == 0).is_some() {}
        let Some(sign) = self.places.last().map(|top| top.signum()) else {
            return Int::ZERO;
        };
        let mut limbs = Vec::with_capacity(1 + self.places.len() / 2);
        let (mut window, mut filled) = (0i128, 0);
        for digit in self.places.drain(..) {
            window += i128::from(digit * sign) << filled;
            filled += BITS;
            if filled >= 64 {
                limbs.push(window as u64);
                (window, filled) = (window >> 64, filled - 64);
            }
        }
        limbs.push(window as u64);
        Int::from_limbs(sign < 0, &limbs)
    }
}

#[inline(always)]
fn product(a: i32, b: i32) -> i64 {
    i64::from(a) * i64::from(b)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_agree_with_plain_products_even_when_every_digit_is_full() {
        let bits = [0, 1, 27, 28, 55, 56, 84, 112, 447, 448, 1791, 1792, 4000];
        let full = bits.map(|bits| &Int::Small(2).pow(bits) - &Int::ONE);
        let mixed = bits.map(|bits| Int::Small(-3).pow(bits / 2));
        // Each digit of these is nearly half the base.
        let halves = [1, 2, 70].map(|count| {
            let ones = &Int::Small(1 << BITS).pow(count) - &Int::ONE;
            &ones.div_exact(&Int::Small((1 << BITS) - 1)) * &Int::Small((1 << (BITS - 1)) - 1)
        });
        let numbers = [&full[..], &full.each_ref().map(|x| -x), &mixed, &halves].concat();
        let row = &DigitRow::new(&numbers, &Control::default()).unwrap();
        let mut sum = DigitSum::default();
        for a in &numbers {
            let factor = &DigitFactor::new(a);
            for (index, b) in numbers.iter().enumerate() {
                for _ in 0..ROOM + 3 {
                    sum.add_product(factor, row, index);
                }
                assert_eq!(sum.take(), &(a * b) * &Int::from(ROOM as u64 + 3));
            }
            for index in 0..numbers.len() {
                sum.add_product(factor, row, index);
            }
            let total = numbers.iter().fold(Int::ZERO, |total, b| &total + b);
            assert_eq!(sum.take(), a * &total);
        }
    }
}
