//! A race inside a budget or inside another race.
//!
//! Its work must be counted, and be the same on every run. So its methods take turns on one core,
//! each on a thread that keeps its state in between, and the race is charged what it has granted.

use std::cell::Cell;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};

use super::Control;
use super::panics::guarded;
use super::race::{Racer, SLICE, Standing, allowance, drops_out, lost_race, score};
use super::workers::SUPERVISOR_WAIT;
use crate::error::{Error, Result};

/// A method's link to the race.
pub(super) struct Turn {
    /// The work granted so far.
    pub(super) end: Cell<u64>,
    grants: Receiver<u64>,
    paused: Sender<()>,
}

impl Turn {
    /// Waits until this much work has been granted.
    pub(super) fn wait(&self, work: u64) -> Result<()> {
        while work > self.end.get() {
            // A race that is over no longer listens, and grants nothing.
            let _ = self.paused.send(());
            self.end.set(self.grants.recv().map_err(|_| lost_race())?);
        }
        Ok(())
    }
}

/// A method's work in all, and what it has come to.
type Ending<T> = (u64, Result<T>);

/// The race's link to a method that has started.
struct Runner<T> {
    granted: u64,
    grants: Sender<u64>,
    paused: Receiver<()>,
    outcome: Receiver<std::thread::Result<Result<Ending<T>>>>,
}

impl Control {
    /// `None` if the system or a ground ring refuses a thread.
    pub(super) fn race_in_turns<T: Send>(
        &self,
        racers: &[Racer<'_, T>],
        field: &[usize],
    ) -> Result<Option<(usize, T)>> {
        let abandoned = Arc::new(AtomicBool::new(false));
        let outcome = std::thread::scope(|scope| {
            let mut handles = Vec::new();
            let start = |index: usize, granted: u64| {
                let ((grant, grants), (pause, paused)) = (channel(), channel());
                let ((report, outcome), last_pause) = (channel(), pause.clone());
                let run = move |mut control: Control| {
                    control.turn = Some(Turn {
                        end: Cell::new(granted),
                        grants,
                        paused: pause,
                    });
                    control.enter(|control| {
                        control.poll()?;
                        let outcome = racers[index].run(control);
                        control.tick(0)?;
                        Ok((control.work(), outcome))
                    })
                };
                let end = move |outcome| {
                    let _ = (report.send(outcome), last_pause.send(()));
                };
                handles.push(self.spawn(scope, &abandoned, run, end)?);
                Some(Runner {
                    granted: 0,
                    grants: grant,
                    paused,
                    outcome,
                })
            };
            let outcome = guarded(|| self.give_turns(racers, field.to_vec(), start));
            abandoned.store(true, Relaxed);
            for handle in handles {
                let _ = handle.join();
            }
            outcome
        });
        match outcome {
            Err(panic) => resume_unwind(panic),
            Ok(Err(_)) if self.call.pinned.load(Relaxed) => Ok(None),
            Ok(outcome) => outcome,
        }
    }

    fn give_turns<T>(
        &self,
        racers: &[Racer<'_, T>],
        mut field: Vec<usize>,
        mut start: impl FnMut(usize, u64) -> Option<Runner<T>>,
    ) -> Result<Option<(usize, T)>> {
        let mut runners: Vec<Option<Runner<T>>> = racers.iter().map(|_| None).collect();
        let mut dropped: Option<(usize, Error)> = None;
        let mut level = 0u64;
        while let Some(least) = field.iter().map(|&i| racers[i].handicap).min() {
            level = level.saturating_add(level / 16 + SLICE.saturating_mul(least));
            let mut best: Option<(Standing, T)> = None;
            for index in field.clone() {
                let handicap = racers[index].handicap;
                let limit = best.as_ref().map_or(level, |best| best.0.0 - 1);
                let Some(granted) = allowance(limit, handicap) else {
                    continue;
                };
                let runner = match &mut runners[index] {
                    Some(runner) if granted <= runner.granted => continue,
                    Some(runner) => {
                        let _ = runner.grants.send(granted);
                        runner
                    }
                    vacant => match start(index, granted) {
                        Some(runner) => vacant.insert(runner),
                        None => return Ok(None),
                    },
                };
                let Some((work, outcome)) = self.await_turn(runner, granted)? else {
                    continue;
                };
                match outcome {
                    Ok(value) => best = Some(((score(work, handicap), index), value)),
                    Err(error) if drops_out(&error) => {
                        field.retain(|&other| other != index);
                        if dropped.as_ref().is_none_or(|first| index < first.0) {
                            dropped = Some((index, error));
                        }
                    }
                    Err(error) => return Err(error),
                }
            }
            if let Some(((_, index), value)) = best {
                return Ok(Some((index, value)));
            }
        }
        Err(dropped.map_or_else(lost_race, |first| first.1))
    }

    /// Counts one turn. Gives the method's work and outcome if it has ended.
    fn await_turn<T>(&self, runner: &mut Runner<T>, granted: u64) -> Result<Option<Ending<T>>> {
        while runner.paused.recv_timeout(SUPERVISOR_WAIT).is_err() {
            self.poll()?;
        }
        let ended = match runner.outcome.try_recv() {
            Ok(outcome) => Some(outcome.unwrap_or_else(|panic| resume_unwind(panic))?),
            Err(_) => None,
        };
        let reached = ended.as_ref().map_or(granted, |ended| ended.0);
        self.tick(reached.saturating_sub(runner.granted))?;
        runner.granted = granted;
        Ok(ended)
    }
}
