//! Small integer gradings.

use crate::monomial::{WeightRow, component};
use crate::poly::{Poly, PolyRing};

/// With weights below this, a grade stays far inside 64 bits.
const MAX_WEIGHT: i64 = 1 << 14;

/// The same for the difference of two shifts.
const MAX_SHIFT: u64 = 1 << 32;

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

    /// These weights with the shifts under which each vector of a list is homogeneous, if any are.
    pub fn fitted(mut self, list: &[Poly], rank: u32) -> Option<Grading> {
        self.shifts.clear();
        if rank as usize > list.iter().map(Poly::term_count).sum::<usize>() {
            return None;
        }
        // A forest on the components, each with its parent and its shift beyond the parent's.
        let mut parents = Vec::from_iter((0..=rank).map(|index| (index, 0i64)));
        let mut sizes = vec![1u32; parents.len()];
        let root = |parents: &[(u32, i64)], mut index: u32, mut grade: i64| {
            while parents[index as usize].0 != index {
                (index, grade) = (parents[index as usize].0, grade + parents[index as usize].1);
            }
            (index as usize, grade)
        };
        for f in list {
            for (m, n) in f.monomials().zip(f.monomials().skip(1)) {
                let mut ends = [m, n].map(|m| root(&parents, component(m), self.of(m)));
                ends.sort_by_key(|end| sizes[end.0]);
                let [(small, a), (large, b)] = ends;
                if small == large && a != b || a.abs_diff(b) > MAX_SHIFT {
                    return None;
                }
                if small != large {
                    (parents[small], sizes[large]) =
                        ((large as u32, b - a), sizes[large] + sizes[small]);
                }
            }
        }
        let shifts = Vec::from_iter((0..=rank).map(|index| root(&parents, index, 0).1));
        let least = shifts.iter().copied().fold(0, i64::min);
        self.shifts = shifts.into_iter().map(|shift| shift - least).collect();
        Some(self)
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
