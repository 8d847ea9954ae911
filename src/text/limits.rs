//! The stated limits on input. `docs/limits.md` lists them for users.

use std::fmt::Display;

use crate::error::{Error, ErrorKind};
pub use crate::monomial::MAX_EXPONENT;

/// The variables of a ring.
pub const MAX_VARIABLES: usize = 1 << 13;
/// The rank of a free module.
pub const MAX_RANK: u32 = 1 << 20;
/// The bytes in the name of a variable.
pub const MAX_NAME: usize = 255;
/// The bytes in a product written without `*`.
pub const MAX_WORD: usize = 1 << 14;
/// The brackets open at one time.
pub const MAX_NESTING: usize = 10_000;
/// The bits of an integer: about ten million digits.
pub const MAX_INTEGER_BITS: u64 = 1 << 25;
/// The bits of a weight, after its row is cleared of fractions.
pub const MAX_WEIGHT_BITS: u64 = 1 << 16;
/// The blocks of an ordering.
pub const MAX_BLOCKS: usize = 2 * MAX_VARIABLES;
/// The bytes that the result of one product or power may need.
pub const MAX_EXPANSION_BYTES: u64 = 1 << 29;
/// The word operations that one product or power may need.
pub const MAX_EXPANSION_WORK: u64 = 1 << 35;
/// The same for a product in a ground ring that is written in parentheses.
pub const MAX_COEFFICIENT_WORK: u64 = 1 << 28;
/// The common denominator of the exponents of t in tropical input.
pub const MAX_RAMIFICATION: u32 = 1 << 16;
/// The variables of a ground ring.
pub const MAX_GROUND_VARIABLES: usize = 256;
/// The brackets and constructions in a ground ring.
pub const MAX_GROUND_PARTS: usize = 64;

/// The error for a quantity beyond its limit.
#[cold]
pub fn exceeded(what: impl Display, limit: impl Display) -> Error {
    let message = format!("{what} is above the limit of {limit}");
    Error::new(ErrorKind::Overflow, message)
}
