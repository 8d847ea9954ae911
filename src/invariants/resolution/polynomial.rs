//! Resolutions over a field by way of the polynomial ring, over which every localisation is flat.
//!
//! Inhomogeneous generators are homogenised, and the new variable is set to 1 afterwards. Which
//! generators are taken changes the ranks a hundredfold, and no choice is best everywhere.

use super::frame::Complex;
use super::{Resolution, local, minimal, units};
use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::invariants::grading::narrow;
use crate::invariants::linear::with_field;
use crate::invariants::{Grading, HilbertSeries, Submodule, is_local};
use crate::monomial::checked_exponent;
use crate::poly::{Poly, PolyRing};

/// The least work that the slower of two ways gets, since it may give the smaller ranks.
const SECOND_WAY: u64 = 1 << 24;

fn unsuited() -> Error {
    Error::new(ErrorKind::Unable, "the method does not apply")
}

/// A resolution that is minimal if the module is homogeneous.
pub fn resolve(
    module: Submodule<'_>,
    grading: &Grading,
    length: usize,
    control: &Control,
) -> Result<Resolution> {
    let (ring, graded) = (module.ring, grading.ring(module.ring, false));
    let basis = module.basis_in(&graded, control)?;
    if grading.fits(&basis, control)? {
        let basis = Submodule {
            ring: &graded,
            ..module.with(&basis)
        };
        return of_basis(basis, grading, length, ring, control);
    }
    // Only a basis is sure to keep to Hilbert's bound on the length.
    let way = |index: usize, control: &Control| {
        let generators = [module.generators, &basis][index];
        let resolution = homogenised(module.with(generators), grading, length, control)?;
        Ok(Some(resolution).filter(|x| index == 1 || x.maps.len() <= ring.variables()))
    };
    let racers =
        [0, 1].map(|index| Racer::new(1, move |control| way(index, control)?.ok_or_else(unsuited)));
    let start = control.work();
    let (winner, first) = control.race(&racers)?;
    let second = control.within(SECOND_WAY + control.work() - start, || {
        way(1 - winner, control)
    })?;
    let size = |x: &Resolution| x.maps.iter().map(Vec::len).sum::<usize>();
    Ok(second
        .flatten()
        .filter(|second| size(second) < size(&first))
        .unwrap_or(first))
}

/// The ways to a minimal resolution where Nakayama's lemma holds. Unless `prunes` is set, the first
/// free module stays whole.
pub fn localised<'a>(
    module: Submodule<'a>,
    grading: &'a Grading,
    length: usize,
    prunes: bool,
) -> Vec<Racer<'a, Resolution>> {
    let from = move |generators: &[Poly], control: &Control| {
        let longer = length.saturating_add(2);
        let maps = homogenised(
            Submodule {
                generators,
                ..module
            },
            grading,
            longer,
            control,
        )?
        .maps;
        local::minimised(module, &maps, length, prunes, control)
    };
    let from_basis = move |generators: &[Poly], control: &Control| {
        let graded = grading.ring(module.ring, false);
        from(
            &Submodule {
                generators,
                ..module
            }
            .basis_in(&graded, control)?,
            control,
        )
    };
    vec![
        Racer::new(1, move |control| {
            from_basis(&at_the_origin(module, control)?, control)
        }),
        Racer::new(1, move |control| from_basis(module.generators, control)),
        Racer::new(1, move |control| from(module.generators, control)),
    ]
}

/// For a finite local quotient, generators that have no other zero: with a power of each variable.
fn at_the_origin(module: Submodule<'_>, control: &Control) -> Result<Vec<Poly>> {
    let (ring, variables) = (module.ring, module.ring.variables());
    if !is_local(ring) {
        return Err(unsuited());
    }
    let series = HilbertSeries::new(module, Grading::standard(module), control)?;
    let last = series.numerator.last().filter(|_| series.dimension == 0);
    let exponent = checked_exponent(last.ok_or_else(unsuited)?.0 as u64 + 1 - variables as u64)?;
    let mut generators = ring.copies(module.generators, control)?;
    for index in module.rank.min(1)..=module.rank {
        for variable in 0..variables {
            control.tick(16 + variables as u64)?;
            let mut power = vec![0; variables + 1];
            (power[variable], power[variables]) = (exponent, index);
            generators.push(ring.term(ring.ground.one(), &power));
        }
    }
    Ok(generators)
}

/// From a homogeneous standard basis. If `target` lacks the last variable, that is set to 1.
fn of_basis(
    basis: Submodule<'_>,
    grading: &Grading,
    length: usize,
    target: &PolyRing,
    control: &Control,
) -> Result<Resolution> {
    let length = length.min(basis.ring.variables().max(1));
    with_field!(&*basis.ring.ground, |field| {
        let complex = Complex::new(field, basis, grading, length + 1, control)?;
        minimal::resolution(complex, basis, length, target, control)
    })
}

/// From generators whose terms may stand in any order.
fn homogenised(
    module: Submodule<'_>,
    grading: &Grading,
    length: usize,
    control: &Control,
) -> Result<Resolution> {
    let (ring, mut wider) = (module.ring, grading.clone());
    wider.weights.push(1);
    let order = ring.order.extended(&[false]);
    let larger = wider.ring(&PolyRing::anonymous(ring.ground.clone(), 0, order), false);
    let mut forms = Vec::new();
    for f in module.generators {
        let least = f.monomials().map(|m| grading.degree(m)).min().unwrap_or(0);
        narrow(grading.top(f) - least)?;
        let form = f.homogenised(|m| (grading.degree(m) - least) as u64, control)?;
        forms.push(larger.collect(&form, control)?);
    }
    let forms = Submodule {
        ring: &larger,
        ..module.with(&forms)
    };
    let basis = forms.basis(control)?;
    // One map more shows what the last one can spare.
    let mut resolution = of_basis(
        forms.with(&basis),
        &wider,
        length.saturating_add(1),
        ring,
        control,
    )?;
    units::cancel_constants(ring, &mut resolution.maps, control)?;
    Ok(resolution.cut(length))
}
