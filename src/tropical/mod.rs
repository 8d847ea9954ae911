//! Initial ideals, the monomial test and Gröbner cones, over a field with a valuation.
//!
//! The field is QQ with a prime p, or K((t)). Either way the work is done in R[[t]][x], where t
//! stands for p, on generators that are homogenised in x. There the initial forms of a standard
//! basis for the weight (-1, w) are a Gröbner basis of the initial ideal for the tiebreak, so all
//! that follows the basis is cheap.

mod cone;
mod ideal;
mod monomials;
mod reduced;
mod setting;
mod survey;
mod weight;

pub use cone::Cone;
pub use ideal::Ideal;
pub use setting::{Level, Setting};
pub use survey::Verdict;
pub use weight::Weight;
