//! How much longer than the coefficients of a polynomial those of its remainder over QQ can be.
//!
//! The division is done on bounds in place of numbers: one for the absolute value, and one for the
//! power of each of a few integers in the denominator. Those are the coprime parts of the divisors'
//! leading coefficients, so no other denominator can turn up. Nothing ever cancels, and each bound
//! only rises with the ones before it. So it holds for all integer coefficients on the same monomials.

use std::collections::hash_map::{Entry, HashMap};
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::Engine;
use super::accumulator::Accumulator;
use crate::basis::scalars::Exact;
use crate::basis::simd::vectorized;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::poly::Poly;

/// The most coprime parts. With these, a bound fills a cache line.
const PARTS: usize = 14;
/// Powers of these mostly rise and fall apart from each other, so each is a part of its own.
const SMALL_PRIMES: [i64; 6] = [2, 3, 5, 7, 11, 13];
/// No power is taken to be below minus this, and one above it ends the search.
const MAX_POWER: i32 = 1 << 20;
/// No size is taken to be smaller, so that no product underflows.
const MIN_SIZE: f64 = 1e-150;
/// This covers the rounding errors of fewer than 2^50 operations.
const SPARE_BITS: u64 = 2;

/// A bound on a fraction: times these powers of the parts, it is an integer.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Height {
    powers: [i32; PARTS],
    size: f64,
}

impl Default for Height {
    fn default() -> Self {
        Height {
            powers: [-MAX_POWER; PARTS],
            size: 0.0,
        }
    }
}

impl Height {
    const ONE: Height = Height {
        powers: [0; PARTS],
        size: 1.0,
    };

    #[inline(always)]
    fn add_product(&mut self, a: &Height, b: &Height) {
        let (mut powers, other) = (self.powers, b.powers);
        for lane in 0..PARTS {
            powers[lane] = powers[lane].max(a.powers[lane] + other[lane]);
        }
        self.powers = powers;
        self.size += a.size * b.size;
    }

    /// The binary logarithm of a bound on the numerator.
    fn bits(&self, parts: &[Int]) -> f64 {
        let powers = parts.iter().zip(self.powers);
        let bits = powers.map(|(part, power)| log2(part) * f64::from(power.max(0)));
        self.size.log2() + bits.sum::<f64>()
    }
}

fn log2(a: &Int) -> f64 {
    let dropped = a.bits().saturating_sub(60);
    let head = (a.to_big().magnitude() >> dropped).to_f64();
    head.expect("the head is short").log2() + dropped as f64
}

/// Coprime integers of which each of some positive ones is a product, unless they are too many.
fn coprime_parts(mut open: Vec<Int>, control: &Control) -> Result<Option<Vec<Int>>> {
    let primes = SMALL_PRIMES.map(Int::Small).into_iter();
    let mut parts: Vec<Int> = primes
        .filter(|p| open.iter().any(|a| p.divides(a)))
        .collect();
    while let Some(a) = open.pop() {
        control.tick(PARTS as u64 * (32 + a.words().pow(2)))?;
        let mut gcds = parts.iter().map(|part| part.gcd(&a)).enumerate();
        match gcds.find(|x| !x.1.is_one()) {
            Some((place, gcd)) if gcd == parts[place] => open.push(a.split_power(&gcd).1),
            Some((place, gcd)) => open.extend([parts.swap_remove(place).div_exact(&gcd), a, gcd]),
            None if a.is_one() => {}
            None if parts.len() == PARTS => return Ok(None),
            None => parts.push(a),
        }
    }
    Ok(Some(parts))
}

/// Bounds on the coefficients of a row, once it is monic.
fn heights(row: &[Int], parts: &[Int], control: &Control) -> Result<Vec<Height>> {
    control.reserve(row.len() * size_of::<Height>())?;
    let power = |a: &Int, lane: usize| parts.get(lane).map_or(0, |part| a.split_power(part).0);
    let below: [u64; PARTS] = std::array::from_fn(|lane| power(&row[0], lane));
    let height = |a: &Int| {
        control.tick(parts.len() as u64 * (16 + 4 * a.words()))?;
        let powers = std::array::from_fn(|lane| {
            let limit = i64::from(MAX_POWER);
            (below[lane] as i64 - power(a, lane) as i64).clamp(-limit, 4 * limit) as i32
        });
        // The factor outweighs the errors of the logarithms.
        let size = ((log2(a) - log2(&row[0])).exp2() * 1.001).max(MIN_SIZE);
        Ok(Height { powers, size })
    };
    row.iter().map(height).collect()
}

impl Engine<'_, Exact> {
    /// A number of bits e, unless none is found: if a polynomial on the monomials of `shape` has
    /// integer coefficients below 2^b, the numerators of its remainder are below 2^(b+e).
    /// The ring must be QQ, no pair may be left, and no row may have an ecart.
    pub fn remainder_growth(&mut self, shape: &Poly) -> Result<Option<u64>> {
        let (echelon, mut most) = (&mut self.echelon, 0.0f64);
        let control = echelon.control;
        let leads = echelon.reducers.list.iter();
        let leads = leads.map(|x| x.row.coefficients[0].abs()).collect();
        let Some(parts) = coprime_parts(leads, control)? else {
            return Ok(None);
        };
        echelon.begin_remainders();
        let (mut sum, mut known) = (Accumulator::<Height>::default(), HashMap::new());
        for monomial in shape.monomials() {
            let id = echelon.space.intern(monomial, control)?;
            sum.prepare(&echelon.space.table, 1, control)?;
            *sum.at(&echelon.space.table, id) = Height::ONE;
        }
        while let Some((id, height)) = sum.pop_sum(&echelon.space.table) {
            let mut height = std::mem::take(height);
            height.size = height.size.max(MIN_SIZE);
            if height.size.is_infinite() || height.powers.iter().any(|&x| x > MAX_POWER) {
                return Ok(None);
            }
            control.tick(32)?;
            let Some(place) = echelon.pivot_at(id)? else {
                most = most.max(height.bits(&parts));
                continue;
            };
            echelon.expand(place, id)?;
            let (pivot, table) = (&echelon.pivots[place], &echelon.space.table);
            let row = match known.entry(Rc::as_ptr(&pivot.row)) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    entry.insert(heights(&pivot.row.coefficients, &parts, control)?)
                }
            };
            sum.prepare(table, row.len(), control)?;
            control.tick(row.len() as u64)?;
            vectorized(
                #[inline(always)]
                || {
                    for (&id, c) in pivot.ids.iter().zip(row.iter()).skip(1) {
                        sum.at(table, id).add_product(&height, c);
                    }
                },
            );
        }
        Ok(Some(most.ceil() as u64 + SPARE_BITS))
    }
}
