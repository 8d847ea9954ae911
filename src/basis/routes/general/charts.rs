//! Computing over the charts of a ground ring.
//!
//! A chart's variables join those of the ring and are compared last, and its relations join the
//! generators. The leading coefficient of an element is then a polynomial in the new variables, and
//! those of a standard basis generate all others.

use super::{Found, Goal, Problem, Row, minimal};
use crate::basis::routes::Preview;
use crate::basis::task::{Method, Options};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Chart, Coeff, Terms};
use crate::monomial::{component, exponents};
use crate::poly::{Poly, PolyRing, Term};

/// How the engine sees a chart's variables.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Treatment {
    /// As variables like the others.
    Plain,
    /// The same, but with the bound on the x-degree, under which fewer methods apply.
    Bounded,
    /// As smaller than 1, where the chart allows that.
    Local,
}

/// A ring, and the same ring over the base of a chart.
pub struct Descent<'a> {
    pub upper: &'a PolyRing,
    pub lower: PolyRing,
    chart: &'a dyn Chart,
    pub control: &'a Control,
}

impl<'a> Descent<'a> {
    /// `small` says which of the chart's variables are smaller than 1.
    pub fn new(
        upper: &'a PolyRing,
        chart: &'a dyn Chart,
        small: &[bool],
        control: &'a Control,
    ) -> Self {
        let order = upper.order.extended(small);
        Descent {
            upper,
            lower: PolyRing::anonymous(chart.base().clone(), upper.series, order),
            chart,
            control,
        }
    }

    /// The terms that make up the leading term over the upper ring.
    pub fn leading_part(&self, f: &Poly) -> Poly {
        f.filter(|_, term| self.outer(term.1).eq(self.outer(f.term(0).1)))
    }

    /// The sum of some coefficients of the upper ring, each with its monomial.
    fn down<'t>(&self, terms: impl Iterator<Item = (&'t Terms, &'t [u32])>) -> Result<Poly> {
        let mut f = self.lower.zero();
        for (coefficient, outer) in terms {
            (self.lower).reserve_terms(f.term_count() + coefficient.len(), self.control)?;
            for (c, inner) in coefficient {
                self.control.tick(4 + outer.len() as u64)?;
                f.push(
                    c.clone(),
                    &[exponents(outer), inner, &[component(outer)]].concat(),
                );
            }
        }
        self.lower.collect(&f, self.control)
    }

    /// The image of an element. The terms of one coefficient are neighbours in the ordering.
    pub fn up(&self, f: &Poly) -> Result<Poly> {
        let (mut image, count) = (self.upper.zero(), self.upper.variables());
        let terms: Vec<_> = f.terms().collect();
        for run in terms.chunk_by(|a, b| self.outer(a.1).eq(self.outer(b.1))) {
            self.control.tick(32 * run.len() as u64)?;
            let inner = run
                .iter()
                .map(|(c, m)| ((*c).clone(), exponents(m)[count..].to_vec()));
            let coefficient = self.chart.image(&inner.collect(), self.control)?;
            if !self.upper.ground.is_zero(&coefficient) {
                image.push(coefficient, &self.outer(run[0].1).collect::<Vec<_>>());
            }
        }
        Ok(image)
    }

    /// The image of a non-zero element, unless it loses its leading monomial.
    fn up_with_lead(&self, f: &Poly) -> Result<Option<Poly>> {
        let image = self.up(f)?;
        let is_kept = |lead: Term<'_>| self.outer(f.term(0).1).eq(lead.1.iter().copied());
        Ok(image.leading().is_some_and(is_kept).then_some(image))
    }

    /// The part of a monomial that the upper ring has.
    pub fn outer<'m>(&self, monomial: &'m [u32]) -> impl Iterator<Item = u32> + use<'m> {
        let exponents = monomial[..self.upper.variables()].iter().copied();
        exponents.chain([component(monomial)])
    }

    /// The generators, each times a unit, and the relations in every component that they use.
    pub fn generators(&self, upper: &[Poly]) -> Result<(Vec<Poly>, Vec<Coeff>)> {
        let (mut lower, mut units) = (Vec::new(), Vec::new());
        for f in upper {
            let (unit, coefficients) = self.chart.preimages(f.coefficients(), self.control)?;
            lower.push(self.down(coefficients.iter().zip(f.monomials()))?);
            units.push(unit);
        }
        let used = upper.iter().flat_map(Poly::monomials).map(component);
        let relations = self.chart.relations();
        let mut one = vec![0; self.upper.variables() + 1];
        for index in used.collect::<std::collections::BTreeSet<_>>() {
            one[self.upper.variables()] = index;
            for relation in &relations {
                lower.push(self.down(std::iter::once((relation, &one[..])))?);
            }
        }
        Ok((lower, units))
    }

    /// The factors of the upper generators, from those of the lower ones.
    fn factors(&self, lower: &Poly, units: &[Coeff]) -> Result<Poly> {
        let of_generators = lower.filter(|_, term| component(term.1) as usize <= units.len());
        let (ground, mut factors) = (&self.upper.ground, self.upper.zero());
        let image = self.up(&of_generators)?;
        if units.iter().all(|unit| ground.is_one(unit)) {
            return Ok(image);
        }
        for (c, m) in image.terms() {
            let unit = &units[component(m) as usize - 1];
            self.control.tick(c.words() * unit.words())?;
            factors.push(ground.mul(c, unit), m);
        }
        Ok(factors)
    }
}

