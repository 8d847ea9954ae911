//! Dimensions, Hilbert series, least generators, resolutions, and bases in Tate algebras.
//!
//! All are about the quotient of the free module by a module, over the localisation. Generators
//! `f + O(t^N)` are accepted where their basis is certified.

mod counts;
mod generators;
mod hilbert;
mod resolution;
mod tate;

use super::{Basis, Module};
use crate::control::Control;
use crate::error::Result;
use crate::invariants::{self, Submodule};
pub use generators::MinimalGenerators;
pub use hilbert::HilbertSeries;
pub use resolution::Resolution;
pub use tate::Tate;

/// A positive weight for each variable, and a degree for each component, or one for an ideal.
///
/// An empty list stands for the default. That is what the ordering says, as `wp(2,3)`, `ws(2,3)`
/// and `am(2,3,0,5)` do, and else 1 for a weight and 0 for a degree. If the generators are not
/// homogeneous for that, but are for other degrees or for the weights 1, the default is those.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Grading {
    /// The weights of the variables.
    pub weights: Vec<i64>,
    /// The degrees of the components.
    pub degrees: Vec<i64>,
}

impl Grading {
    /// The grading with these lists, of which either may be empty.
    pub fn new(weights: &[i64], degrees: &[i64]) -> Grading {
        Grading {
            weights: weights.to_vec(),
            degrees: degrees.to_vec(),
        }
    }

    fn of(&self, module: Submodule<'_>, control: &Control) -> Result<invariants::Grading> {
        invariants::Grading::choose(module, &self.weights, &self.degrees, control)
    }
}

impl Module {
    /// The numerators, of a module that is settled.
    fn submodule(&self) -> Submodule<'_> {
        Submodule {
            ring: self.ring().raw(),
            rank: self.rank(),
            generators: self.raw(),
        }
    }
}

impl Basis {
    fn submodule(&self) -> Result<Submodule<'_>> {
        self.whole()?;
        Ok(self.preimage.submodule())
    }
}
