//! A deterministic race between methods for one problem.
//!
//! The winner is the method that needs the least counted work, times its handicap. That does not
//! depend on who ran when, so threads change the time taken and never the result.

use super::Control;
use crate::error::{Error, ErrorKind, Result};

/// Each method first gets this much work in turn, so that small problems start no thread.
const OPENING_WORK: u64 = 1 << 17;
/// What a method is charged for starting. One with a large handicap starts only in a long race.
const START_WORK: u64 = 1 << 16;

type Method<'a, T> = dyn Fn(&Control) -> Result<T> + Sync + 'a;

/// One method in a race. It drops out by failing with `Unable` or `Overflow`.
pub struct Racer<'a, T> {
    pub(super) handicap: u64,
    method: Box<Method<'a, T>>,
}

impl<'a, T> Racer<'a, T> {
    /// A method whose work counts `handicap` times: it gets that much less of the time.
    pub fn new(handicap: u64, run: impl Fn(&Control) -> Result<T> + Sync + 'a) -> Self {
        Racer {
            handicap,
            method: Box::new(run),
        }
    }

    pub(super) fn run(&self, control: &Control) -> Result<T> {
        super::ambient::catch(|| (self.method)(control))
    }
}

pub(super) fn score(work: u64, handicap: u64) -> u64 {
    work.saturating_add(START_WORK).saturating_mul(handicap)
}

/// The most work that keeps a method within a score.
pub(super) fn allowance(score: u64, handicap: u64) -> Option<u64> {
    (score / handicap).checked_sub(START_WORK)
}

pub(super) fn drops_out(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Unable | ErrorKind::Overflow)
}

impl Control {
    /// The index and the result of the method that needs the least work.
    ///
    /// The work of the losers counts too. Without threads, the methods restart with growing budgets.
    pub fn race<T: Send>(&self, racers: &[Racer<'_, T>]) -> Result<(usize, T)> {
        let mut field: Vec<usize> = (0..racers.len()).collect();
        // If all drop out, the error is that of the first, whoever was last to go.
        let mut dropped = Error::new(ErrorKind::Internal, "a race had no method");
        let mut budget = OPENING_WORK;
        loop {
            let opening = budget == OPENING_WORK;
            let outcome = match field[..] {
                [] => return Err(dropped),
                [only] => racers[only].run(self).map(|value| Some((only, value))),
                _ if opening || self.is_pinned() => Ok(None),
                _ => self.race_in_turns(racers, &field),
            };
            match outcome {
                Ok(None) => {}
                Ok(Some(winner)) => return Ok(winner),
                Err(error) if drops_out(&error) && field[0] > 0 => return Err(dropped),
                Err(error) => return Err(error),
            }
            let least = field.iter().map(|&i| racers[i].handicap).min().unwrap_or(1);
            let mut best: Option<(usize, T)> = None;
            let mut limit = score(budget, least);
            for index in field.clone() {
                let handicap = racers[index].handicap;
                let allowed = match opening {
                    true => Some(budget * least / handicap).filter(|&work| 4 * work >= budget),
                    false => allowance(limit, handicap),
                };
                let (Some(allowed), start) = (allowed, self.work()) else {
                    continue;
                };
                match self.within(allowed, || racers[index].run(self)) {
                    Ok(Some(value)) if opening => return Ok((index, value)),
                    Ok(Some(value)) => {
                        limit = score(self.work() - start, handicap) - 1;
                        best = Some((index, value));
                    }
                    Ok(None) => {}
                    Err(error) if drops_out(&error) => {
                        field.retain(|&other| other != index);
                        dropped = if index == 0 { error } else { dropped };
                    }
                    Err(error) => return Err(error),
                }
            }
            if let Some(winner) = best {
                return Ok(winner);
            }
            budget = budget.saturating_mul(4);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::Ordering::Relaxed;

    use super::*;
    use crate::control::Limits;

    /// The outcome of a race between methods of a handicap, an amount of work and a failure.
    fn outcomes(methods: &[(u64, u64, Option<ErrorKind>)]) -> [Result<usize>; 4] {
        let racer = |&(handicap, work, failure): &(u64, u64, Option<ErrorKind>)| {
            Racer::new(handicap, move |control| {
                (0..work).try_for_each(|_| control.tick(1000))?;
                failure.map_or(Ok(()), |kind| Err(Error::new(kind, "given up")))
            })
        };
        let racers: Vec<_> = methods.iter().map(racer).collect();
        let budgets = [u64::MAX / 2, u64::MAX, u64::MAX, u64::MAX];
        [0, 1, 2, 3].map(|way| {
            let (threads, budget) = (if way == 2 { 4 } else { 1 }, budgets[way]);
            let control = Control::new(Limits {
                threads,
                ..Limits::default()
            });
            control.call.pinned.store(way == 3, Relaxed);
            let winner = control.within(budget, || control.race(&racers))?;
            Ok(winner.unwrap().0)
        })
    }

    #[test]
    fn the_least_weighted_work_wins_however_the_race_is_run() {
        let unable = Some(ErrorKind::Unable);
        for (methods, winner) in [
            ([(1, 9000, None), (4, 2000, None), (2, 4300, None)], 1),
            ([(1, 8000, None), (4, 2000, None), (32, u64::MAX, None)], 0),
            ([(1, 700, unable), (8, 3000, None), (16, 900, None)], 2),
        ] {
            assert_eq!(outcomes(&methods).map(Result::unwrap), [winner; 4]);
        }
    }

    #[test]
    fn an_inner_race_costs_each_method_its_share_however_it_counts() {
        let charge = |step: u64| {
            let method = |handicap: u64, work: u64| {
                Racer::new(handicap, move |control| {
                    (0..work / step).try_for_each(|_| control.tick(step))
                })
            };
            let control = Control::default();
            let racers = [method(1, 1 << 40), method(2, 1 << 26), method(8, 1 << 40)];
            let winner = control.race(&racers);
            assert_eq!(winner.unwrap().0, 1);
            control.work()
        };
        let fair = (1 << 27) + (1 << 26) + (1 << 24);
        assert!((fair..fair + fair / 8).contains(&charge(1 << 10)));
        assert_eq!(charge(1 << 10), charge(1 << 25));
    }

    #[test]
    fn a_method_that_is_stuck_in_ring_arithmetic_loses() {
        let stuck = |control: &Control| (0..).try_for_each(|_: u64| control.tick(1000));
        let racers = [
            Racer::new(1, |_| {
                crate::control::ambient(stuck);
                Ok(())
            }),
            Racer::new(1, |control| control.tick(1 << 24)),
        ];
        for (budget, pinned) in [(u64::MAX, false), (u64::MAX / 2, false), (u64::MAX, true)] {
            let control = Control::default();
            control.call.pinned.store(pinned, Relaxed);
            let winner = control.enter(|control| control.within(budget, || control.race(&racers)));
            assert_eq!(winner.unwrap().unwrap().0, 1);
        }
    }

    #[test]
    fn the_first_method_gives_the_error_if_all_drop_out() {
        let (first, other) = (Some(ErrorKind::Overflow), Some(ErrorKind::Unable));
        for work in [1, 500, 9000] {
            let kinds = outcomes(&[(4, work, first), (1, 2000, other), (1, 1, other)]);
            assert_eq!(kinds.map(|x| Some(x.unwrap_err().kind())), [first; 4]);
        }
    }
}
