//! Standard bases and division with remainder in R\[\[t\]\]\[x\]^s.
#![allow(dead_code, unused_imports)]

mod basis;
mod control;
mod division;
mod error;
mod ground;
mod monomial;
mod poly;
mod text;

pub use control::Progress;
pub use error::{Error, ErrorKind, Position, Result};
