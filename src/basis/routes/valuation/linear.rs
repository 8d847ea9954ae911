//! Linear generators, by which a variable leaves all the others.
//!
//! No later row then has that variable, so the matrices lose most of their columns.

use super::forms::Forms;
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::degree;
use crate::poly::Poly;

/// One of the user's generators has become `scale` times itself, less `quotient` times another.
pub struct Substitution {
    target: usize,
    source: usize,
    scale: Coeff,
    quotient: Poly,
}

impl Forms<'_> {
    /// There must still be one form for each of the user's generators.
    pub(super) fn substitute_linear(&mut self, control: &Control) -> Result<()> {
        for source in 0..self.generators.len() {
            let Some(place) = self.solvable_term(&self.generators[source]) else {
                continue;
            };
            let targets = (0..self.generators.len()).filter(|&target| target != source);
            let steps = targets.map(|target| self.substitute(target, source, place, control));
            let steps: Option<Vec<_>> =
                control.within(Tuning::of(control).substitution_work, || steps.collect())?;
            for (f, step) in steps.into_iter().flatten().flatten() {
                self.generators[step.target] = f;
                self.substitutions.push(step);
            }
        }
        Ok(())
    }

    /// Turns the factors of the forms into those of the forms before any substitution.
    pub(super) fn undo_substitutions(&self, row: &mut [Poly], control: &Control) -> Result<()> {
        let ring = &self.ring;
        for step in self.substitutions.iter().rev() {
            let product = ring.mul(&row[step.target], &step.quotient, control)?;
            row[step.source] = ring.sub(&row[step.source], &product, control)?;
            row[step.target] = ring.scale(&row[step.target], &step.scale, control)?;
        }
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

    /// The target without the variable of the source's term at `place`; `None` if it has none.
    fn substitute(
        &self,
        target: usize,
        source: usize,
        place: usize,
        control: &Control,
    ) -> Result<Option<(Poly, Substitution)>> {
        let (ring, form) = (&self.ring, &self.generators[source]);
        let (c, x) = form.term(place);
        let variable = x.iter().position(|&e| e == 1).unwrap_or(0);
        let (mut f, mut scale, mut quotient) = (
            self.generators[target].clone(),
            ring.ground.one(),
            ring.zero(),
        );
        control.tick(1 + f.term_count() as u64)?;
        while let Some(top) = f
            .monomials()
            .map(|m| m[variable])
            .max()
            .filter(|&top| top > 0)
        {
            let mut part = ring.zero();
            for (c, m) in f.terms().filter(|term| term.1[variable] == top) {
                part.push(c.clone(), &crate::monomial::quotient(m, x));
            }
            let multiple = ring.mul(&part, form, control)?;
            f = ring.sub(&ring.scale(&f, c, control)?, &multiple, control)?;
            quotient = ring.add(&ring.scale(&quotient, c, control)?, &part, control)?;
            scale = (scale.numerator() * c.numerator()).into();
        }
        let step = Substitution {
            target,
            source,
            scale,
            quotient,
        };
        Ok((!step.quotient.is_zero()).then_some((f, step)))
    }
}
