//! How many new leading monomials a degree can have, over a field.
//!
//! That follows from the Hilbert series, if it is known. Otherwise no forms span more than a regular
//! sequence of the same degrees does. While the homogenised generators keep up with one, a degree
//! is complete once it has reached that rank, and its other pairs need not be reduced to zero.
//!
//! To see the bound, add the forms one at a time. A form of degree e adds to degree d at most the
//! dimension of the quotient so far in degree d − e, and a regular one just that. So in the first
//! degree in which the two Hilbert series differ, that of the regular sequence spans more.

use std::collections::BTreeMap;

use crate::basis::pairs::Lead;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Hilbert, Numerator, Table, component, exponents};
use crate::poly::Poly;

/// Homogenised leading monomials, by component.
#[derive(Clone, Default)]
struct Staircases(BTreeMap<u32, Hilbert>);

impl Staircases {
    fn insert(&mut self, monomial: &[u32], ecart: u32, control: &Control) -> Result<()> {
        let ideal = self.0.entry(component(monomial)).or_default();
        ideal.insert(&[exponents(monomial), &[ecart]].concat(), control)
    }

    fn numerator(&self, control: &Control) -> Result<Numerator> {
        Numerator::of_module(self.0.values(), control)
    }
}

#[derive(Clone, Default)]
pub struct HilbertBound {
    /// Of the generators.
    degrees: Vec<u64>,
    /// What the leading monomials can reach at best, once it has been worked out.
    bound: Option<Numerator>,
    found: Staircases,
    /// The number of leading monomials in `found`.
    counted: usize,
}

impl HilbertBound {
    /// For the homogenisation of the module that has this basis under `dp`.
    pub fn of_global_basis(basis: &[Poly], control: &Control) -> Result<HilbertBound> {
        let mut leads = Staircases::default();
        for g in basis {
            leads.insert(g.term(0).1, 0, control)?;
        }
        Ok(HilbertBound {
            bound: Some(leads.numerator(control)?),
            ..HilbertBound::default()
        })
    }

    pub fn add_generator(&mut self, degree: u64) {
        self.degrees.push(degree);
        self.bound = None;
    }

    /// `None` if the rank has fallen short in a lower degree. Each lead must be that of a form in
    /// the module of the homogenised generators, with its ecart as the last exponent.
    pub fn of_degree<E>(
        &mut self,
        degree: u64,
        leads: &[Lead<E>],
        table: &Table,
        control: &Control,
    ) -> Result<Option<usize>> {
        if self.degrees.len() > table.order().variables() + 1 {
            return Ok(None);
        }
        for lead in &leads[self.counted..] {
            let Ok(ecart) = u32::try_from(lead.ecart) else {
                return Ok(None);
            };
            self.found.insert(table.plain(lead.id), ecart, control)?;
        }
        self.counted = leads.len();
        let bound = match &mut self.bound {
            Some(bound) => bound,
            unknown => unknown.insert(Numerator::regular(self.degrees.iter().copied(), control)?),
        };
        let found = self.found.numerator(control)?;
        let excess = found.excess(bound, degree).to_u64();
        Ok(excess
            .filter(|_| found.agrees_below(bound, degree))
            .and_then(|excess| excess.try_into().ok()))
    }
}
