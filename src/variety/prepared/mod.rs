//! A homogeneous ideal, prepared for its reduced bases under many weights.
//!
//! One `dp` basis gives the normal form of every monomial, and with that the Hilbert function in
//! each multidegree. A basis for a weight is then linear algebra, degree by degree. Only the
//! multidegrees of generators and of pairs can hold a new element, and counting tells how many. They
//! are the relations among the monomials that no leading monomial so far divides. No pair is
//! formed, none reduces to zero, and all coefficients are exact.

mod block;
mod monomials;
mod relations;

use std::collections::BTreeSet;
use std::sync::Arc;

use super::cell::{Cell, excess, homogeneity_space};
use super::coefficients::{Domain, Job, dispatch, import};
use super::input::Valuation;
use super::laurent::Laurent;
use super::staircase::support;
use super::system::System;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::polyhedra::{Cone, Span, Vector, unit};
use block::{Blocks, Source};
use monomials::{Grading, Monomials};

/// An element of a reduced basis.
pub struct Element {
    monomials: Arc<Monomials>,
    /// The monomial and the valuation of each term. The leading one is first, and then come the
    /// others of the initial form.
    terms: Vec<(u32, i64)>,
    /// The coefficients of the initial form.
    digits: Vec<Coeff>,
}

impl Element {
    /// The valuation and the exponents of a term.
    pub fn term(&self, place: usize) -> (i64, &[u32]) {
        let (monomial, value) = self.terms[place];
        (value, self.monomials.get(monomial))
    }

    pub fn lead(&self) -> &[u32] {
        self.term(0).1
    }

    /// The rows that compare the leading term with the rest of the initial form.
    pub fn equations(&self) -> impl Iterator<Item = Vector> + '_ {
        (1..self.digits.len()).map(|place| excess(self.term(0), self.term(place)))
    }

    /// The rows that compare it with the lighter terms.
    pub fn inequalities(&self) -> impl Iterator<Item = Vector> + '_ {
        (self.digits.len()..self.terms.len()).map(|place| excess(self.term(0), self.term(place)))
    }

    fn initial_form(&self) -> impl Iterator<Item = (&Coeff, &[u32])> {
        (self.digits.iter().enumerate()).map(|(place, c)| (c, self.term(place).1))
    }
}

pub struct Prepared {
    /// The weights for which the ideal is homogeneous.
    pub lineality: Span,
    valuation: Valuation,
    grading: Grading,
    /// The multidegrees of the `dp` basis.
    generators: BTreeSet<Vec<i64>>,
    source: Box<dyn Source>,
}

struct Preparation<'a>(&'a System, &'a Control);

impl Job for Preparation<'_> {
    type Output = Result<Box<dyn Source>>;

    fn run<D: Domain>(self, domain: D) -> Self::Output {
        let basis = import(&domain, self.0, self.1)?;
        Ok(Box::new(Blocks::new(domain, basis)))
    }
}

impl Prepared {
    /// From a homogeneous `dp` basis.
    pub fn new(basis: &System, valuation: &Valuation, control: &Control) -> Result<Prepared> {
        let lineality = basis.grading(control)?;
        let grading = Grading::new(&lineality, control)?;
        let mut prepared = Prepared {
            generators: basis.leads().iter().map(|m| grading.of(m)).collect(),
            source: dispatch(basis, valuation, Preparation(basis, control))?,
            valuation: valuation.clone(),
            lineality,
            grading,
        };
        // Only the reduced basis shows every grading. The blocks of a coarser one serve as well.
        let reduced = prepared.basis(&[], control)?;
        let differences = reduced.iter().flat_map(Element::equations).map(|mut row| {
            row[0] = 0i64.into();
            row
        });
        prepared.lineality = homogeneity_space(basis.variables + 1, differences);
        Ok(prepared)
    }

    pub fn width(&self) -> usize {
        self.lineality.width()
    }

