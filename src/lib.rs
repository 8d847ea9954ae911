//! Standard bases and division with remainder in R\[\[t\]\]\[x\]^s.
//!
//! A [`Ring`] holds [`Polynomial`]s and [`Module`]s, and a module has a [`Basis`]. All four are
//! immutable, cheap to clone, and can be shared between threads. A call that may take long gets a
//! [`Context`], which holds the options and limits and can cancel it.
//!
//! ```
//! use ecart::{Context, Module, Polynomial, Ring};
//!
//! let context = Context::new();
//! let ring = Ring::new(&context, "ZZ[[t]][x,y]", "a(-1,3,3),lp")?;
//! let basis = Module::parse(&context, &ring, "2-t, 4*x+t^3*y")?.standard_basis(&context)?;
//! assert_eq!(basis.leading_module().to_string(), "2,t^2*x");
//! assert!(basis.contains(&context, &Polynomial::parse(&context, &ring, "t^2*x+8*y")?)?);
//! # Ok::<(), ecart::Error>(())
//! ```
#![warn(missing_docs)]

mod algebra;
mod api;
mod basis;
mod control;
mod division;
mod error;
mod ffi;
mod ground;
mod invariants;
mod monomial;
mod poly;
mod polyhedra;
mod tate;
mod text;
mod tropical;
mod variety;

pub use algebra::GroundRing;
pub use api::*;
pub use basis::Method;
pub use control::{Explanation, Journal, Progress};
pub use error::{Error, ErrorKind, Position, Result};
pub use num_bigint::BigInt;
pub use poly::Cut;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust-api.md")]
#[doc = include_str!("../docs/own-ground-ring.md")]
struct TheManualsExamples;
