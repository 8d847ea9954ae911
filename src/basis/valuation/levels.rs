//! Terms by their level.
//!
//! Let the first row of the ordering that matters give t the weight -a. The *level* of a term is
//! minus its weight, divided by a and rounded down. A factor p adds one to it, a term of a lower
//! level is larger, and the columns stand in the same order on every level.

use super::forms::Forms;
use crate::ground::Int;

/// Two digits multiply to at most 32 bits, which leaves a double room for many such products.
const MAX_RADIX: u64 = 1 << 16;
/// Beyond so many levels between two variables, nearly all are empty.
const MAX_SPREAD: i64 = 1 << 12;
/// The levels of a stretch. Terms at least this far below the lead wait for its end.
const STRETCH: usize = 4;

pub struct Levels {
    /// Minus the weight of each variable.
    depths: Vec<i64>,
    /// That of t.
    step: i64,
    /// The most levels between two variables.
    pub spread: i64,
    pub prime: Int,
    /// The levels of a window. Its radix is the prime to this power.
    pub window: usize,
    pub stretch: usize,
    pub radix: Int,
}

impl Levels {
    /// `None` unless the ordering suits the sweeps.
    pub fn of(forms: &Forms<'_>) -> Option<Levels> {
        let relation = forms.ideal.relation;
        let window = relation
            .prime
            .to_u64()
            .map_or(1, |p| MAX_RADIX.ilog(p).max(1));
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
            return (step > 0 && spread / step <= MAX_SPREAD).then(|| Levels {
                depths,
                step,
                spread: spread / step,
                prime: relation.prime.clone(),
                window: window as usize,
                stretch: STRETCH.min(window as usize),
                radix: relation.prime.pow(window),
            });
        }
        None
    }

    /// Whether doubles can hold the digits.
    pub fn is_narrow(&self) -> bool {
        self.radix <= MAX_RADIX.into()
    }

    /// The level of a plain monomial, and what the rounding has left over.
    pub fn of_monomial(&self, monomial: &[u32]) -> (i64, i64) {
        let parts = self.depths.iter().zip(monomial);
        let depth: i128 = parts.map(|(&a, &e)| i128::from(a) * i128::from(e)).sum();
        let step = i128::from(self.step);
        ((depth / step) as i64, (depth % step) as i64)
    }
}
