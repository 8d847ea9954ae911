//! Small integer gradings.

use crate::monomial::{WeightRow, component};
use crate::poly::PolyRing;

/// With weights below this, a grade stays far inside 64 bits.
const MAX_WEIGHT: i64 = 1 << 14;

/// A weight for each variable and a shift for each component.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grading {
    pub weights: Vec<i64>,
    /// By component. Those beyond the list have none.
    pub shifts: Vec<i64>,
}

impl Grading {
    pub fn new(weights: Vec<i64>) -> Grading {
        Grading {
            weights,
            shifts: Vec::new(),
        }
    }

    /// By the total degree.
    pub fn total(ring: &PolyRing) -> Grading {
        Grading::new(vec![1; ring.variables()])
    }

    pub fn is_total(&self) -> bool {
        self.weights.iter().all(|&weight| weight == 1)
    }

    /// The grading by a row of an ordering, unless its weights are large.
    pub fn of_row(row: &WeightRow, variables: usize, rank: u32) -> Option<Grading> {
        let small = |weight: crate::ground::Int| {
            let weight = weight.to_i64()?;
            (-MAX_WEIGHT..=MAX_WEIGHT)
                .contains(&weight)
                .then_some(weight)
        };
        let weights = (0..variables).map(|i| small(row.of_variable(i)));
        let shifts = (0..=rank).map(|i| small(row.of_component(i)));
        Some(Grading {
            weights: weights.collect::<Option<_>>()?,
            shifts: shifts.collect::<Option<_>>()?,
        })
    }

    pub fn negated(mut self) -> Grading {
        for weight in self.weights.iter_mut().chain(&mut self.shifts) {
            *weight = -*weight;
        }
        self
    }

    pub fn of_component(&self, index: u32) -> i64 {
        self.shifts.get(index as usize).copied().unwrap_or(0)
    }

    /// The grade of a plain monomial.
    #[inline]
    pub fn of(&self, monomial: &[u32]) -> i64 {
        let parts = self.weights.iter().zip(monomial);
        let total: i64 = parts.map(|(weight, &e)| weight * i64::from(e)).sum();
        total + self.of_component(component(monomial))
    }
}
