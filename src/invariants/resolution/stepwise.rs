//! Resolutions from the engine's syzygies, one map after the other, over any ring.

use super::{Resolution, units};
use crate::basis::derived::{schreyer_ring, syzygy_basis};
use crate::basis::syzygies;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::invariants::generators::minimal_for;
use crate::invariants::grading::narrow;
use crate::invariants::{Grading, Submodule, nakayama};
use crate::text::limits::{MAX_RANK, exceeded};

/// The handicap of [`by_schreyer`], whose modules are larger.
pub const BESIDE_STEPS: u64 = 256;

/// Each map has no image to spare. Where Nakayama's lemma holds, that makes it minimal.
pub fn resolve(
    module: Submodule<'_>,
    grading: &Grading,
    length: usize,
    control: &Control,
) -> Result<Resolution> {
    let ring = module.ring;
    let mut resolution = Resolution::new(module, Vec::new(), false);
    resolution.is_minimal = nakayama::applies(module, grading, control)?;
    let (mut list, mut rank) = (ring.copies(module.generators, control)?, module.rank);
    if resolution.is_minimal {
        resolution.components = units::prune(ring, &mut list, module.components(), control)?;
        rank = rank.min(resolution.components.len() as u32);
    }
    let mut grading = Grading {
        weights: grading.weights.clone(),
        degrees: resolution
            .components
            .iter()
            .map(|&index| grading.degrees[index])
            .collect(),
    };
    loop {
        resolution.is_complete = list.iter().all(|f| f.is_zero());
        if resolution.is_complete || resolution.maps.len() == length {
            return Ok(resolution);
        }
        let kernel = Submodule {
            ring,
            rank,
            generators: &list,
        };
        let map = minimal_for(kernel, &grading, control)?.list;
        if map.len() > MAX_RANK as usize {
            return Err(exceeded("the rank of a free module", MAX_RANK));
        }
        let degrees = map.iter().map(|f| narrow(grading.top(f)));
        grading.degrees = degrees.collect::<Result<_>>()?;
        (list, rank) = (syzygies(ring, &map, control)?, map.len() as u32);
        resolution.maps.push(map);
    }
}

/// Leaves a race unless the resolution has come to an end, or to the length that was asked for.
pub fn require_end(resolution: Resolution, length: usize) -> Result<Resolution> {
    if resolution.is_complete || resolution.maps.len() == length {
        return Ok(resolution);
    }
    Err(Error::new(
        ErrorKind::Unable,
        "the resolution has not come to an end",
    ))
}

/// Schreyer's resolution over the polynomial ring over a principal ideal domain. With each basis
/// sorted lexicographically, the leading monomials lose a variable in each step.
pub fn by_schreyer(module: Submodule<'_>, length: usize, control: &Control) -> Result<Resolution> {
    let mut ring = module.ring.under_dp();
    let (mut basis, mut maps) = (module.basis_in(&ring, control)?, Vec::new());
    while !basis.is_empty() && maps.len() <= length {
        if basis.len() > MAX_RANK as usize {
            return Err(exceeded("the rank of a free module", MAX_RANK));
        }
        basis.sort_by(|f, g| f.term(0).1.cmp(g.term(0).1));
        maps.push(module.ring.adopt(&basis, control)?);
        let next = schreyer_ring(&ring, &basis, control)?;
        let found = syzygy_basis(&ring, &next, &basis, control)?;
        let kernel = Submodule {
            ring: &next,
            rank: basis.len() as u32,
            generators: &found,
        };
        (basis, ring) = (kernel.basis(control)?, next.clone());
    }
    let is_complete = basis.is_empty();
    units::cancel_constants(module.ring, &mut maps, control)?;
    Ok(Resolution::new(module, maps, is_complete).cut(length))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basis::derived::equal;
    use crate::text::parse_problem;

    /// It seldom wins its race, so no test of the API would see it.
    #[test]
    fn schreyers_resolution_over_the_integers_is_exact_and_short() -> Result<()> {
        let control = &Control::default();
        for generators in [
            "2*x, 3*y",
            "4, 2*x, x^2+2*y",
            "6*x*y-1, 10*x^2, 15*y^2+x",
            "x*y, 2*y^2, 6*x^2",
        ] {
            let file = format!("ring ZZ[x,y]\nideal {generators}");
            let problem = parse_problem(file.as_bytes(), control)?;
            let (ring, list) = (
                &problem.ring,
                problem.generators.into_iter().map(|g| g.poly),
            );
            let mut kernel: Vec<_> = list.collect();
            let resolution = by_schreyer(Submodule::ideal(ring, &kernel), usize::MAX, control)?;
            assert!(
                resolution.is_complete && resolution.maps.len() <= 3,
                "{file}"
            );
            for map in &resolution.maps {
                assert!(equal(ring, map, &kernel, control)?, "{file}");
                kernel = syzygies(ring, map, control)?;
            }
            assert!(kernel.is_empty(), "{file}");
        }
        Ok(())
    }
}
