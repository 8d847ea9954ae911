//! Division with remainder.
//!
//! Every division takes the largest term of a running sum and subtracts the multiples of divisors
//! that cancel it. The kinds differ in which divisors they allow, and in when they stop.

mod accumulator;
mod coefficients;
mod mora;
mod weak;

use crate::poly::Poly;
pub use coefficients::ground_division;
pub use weak::{weak_division, weak_normal_form};

/// `unit·f = Σ quotients[i]·divisors[i] + remainder`.
#[derive(Clone, Debug)]
pub struct Division {
    pub unit: Poly,
    pub quotients: Vec<Poly>,
    pub remainder: Poly,
}
