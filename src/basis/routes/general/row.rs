//! Elements of a module that remember how they came about.

use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::poly::{Poly, PolyRing, Term};

/// `value = Σ factors[i]·generators[i]`, where the factors are a vector. They are zero if no one
/// asks for them.
#[derive(Clone)]
pub struct Row {
    pub value: Poly,
    pub factors: Poly,
}

impl Row {
    pub fn of_values(ring: &PolyRing, values: Vec<Poly>) -> Vec<Row> {
        let factors = || ring.zero();
        (values.into_iter().map(|value| Row {
            value,
            factors: factors(),
        }))
        .collect()
    }

    pub fn of_syzygies(ring: &PolyRing, syzygies: Vec<Poly>) -> Vec<Row> {
        let value = || ring.zero();
        (syzygies.into_iter().map(|factors| Row {
            value: value(),
            factors,
        }))
        .collect()
    }

    pub fn lead(&self) -> Term<'_> {
        self.value.term(0)
    }

    pub fn map(&self, linear: impl Fn(&Poly) -> Result<Poly>) -> Result<Row> {
        Ok(Row {
            value: linear(&self.value)?,
            factors: linear(&self.factors)?,
        })
    }

    /// The sum of multiples of rows: each by a coefficient, and by the monomial that takes its
    /// leading monomial to `target`.
    pub fn combine<'a, 'b>(
        ring: &PolyRing,
        parts: impl IntoIterator<Item = (&'a Coeff, &'b Row)>,
        target: &[u32],
        control: &Control,
    ) -> Result<Row> {
        let (mut value, mut factors) = (ring.zero(), ring.zero());
        for (coefficient, row) in parts.into_iter().filter(|x| !ring.ground.is_zero(x.0)) {
            let shift = crate::monomial::quotient(target, row.lead().1);
            let multiple = row.map(|f| ring.mul_term(f, (coefficient, &shift), control))?;
            value = ring.add(&value, &multiple.value, control)?;
            factors = ring.add(&factors, &multiple.factors, control)?;
        }
        Ok(Row { value, factors })
    }
}
