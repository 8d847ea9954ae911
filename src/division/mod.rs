//! Division with remainder.
//!
//! Every division takes the largest term of a running sum and subtracts the multiples of divisors
//! that cancel it. The kinds differ in which divisors they allow, and in when they stop. A weak
//! division stops at the first irreducible term and needs a unit to get there. The others divide
//! every term, inside a window of monomials that the precision fixes.

mod accumulator;
mod coefficients;
mod components;
mod determinate;
mod mora;
mod padic;
mod reduced;
mod termwise;
mod weak;
mod weights;
mod window;

use crate::poly::Poly;
pub use coefficients::ground_division;
pub use components::in_every_component;
pub use determinate::{Determinate, determinate_division, require_x_homogeneous, weight_vector};
pub use mora::Task;
pub use padic::Uniformizer;
pub use reduced::{Reduced, Reduction};
pub use termwise::{Rule, Termwise};
pub use weak::{weak_division, weak_normal_form};
pub use weights::require_leading_terms;

/// `unit·f = Σ quotients[i]·divisors[i] + remainder`.
#[derive(Clone, Debug)]
pub struct Division {
    pub unit: Poly,
    pub quotients: Vec<Poly>,
    pub remainder: Poly,
}
