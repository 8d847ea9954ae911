//! The tropical variety of a finite scheme, without factoring.
//!
//! The Newton polygon of the characteristic polynomial of multiplication by x^u gives all values of
//! u·w with their multiplicities. The variables give the coordinates, and a few more u settle how
//! these pair up (Görlach, Ren and Zhang).

mod algebra;
mod characteristic;
mod pairing;

use std::collections::HashMap;

use super::coefficients::{Domain, Job, Place, dispatch};
use super::input::Valuation;
use super::system::System;
use super::{fault, staircase};
use crate::control::Control;
use crate::error::Result;
use crate::polyhedra::Vector;
use algebra::Algebra;
use characteristic::Characteristic;

/// Weights (w₀, w) with their multiplicities.
pub type Points = Vec<(Vector, u64)>;

/// The points in the torus at each place, for a `dp` basis with finitely many zeros.
pub fn of_basis(
    basis: &System,
    valuation: &Valuation,
    places: &[Place],
    control: &Control,
) -> Result<Vec<Points>> {
    if !staircase::is_finite(&basis.leads(), basis.variables) {
        return Err(fault("a slice is not finite"));
    }
    let search = |basis| dispatch(basis, valuation, Search(basis, places, control));
    if let Some(points) = search(basis)? {
        return Ok(points);
    }
    let saturated = basis.in_torus(control)?.basis(control)?;
    search(&saturated)?.ok_or_else(|| fault("a saturated ideal has a zero coordinate"))
}

struct Search<'a>(&'a System, &'a [Place], &'a Control);

impl Job for Search<'_> {
    /// `None` if a zero lies outside the torus.
    type Output = Result<Option<Vec<Points>>>;

    fn run<D: Domain>(self, domain: D) -> Self::Output {
        let Search(basis, places, control) = self;
        if basis.is_unit() {
            return Ok(Some(vec![Vec::new(); places.len()]));
        }
        let (algebra, n) = (Algebra::new(&domain, basis, control)?, basis.variables);
        let mut known: HashMap<Vec<u32>, Characteristic<D>> = HashMap::new();
        let learn = |known: &mut HashMap<_, _>, forms: &[Vec<u32>]| -> Result<()> {
            let new: Vec<_> = forms.iter().filter(|&u| !known.contains_key(u)).collect();
            let found = control.map(new.len(), |i, control| {
                algebra.characteristic(new[i], control)
            })?;
            known.extend(new.into_iter().cloned().zip(found));
            Ok(())
        };
        let variable = |i: usize| -> Vec<u32> { (0..n).map(|j| u32::from(i == j)).collect() };
        learn(&mut known, &Vec::from_iter((0..n).map(variable)))?;
        if known.values().any(|f| domain.is_zero(&f.coefficients[0])) {
            return Ok(None);
        }
        let mut found = Vec::new();
        for &place in places {
            let mut values = |forms: &[Vec<u32>]| {
                learn(&mut known, forms)?;
                Ok(forms
                    .iter()
                    .map(|u| known[u].weights(&domain, place))
                    .collect())
            };
            found.push(pairing::points(
                n,
                algebra.length as u64,
                &mut values,
                control,
            )?);
        }
        Ok(Some(found))
    }
}
