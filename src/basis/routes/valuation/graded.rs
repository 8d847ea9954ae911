//! Buchberger's algorithm over Z_p, one degree at a time.

use std::time::Instant;

use super::cofactors::Recipe;
use super::forms::Forms;
use super::matrix::Matrix;
use crate::basis::engine::log_degree;
use crate::basis::pairs::{Lead, Pairs};
use crate::basis::scalars::Words;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Id, Sorter, Table, checked_exponent};
use crate::poly::Poly;

/// Leading coefficients are all 1, so any field serves the pair criteria.
static FIELD: Words = Words::new(2, true);

/// An exact form in the ideal, largest term first. Its leading unit is 1 modulo p.
pub struct Element {
    /// The monomials, without t.
    pub ids: Vec<Id>,
    pub coefficients: Vec<Int>,
    pub valuations: Vec<u32>,
    /// The coefficients without their power of p.
    pub units: Vec<Int>,
}

/// A way to complete one degree.
pub trait Elimination {
    /// Whether the leading terms so far are known to be all in this degree.
    fn is_complete(&mut self, _graded: &Graded<'_>, _degree: u64) -> Result<bool> {
        Ok(false)
    }

    /// The new elements, by their place in `graded.elements`.
    fn eliminate(&mut self, graded: &mut Graded<'_>, matrix: Matrix) -> Result<Vec<usize>>;
}

pub struct Graded<'a> {
    pub forms: &'a Forms<'a>,
    pub control: &'a Control,
    pub table: Table,
    /// The generators, then every element that has been a pivot.
    pub elements: Vec<Element>,
    /// The places of the basis elements, in the order of `pairs.leads`.
    pub basis: Vec<usize>,
    /// How each element came about, if that is wanted.
    pub recipes: Option<Vec<Recipe>>,
    pairs: Pairs<'static, Words>,
    sorter: Sorter<'a>,
    scratch: Vec<u32>,
}

impl<'a> Graded<'a> {
    pub fn new(forms: &'a Forms<'a>, tracked: bool, control: &'a Control) -> Result<Self> {
        let mut graded = Graded {
            forms,
            control,
            table: Table::new(forms.ring.order.clone(), 0),
            elements: Vec::new(),
            basis: Vec::new(),
            recipes: tracked.then(Vec::new),
            pairs: Pairs::new(&FIELD, false, true),
            sorter: Sorter::new(&forms.ring.order),
            scratch: Vec::new(),
        };
        for f in &forms.generators {
            let mut terms = Vec::new();
            for (c, m) in f.terms() {
                terms.push((graded.table.intern(m, control)?, c.numerator().clone()));
            }
            graded.add_element(terms)?;
        }
        Ok(graded)
    }

