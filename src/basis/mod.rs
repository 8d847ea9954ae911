//! Standard bases.

pub mod derived;
pub mod engine;
mod evident;
mod general;
mod lift;
mod membership;
pub mod scalars;
mod simd;
pub mod strategy;
pub mod valuation;

use crate::control::{Control, Racer};
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::{degree, exponents};
use crate::poly::{Poly, PolyRing};
use engine::Task;
pub use general::{combinations, syzygies};
pub use lift::{Lifted, lift};
pub use membership::{contains, leading_term_lies_in, witness};
use valuation::Relation;

/// The handicap of the other strategies where the quotient may be of finite dimension.
const BESIDE_JETS: u64 = 3;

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
    /// As in [`Task`].
    pub weightless: usize,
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
        weightless: options.weightless,
        ..Task::new(ring, generators)
    })
}

/// The handicap of the pair engine beside the valuation method. It wins only on sparse problems.
fn beside(ideal: valuation::Ideal<'_>) -> u64 {
    if ideal.is_sparse() { 1 } else { 32 }
}

/// The task as one for the valuation method, if that applies.
fn valued<'a>(
    task: Task<'a>,
    relation: Option<&'a Relation>,
    options: &Options,
) -> Option<valuation::Ideal<'a>> {
    let applies = task.rank == 0
        && options.method == Method::Auto
        && (task.ring.series == 1 || options.max_x_degree.is_none());
    relation
        .filter(|_| applies)
        .map(|relation| valuation::Ideal {
            ring: task.ring,
            relation,
            generators: task.generators,
            saturated: false,
            max_degree: options.max_x_degree,
        })
}

fn racers<'a>(
    task: Task<'a>,
    ideal: Option<valuation::Ideal<'a>>,
    options: &Options,
    control: &Control,
) -> Result<Vec<Racer<'a, Vec<Poly>>>> {
    let (mut racers, mut factor) = (Vec::new(), 1);
    if let Some(ideal) = ideal {
        racers = ideal.racers(control)?;
        if !racers.is_empty() {
            factor = beside(ideal);
        }
    } else if options.method == Method::Auto && options.max_x_degree.is_none() {
        // Over ZZ, a singularity is seldom isolated modulo every prime.
        let likely = task.ring.ground.is_field();
        racers.extend(strategy::jet_racer(task, if likely { 1 } else { 3 }));
        if likely && !racers.is_empty() {
            factor = BESIDE_JETS;
        }
    }
    for (handicap, strategy) in strategy::candidates(&task, options.method) {
        racers.push(strategy::racer(task, factor * handicap, strategy));
    }
    Ok(racers)
}

/// A minimal strong standard basis with canonical leading coefficients.
pub fn standard_basis(
    ring: &PolyRing,
    generators: &[Poly],
    options: &Options,
    control: &Control,
) -> Result<Vec<Poly>> {
    let task = task(ring, generators, options)?;
    if general::applies(ring) {
        return general::standard_basis(task, options, control);
    }
    let relation = Relation::find(ring, generators, control)?.filter(|_| task.rank == 0);
    let ideal = valued(task, relation.as_ref(), options);
    if relation.is_none() && options.method == Method::Auto && options.max_x_degree.is_none() {
        let quick = match evident::basis(ring, generators, control)? {
            None => strategy::sprint(task, control)?,
            evident => evident,
        };
        if let Some(basis) = quick {
            return Ok(basis);
        }
    }
    let mut basis = control.race(&racers(task, ideal, options, control)?)?.1;
    // A constant leading term comes first, and in a proper ideal with `p-t` it is p.
    if let Some(relation) = &relation
        && !ring.ground.is_one(basis[0].term(0).0)
    {
        basis[0] = relation.poly(ring);
    }
    Ok(basis)
}
