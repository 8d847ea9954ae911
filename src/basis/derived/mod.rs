//! What is built from standard bases, syzygies and division.
//!
//! These operations ask the planner for each basis that they need, so a forced method reaches them
//! all. Where several ways lead to one answer, as for membership and weak division, those race.

pub(super) mod bases;
mod certificate;
pub(super) mod charted;
mod divide;
mod inverted;
pub(super) mod lift;
pub(super) mod membership;
mod modules;
mod normal;
mod prune;
mod reduced;
mod represent;
mod schreyer;
mod series;

use super::task::inapplicable;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::degree;
use crate::poly::{Poly, PolyRing};
pub use certificate::Certificate;
pub use divide::divide;
pub use modules::{colon, eliminate, equal, includes, intersect, saturate};
pub use normal::normal_form;
pub use prune::pruned_syzygies;
pub use reduced::{Divisors, Role, minimal_subset, reorder};
pub use represent::represent;
pub use schreyer::{schreyer_ring, syzygy_basis};
pub use series::{contains_series, is_certified, power_of_t, restore_units, t_is_in_radical};

/// Constants that combine the elements with the leading monomial `gen(index)`, or 1 for the index
/// 0, to one whose leading coefficient is 1.
fn monic_factors(
    ring: &PolyRing,
    elements: &[Poly],
    index: u32,
    control: &Control,
) -> Result<Option<Vec<Poly>>> {
    let constant = |f: &Poly| -> Coeff {
        match f.leading() {
            Some((c, [exponents @ .., last])) if *last == index && degree(exponents) == 0 => {
                c.clone()
            }
            _ => ring.ground.zero(),
        }
    };
    let constants: Vec<Coeff> = elements.iter().map(constant).collect();
    let factors = ring.ground.solve(&ring.ground.one(), &constants, control)?;
    Ok(factors.map(|factors| factors.into_iter().map(|c| ring.constant(c)).collect()))
}