    pub fn prime(&self) -> &'a Int {
        &self.forms.ideal.relation.prime
    }

    /// The monomial with another exponent of t.
    pub fn with_t(&mut self, id: Id, exponent: u64) -> Result<Id> {
        let t = self.forms.ideal.relation.variable;
        if u64::from(self.table.plain(id)[t]) == exponent {
            return Ok(id);
        }
        self.scratch.clear();
        self.scratch.extend_from_slice(self.table.plain(id));
        self.scratch[t] = checked_exponent(exponent)?;
        self.table.intern(&self.scratch, self.control)
    }

    /// The places of some monomials, each with an exponent of t, largest first.
    pub fn descending(&mut self, terms: impl Iterator<Item = (Id, u64)>) -> Result<Vec<u32>> {
        self.scratch.clear();
        for (id, exponent) in terms {
            let t = self.scratch.len() + self.forms.ideal.relation.variable;
            self.scratch.extend_from_slice(self.table.plain(id));
            self.scratch[t] = checked_exponent(exponent)?;
        }
        self.sorter.descending(&self.scratch, self.control)
    }

    /// The valuation of a non-zero coefficient, and its unit.
    pub fn split(&self, c: &Int) -> Result<(u64, Int)> {
        self.control
            .tick(if c.words() == 1 { 10 } else { 60 * c.words() })?;
        Ok(c.split_power(self.prime()))
    }

    /// The valuation that a reducer's leading term demands of a coefficient.
    pub fn threshold(&self, element: usize) -> u32 {
        match self.forms.ideal.saturated {
            true => 0,
            false => self.elements[element].valuations[0],
        }
    }

    /// Makes an element of some non-zero terms, and gives its place.
    pub fn add_element(&mut self, mut terms: Vec<(Id, Int)>) -> Result<usize> {
        let (p, control) = (self.prime(), self.control);
        control.reserve(terms.len() * 200)?;
        let parts = terms.iter().map(|term| self.split(&term.1));
        let mut parts = parts.collect::<Result<Vec<_>>>()?;
        let order = self.descending(terms.iter().zip(&parts).map(|(x, part)| (x.0, part.0)))?;
        let lead = &parts[order[0] as usize].1;
        let inverse = lead.modulo(p).inverse_modulo(p).unwrap_or(Int::ONE);
        let factor = inverse.div_rem_nearest(p).1;
        let least = parts.iter().map(|part| part.0 as u32).min();
        let content = least.filter(|_| self.forms.ideal.saturated).unwrap_or(0);
        let power = p.pow(content);
        let mut element = Element {
            ids: Vec::new(),
            coefficients: Vec::new(),
            valuations: Vec::new(),
            units: Vec::new(),
        };
        for place in order {
            let (id, mut c) = std::mem::take(&mut terms[place as usize]);
            let (valuation, mut unit) = std::mem::take(&mut parts[place as usize]);
            control.tick(8 * c.words())?;
            if !factor.is_one() {
                (c, unit) = (&c * &factor, &unit * &factor);
            }
            element.ids.push(id);
            element.coefficients.push(c.div_exact(&power));
            element.valuations.push(valuation as u32 - content);
            element.units.push(unit);
        }
        self.elements.push(element);
        if let Some(recipes) = &mut self.recipes {
            let parts = Vec::new();
            recipes.push(Recipe {
                unit: factor,
                parts,
            });
        }
        Ok(self.elements.len() - 1)
    }

    fn x_degree(&self, id: Id) -> u64 {
        let t = self.forms.ideal.relation.variable;
        self.table.degree(id) - u64::from(self.table.plain(id)[t])
    }

    pub fn run(mut self, method: &mut impl Elimination) -> Result<Self> {
        let degree_of = |element: usize| (self.x_degree(self.elements[element].ids[0]), element);
        let mut waiting: Vec<_> = (0..self.elements.len()).map(degree_of).collect();
        let bound = self.forms.ideal.max_degree.unwrap_or(u64::MAX);
        loop {
            let mut queue = std::mem::take(&mut self.pairs.queue);
            self.control.tick(100 + 8 * queue.len() as u64)?;
            let degrees = queue.iter().map(|pair| self.x_degree(pair.term.id));
            let lowest = degrees.chain(waiting.iter().map(|x| x.0)).min();
            let Some(degree) = lowest.filter(|&degree| degree <= bound) else {
                return Ok(self);
            };
            self.control.report(degree, self.basis.len(), queue.len());
            let pairs = queue
                .extract(|pair| self.x_degree(pair.term.id) == degree)
                .into_iter();
            let ends = pairs.flat_map(|x| [x.first, x.second].map(|end| (x.term.id, end)));
            let ends: Vec<_> = ends.map(|(lcm, end)| (lcm, self.basis[end])).collect();
            self.pairs.queue = queue;
            let generators = waiting.extract_if(.., |x| x.0 == degree);
            let generators: Vec<_> = generators.map(|x| x.1).collect();
            if method.is_complete(&self, degree)? {
                continue;
            }
            let start = self.control.is_logging().then(Instant::now);
            let matrix = Matrix::new(&mut self, degree, ends, &generators)?;
            let (first, size) = (
                self.elements.len(),
                [matrix.rows.len(), matrix.monomials.len()],
            );
            let fresh = method.eliminate(&mut self, matrix)?;
            if let Some(start) = start {
                log_degree(self.control, degree as i64, size, fresh.len(), start);
            }
            self.take_in(&fresh, degree)?;
            for place in (first..self.elements.len()).filter(|place| !fresh.contains(place)) {
                let displaced = &mut self.elements[place];
                (displaced.coefficients, displaced.units) = (Vec::new(), Vec::new());
            }
        }
    }

    fn take_in(&mut self, fresh: &[usize], degree: u64) -> Result<()> {
        for &element in fresh {
            let threshold = self.threshold(element).into();
            let lead = Lead {
                id: self.with_t(self.elements[element].ids[0], threshold)?,
                class: 1,
                ecart: 0,
                is_term: false,
            };
            self.pairs
                .insert(&mut self.table, lead, None, self.control)?;
            self.basis.push(element);
        }
        // Pairs of this degree were part of the elimination.
        let mut queue = std::mem::take(&mut self.pairs.queue);
        queue.extract(|pair| self.x_degree(pair.term.id) <= degree);
        self.pairs.queue = queue;
        Ok(())
    }

    /// Takes an element with a unit as its leading coefficient into the basis, without any pairs.
    pub fn settle(&mut self, element: usize) {
        let lead = Lead {
            id: self.elements[element].ids[0],
            class: 1,
            ecart: 0,
            is_term: false,
        };
        self.pairs.insert_settled(&self.table, lead);
        self.basis.push(element);
    }

    /// The places of the elements of a minimal basis.
    pub fn minimal(&self) -> Result<Vec<usize>> {
        let leads = self.pairs.leads.iter().map(|x| self.table.plain(x.id));
        let places = self
            .forms
            .minimal(&leads.collect::<Vec<_>>(), self.control)?;
        Ok(places.into_iter().map(|place| self.basis[place]).collect())
    }

    /// An element in the user's ring, with the leading coefficient 1.
    pub fn poly(&self, element: usize) -> Result<Poly> {
        let (ring, relation) = (self.forms.ideal.ring, self.forms.ideal.relation);
        let (element, mut monomial) = (&self.elements[element], Vec::new());
        ring.reserve_terms(element.ids.len(), self.control)?;
        let mut f = ring.zero();
        for (index, &id) in element.ids.iter().enumerate() {
            self.control.tick(8 + ring.variables() as u64)?;
            self.forms.dehomogenise(self.table.plain(id), &mut monomial);
            monomial[relation.variable] = element.valuations[index];
            let unit = if index == 0 {
                &Int::ONE
            } else {
                &element.units[index]
            };
            f.push(unit.clone().into(), &monomial);
        }
        // The leading unit is 1 + p·b, which is 1 + t·b.
        let b = (&element.units[0] - &Int::ONE).div_exact(&relation.prime);
        if b.is_zero() {
            return Ok(f);
        }
        monomial.copy_from_slice(f.term(0).1);
        let t = &mut monomial[relation.variable];
        *t = checked_exponent(u64::from(*t) + 1)?;
        ring.add(&f, &ring.term(b.into(), &monomial), self.control)
    }

    /// The basis in the user's ring.
    pub fn export(&self) -> Result<Vec<Poly>> {
        let ring = self.forms.ideal.ring;
        let mut basis = vec![self.forms.ideal.relation.poly(ring)];
        for element in self.minimal()? {
            let f = self.poly(element)?;
            if f.term(0).1.iter().all(|&e| e == 0) {
                return Ok(vec![ring.one()]);
            }
            basis.push(f);
        }
        Ok(basis)
    }
}