impl Treatment {
    pub fn run(self, problem: Problem<'_>, control: &Control) -> Result<Found> {
        let mut rows = Vec::new();
        problem.descend(self, control, |descent, lower, units| {
            for row in lower.rows(lower.solve(control)?, control)? {
                let value = match problem.goal {
                    Goal::Syzygies => Some(problem.ring.zero()),
                    _ => descent.up_with_lead(&row.value)?,
                };
                if let Some(value) = value {
                    let factors = descent.factors(&row.factors, units)?;
                    rows.push(Row { value, factors });
                }
            }
            Ok(())
        })?;
        problem.finish(rows, control)
    }

    pub fn preview(
        self,
        problem: Problem<'_>,
        control: &Control,
        show: &mut Preview<'_>,
    ) -> Result<()> {
        problem.descend(self, control, |_, lower, _| show(lower))
    }
}

impl Problem<'_> {
    /// Does a job on the problem over each chart, whose generators have been multiplied by units.
    fn descend(
        self,
        treatment: Treatment,
        control: &Control,
        mut job: impl FnMut(&Descent<'_>, Problem<'_>, &[Coeff]) -> Result<()>,
    ) -> Result<()> {
        let local = treatment == Treatment::Local;
        for chart in self.ring.ground.charts() {
            let small: Vec<bool> = chart.variables().iter().map(|&x| x && local).collect();
            let descent = Descent::new(self.ring, chart, &small, control);
            let (generators, units) = descent.generators(self.generators)?;
            let keeps_bound = small.is_empty() || treatment == Treatment::Bounded;
            let options = Options {
                method: match self.options.method {
                    Method::Charts => Method::Auto,
                    method => method,
                },
                max_x_degree: self.options.max_x_degree.filter(|_| keeps_bound),
                parameters: match small.contains(&true) {
                    true => 0,
                    false => self.options.parameters + small.len(),
                },
                ..(self.options.clone()).modulo(generators.len() - units.len())
            };
            let needed = &|basis: &[Poly], control: &Control| {
                self.needed_among(&Descent::new(self.ring, chart, &small, control), basis)
            };
            let mut lower = self.smaller((&descent.lower, &generators), &options, self.goal)?;
            lower.needed = Some(needed);
            job(&descent, lower, &units)?;
        }
        Ok(())
    }

    /// The places of those elements of a basis over a chart that one over the ring needs. That is
    /// often a small part, and only it needs factors.
    fn needed_among(self, descent: &Descent<'_>, basis: &[Poly]) -> Result<Vec<usize>> {
        let (mut places, mut images) = (Vec::new(), Vec::new());
        for (place, f) in basis.iter().enumerate() {
            if let Some(image) = descent.up_with_lead(f)? {
                places.push(place);
                images.push(image);
            }
        }
        let needed = minimal::needed(self.ring, &images, descent.control)?;
        Ok(needed.into_iter().map(|index| places[index]).collect())
    }
}
