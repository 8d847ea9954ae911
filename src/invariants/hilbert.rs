//! Hilbert series and degrees of quotients over a field.
//!
//! Inhomogeneous generators have the series of their forms of top degree under a global ordering,
//! and of least degree under a local one. So a basis is taken that compares degrees first.

use super::grading::narrow;
use super::pivot::{Ideal, Multiplicity, Numerator, Value, evaluate};
use super::{Grading, Submodule, invalid, is_local, place, require_field};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::Int;
use crate::poly::Poly;

/// `numerator / Π (1 - T^weight)`.
#[derive(Debug)]
pub struct HilbertSeries {
    pub grading: Grading,
    /// The non-zero terms, by ascending exponent.
    pub numerator: Vec<(i64, Int)>,
    pub dimension: i64,
    /// The degree, unless it takes a basis for other weights.
    degree: Option<Int>,
}

/// The leading monomials of a list of non-zero elements, for each component.
pub fn leads_by_component(module: Submodule<'_>) -> Vec<Vec<&[u32]>> {
    let mut parts = vec![Vec::new(); module.components()];
    for lead in module.generators.iter().map(|f| f.term(0).1) {
        parts[place(lead)].push(lead);
    }
    parts
}

/// The numerator modulo the leading monomials of a list, less a factor of T to the least degree
/// of a component.
pub fn numerator(list: Submodule<'_>, grading: &Grading, control: &Control) -> Result<Numerator> {
    let least = grading.degrees.iter().copied().min().unwrap_or(0);
    let mut sum = Numerator::default();
    for (leads, degree) in leads_by_component(list).iter().zip(&grading.degrees) {
        let mut multiple = vec![0; grading.weights.len()];
        for lead in leads {
            control.tick(lead.len() as u64)?;
            multiple
                .iter_mut()
                .zip(*lead)
                .for_each(|(a, b)| *a = *b.max(a));
        }
        narrow(grading.weight(&multiple))?;
        if let Some(ideal) = Ideal::new(leads, &grading.weights, control)? {
            sum = sum.plus(&evaluate(ideal, control)?, degree.abs_diff(least), control)?;
        }
    }
    Ok(sum)
}

/// The codimension and the degree modulo the leading monomials of a list.
pub fn multiplicity(list: Submodule<'_>, control: &Control) -> Result<Multiplicity> {
    let (weights, mut sum) = (vec![1; list.ring.variables()], Multiplicity::ZERO);
    for leads in leads_by_component(list) {
        control.tick(weights.len() as u64)?;
        if let Some(ideal) = Ideal::new(&leads, &weights, control)? {
            sum = sum.plus(&evaluate(ideal, control)?, 0, control)?;
        }
    }
    Ok(sum)
}

/// The dimension of the quotient by a standard basis as a vector space; `None` if it is infinite.
pub fn colength(basis: Submodule<'_>, control: &Control) -> Result<Option<Int>> {
    require_field(basis.ring, "a dimension")?;
    let variables = basis.ring.variables();
    for leads in leads_by_component(basis) {
        control.tick(((1 + leads.len()) * (1 + variables)) as u64)?;
        if !has_every_power(&leads, variables) {
            return Ok(None);
        }
    }
    Ok(Some(multiplicity(basis, control)?.degree))
}

/// Whether the monomials include a power of each variable, or 1.
fn has_every_power(leads: &[&[u32]], variables: usize) -> bool {
    let mut bounded = vec![false; variables];
    for lead in leads {
        let mut support = (0..variables).filter(|&variable| lead[variable] > 0);
        match (support.next(), support.next()) {
            (None, _) => return true,
            (Some(variable), None) => bounded[variable] = true,
            _ => {}
        }
    }
    !bounded.contains(&false)
}

/// Leading terms with the Hilbert series of the module.
fn graded_leads(module: Submodule<'_>, grading: &Grading, control: &Control) -> Result<Vec<Poly>> {
    let (ring, is_global) = (module.ring, module.ring.order.is_global());
    let is_homogeneous = grading.fits(module.generators, control)?;
    let row = grading.row(!is_global);
    let is_global = is_global || is_homogeneous;
    let graded = grading.ring(ring, !is_global);
    if ring.order.rows()[0] == row || module.generators.iter().all(|f| f.term_count() <= 1) {
        return module.leading_terms_in(ring, control);
    }
    let mut racers = vec![Racer::new(1, |control| {
        module.leading_terms_in(&graded, control)
    })];
    if is_homogeneous {
        // The generators may be close to a basis under their own ordering.
        racers.push(Racer::new(4, |control| {
            module.leading_terms_in(ring, control)
        }));
    }
    Ok(control.race(&racers)?.1)
}

impl HilbertSeries {
    pub fn exists(module: Submodule<'_>, grading: &Grading, control: &Control) -> Result<bool> {
        let ring = module.ring;
        let is_pure = ring.order.is_global() || is_local(ring);
        Ok(ring.ground.is_field() && (is_pure || grading.fits(module.generators, control)?))
    }

    pub fn new(module: Submodule<'_>, grading: Grading, control: &Control) -> Result<Self> {
        let ring = module.ring;
        require_field(ring, "a Hilbert series")?;
        if !HilbertSeries::exists(module, &grading, control)? {
            return Err(invalid(
                "a Hilbert series needs homogeneous generators, or else an ordering that is global \
                 or local in all variables",
            ));
        }
        let leads = graded_leads(module, &grading, control)?;
        let numerator = numerator(module.with(&leads), &grading, control)?;
        let first = Multiplicity::of(numerator.clone(), control)?;
        let dimension = first.dimension(ring.variables());
        let degree = match grading.has_standard_weights() {
            true => Some(first.degree),
            false if dimension <= 0 => colength(module.with(&leads), control)?,
            false => None,
        };
        let least = i128::from(grading.degrees.iter().copied().min().unwrap_or(0));
        let moved = |(exponent, c)| Ok((narrow(i128::from(exponent) + least)?, c));
        Ok(HilbertSeries {
            numerator: numerator.0.into_iter().map(moved).collect::<Result<_>>()?,
            grading,
            dimension,
            degree,
        })
    }

    /// The degree of the module that this is the series of, or under an ordering that is not
    /// global its multiplicity at the origin. Either is meant for the weights 1.
    pub fn degree(&self, module: Submodule<'_>, control: &Control) -> Result<Int> {
        if let Some(degree) = &self.degree {
            return Ok(degree.clone());
        }
        let leads = graded_leads(module, &Grading::standard(module), control)?;
        Ok(multiplicity(module.with(&leads), control)?.degree)
    }
}
