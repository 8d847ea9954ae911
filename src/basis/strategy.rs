//! Ways to run the pair engine.

use super::engine::{Corner, Engine, Grading, Strategy, Task};
use super::scalars::{Scalars, Words, with_scalars};
use crate::control::{Control, Racer};
use crate::error::{ErrorKind, Result};
use crate::ground::GroundKind;
use crate::poly::Poly;

const SPRINT_WORK: u64 = 1 << 15;

/// An engine that has run on the task's generators.
pub fn run<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    strategy: &Strategy,
    corner: Option<Corner>,
    control: &'a Control,
) -> Result<Engine<'a, S>> {
    let mut engine = Engine::new(scalars, task, strategy, corner, control);
    engine.add_generators(task.generators)?;
    engine.run()?;
    Ok(engine)
}

/// A method for the task's standard basis.
pub fn racer(task: Task<'_>, handicap: u64, strategy: Strategy) -> Racer<'_, Vec<Poly>> {
    Racer::new(handicap, move |control| basis(task, &strategy, control))
}

pub fn basis(task: Task<'_>, strategy: &Strategy, control: &Control) -> Result<Vec<Poly>> {
    with_scalars!(&*task.ring.ground, |scalars| {
        run(scalars, task, strategy, task.corner(), control)?.basis()
    })
}

/// The basis, if Mora's method finds it in less time than a race would take to set up.
pub fn sprint(task: Task<'_>, control: &Control) -> Result<Option<Vec<Poly>>> {
    let strategy = Strategy::mora(Grading::total(task.ring));
    match control.within(SPRINT_WORK, || basis(task, &strategy, control)) {
        Err(error) if error.kind() == ErrorKind::Overflow => Ok(None),
        outcome => outcome,
    }
}

/// A method for a quotient of finite length under a local ordering, unless there can be none.
/// It computes to ever greater depths, and on any other quotient it never ends.
pub fn jet_racer(task: Task<'_>, handicap: u64) -> Option<Racer<'_, Vec<Poly>>> {
    let corner = task.corner().filter(Corner::is_local)?;
    let leads = task.generators.iter().filter_map(Poly::leading);
    let mut depths: Vec<i64> = leads.map(|lead| corner.depth_of(lead.1)).collect();
    depths.sort_unstable();
    // By Krull's theorem, fewer generators leave a quotient of positive dimension.
    let least = *depths.get(task.ring.variables() + task.rank.max(1) as usize - 2)?;
    Some(Racer::new(handicap, move |control| {
        let mut floor = least + corner.step();
        if task.ring.ground.kind() == GroundKind::Rationals {
            // Residues find the depth far more cheaply. A wrong guess costs only time.
            floor = deepen(&Words::LARGE_FIELD, task, &corner, floor, control)?.1 + corner.step();
        }
        with_scalars!(&*task.ring.ground, |scalars| {
            deepen(scalars, task, &corner, floor, control)?.0.basis()
        })
    }))
}

/// The first engine whose assumed corner is justified, and the depth of the true corner.
fn deepen<'a, S: Scalars>(
    scalars: &'a S,
    task: Task<'a>,
    corner: &Corner,
    mut floor: i64,
    control: &'a Control,
) -> Result<(Engine<'a, S>, i64)> {
    let strategy = Strategy::mora(corner.depth().clone());
    let (mut stride, mut last_work) = (corner.step(), 0);
    loop {
        let start = control.work();
        let engine = run(
            scalars,
            task,
            &strategy,
            Some(corner.assuming(floor)?),
            control,
        )?;
        if let Some(depth) = engine.justified_floor()? {
            return Ok((engine, depth.max(0)));
        }
        // The cost rises steeply with the depth, so the stride is steered to about double it.
        let work = control.work() - start;
        if work < 2 * last_work {
            stride += 1 + stride / 2;
        } else if work > 3 * last_work {
            stride -= stride / 2;
        }
        (floor, last_work) = (floor + stride, work);
    }
}
