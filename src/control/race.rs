//! A deterministic race between methods for one problem.
//!
//! The winner is the method that needs the least counted work, times its handicap. That does not
//! depend on who ran when, so threads change the time taken and never the result.

use super::Control;
use super::turns::Aim;
use crate::error::{Error, ErrorKind, Result};

/// Each method first gets this much work in turn, so that small problems start no thread.
const OPENING_WORK: u64 = 1 << 17;
/// What a method is charged for starting. One with a large handicap starts only in a long race.
const START_WORK: u64 = 1 << 16;

type Method<'a, T> = dyn Fn(&Control) -> Result<T> + Sync + 'a;

/// One method in a race. It drops out by failing with `Unable` or `Overflow`.
pub struct Racer<'a, T> {
    odds: Odds,
    method: Box<Method<'a, T>>,
}

impl<'a, T> Racer<'a, T> {
    /// A method whose work counts `handicap` times: it gets that much less of the time.
    pub fn new(handicap: u64, run: impl Fn(&Control) -> Result<T> + Sync + 'a) -> Self {
        Racer {
            odds: Odds::of(handicap),
            method: Box::new(run),
        }
    }

    /// The same method, which starts only once one without a handicap has done this much work.
    pub fn after(mut self, delay: u64) -> Self {
        self.odds.delay = delay;
        self
    }

    fn run(&self, control: &Control) -> Result<T> {
        super::ambient::catch(|| (self.method)(control))
    }
}

/// How a method's work is scored.
#[derive(Clone, Copy)]
pub(super) struct Odds {
    pub handicap: u64,
    delay: u64,
}

impl Odds {
    pub fn of(handicap: u64) -> Odds {
        Odds { handicap, delay: 0 }
    }

    pub fn score(self, work: u64) -> u64 {
        let weighted = work
            .saturating_add(START_WORK)
            .saturating_mul(self.handicap);
        weighted.saturating_add(self.delay)
    }

    /// The most work that keeps the method within a score.
    pub fn allowance(self, score: u64) -> Option<u64> {
        (score.checked_sub(self.delay)? / self.handicap).checked_sub(START_WORK)
    }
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
                _ => self.race_on_threads(racers, &field),
            };
            match outcome {
                Ok(None) => {}
                Ok(Some(winner)) => return Ok(winner),
                Err(error) if drops_out(&error) && field[0] > 0 => return Err(dropped),
                Err(error) => return Err(error),
            }
            let handicaps = field.iter().map(|&i| racers[i].odds.handicap);
            let (least, mut best) = (handicaps.min().unwrap_or(1), None::<(usize, T)>);
            let mut limit = budget.saturating_add(START_WORK).saturating_mul(least);
            for index in field.clone() {
                let odds = racers[index].odds;
                let allowed = match opening {
                    true => Some((budget * least).saturating_sub(odds.delay) / odds.handicap)
                        .filter(|&work| 4 * work >= budget),
                    false => odds.allowance(limit),
                };
                let (Some(allowed), start) = (allowed, self.work()) else {
                    continue;
                };
                match self.within(allowed, || racers[index].run(self)) {
                    Ok(Some(value)) if opening => return Ok((index, value)),
                    Ok(Some(value)) => {
                        limit = odds.score(self.work() - start) - 1;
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

    /// `None` if the system or a ground ring refuses a thread.
    fn race_on_threads<T: Send>(
        &self,
        racers: &[Racer<'_, T>],
        field: &[usize],
    ) -> Result<Option<(usize, T)>> {
        let odds = Vec::from_iter(field.iter().map(|&index| racers[index].odds));
        let run = |place: usize, control: &Control| racers[field[place]].run(control);
        let winner = self.take_turns(Aim::Best, &odds, run)?;
        Ok(winner.and_then(|mut x| x.pop()).map(|x| (field[x.0], x.1)))
    }
}
