//! Ground rings that are built from others, and those that a caller supplies.
//!
//! There are three constructions, and each takes any ground ring: a quotient of a polynomial ring
//! ([`Algebra`]), a localisation at a prime ([`Localised`]) and a [`Product`]. Each solves its
//! linear equations through the ring that it is built on, offers gcds where it knows itself to be
//! a principal ideal ring, and is its own [`Chart`](crate::ground::Chart).

mod divisor;
mod equations;
mod euclidean;
mod fractions;
mod irreducible;
mod localised;
mod multivariate;
mod primes;
mod product;
mod quotient;
mod sum;
mod supplied;
#[cfg(test)]
mod tests;
mod valued;

pub use euclidean::Line;
pub use localised::{Fraction, Localised};
pub use product::Product;
pub use quotient::{Algebra, zero_ring};
pub use supplied::{GroundRing, Supplied};