    /// The reduced basis for the weight `rows[0] + ε·rows[1] + …`, with `dp` as the tiebreak.
    pub fn basis(&self, rows: &[Vector], control: &Control) -> Result<Vec<Element>> {
        let (mut basis, mut open) = (Vec::<Element>::new(), self.generators.clone());
        let mut leads: Vec<(u64, Vec<u32>)> = Vec::new();
        while let Some(degree) = open.pop_first() {
            for element in self
                .source
                .elements(&self.grading, &degree, &leads, rows, control)?
            {
                control.tick((2 * leads.len() * self.width()) as u64)?;
                let lead = element.lead();
                open.extend(pairs(&leads, lead).iter().map(|m| self.grading.of(m)));
                leads.push((support(lead), lead.to_vec()));
                basis.push(element);
            }
        }
        Ok(basis)
    }

    /// The cone over the Gröbner polyhedron of a basis's weight, in the section of the lineality
    /// space, and its dimension.
    fn cone(&self, basis: &[Element], control: &Control) -> Result<(Cone, usize)> {
        control.tick((4 * basis.len() * self.width() * self.width()) as u64)?;
        let equations = (self.lineality.section()).with(basis.iter().flat_map(Element::equations));
        let inequalities = basis.iter().flat_map(Element::inequalities);
        let inequalities = std::iter::once(unit(self.width(), 0)).chain(inequalities);
        let rank = self.width() - equations.rank();
        Ok((Cone::cut(equations.kernel(), inequalities, control)?, rank))
    }

    /// The Gröbner polyhedron of a basis's weight, without a multiplicity.
    pub fn polyhedron(&self, basis: &[Element], control: &Control) -> Result<Cell> {
        let (cone, rank) = self.cone(basis, control)?;
        Ok(Cell {
            facets: cone.facets(),
            rays: cone.rays,
            rank,
            multiplicity: 0,
        })
    }

    /// The initial ideal, modulo directions for which it is homogeneous.
    pub fn initial(
        &self,
        basis: &[Element],
        directions: &Span,
        control: &Control,
    ) -> Result<Laurent> {
        let forms = basis.iter().map(Element::initial_form);
        Laurent::new(&self.valuation.residue, forms, directions, control)
    }

    /// The cell of a weight, if the variety is a linear space along it.
    pub fn maximal_cell(&self, rows: &[Vector], control: &Control) -> Result<Option<Cell>> {
        let basis = self.basis(rows, control)?;
        let cell = self.polyhedron(&basis, control)?;
        let directions = self.lineality.with_directions(cell.rays.iter());
        let initial = self.initial(&basis, &directions, control)?;
        let multiplicity = initial.multiplicity(&directions, control)?;
        Ok(multiplicity.map(|multiplicity| Cell {
            multiplicity,
            ..cell
        }))
    }
}

/// The least common multiples of a new leading monomial with the earlier ones that Buchberger's
/// two criteria leave.
fn pairs(earlier: &[(u64, Vec<u32>)], lead: &[u32]) -> Vec<Vec<u32>> {
    let gain = |m: &[u32]| -> u32 { m.iter().zip(lead).map(|(a, b)| a.saturating_sub(*b)).sum() };
    let mut order: Vec<(u32, &[u32])> = earlier.iter().map(|x| (gain(&x.1), &x.1[..])).collect();
    order.sort_unstable_by_key(|x| x.0);
    // For each minimal multiple: where it exceeds the new monomial, and whether it is a product.
    let mut kept: Vec<(Vec<(usize, u32)>, bool)> = Vec::new();
    for (_, m) in order {
        if !kept.iter().any(|x| x.0.iter().all(|&(i, e)| e <= m[i])) {
            let above = m.iter().copied().enumerate().filter(|&(i, e)| e > lead[i]);
            kept.push((
                above.collect(),
                m.iter().zip(lead).all(|(a, b)| *a.min(b) == 0),
            ));
        }
    }
    let multiple = |(above, _): (Vec<(usize, u32)>, bool)| {
        let mut multiple = lead.to_vec();
        above.into_iter().for_each(|(i, e)| multiple[i] = e);
        multiple
    };
    kept.into_iter().filter(|x| !x.1).map(multiple).collect()
}
