//! Whole tropical varieties and Gröbner complexes.
//!
//! The ideal is homogenised by a last variable h and saturated by all variables. A weight is a
//! vector (w₀, w), under which c·x^α weighs w·α − w₀·v(c), so every cell is a cone. Its rays are
//! kept modulo the lineality space, in the form that is zero at that space's pivots.
//!
//! A [`Plan`] answers hypersurfaces and finite sets outright. It splits any other ideal into parts
//! by dimension, and prepares each for many bases. A [`Traversal`] then hands out steps, each a pure
//! function: from a weight to its cell, or from a ridge to the directions of its neighbours.
//!
//! Two checks stand behind every traversal. The multiplicities, which come from the cells, must
//! balance at the ridges, whose neighbours come from the links. And the cells must account for the
//! whole degree of the ideal. Where they do not yet, the deficit leads to the next start.

mod buchberger;
mod cell;
mod coefficients;
mod complex;
mod finished;
mod hypersurface;
mod input;
mod laurent;
mod limits;
mod link;
mod plan;
mod points;
mod prepared;
mod saturation;
mod staircase;
mod system;
mod traversal;

use crate::error::{Error, ErrorKind};
pub use finished::Finished;
pub use input::Input;
pub use plan::{Goal, Plan, multiplicity_of, prepare};
pub use prepared::Prepared;
pub use traversal::{Checkpoint, Outcome, Task, Traversal};

/// The error for a result that contradicts the theory.
fn fault(what: &str) -> Error {
    let message = format!("a check of the tropical variety has failed: {what}");
    Error::new(ErrorKind::Internal, message)
}
