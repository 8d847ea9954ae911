//! Standard bases.

mod cofactors;
mod conversion;
mod denominator;
pub mod derived;
pub mod engine;
mod evident;
mod general;
mod lift;
mod membership;
mod modular;
mod pilot;
mod portfolio;
mod rebuild;
mod reconstruction;
pub mod scalars;
mod simd;
pub mod strategy;
mod tape;
#[cfg(test)]
mod tests;
mod tracking;
pub mod valuation;

use crate::control::{Control, Racer};
use crate::division::require_x_homogeneous;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::GroundKind;
use crate::poly::{Poly, PolyRing, Series};
use engine::{Sought, Task};
pub use general::{combinations, syzygies, syzygies_with};
pub use lift::{Lifted, lift};
pub use membership::{contains, contains_given, leading_term_lies_in, witness};
use portfolio::{Portfolio, candidates};
pub use reconstruction::Images;
use valuation::Relation;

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
    pub parameters: usize,
    /// As in [`Task`]. Other elements may come back too.
    pub sought: Option<Sought>,
    /// Asks not to cancel a unit at the very end, so that more elements are polynomial combinations.
    pub keeps_units: bool,
    /// No factors are wanted of this many generators at the end. Those that come back mean nothing,
    /// and the others are right modulo these generators.
    pub untracked: usize,
    /// The last few of those are relations of a quotient ring, each in every component in use.
    pub relations: usize,
}

impl Options {
    /// The options for generators that this many relations have been appended to.
    pub fn modulo(self, relations: usize) -> Options {
        Options {
            untracked: self.untracked + relations,
            relations: self.relations + relations,
            ..self
        }
    }
}

/// Makes a method leave its race.
fn inapplicable() -> Error {
    Error::new(ErrorKind::Unable, "the method does not apply")
}

fn task<'a>(ring: &'a PolyRing, generators: &'a [Poly], options: &Options) -> Result<Task<'a>> {
    // With parameters, the generators were checked over the ring that these come from.
    if options.max_x_degree.is_some() && options.parameters == 0 {
        let list: Vec<Series<'_>> = generators.iter().map(Series::from).collect();
        require_x_homogeneous(ring, &list, "generator")?;
    }
    Ok(Task {
        max_x_degree: options.max_x_degree,
        parameters: options.parameters,
        sought: options.sought,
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
        && (options.max_x_degree.is_none() || task.ring.series == 1 && task.parameters == 0);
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

/// The way through a global basis.
fn converted(task: Task<'_>, polynomial: bool, handicap: u64) -> Racer<'_, Vec<Poly>> {
    match task.ring.ground.kind() {
        GroundKind::Rationals => {
            let wanted = Task { polynomial, ..task };
            Racer::new(handicap, move |control| {
                modular::basis(task, wanted, control)
            })
        }
        _ => conversion::racer(task, handicap),
    }
}

/// The methods that go another way than the plain strategies. Raises the handicaps of those.
fn detours<'a>(
    task: Task<'a>,
    plain: &mut Portfolio,
    converted: impl FnOnce(u64) -> Racer<'a, Vec<Poly>>,
) -> Vec<Racer<'a, Vec<Poly>>> {
    if portfolio::suits_pilot(&task) {
        for (handicap, strategy) in plain {
            *handicap = portfolio::beside_pilot(*handicap, strategy);
        }
        return vec![Racer::new(1, move |control| pilot::basis(task, control))];
    }
    let jets = strategy::jet_racer(task, portfolio::jet_handicap(&task));
    let (handicap, factor) = portfolio::conversion_handicaps(&task, jets.is_some());
    let converted = portfolio::suits_conversion(&task).then(|| converted(handicap));
    if jets.is_some() || converted.is_some() {
        plain.iter_mut().for_each(|choice| choice.0 *= factor);
    }
    jets.into_iter().chain(converted).collect()
}

fn racers<'a>(
    task: Task<'a>,
    ideal: Option<valuation::Ideal<'a>>,
    options: &Options,
    control: &Control,
) -> Result<Vec<Racer<'a, Vec<Poly>>>> {
    let (mut racers, mut factor) = (Vec::new(), 1);
    let mut plain = candidates(&task, options.method);
    if let Some(ideal) = ideal {
        racers = ideal.racers(control)?;
        if !racers.is_empty() {
            factor = beside(ideal);
        }
    } else if options.method == Method::Auto && options.max_x_degree.is_none() {
        racers = detours(task, &mut plain, |handicap| {
            converted(task, options.keeps_units, handicap)
        });
    }
    for (handicap, strategy) in plain {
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
