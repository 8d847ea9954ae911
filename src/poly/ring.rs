//! A ring R[[t]][x] with its ordering.

use std::sync::Arc;

use super::Poly;
use crate::ground::{Coeff, Ground, Int};
use crate::monomial::{MonomialOrder, WeightRow};

/// R[[t]][x], localised at a t-local ordering. The series variables t come first.
#[derive(Clone, Debug)]
pub struct PolyRing {
    pub ground: Arc<dyn Ground>,
    pub names: Vec<String>,
    /// The number of series variables.
    pub series: usize,
    pub order: MonomialOrder,
}

impl PolyRing {
    /// A ring for use inside an algorithm, whose variables no user sees.
    pub fn anonymous(ground: Arc<dyn Ground>, series: usize, order: MonomialOrder) -> PolyRing {
        PolyRing {
            ground,
            names: (1..=order.variables()).map(|i| format!("v{i}")).collect(),
            series,
            order,
        }
    }

    /// The same ring under another ordering. [`PolyRing::collect`] brings elements over.
    pub fn with_order(&self, order: MonomialOrder) -> PolyRing {
        PolyRing {
            ground: self.ground.clone(),
            names: self.names.clone(),
            series: self.series,
            order,
        }
    }

    /// The polynomial ring in the same variables, under `dp`. This ring is flat over it.
    pub fn under_dp(&self) -> PolyRing {
        self.with_order(MonomialOrder::degree_reverse(self.variables()))
    }

    /// The same under `dp` after a row of positive weights.
    pub fn under_weights(&self, weights: &[i64]) -> PolyRing {
        let order = MonomialOrder::degree_reverse(self.variables());
        if weights.iter().all(|&weight| weight == 1) {
            return self.with_order(order);
        }
        let row = WeightRow::dense(0, weights.iter().map(|&weight| Int::Small(weight)));
        self.with_order(order.after(row, weights.len()))
    }

    pub fn variables(&self) -> usize {
        self.names.len()
    }

    pub fn zero(&self) -> Poly {
        Poly::zero(self.variables())
    }

    pub fn one(&self) -> Poly {
        self.constant(self.ground.one())
    }

    pub fn constant(&self, coefficient: Coeff) -> Poly {
        self.term(coefficient, &vec![0; self.variables() + 1])
    }

    /// One term, or zero if the coefficient is.
    pub fn term(&self, coefficient: Coeff, monomial: &[u32]) -> Poly {
        let mut term = self.zero();
        if !self.ground.is_zero(&coefficient) {
            term.push(coefficient, monomial);
        }
        term
    }

    pub fn variable(&self, index: usize) -> Poly {
        let mut monomial = vec![0; self.variables() + 1];
        monomial[index] = 1;
        self.term(self.ground.one(), &monomial)
    }

    pub fn equal(&self, f: &Poly, g: &Poly) -> bool {
        let mut pairs = f.coefficients.iter().zip(&g.coefficients);
        f.monomials == g.monomials && pairs.all(|(a, b)| self.ground.equal(a, b))
    }
}
