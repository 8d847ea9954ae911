//! The three things that the planner finds, over any ground ring.

use crate::basis::plan::find;
use crate::basis::routes::Goal;
use crate::basis::task::Options;
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing};

/// `units[i]·basis[i] = Σ matrix[i][j]·generators[j]`, where each unit has the leading term 1.
#[derive(Clone, Debug, Default)]
pub struct Lifted {
    pub basis: Vec<Poly>,
    pub units: Vec<Poly>,
    pub matrix: Vec<Vec<Poly>>,
}

/// A minimal standard basis. Over a principal ideal ring it is strong, with canonical leading
/// coefficients.
pub fn standard_basis(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    Ok(find((ring, generators), options, Goal::Basis, control)?.elements)
}

/// Such a basis of polynomial combinations of the generators, so that each unit is 1.
pub fn combinations(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Lifted> {
    let found = find((ring, generators), options, Goal::Lift, control)?;
    Ok(Lifted {
        units: vec![ring.one(); found.elements.len()],
        basis: found.elements,
        matrix: found.matrix,
    })
}

/// Generators of the syzygies of any list, as vectors with one component for each entry.
pub fn syzygies(ring: &PolyRing, generators: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    syzygies_with(ring, generators, &Options::default(), control)
}

/// The same, with a say in which factors are wanted.
pub fn syzygies_with(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    Ok(find((ring, generators), options, Goal::Syzygies, control)?.elements)
}
