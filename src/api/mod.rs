//! The safe Rust API.
//!
//! Each type is a cheap handle on immutable data. An operation is a method in the file of its
//! topic: it checks its arguments, does the work inside [`Context::run`], and wraps the result.

mod arithmetic;
mod basis;
mod certificate;
mod context;
mod cut;
mod derived;
mod division;
mod explain;
mod ground;
mod integers;
mod invariants;
mod laurent;
mod leading;
mod lift;
mod maps;
mod module;
mod options;
mod padic;
mod polynomial;
mod problem;
mod reduced;
mod ring;
mod scope;
mod terms;
mod tropical;
mod variety;

use crate::error::{Error, ErrorKind};

pub use basis::{Basis, NormalForm};
pub use certificate::Certificate;
pub use context::{Canceller, Context};
pub use derived::Saturation;
pub use division::Division;
pub use invariants::*;
pub use lift::Lift;
pub use module::Module;
pub use polynomial::Polynomial;
pub use problem::Problem;
pub use reduced::Reduced;
pub use ring::Ring;
pub use terms::{PackedTerms, Term};
pub use tropical::*;
pub use variety::*;

/// The error for an argument that an operation does not accept.
pub(crate) fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// The error for an index that is not below `count`, the number of `things`.
pub(crate) fn out_of_range(index: usize, count: usize, things: &str) -> Error {
    invalid(format!(
        "the index {index} is out of range: the number of {things} is {count}"
    ))
}
