//! Terms by their level.
//!
//! Let the first row of the ordering that matters give t the weight -a. The *level* of a term is
//! minus its weight, divided by a and rounded down. A factor p adds one to it, a term of a lower
//! level is larger, and the columns stand in the same order on every level.

use super::Ideal;
use crate::ground::Int;

/// Two digits multiply to at most 32 bits, which leaves a double room for many such products.
const MAX_RADIX: u64 = 1 << 16;
/// Beyond so many levels between two variables, nearly all are empty.
const MAX_SPREAD: i64 = 1 << 12;
/// The levels of a stretch. Terms at least this far below the lead wait for its end.
const STRETCH: usize = 4;

pub struct Levels {
    /// Minus the weight of each variable.
    depths: Vec<Int>,
    /// That of t.
    step: Int,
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
    pub fn of(ideal: &Ideal<'_>) -> Option<Levels> {
        let (relation, variables) = (ideal.relation, ideal.form_variables());
        let window = relation
            .prime
            .to_u64()
            .map_or(1, |p| MAX_RADIX.ilog(p).max(1));
        for row in ideal.ring.order.rows() {
            let depths = (0..=ideal.ring.variables()).map(|i| -&row.of_variable(i));
            let mut depths: Vec<Int> = depths.collect();
            let step = depths[relation.variable].clone();
            let given = || variables.clone().map(|i| depths[i].clone());
            let least = given().min().unwrap_or_default();
            let spread = &given().max().unwrap_or_default() - &least;
            variables
                .clone()
                .for_each(|i| depths[i] = &depths[i] - &least);
            if step.is_zero() && spread.is_zero() {
                continue;
            }
            let spread = (step > Int::ZERO)
                .then(|| spread.div_rem(&step).0)?
                .to_i64()?;
            return (spread <= MAX_SPREAD).then(|| Levels {
                depths,
                step,
                spread,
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
    pub fn of_monomial(&self, monomial: &[u32]) -> (i64, Int) {
        let parts = self.depths.iter().zip(monomial).filter(|part| *part.1 > 0);
        let depth = parts.fold(Int::ZERO, |sum, (a, &e)| {
            &sum + &(a * &Int::Small(e.into()))
        });
        let (level, rest) = depth.div_rem(&self.step);
        (level.to_i64().expect("the spread is bounded"), rest)
    }
}
