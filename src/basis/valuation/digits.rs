//! Terms by their level, and elements as p-adic digits.
//!
//! Let the first row of the ordering that matters give t the weight -a. The *level* of a term is
//! minus its weight, divided by a and rounded down. A factor p adds one to it, a term of a lower
//! level is larger, and the columns stand in the same order on every level.

use super::forms::Forms;
use super::graded::Graded;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::Id;

/// Two digits multiply to at most 32 bits, which leaves a double room for many such products.
const MAX_RADIX: u64 = 1 << 16;
/// Beyond so many levels between two variables, the digits are nearly all zero.
const MAX_SPREAD: i64 = 64;
/// The levels of a stretch. Terms at least this far below the lead wait for its end.
const STRETCH: usize = 4;

pub struct Levels {
    /// Minus the weight of each variable.
    depths: Vec<i64>,
    /// That of t.
    step: i64,
    pub prime: u64,
    /// The levels of a window. Its radix is the prime to this power.
    pub window: usize,
    pub stretch: usize,
    pub radix: u64,
}

impl Levels {
    /// `None` unless the ordering and the prime suit the sweeps.
    pub fn of(forms: &Forms<'_>) -> Option<Levels> {
        let relation = forms.ideal.relation;
        let prime = relation.prime.to_u64().filter(|&p| p <= MAX_RADIX)?;
        for row in forms.ring.order.rows() {
            let depth = |i: usize| i32::try_from((-&row.of_variable(i)).to_i64()?).ok();
            let depths = (0..forms.ring.variables()).map(|i| depth(i).map(i64::from));
            let mut depths: Vec<i64> = depths.collect::<Option<_>>()?;
            let step = depths[relation.variable];
            let least = forms.variables().map(|i| depths[i]).min().unwrap_or(0);
            forms.variables().for_each(|i| depths[i] -= least);
            let spread = forms.variables().map(|i| depths[i]).max().unwrap_or(0);
            if step == 0 && spread == 0 {
                continue;
            }
            let window = MAX_RADIX.ilog(prime);
            return (step > 0 && spread / step <= MAX_SPREAD).then_some(Levels {
                depths,
                step,
                prime,
                window: window as usize,
                stretch: STRETCH.min(window as usize),
                radix: prime.pow(window),
            });
        }
        None
    }

    fn depth(&self, graded: &Graded<'_>, id: Id) -> i128 {
        let parts = self.depths.iter().zip(graded.table.plain(id));
        parts
            .map(|(&depth, &e)| i128::from(depth) * i128::from(e))
            .sum()
    }

    /// The level of a monomial, and what the rounding has left over.
    pub fn of_monomial(&self, graded: &Graded<'_>, id: Id) -> (i64, i64) {
        let (depth, step) = (self.depth(graded, id), i128::from(self.step));
        ((depth / step) as i64, (depth % step) as i64)
    }
}

/// The coefficients of a row, each scaled as if it stood on the level of the leading term.
pub struct Digits {
    /// The number of terms less than a stretch below the leading one. They come first.
    pub near: usize,
    /// For each power of the radix, the signed digits of the terms, up to the last non-zero one.
    pub planes: Vec<Vec<f64>>,
}

impl Digits {
    /// `below` has the number of levels by which each term lies below the leading one.
    pub fn new(
        graded: &Graded<'_>,
        levels: &Levels,
        units: &[Int],
        below: impl Iterator<Item = usize>,
    ) -> Result<Digits> {
        let mut digits = Digits {
            near: 0,
            planes: Vec::new(),
        };
        let (radix, mut limbs) = (levels.radix, Vec::new());
        let chunk = u128::from(radix.pow(3));
        for (index, (unit, below)) in units.iter().zip(below).enumerate() {
            graded.control.tick(20 + 8 * unit.words().pow(2))?;
            digits.near += usize::from(below < levels.stretch);
            let sign = if unit.is_negative() { -1.0 } else { 1.0 };
            let scale = levels.prime.pow((below % levels.window) as u32);
            let (mut plane, mut carry) = (below / levels.window, 0);
            limbs.clear();
            unit.push_limbs(&mut limbs);
            while !limbs.is_empty() || carry != 0 {
                let mut rest = 0;
                for limb in limbs.iter_mut().rev() {
                    let value = u128::from(rest) << 64 | u128::from(*limb);
                    *limb = (value / chunk) as u64;
                    rest = (value - u128::from(*limb) * chunk) as u64;
                }
                limbs.pop_if(|limb| *limb == 0);
                for _ in 0..3 {
                    carry += rest % radix * scale;
                    digits.set(plane, index, sign * (carry % radix) as f64, graded)?;
                    (rest, carry, plane) = (rest / radix, carry / radix, plane + 1);
                }
            }
        }
        Ok(digits)
    }

    #[inline]
    fn set(&mut self, plane: usize, index: usize, digit: f64, graded: &Graded<'_>) -> Result<()> {
        if digit != 0.0 {
            if self.planes.len() <= plane {
                graded.control.reserve(48 * plane)?;
                self.planes.resize(plane + 1, Vec::new());
            }
            self.planes[plane].resize(index, 0.0);
            self.planes[plane].push(digit);
        }
        Ok(())
    }
}
