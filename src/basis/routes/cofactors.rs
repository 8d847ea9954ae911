//! A basis first, and its factors afterwards.
//!
//! Factors that are carried through a whole computation swell with every step. Those of a Gröbner
//! basis under `dp` stay short, and a division by it finds them for any polynomial combination.

use super::global::cheapest_ring;
use super::tracking::{Tracked, marked};
use super::{Found, Goal, Preview, Problem};
use crate::basis::engine::Engine;
use crate::basis::scalars::{Scalars, with_scalars};
use crate::basis::task::{Method, Options, Strategy, Task, Tuning};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::component;
use crate::poly::Poly;

/// The divisions are split into at most so many shares for threads.
const MOST_SHARES: usize = 4;

pub fn applies(problem: Problem<'_>) -> bool {
    let is_whole = problem.wants_lift() && problem.options.max_x_degree.is_none();
    is_whole && problem.ring.ground.principal().is_some()
}

/// Does a job on the problem with another goal, for which as few units are cancelled as may be.
fn with_goal<T>(
    problem: Problem<'_>,
    goal: Goal<'_>,
    job: impl FnOnce(Problem<'_>) -> Result<T>,
) -> Result<T> {
    let options = &Options {
        method: Method::Auto,
        keeps_units: true,
        ..problem.options.clone()
    };
    job(problem.smaller((problem.ring, problem.generators), options, goal)?)
}

fn first(problem: Problem<'_>, goal: Goal<'_>, control: &Control) -> Result<Vec<Poly>> {
    with_goal(problem, goal, |smaller| {
        Ok(smaller.solve(control)?.elements)
    })
}

pub fn preview(problem: Problem<'_>, show: &mut Preview<'_>) -> Result<()> {
    with_goal(problem, Goal::Basis, &mut *show)?;
    with_goal(problem, Goal::Cover(&[]), show)
}

pub fn run(problem: Problem<'_>, control: &Control) -> Result<Found> {
    let (plain, mut basis) = (problem.task(), first(problem, Goal::Basis, control)?);
    let tracked = &Tracked::new(plain, problem.options, control)?;
    let ring = plain.ring;
    let (global, grading) = &cheapest_ring(&plain);
    let task = Task {
        ring: global,
        cofactors: tracked.task().cofactors + 1,
        tidy: true,
        ..tracked.task()
    };
    let strategy = &Strategy::mora(grading.clone());
    let divisors = &with_scalars!(&*ring.ground, |scalars| {
        let engine = Engine::completed(scalars, task, strategy, None, control)?;
        [engine.basis()?, engine.syzygies()?]
    });
    let share = |elements: &[&Poly], control: &Control| {
        with_scalars!(&*ring.ground, |scalars| {
            let mut engine = Engine::new(scalars, task, strategy, None, control);
            engine.add_standard_basis(&divisors[0])?;
            engine.add_generators(&divisors[1])?;
            let row = |g: &&Poly| {
                let row = factors(&mut engine, task, g, control)?;
                (row.map(|row| ring.adopt(&tracked.factors(&row), control))).transpose()
            };
            elements.iter().map(row).collect()
        })
    };
    let mut rows: Vec<Option<Vec<Poly>>> = vec![None; basis.len()];
    let express = |basis: &[Poly], rows: &mut [Option<_>]| {
        let chosen = problem
            .needed
            .map_or(Ok(Vec::from_iter(0..basis.len())), |x| x(basis, control))?;
        let open = Vec::from_iter(chosen.iter().copied().filter(|&i| rows[i].is_none()));
        let found = in_shares(
            &Vec::from_iter(open.iter().map(|&i| &basis[i])),
            share,
            control,
        )?;
        for (index, row) in open.into_iter().zip(found) {
            rows[index] = row;
        }
        Result::Ok(chosen)
    };
    let mut chosen = express(&basis, &mut rows)?;
    // An element may have lost a unit, or its terms below a corner. Its substitute can have another
    // leading coefficient over the ring above, so the needed ones are chosen again.
    if chosen.iter().any(|&i| rows[i].is_none()) {
        let open = Vec::from_iter((0..rows.len()).filter(|&i| rows[i].is_none()));
        let leads = Vec::from_iter(open.iter().map(|&i| basis[i].leading_term()));
        for (index, g) in open.into_iter().zip(whole(problem, &leads, control)?) {
            basis[index] = g;
        }
        chosen = express(&basis, &mut rows)?;
    }
    let row = |&index: &usize| rows[index].take().expect("a combination has no remainder");
    Ok(Found {
        matrix: chosen.iter().map(row).collect(),
        elements: ring.copies(chosen.iter().map(|&index| &basis[index]), control)?,
    })
}

/// A value for each element. The shares do not depend on the number of threads.
fn in_shares<T: Send>(
    elements: &[&Poly],
    share: impl Fn(&[&Poly], &Control) -> Result<Vec<T>> + Sync,
    control: &Control,
) -> Result<Vec<T>> {
    let terms: usize = elements.iter().map(|g| g.term_count()).sum();
    let count = (terms / Tuning::of(control).share_terms.max(1) as usize).clamp(1, MOST_SHARES);
    let own = |first: usize| Vec::from_iter(elements.iter().copied().skip(first).step_by(count));
    let shares = control.map(count, |first, control| share(&own(first), control))?;
    let mut shares = Vec::from_iter(shares.into_iter().map(Vec::into_iter));
    Ok(Vec::from_iter(
        (0..elements.len()).filter_map(|index| shares[index % count].next()),
    ))
}

/// The cofactor part that belongs to g, if g is a polynomial combination.
fn factors<S: Scalars>(
    engine: &mut Engine<'_, S>,
    task: Task<'_>,
    g: &Poly,
    control: &Control,
) -> Result<Option<Poly>> {
    let (ring, mark) = (task.ring, task.rank + task.cofactors);
    let rest = engine.remainder(&marked(ring, ring.neg(g), mark, control)?, mark)?;
    let is_combination = rest
        .leading()
        .is_none_or(|lead| component(lead.1) > task.rank);
    Ok(is_combination.then_some(rest))
}

/// Polynomial combinations with some of the leading terms of a minimal strong basis.
fn whole(problem: Problem<'_>, leads: &[Poly], control: &Control) -> Result<Vec<Poly>> {
    let (ring, found) = (problem.ring, first(problem, Goal::Cover(leads), control)?);
    let pick = |lead: &Poly| {
        control.tick((found.len() * ring.variables()) as u64)?;
        let own = found.iter().find(|g| g.term(0).1 == lead.term(0).1);
        Ok(own.expect("the leading terms are covered").clone())
    };
    leads.iter().map(pick).collect()
}
