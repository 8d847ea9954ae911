//! Ever deeper jets, for a quotient of finite length under a local ordering.
//!
//! Each run drops all terms beyond an assumed corner, until Nakayama's lemma justifies one. On any
//! other quotient that never happens.

use super::{Found, Goal, Problem, is_general};
use crate::basis::bounds::Corner;
use crate::basis::engine::Engine;
use crate::basis::scalars::{Scalars, Words, with_scalars};
use crate::basis::task::{Method, Options, Strategy, Task, inapplicable};
use crate::control::Control;
use crate::error::Result;
use crate::ground::GroundKind;
use crate::poly::Poly;

/// The corner, and a depth that it cannot lie above.
fn start(task: Task<'_>) -> Option<(Corner, i64)> {
    let corner = Corner::of(&task).filter(Corner::is_local)?;
    let leads = task.generators.iter().filter_map(Poly::leading);
    let mut depths: Vec<i64> = leads.map(|lead| corner.depth_of(lead.1)).collect();
    depths.sort_unstable();
    // By Krull's theorem, fewer generators leave a quotient of positive dimension.
    let least = *depths.get(task.ring.variables() + task.rank.max(1) as usize - 2)?;
    Some((corner, least))
}

pub fn applies(problem: Problem<'_>) -> bool {
    let is_whole = problem.wants_basis() && problem.options.max_x_degree.is_none();
    is_whole && !is_general(problem.ring) && start(problem.task()).is_some()
}

/// Whether the route will end, as a basis by another one shows.
pub fn ends(problem: Problem<'_>, control: &Control) -> Result<bool> {
    let (ring, (mut corner, _)) = (
        problem.ring,
        start(problem.task()).ok_or_else(inapplicable)?,
    );
    let options = &Options {
        method: Method::Lazard,
        ..Options::default()
    };
    let basis = problem
        .smaller((ring, problem.generators), options, Goal::Basis)?
        .solve(control)?
        .elements;
    let monic = basis.iter().filter(|g| ring.ground.is_one(g.term(0).0));
    corner.learn(monic.map(|g| g.term(0).1.to_vec()).collect(), control)?;
    Ok(corner.justified_floor(control)?.is_some())
}

pub fn run(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let task = problem.task();
    let (corner, least) = start(task).ok_or_else(inapplicable)?;
    let mut floor = least + corner.step();
    if task.ring.ground.kind() == GroundKind::Rationals {
        // Residues find the depth far more cheaply. A wrong guess costs only time.
        floor = deepen(&Words::LARGE_FIELD, task, &corner, floor, control)?.1 + corner.step();
    }
    with_scalars!(&*task.ring.ground, |scalars| {
        let engine = deepen(scalars, task, &corner, floor, control)?.0;
        engine.basis().map(Found::from)
    })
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
        let engine = Engine::completed(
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
