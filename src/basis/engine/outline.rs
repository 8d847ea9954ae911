//! The monomials on which a row over ZZ shows whether it is zero.
//!
//! Let G be the monic Gröbner basis over QQ of the polynomial module, for an ordering that starts
//! with the grading, and let the prime p divide none of its denominators. Take a row f ≠ 0 of degree
//! at most d, divided by its content. Its quotients by G have no p in a denominator and stay within
//! that degree. So modulo p, f homogenised to degree d is a non-zero combination of the homogenised
//! G, and **f has a term at a leading monomial of that module**. Those monomials are the *outline*.

use std::sync::Arc;

use super::{Engine, Grading, Strategy, Task};
use crate::basis::scalars::Words;
use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Int, Rationals};
use crate::monomial::{MonomialOrder, WeightRow, checked_exponent, component, divides, exponents};
use crate::poly::{Poly, PolyRing};

pub struct Outline {
    /// Leading monomials, each with the exponent of the homogenising variable.
    leads: Vec<(Vec<u32>, i64)>,
    /// They are complete up to this degree.
    pub reach: i64,
}

impl Outline {
    /// One that holds in no degree.
    pub const NONE: Outline = Outline {
        leads: Vec::new(),
        reach: i64::MIN,
    };

    /// Fills an empty outline up to the degree `goal`. It holds within its reach even if this is cut
    /// short. The grading must have neither shifts nor negative weights.
    pub fn fill(
        &mut self,
        task: Task<'_>,
        grading: &Grading,
        field: &Words,
        goal: i64,
        control: &Control,
    ) -> Result<()> {
        let count = task.ring.variables();
        let graded = |order: &MonomialOrder, weights: &[i64]| {
            let row = WeightRow::dense(0, weights.iter().map(|&w| Int::Small(w)));
            PolyRing::anonymous(Arc::new(Rationals), 0, order.after(row, weights.len()))
        };
        let ring = &graded(&MonomialOrder::degree_reverse(count), &grading.weights);
        let generators = &ring.adopt(task.generators, control)?;
        let basis = standard_basis(ring, generators, &Options::default(), control)?;
        if !field.admits(&basis, control)? {
            return Ok(());
        }
        let forms = basis.iter().map(|g| homogenised(g, grading, control));
        let forms = &forms.collect::<Result<Vec<_>>>()?;
        let strategy = Strategy::mora(Grading::new([&grading.weights[..], &[1]].concat()));
        let ring = &graded(&task.ring.order, &strategy.grading.weights);
        let mut engine = Engine::new(field, Task::new(ring, forms), &strategy, None, control);
        engine.add_global_basis(forms)?;
        loop {
            for lead in &engine.pairs.leads[self.leads.len()..] {
                let mut monomial = engine.echelon.space.table.plain(lead.id).to_vec();
                let ecart = monomial.remove(count);
                self.leads.push((monomial, ecart.into()));
            }
            self.reach = engine.lowest_degree().map_or(i64::MAX, |next| next - 1);
            if !engine.round(goal)? {
                return Ok(());
            }
        }
    }

    /// Whether it has a monomial, in the degree that exceeds the monomial's by `ecart`.
    pub fn contains(&self, monomial: &[u32], ecart: i64, control: &Control) -> Result<bool> {
        control.tick(2 * self.leads.len() as u64)?;
        let mut leads = self.leads.iter();
        Ok(leads.any(|lead| lead.1 <= ecart && divides(&lead.0, monomial)))
    }
}

/// The form of a polynomial whose first term has the highest grade, with the terms in their order.
fn homogenised(g: &Poly, grading: &Grading, control: &Control) -> Result<Poly> {
    let top = grading.of(g.term(0).1);
    let mut form = Poly::zero(grading.weights.len() + 1);
    for (c, m) in g.terms() {
        control.tick(8 + m.len() as u64)?;
        let ecart = checked_exponent((top - grading.of(m)) as u64)?;
        form.push(c.clone(), &[exponents(m), &[ecart, component(m)]].concat());
    }
    Ok(form)
}
