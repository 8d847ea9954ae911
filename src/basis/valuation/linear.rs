//! Linear generators, by which a variable leaves all the others.
//!
//! No later row then has that variable, so the matrices lose most of their columns.

use super::forms::Forms;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::degree;
use crate::poly::{Poly, PolyRing};

/// A substitution that takes more work has made short generators long.
const MAX_WORK: u64 = 1 << 20;

impl Forms<'_> {
    pub(super) fn substitute_linear(&mut self, control: &Control) -> Result<()> {
        for index in 0..self.generators.len() {
            let linear = self.generators[index].clone();
            let Some(place) = self.solvable_term(&linear) else {
                continue;
            };
            let others = self.generators.iter().enumerate();
            let substituted = others.map(|(other, f)| match other == index {
                true => Ok(f.clone()),
                false => substitute(&self.ring, f, &linear, place, control),
            });
            if let Some(generators) = control.within(MAX_WORK, || substituted.collect())? {
                self.generators = generators;
            }
        }
        self.generators.retain(|f| !f.is_zero());
        Ok(())
    }

    /// The place of a linear form's leading term, if its coefficient is a unit.
    fn solvable_term(&self, f: &Poly) -> Option<usize> {
        f.leading().filter(|lead| degree(lead.1) == 1)?;
        let relation = self.ideal.relation;
        let terms = f.terms().map(|(c, m)| {
            let mut m = m.to_vec();
            m[relation.variable] = c.numerator().split_power(&relation.prime).0 as u32;
            m
        });
        let order = &self.ring.order;
        let (place, lead) = terms.enumerate().max_by(|a, b| order.compare(&a.1, &b.1))?;
        (self.ideal.saturated || lead[relation.variable] == 0).then_some(place)
    }
}

/// A power of c times f, modulo the form whose term at `place` is `c·x`, and free of x.
fn substitute(
    ring: &PolyRing,
    f: &Poly,
    form: &Poly,
    place: usize,
    control: &Control,
) -> Result<Poly> {
    let (c, x) = form.term(place);
    let variable = x.iter().position(|&e| e == 1).unwrap_or(0);
    let mut f = f.clone();
    loop {
        let mut quotient = ring.zero();
        let top = f.monomials().map(|m| m[variable]).max().unwrap_or(0);
        if top == 0 {
            return Ok(f);
        }
        for (c, m) in f.terms().filter(|term| term.1[variable] == top) {
            quotient.push(c.clone(), &crate::monomial::quotient(m, x));
        }
        let multiple = ring.mul(&quotient, form, control)?;
        f = ring.sub(&ring.scale(&f, c, control)?, &multiple, control)?;
    }
}
