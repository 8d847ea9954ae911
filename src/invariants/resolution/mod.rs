//! Free resolutions of a quotient.
//!
//! Homogeneous generators over a field go by Schreyer's method: the [`frame`] of leading terms
//! comes first, each syzygy is one division, and the constants are cancelled at the end
//! ([`minimal`]). Other generators over a field are homogenised for that ([`polynomial`]), and
//! in Nakayama's case the units are then cancelled ([`local`]). There, and over other rings, it
//! also goes [`stepwise`].

mod frame;
mod local;
mod minimal;
mod polynomial;
mod stepwise;
mod units;

use super::grading::narrow;
use super::{Grading, Submodule, invalid, nakayama};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::GroundKind;
use crate::poly::Poly;

#[derive(Debug)]
pub struct Resolution {
    /// The components of the given free module that the first one keeps, counted from 0.
    pub components: Vec<usize>,
    /// For each further free module, the images of its basis in the one before. None is empty.
    pub maps: Vec<Vec<Poly>>,
    /// The degrees of the basis of each free module, if all maps are homogeneous.
    pub degrees: Option<Vec<Vec<i64>>>,
    pub is_minimal: bool,
    /// Whether the last map is injective.
    pub is_complete: bool,
}

impl Resolution {
    pub fn new(module: Submodule<'_>, maps: Vec<Vec<Poly>>, is_complete: bool) -> Resolution {
        Resolution {
            components: (0..module.components()).collect(),
            maps,
            degrees: None,
            is_minimal: false,
            is_complete,
        }
    }

    /// Keeps no more than this many maps.
    fn cut(mut self, length: usize) -> Resolution {
        self.is_complete &= self.maps.len() <= length;
        self.maps.truncate(length);
        self
    }

    fn degrees_for(&self, grading: &Grading, control: &Control) -> Result<Option<Vec<Vec<i64>>>> {
        let mut current = Grading {
            weights: grading.weights.clone(),
            degrees: self
                .components
                .iter()
                .map(|&index| grading.degrees[index])
                .collect(),
        };
        let mut all = Vec::new();
        for map in &self.maps {
            if !current.fits(map, control)? {
                return Ok(None);
            }
            let next = map.iter().map(|f| narrow(current.degree(f.term(0).1)));
            let next = next.collect::<Result<_>>()?;
            all.push(std::mem::replace(&mut current.degrees, next));
        }
        all.push(current.degrees);
        Ok(Some(all))
    }
}

/// A resolution of the quotient with at most `length` maps.
pub fn resolve(
    module: Submodule<'_>,
    grading: &Grading,
    length: Option<usize>,
    control: &Control,
) -> Result<Resolution> {
    let (ground, most) = (&module.ring.ground, length.unwrap_or(usize::MAX));
    let fitting = nakayama::grading_of(module, grading, control)?;
    let used = &grading.or_other_weights(module, control)?;
    let is_graded = used.fits(module.generators, control)?;
    let mut resolution = if ground.is_field() && (is_graded || fitting.is_none()) {
        polynomial::resolve(module, used, most, control)?
    } else if ground.is_field() {
        let mut racers = polynomial::localised(module, used, most, true);
        racers.push(Racer::new(1, |control| {
            stepwise::resolve(module, used, most, control)
        }));
        control.race(&racers)?.1
    } else {
        over_a_ring(module, used, length, control)?
    };
    let shown = fitting
        .as_ref()
        .filter(|x| x.weights.iter().any(|&weight| weight > 0));
    resolution.degrees = resolution.degrees_for(shown.unwrap_or(grading), control)?;
    Ok(resolution)
}

/// The ways to a resolution whose first map is least generators, over a field where Nakayama's
/// lemma holds. They need not be given ones.
pub fn presentations<'a>(
    module: Submodule<'a>,
    grading: &'a Grading,
) -> Vec<Racer<'a, Resolution>> {
    polynomial::localised(module, grading, 1, false)
}

fn over_a_ring(
    module: Submodule<'_>,
    grading: &Grading,
    length: Option<usize>,
    control: &Control,
) -> Result<Resolution> {
    let (ground, variables) = (&module.ring.ground, module.ring.variables());
    let endless = || {
        invalid(format!(
            "a resolution over {ground} may be infinite, so it needs a length"
        ))
    };
    if ground.is_domain() && ground.principal().is_some() {
        let most = length.unwrap_or(usize::MAX);
        // Steps give smaller modules, but only Schreyer's theorem promises an end.
        let racers = [
            Racer::new(1, |control| {
                let resolution =
                    stepwise::resolve(module, grading, most.min(variables + 1), control)?;
                stepwise::require_end(resolution, most)
            }),
            Racer::new(stepwise::BESIDE_STEPS, |control| {
                stepwise::by_schreyer(module, most, control)
            }),
        ];
        let count = if nakayama::applies(module, grading, control)? {
            1
        } else {
            2
        };
        return Ok(control.race(&racers[..count])?.1);
    }
    match (length, ground.kind()) {
        (Some(length), _) => stepwise::resolve(module, grading, length, control),
        (None, GroundKind::Residues(_)) => Err(endless()),
        (None, _) => {
            let most = variables + ground.generators().len() + 1;
            let resolution = stepwise::resolve(module, grading, most, control)?;
            Some(resolution)
                .filter(|x| x.is_complete)
                .ok_or_else(endless)
        }
    }
}
