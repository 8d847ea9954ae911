//! Standard bases.

pub mod engine;
mod membership;
pub mod scalars;
pub mod strategy;

use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{degree, exponents};
use crate::poly::{Poly, PolyRing};
use engine::Task;
pub use membership::{contains, leading_term_lies_in, witness};
use scalars::with_scalars;

/// The method for a standard basis. All give the same leading module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The valuation method for an ideal with `p-t`, and else the method that needs less work.
    #[default]
    Auto,
    /// Mora's tangent cone method.
    Mora,
    /// Lazard's method, by homogenisation.
    Lazard,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub method: Method,
    /// Computes only the elements up to this x-degree. The generators must be x-homogeneous.
    pub max_x_degree: Option<u64>,
}

fn task<'a>(ring: &'a PolyRing, generators: &'a [Poly], options: &Options) -> Result<Task<'a>> {
    if options.max_x_degree.is_some() {
        let x_degree = |m: &[u32]| degree(&exponents(m)[ring.series..]);
        let mixed = |f: &Poly| f.monomials().any(|m| x_degree(m) != x_degree(f.term(0).1));
        if let Some(index) = generators.iter().position(mixed) {
            let message = format!(
                "a bound on the x-degree needs x-homogeneous generators, and generator {} is not",
                index + 1
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
    }
    Ok(Task {
        max_x_degree: options.max_x_degree,
        ..Task::new(ring, generators)
    })
}

/// A minimal strong standard basis with canonical leading coefficients.
pub fn standard_basis(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    let task = task(ring, generators, options)?;
    with_scalars!(&*ring.ground, |scalars| strategy::race(
        scalars,
        task,
        options.method,
        control
    ))
}
