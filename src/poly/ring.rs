//! A ring R[[t]][x] with its ordering.

use std::sync::Arc;

use super::Poly;
use crate::ground::{Coeff, Ground};
use crate::monomial::MonomialOrder;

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
