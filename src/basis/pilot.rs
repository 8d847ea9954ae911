//! Lazard's method over ZZ, for a grading that trials modulo a prime have chosen.
//!
//! A reduced row fills all the monomials that its degree allows, so the grading can change the cost
//! fivefold either way. A run modulo a prime costs about a hundredth as much, and rises and falls
//! with it. Every grading gives the same leading module, so a misleading prime costs only time.

use super::conversion::Global;
use super::engine::{Engine, Grading, Strategy, Task};
use super::scalars::{Exact, Words};
use super::strategy;
use crate::control::Control;
use crate::error::{ErrorKind, Result};
use crate::poly::Poly;

/// No trial is made before the engine has done this much work. The unit tests do far less.
const FIRST_WORK: u64 = if cfg!(test) { 1 << 10 } else { 1 << 25 };
/// Beyond this work for a pair, spare ones were measured to cost more than they save.
const DEAR_PAIR: u64 = if cfg!(test) { 1 << 9 } else { 1 << 21 };
/// The first trial may take this part of the work so far.
const SHARE: u64 = 4;
/// The most trials, which keeps their cost in bounds where the variables are many.
const TRIALS: usize = 24;
/// No variable weighs more than so many times the lightest.
const MAX_WEIGHT: i64 = 4;

#[derive(Clone, Copy)]
struct Cost {
    work: u64,
    /// The sum of the squares of the rows' lengths, which foretells the work over ZZ best.
    size: u64,
}

pub fn basis(task: Task<'_>, control: &Control) -> Result<Vec<Poly>> {
    let (total, start) = (Grading::total(task.ring), control.work());
    let mut engine = engine(task, &total, control)?;
    let mut next = FIRST_WORK;
    while engine.run_until(start.saturating_add(next))? {
        let done = control.work() - start;
        next = done.saturating_mul(2);
        match choose(task, done / SHARE, control)? {
            None => {}
            Some(grading) if grading == total => engine.run()?,
            Some(grading) => {
                drop(engine);
                return basis_for(task, &grading, control);
            }
        }
    }
    engine.basis()
}

pub fn basis_for(task: Task<'_>, grading: &Grading, control: &Control) -> Result<Vec<Poly>> {
    let mut engine = engine(task, grading, control)?;
    engine.run()?;
    engine.basis()
}

/// An engine whose generators, once homogenised, generate the homogenisation of the module.
fn engine<'a>(
    task: Task<'a>,
    grading: &Grading,
    control: &'a Control,
) -> Result<Engine<'a, Exact>> {
    let global = Global::graded(task, grading, control)?.basis;
    let strategy = &Strategy::lazard(grading.clone());
    let mut engine = Engine::new(&Exact::Integers, task, strategy, task.corner(), control);
    engine.dear_pair = DEAR_PAIR;
    engine.add_generators(&global)?;
    Ok(engine)
}

fn size(engine: &Engine<'_, Words>) -> u64 {
    let squares = engine.lengths().map(|x| (x as u64).saturating_pow(2));
    squares.fold(0, u64::saturating_add)
}

/// The cost of a grading modulo a prime, if it is within a limit.
fn trial(
    task: Task<'_>,
    grading: &Grading,
    limit: Cost,
    control: &Control,
) -> Result<Option<Cost>> {
    let (field, start) = (&Words::LARGE_FIELD, control.work());
    let run = || {
        let ring = &task.ring.under_weights(&grading.weights);
        let generators = &ring.adopt(task.generators, control)?;
        let (first, mora) = (Task::new(ring, generators), Strategy::mora(grading.clone()));
        let global = strategy::run(field, first, &mora, None, control)?.basis()?;
        let lazard = &Strategy::lazard(grading.clone());
        let task = Task {
            polynomial: true,
            ..task
        };
        let mut engine = Engine::new(field, task, lazard, None, control);
        engine.add_generators(&global)?;
        while size(&engine) <= limit.size && engine.run_until(control.work() + 1)? {}
        let (work, size) = (control.work() - start, size(&engine));
        Ok((size <= limit.size).then_some(Cost { work, size }))
    };
    match control.within(limit.work, run) {
        Err(error) if error.kind() == ErrorKind::Overflow => Ok(None),
        outcome => Ok(outcome?.flatten()),
    }
}

/// The total degree, or a clearly cheaper grading that halving or doubling one weight at a time leads
/// to. There is none if the first trial exceeds the budget.
pub fn choose(task: Task<'_>, budget: u64, control: &Control) -> Result<Option<Grading>> {
    let mut best = Grading::total(task.ring);
    let limit = Cost {
        work: budget,
        size: u64::MAX,
    };
    let Some(mut cost) = trial(task, &best, limit, control)? else {
        return Ok(None);
    };
    // Steep weights and heavy parameters may look cheap modulo the prime, but seldom are over ZZ.
    let weighty = best.weights.len() - task.parameters;
    let is_steep = |(i, &weight): (usize, &i64)| weight > if i < weighty { MAX_WEIGHT } else { 1 };
    let moves = (0..best.weights.len()).rev();
    let moves = moves.flat_map(|variable| [(variable, false), (variable, true)]);
    let (mut tried, mut chosen, mut to_beat) = (vec![best.clone()], best.clone(), cost.size);
    for (variable, heavier) in moves.cycle().take(TRIALS) {
        let other = reweighted(&best, variable, heavier);
        if tried.contains(&other) || other.weights.iter().enumerate().any(is_steep) {
            continue;
        }
        let limit = Cost {
            work: cost.work.saturating_mul(2),
            size: cost.size - cost.size / 16,
        };
        if let Some(less) = trial(task, &other, limit, control)? {
            (best, cost) = (other.clone(), less);
        }
        // A smaller gain may lead on to a larger one, but by itself it is as often a loss over ZZ.
        if cost.size < to_beat / 3 * 2 {
            (chosen, to_beat) = (best.clone(), cost.size);
        }
        tried.push(other);
    }
    Ok(Some(chosen))
}

/// The grading in which one variable weighs twice or half as much beside the others.
fn reweighted(grading: &Grading, variable: usize, heavier: bool) -> Grading {
    let weights = grading.weights.iter().enumerate();
    let doubled = weights.map(|(i, &weight)| weight << u32::from((i == variable) == heavier));
    let doubled: Vec<i64> = doubled.collect();
    let common = doubled.iter().copied().min().unwrap_or(1);
    Grading::new(doubled.into_iter().map(|weight| weight / common).collect())
}
