//! Which strategies run on a problem.
//!
//! Their costs differ by orders of magnitude, and no rule foretells the winner. So the one that
//! wins most often gets most of the time, and the others a share that costs little.

use super::Method;
use super::engine::{Corner, Engine, Grading, Strategy, Task};
use super::scalars::{Scalars, Words, with_scalars};
use crate::control::{Control, Racer};
use crate::error::{ErrorKind, Result};
use crate::ground::GroundKind;
use crate::poly::Poly;

const SPRINT_WORK: u64 = 1 << 15;

/// The strategies worth a try, each with its handicap. The likeliest winner comes first.
pub fn candidates(task: &Task<'_>, method: Method) -> Vec<(u64, Strategy)> {
    let (ring, variables) = (task.ring, task.ring.variables());
    let weighty = variables - task.weightless;
    let total = Grading::new((0..variables).map(|i| i64::from(i < weighty)).collect());
    let first = Grading::of_row(&ring.order.rows()[0], variables, task.rank);
    let is_graded = |grading: &Grading| {
        let same = |f: &Poly| {
            f.monomials()
                .all(|m| grading.of(m) == grading.of(f.term(0).1))
        };
        task.generators.iter().all(same)
    };
    match method {
        Method::Mora => return vec![(1, Strategy::mora(total))],
        Method::Lazard => return vec![(1, Strategy::lazard(total))],
        Method::Auto if is_graded(&total) => return vec![(1, Strategy::mora(total))],
        Method::Auto => {}
    }
    let is_positive = |grading: &Grading| grading.weights[..weighty].iter().all(|&w| w > 0);
    if let Some(first) = first.clone().filter(is_positive) {
        // No row has an ecart, so both methods are Buchberger's.
        let other = (first.weights != total.weights).then(|| (4, Strategy::mora(total)));
        return [(1, Strategy::mora(first))]
            .into_iter()
            .chain(other)
            .collect();
    }
    let local = Grading::new(
        ring.order
            .local_variables()
            .into_iter()
            .map(i64::from)
            .collect(),
    );
    let weighted = first.map_or(total.clone(), |row| {
        let weights = row.weights.iter().zip(&total.weights);
        Grading::new(weights.map(|(w, &least)| w.abs().max(least)).collect())
    });
    let layers = |weight: i64, other: i64| {
        Grading::new(
            (0..variables)
                .map(|i| {
                    if i < ring.series {
                        other
                    } else {
                        weight * i64::from(i < weighty)
                    }
                })
                .collect(),
        )
    };
    let layered = local != total && ring.series > 0 && is_graded(&layers(1, 0));
    // One for each of the strategies below, or 0 to leave it out.
    let handicaps = match ring.ground.kind() {
        _ if local == total && !ring.ground.is_field() => [2, 1, 8, 8, 0, 0],
        GroundKind::Rationals if layered => [2, 0, 8, 0, 0, 1],
        _ if layered && ring.ground.is_field() => [1, 0, 16, 0, 0, 8],
        GroundKind::Residues(_) if layered => [16, 0, 16, 0, 1, 0],
        _ if layered => [1, 32, 10, 24, 0, 0],
        _ => [1, 3, 6, 8, 0, 0],
    };
    let strategies = [
        Strategy::mora(total),
        Strategy::lazard(local.clone()),
        Strategy::lazard(weighted.clone()),
        Strategy::mora(local),
        // One x-degree after the other.
        Strategy::mora(layers(1 << 10, 1)),
        Strategy {
            lazy: true,
            ..Strategy::mora(weighted)
        },
    ];
    let mut chosen: Vec<(u64, Strategy)> = Vec::new();
    for (handicap, strategy) in handicaps.into_iter().zip(strategies) {
        if handicap > 0 && chosen.iter().all(|old| old.1 != strategy) {
            chosen.push((handicap, strategy));
        }
    }
    chosen.sort_by_key(|choice| choice.0);
    chosen
}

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

fn basis(task: Task<'_>, strategy: &Strategy, control: &Control) -> Result<Vec<Poly>> {
    with_scalars!(&*task.ring.ground, |scalars| {
        run(scalars, task, strategy, task.corner(), control)?.basis()
    })
}

/// The basis, if Mora's method finds it in less time than a race would take to set up.
pub fn sprint(task: Task<'_>, control: &Control) -> Result<Option<Vec<Poly>>> {
    let strategy = Strategy::mora(Grading::new(vec![1; task.ring.variables()]));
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
