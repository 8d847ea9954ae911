//! What people ask of a standard basis: dimensions, Hilbert series, least generators, resolutions.
//!
//! The counts come from a leading module, under an ordering that is chosen here to suit the
//! question, and the [`pivot`] algorithm. Least generators and minimal resolutions rest on
//! Nakayama's lemma, so they need a [`Grading`] or a local ring; over a field they are found by
//! [`linear`] algebra, one degree at a time. Elsewhere a list merely has none to spare.

mod generators;
mod grading;
mod hilbert;
mod kbase;
mod krull;
mod linear;
mod nakayama;
mod pivot;
mod resolution;
mod singularity;

use crate::basis::{Options, standard_basis};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Poly, PolyRing};
pub use generators::{kernel, minimal_generators};
pub use grading::Grading;
pub use hilbert::{HilbertSeries, colength};
pub use kbase::monomials_outside;
pub use krull::krull_dimension;
pub use resolution::{Resolution, resolve};
pub use singularity::{Invariant, of_complete_intersection, of_hypersurface};

/// A submodule of a free module, by its generators. The rank is 0 for an ideal.
#[derive(Clone, Copy)]
pub struct Submodule<'a> {
    pub ring: &'a PolyRing,
    pub rank: u32,
    pub generators: &'a [Poly],
}

impl<'a> Submodule<'a> {
    fn ideal(ring: &'a PolyRing, generators: &'a [Poly]) -> Self {
        Submodule {
            ring,
            rank: 0,
            generators,
        }
    }

    fn with(self, generators: &'a [Poly]) -> Self {
        Submodule { generators, ..self }
    }

    /// The rank of the free module, which is 1 for an ideal.
    fn components(self) -> usize {
        self.rank.max(1) as usize
    }

    fn monomials(self) -> impl Iterator<Item = &'a [u32]> {
        self.generators.iter().flat_map(Poly::monomials)
    }

    /// A standard basis in the same ring under any ordering.
    fn basis_in(self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        if ring.order == self.ring.order {
            return standard_basis(ring, self.generators, &Options::default(), control);
        }
        let generators = ring.adopt(self.generators, control)?;
        standard_basis(ring, &generators, &Options::default(), control)
    }

    fn basis(self, control: &Control) -> Result<Vec<Poly>> {
        self.basis_in(self.ring, control)
    }

    /// Generators of the leading module under any ordering.
    fn leading_terms_in(self, ring: &PolyRing, control: &Control) -> Result<Vec<Poly>> {
        if self.generators.iter().all(|f| f.term_count() <= 1) {
            return ring.copies(self.generators.iter().filter(|f| !f.is_zero()), control);
        }
        let basis = self.basis_in(ring, control)?;
        Ok(basis.iter().map(Poly::leading_term).collect())
    }
}

/// The component of a monomial, counted from 0 also in a vector.
fn place(monomial: &[u32]) -> usize {
    crate::monomial::component(monomial).max(1) as usize - 1
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

fn require_field(ring: &PolyRing, what: &str) -> Result<()> {
    if ring.ground.is_field() {
        return Ok(());
    }
    let ground = &ring.ground;
    Err(invalid(format!(
        "{what} needs a field, and {ground} is not known to be one"
    )))
}

/// Whether every variable is smaller than 1.
fn is_local(ring: &PolyRing) -> bool {
    !ring.order.local_variables().contains(&false)
}
