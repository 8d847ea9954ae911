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

use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing, Series};
pub use coefficients::ground_division;
pub use components::in_every_component;
pub use determinate::{determinate_division, require_x_homogeneous, weight_vector};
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

impl Division {
    /// Multiplies both sides of the identity.
    pub fn multiply(&mut self, ring: &PolyRing, factor: &Poly, control: &Control) -> Result<()> {
        let ends = [&mut self.unit, &mut self.remainder];
        for part in self.quotients.iter_mut().chain(ends) {
            *part = ring.mul(part, factor, control)?;
        }
        Ok(())
    }

    /// Turns a division of numerators into one of the series themselves.
    pub fn restore_units(
        &mut self,
        ring: &PolyRing,
        f: Series<'_>,
        divisors: &[Series<'_>],
        control: &Control,
    ) -> Result<()> {
        let quotients = self.quotients.iter_mut().zip(divisors);
        for (factor, series) in quotients.chain([(&mut self.unit, &f)]) {
            if let Some(denominator) = series.denominator {
                *factor = ring.mul(factor, denominator, control)?;
            }
        }
        Ok(())
    }

    /// Multiplies the identity out.
    pub fn holds(
        &self,
        ring: &PolyRing,
        f: &Poly,
        divisors: &[Poly],
        control: &Control,
    ) -> Result<bool> {
        let sum = ring.combine(self.quotients.iter().zip(divisors), control)?;
        let sum = ring.add(&sum, &self.remainder, control)?;
        Ok(ring.equal(&sum, &ring.mul(&self.unit, f, control)?))
    }
}
