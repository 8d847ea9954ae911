//! Standard bases by way of a Gröbner basis under `dp`, which often takes a thousandth of the time.
//!
//! Homogenised, that basis generates the homogenisation of the whole module. So no degree has
//! to be visited twice, and over a field Lazard's method knows from the Hilbert series how many
//! leading monomials each degree must bring.

use super::engine::{Engine, Grading, Strategy, Task};
use super::scalars::{Scalars, with_scalars};
use super::{Options, standard_basis, strategy};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::monomial::divides;
use crate::poly::Poly;

/// A basis of the module over the polynomial ring. Its terms are in the order of `dp`.
pub fn global_basis(task: Task<'_>, control: &Control) -> Result<Vec<Poly>> {
    graded_basis(task, &Grading::total(task.ring), control)
}

/// The same for an ordering that starts with positive weights.
pub fn graded_basis(task: Task<'_>, grading: &Grading, control: &Control) -> Result<Vec<Poly>> {
    let global = task.ring.under_weights(&grading.weights);
    let generators = global.adopt(task.generators, control)?;
    standard_basis(&global, &generators, &Options::default(), control)
}

/// An engine for Lazard's method that has been given a [`global_basis`].
pub fn engine<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    global: &[Poly],
    control: &'a Control,
) -> Result<Engine<'a, S>> {
    let task = Task {
        polynomial: true,
        ..task
    };
    let strategy = Strategy::lazard(Grading::total(task.ring));
    let mut engine = Engine::new(scalars, task, &strategy, None, control);
    engine.add_global_basis(global)?;
    Ok(engine)
}

/// The leading term, if an element over a field is that times a unit.
pub fn without_unit(g: Poly) -> Poly {
    match g.monomials().all(|m| divides(g.term(0).1, m)) {
        true => g.leading_term(),
        false => g,
    }
}

pub fn racer(task: Task<'_>, handicap: u64) -> Racer<'_, Vec<Poly>> {
    Racer::new(handicap, move |control| {
        let global = &global_basis(task, control)?;
        if !task.ring.ground.is_field() {
            let task = Task {
                generators: &task.ring.adopt(global, control)?,
                ..task
            };
            return strategy::basis(task, &Strategy::mora(Grading::total(task.ring)), control);
        }
        with_scalars!(&*task.ring.ground, |scalars| {
            let mut engine = engine(scalars, task, global, control)?;
            engine.run_with_sketches()?;
            Ok(engine.basis()?.into_iter().map(without_unit).collect())
        })
    })
}
