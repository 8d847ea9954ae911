//! Standard bases, and what is built from them.
//!
//! Each folder uses only those above it, which `tests/suite/engine.rs` checks.
//!
//! | Folder | Job |
//! |---|---|
//! | [`task`] | what is asked, the method, and the tuning values |
//! | [`scalars`] | coefficients in the forms that suit row operations, and the vector kernels |
//! | [`pairs`] | the queue of pairs, and its criteria |
//! | [`bounds`] | the proved reasons to skip work |
//! | [`matrix`] | elimination within one degree |
//! | [`engine`] | the loop over degrees, from those four |
//! | [`routes`] | the ways to a basis, a lift or syzygies |
//! | [`plan`] | the table of routes, the choice among them, and the race |
//! | [`derived`] | membership, lifts, normal forms and operations on modules |

mod bounds;
pub mod derived;
mod engine;
mod matrix;
mod pairs;
mod plan;
mod routes;
pub mod scalars;
mod task;
#[cfg(test)]
mod tests;

pub use derived::bases::{Lifted, combinations, standard_basis, syzygies, syzygies_with};
pub use derived::lift::lift;
pub use derived::membership::{contains, contains_given, leading_term_lies_in, witness};
pub use routes::valuation;
pub use scalars::Images;
pub use task::{Method, NEVER, Options, Settings, unforced};
