//! Which strategies run on a problem.

use super::Method;
use super::engine::{Engine, Grading, Strategy, Task};
use super::scalars::{Scalars, with_scalars};
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::poly::Poly;

/// The strategies worth a try, each with its handicap.
pub fn candidates(task: &Task<'_>, method: Method) -> Vec<(u64, Strategy)> {
    let total = Grading::new(vec![1; task.ring.variables()]);
    let strategy = |lazard| Strategy {
        grading: total.clone(),
        lazard,
        saturate: true,
    };
    match method {
        Method::Mora => vec![(1, strategy(false))],
        Method::Lazard => vec![(1, strategy(true))],
        Method::Auto => vec![(1, strategy(false)), (1, strategy(true))],
    }
}

/// An engine that has run on the task's generators.
pub fn run<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    strategy: &Strategy,
    control: &'a Control,
) -> Result<Engine<'a, S>> {
    let mut engine = Engine::new(scalars, task, strategy, task.corner(), control);
    engine.add_generators(task.generators)?;
    engine.run()?;
    Ok(engine)
}

/// A method for the task's standard basis.
pub fn racer(task: Task<'_>, handicap: u64, strategy: Strategy) -> Racer<'_, Vec<Poly>> {
    Racer::new(handicap, move |control| {
        with_scalars!(&*task.ring.ground, |scalars| {
            run(scalars, task, &strategy, control)?.basis()
        })
    })
}
