//! Reading and printing rings, orderings, polynomials and problem files.
//!
//! Every reader works on a [`cursor::Cursor`] into the whole text, so an error knows its line and
//! column. None recurses, and each refuses what passes [`limits`] before doing the work.

mod coefficient;
mod comments;
mod construction;
mod cursor;
mod cut;
mod encoding;
mod expansion;
mod expression;
mod gfan;
mod ground;
mod layout;
pub mod limits;
mod list;
mod names;
mod number;
mod order;
mod precision;
mod print;
mod problem;
mod ring;
mod sections;
mod singular;
mod span;
mod sum;
#[cfg(test)]
mod tests;
mod valued;
mod weights;

use crate::poly::Poly;
pub use expansion::{power, product};
pub use list::{parse_list, parse_poly};
pub use number::{format_integer, format_weights, parse_integer, parse_weights};
pub use print::{format_order, format_poly, format_ring};
pub use problem::{Problem, parse_problem, parse_tropical_problem};
pub use ring::{add_variable, parse_order, parse_ring, parse_ring_over};
pub use weights::parse_weight_list;

/// A polynomial, a vector or a series: `poly / denominator + O(t^precision)`.
#[derive(Clone, Debug)]
pub struct Parsed {
    pub poly: Poly,
    /// 0 for a polynomial; else the length of the longest `[…]`, or the largest i in a `gen(i)`.
    pub rank: u32,
    /// A unit that is not constant and has the leading term 1.
    pub denominator: Option<Poly>,
    /// The N of `+ O(t^N)`.
    pub precision: Option<u32>,
}

impl From<Poly> for Parsed {
    fn from(poly: Poly) -> Parsed {
        Parsed {
            rank: poly.last_component(),
            poly,
            denominator: None,
            precision: None,
        }
    }
}
