//! Exact rational cones and lattices.
//!
//! A polyhedron is the cone over it: its point w is any positive multiple of (1, w), and a vector
//! with the first entry 0 is a direction. All entries are [`Int`](crate::ground::Int)s, which are
//! machine words until they spill. The cones of a traversal have few rays and hundreds of redundant
//! inequalities. That suits the double description method, where such a row costs one product for
//! each ray, and no linear program.

mod cone;
mod faces;
mod lattice;
mod span;
#[cfg(test)]
mod tests;
mod vector;

pub use cone::{Cone, Description};
pub use faces::{facets_of, lower_hull};
pub use lattice::{index, orthogonal_lattice};
pub use span::Span;
pub use vector::{Vector, combine, dot, is_vertex, negated, primitive, sum, unit};
