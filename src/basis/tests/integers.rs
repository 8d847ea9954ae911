//! The short cuts for long computations over ZZ.

use super::{WORK, assert_combinations, assert_same_module, for_problems};
use crate::basis::bounds::Corner;
use crate::basis::engine::Engine;
use crate::basis::plan::candidates;
use crate::basis::routes::tracking;
use crate::basis::scalars::Exact;
use crate::basis::task::{Grading, Strategy, Task, Tuning};
use crate::basis::{Method, Options, standard_basis};
use crate::control::Control;
use crate::error::Result;

/// An engine over ZZ that has its generators.
fn heavy<'a>(
    task: Task<'a>,
    strategy: &Strategy,
    control: &'a Control,
) -> Result<Engine<'a, Exact>> {
    let mut engine = Engine::new(&Exact::Integers, task, strategy, Corner::of(&task), control);
    engine.add_generators(task.generators)?;
    Ok(engine)
}

/// Checks heavy runs with and without factors, each by the strategy chosen for its task.
fn check_heavy_runs(mut choose: impl FnMut(&Task<'_>) -> Strategy) {
    for_problems(&["ZZ"], |task, expected, file, control| {
        let tracked = tracking::Tracked::new(task, &Options::default(), control)?;
        let strategy = &choose(&task);
        let basis = |task: Task<'_>| {
            let mut engine = heavy(task, strategy, control)?;
            engine.run()?;
            engine.basis()
        };
        assert_same_module(task.ring, [&basis(task)?, expected], file, control)?;
        let lifted = tracked.split(basis(tracked.task())?, control)?;
        assert_combinations(task, &lifted, expected, file, control)
    });
}

#[test]
fn short_reducers_and_digits_keep_the_module_and_the_factors() {
    let mut turn = 0;
    check_heavy_runs(|task| {
        let mut strategies = candidates(task, Method::Auto, &Tuning::SHIPPED);
        turn += 1;
        strategies.swap_remove(turn % strategies.len()).1
    });
}

#[test]
fn gcd_elements_need_no_pairs_of_their_own() {
    check_heavy_runs(|task| Strategy::lazard(Grading::total(task.ring)));
}

#[test]
fn gcd_elements_lose_no_syzygy() {
    let mut tidy = false;
    for_problems(&["ZZ"], |task, _, file, control| {
        let (global, options) = (&task.ring.under_dp(), &Options::default());
        tidy = !tidy;
        let ring = if tidy { global } else { task.ring };
        let tracked = tracking::Tracked::new(task, options, control)?;
        let task = Task {
            ring,
            syzygies: true,
            tidy,
            ..tracked.task()
        };
        let strategy = &Strategy::lazard(Grading::total(ring));
        let module = |mut engine: Engine<'_, Exact>| {
            engine.run()?;
            standard_basis(
                ring,
                &ring.adopt(&engine.syzygies()?, control)?,
                options,
                control,
            )
        };
        let found = module(heavy(task, strategy, control)?)?;
        // With the shipped tuning, so short a run has no gcd elements.
        let plain = &Control::default();
        let Some(expected) = plain.within(WORK, || module(heavy(task, strategy, plain)?))? else {
            return Ok(());
        };
        assert_same_module(ring, [&found, &expected], file, control)
    });
}
