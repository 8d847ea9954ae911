//! How many new leading monomials a degree can have, over a field.
//!
//! No forms span more than a regular sequence of the same degrees does. While the homogenised
//! generators keep up with one, a degree is complete once it has reached that rank, and its other
//! pairs need not be reduced to zero.

use super::pairs::Lead;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{Hilbert, Numerator, Table, exponents};

#[derive(Default)]
pub struct Quota {
    /// Of the generators.
    pub degrees: Vec<u64>,
    found: Hilbert,
    /// The number of leading monomials in `found`.
    counted: usize,
}

impl Quota {
    /// `None` if the rank has fallen short in a lower degree. Each lead must be that of a form in
    /// the ideal of the homogenised generators, with its ecart as the last exponent.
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
            let monomial = [exponents(table.plain(lead.id)), &[ecart]].concat();
            self.found.insert(&monomial, control)?;
        }
        self.counted = leads.len();
        let regular = Numerator::regular(self.degrees.iter().copied(), control)?;
        let found = &self.found.numerator;
        let excess = found.excess(&regular, degree).to_u64();
        Ok(excess
            .filter(|_| found.agrees_below(&regular, degree))
            .and_then(|excess| excess.try_into().ok()))
    }
}
