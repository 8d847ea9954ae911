//! Operations on rows without fractions.

use super::Domain;
use crate::control::Control;
use crate::error::Result;

/// A sparse vector over the field of fractions.
pub struct Fraction<D: Domain> {
    pub entries: Vec<(u32, D::Element)>,
    pub denominator: D::Element,
}

impl<D: Domain> Fraction<D> {
    pub fn unit(domain: &D, place: u32) -> Self {
        Fraction {
            entries: vec![(place, domain.integer(1))],
            denominator: domain.integer(1),
        }
    }
}

/// A dense sum of such vectors.
pub struct Sum<'a, D: Domain> {
    domain: &'a D,
    /// The numerators, and then the denominator.
    pub row: Vec<D::Element>,
}

impl<'a, D: Domain> Sum<'a, D> {
    pub fn new(domain: &'a D, length: usize) -> Self {
        let mut row = vec![domain.integer(0); length];
        row.push(domain.integer(1));
        Sum { domain, row }
    }

    /// Makes the denominator a multiple of this one, and gives the quotient.
    pub fn extend_to(&mut self, denominator: &D::Element, control: &Control) -> Result<D::Element> {
        let domain = self.domain;
        let mut pair = [self.row[self.row.len() - 1].clone(), denominator.clone()];
        if !domain.is_one(denominator) {
            domain.shrink(&mut pair, control)?;
            scale(domain, &mut self.row, &pair[1], control)?;
        }
        let [quotient, _] = pair;
        Ok(quotient)
    }

    pub fn add(
        &mut self,
        factor: &D::Element,
        vector: &Fraction<D>,
        control: &Control,
    ) -> Result<()> {
        let domain = self.domain;
        let factor = domain.mul(factor, &self.extend_to(&vector.denominator, control)?);
        for (place, entry) in &vector.entries {
            control.tick(domain.words(&factor) * domain.words(entry))?;
            domain.add_product(&mut self.row[*place as usize], &factor, entry);
        }
        Ok(())
    }

    /// The sum divided by an element, in lowest terms.
    pub fn over(mut self, divisor: &D::Element, control: &Control) -> Result<Fraction<D>> {
        let (domain, last) = (self.domain, self.row.len() - 1);
        control.tick(last as u64)?;
        self.row[last] = domain.mul(&self.row[last], divisor);
        domain.shrink(&mut self.row, control)?;
        let denominator = self.row.swap_remove(last);
        let entries = (0..).zip(self.row).filter(|x| !domain.is_zero(&x.1));
        Ok(Fraction {
            entries: entries.collect(),
            denominator,
        })
    }
}

fn scale<D: Domain>(
    domain: &D,
    row: &mut [D::Element],
    factor: &D::Element,
    control: &Control,
) -> Result<()> {
    if !domain.is_one(factor) {
        for entry in row.iter_mut().filter(|x| !domain.is_zero(x)) {
            control.tick(domain.words(factor) * domain.words(entry))?;
            *entry = domain.mul(entry, factor);
        }
    }
    Ok(())
}

/// Makes one entry of a row zero, by a row that is not zero there.
pub fn clear<D: Domain>(
    domain: &D,
    row: &mut [D::Element],
    column: usize,
    pivot: &[D::Element],
    control: &Control,
) -> Result<()> {
    if domain.is_zero(&row[column]) {
        return Ok(());
    }
    let mut pair = [domain.neg(&row[column]), pivot[column].clone()];
    domain.shrink(&mut pair, control)?;
    row[column] = domain.integer(0);
    scale(domain, row, &pair[1], control)?;
    for (place, (entry, other)) in row.iter_mut().zip(pivot).enumerate() {
        if place != column && !domain.is_zero(other) {
            control.tick(domain.words(&pair[0]) * domain.words(other))?;
            domain.add_product(entry, &pair[0], other);
        }
    }
    domain.shrink(row, control)
}
