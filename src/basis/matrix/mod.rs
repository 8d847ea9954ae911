//! Elimination within one degree. It knows nothing of pairs' queues or of routes.
//!
//! Each monomial that turns up gets one pivot: the best multiple of a reducer that fits into the
//! degree, or a *fresh* row found in this elimination. Pivots are built on first use and kept, so
//! this is F4's matrix without the rows that nothing needs. Where a pivot does not divide a leading
//! coefficient, an invertible step replaces it by the gcd, as in a Hermite normal form.
//!
//! [`Echelon`] does that with four parts, each of which keeps its own state:
//!
//! | Part | Holds | Lasts for |
//! |---|---|---|
//! | [`Space`] | the monomials, with their grades and the corner | the computation |
//! | [`reducers::Divisors`] | the rows that may reduce others, and the syzygies | the computation |
//! | [`pivots::Pivots`] | the multiple chosen for each monomial | one degree |
//! | [`sum::WorkingSum`] | the row under reduction | one row |
//!
//! [`batches`] chooses how the rows of a degree are reduced: one by one, sixteen in [`lanes`], or all
//! in a [`frozen`] matrix.

mod batches;
mod digits;
mod echelon;
mod fresh;
mod frozen;
mod kept;
mod lanes;
mod pivots;
mod reducers;
mod sharing;
mod short;
mod space;
mod sum;
mod tails;

pub use echelon::{Echelon, Tails};
pub use fresh::Fresh;
pub use lanes::{LANES, Sum};
pub use reducers::Reducer;
pub use space::{Row, Space};
