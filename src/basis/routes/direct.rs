//! Mora's and Lazard's method: the pair engine on the generators as they are.

use super::global::cheapest_ring;
use super::tracking::Tracked;
use super::{Found, Goal, Problem};
use crate::basis::bounds::Corner;
use crate::basis::engine::Engine;
use crate::basis::scalars::with_scalars;
use crate::basis::task::{Strategy, Task};
use crate::control::Control;
use crate::error::Result;
use crate::poly::Poly;

pub fn run(problem: Problem<'_>, strategy: &Strategy, control: &Control) -> Result<Found> {
    match problem.goal {
        Goal::Basis => basis(problem.task(), strategy, control).map(Found::from),
        Goal::Cover(leads) => cover(problem.task(), leads, strategy, control).map(Found::from),
        Goal::Syzygies => syzygies(problem, false, strategy, control),
        Goal::Lift => {
            let tracked = Tracked::new(problem.task(), problem.options, control)?;
            tracked.split(basis(tracked.tidy_task(), strategy, control)?, control)
        }
    }
}

pub fn basis(task: Task<'_>, strategy: &Strategy, control: &Control) -> Result<Vec<Poly>> {
    with_scalars!(&*task.ring.ground, |scalars| {
        Engine::completed(scalars, task, strategy, Corner::of(&task), control)?.basis()
    })
}

fn cover(
    task: Task<'_>,
    leads: &[Poly],
    strategy: &Strategy,
    control: &Control,
) -> Result<Vec<Poly>> {
    with_scalars!(&*task.ring.ground, |scalars| {
        let mut engine = Engine::new(scalars, task, strategy, None, control);
        engine.add_generators(task.generators)?;
        engine.run_to_cover(leads)?;
        engine.basis()
    })
}

/// Localisation is flat, so the syzygies under `dp` generate those under any ordering.
pub fn syzygies(
    problem: Problem<'_>,
    under_dp: bool,
    strategy: &Strategy,
    control: &Control,
) -> Result<Found> {
    let (ring, plain) = (problem.ring, problem.task());
    let (global, tracked) = (
        &cheapest_ring(&plain).0,
        Tracked::new(plain, problem.options, control)?,
    );
    let task = Task {
        ring: if under_dp { global } else { ring },
        syzygies: true,
        tidy: under_dp || ring.order == global.order,
        ..tracked.task()
    };
    let rows = with_scalars!(&*ring.ground, |scalars| {
        Engine::completed(scalars, task, strategy, None, control)?.syzygies()?
    });
    let mut found = Vec::new();
    for row in rows {
        let mut vector = ring.zero();
        for (c, m) in row.terms() {
            let mut m = m.to_vec();
            m[ring.variables()] -= plain.rank;
            vector.push(c.clone(), &m);
        }
        found.push(ring.collect(&vector, control)?);
    }
    control.sort(&mut found, 4, |a, b| {
        let order = || a.monomials().cmp(b.monomials());
        a.term_count().cmp(&b.term_count()).then_with(order)
    })?;
    found.dedup_by(|a, b| ring.equal(a, b));
    Ok(found.into())
}
