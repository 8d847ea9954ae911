//! The proved reasons to skip work. Each file starts with its proof.
//!
//! Most of the time would go into showing that rows reduce to zero. Each bound is fed with the
//! leading terms so far, and answers one question about a monomial or a degree.
//!
//! | Bound | Applies to | Says |
//! |---|---|---|
//! | [`Corner`] | local orderings, and each x-degree of x-homogeneous input | which terms lie in the module |
//! | [`HilbertBound`] | fields | how many leading monomials a degree can still bring |
//! | [`DepthBound`] | x-homogeneous ideals of `K[[t]][x]` and `ZZ/m[[t]][x]` | which pairs reduce to zero |

mod corner;
mod depth;
mod hilbert;

pub use corner::Corner;
pub use depth::DepthBound;
pub use hilbert::HilbertBound;
