//! A deterministic race between methods for one problem.
//!
//! The winner is the method that needs the least counted work, times its handicap. That does not
//! depend on who ran when, so threads change the time taken and never the result.
//!
//! Memory is measured for the process, so nobody knows which method has passed the limit. The race
//! then starts again with one method at a time, and a method that passes it alone drops out.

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
    name: Option<&'static str>,
    method: Box<Method<'a, T>>,
}

impl<'a, T> Racer<'a, T> {
    /// A method whose work counts `handicap` times: it gets that much less of the time.
    pub fn new(handicap: u64, run: impl Fn(&Control) -> Result<T> + Sync + 'a) -> Self {
        Racer {
            odds: Odds::of(handicap),
            name: None,
            method: Box::new(run),
        }
    }

    /// The same method, which starts only once one without a handicap has done this much work.
    pub fn after(mut self, delay: u64) -> Self {
        self.odds.delay = delay;
        self
    }

    /// The same method, whose work beyond some amount may count with a larger handicap.
    pub fn fading(mut self, work_and_handicap: Option<(u64, u64)>) -> Self {
        self.odds.fading = work_and_handicap;
        self
    }

    /// The same method, as a route that the journal lists.
    pub fn named(mut self, name: &'static str) -> Self {
        self.name = Some(name);
        self
    }

    fn run(&self, control: &Control) -> Result<T> {
        control.on_route(self.name, || (self.method)(control))
    }
}

/// How a method's work is scored.
#[derive(Clone, Copy)]
pub(super) struct Odds {
    pub handicap: u64,
    delay: u64,
    fading: Option<(u64, u64)>,
}

impl Odds {
    pub fn of(handicap: u64) -> Odds {
        Odds {
            handicap,
            delay: 0,
            fading: None,
        }
    }

    pub fn score(self, work: u64) -> u64 {
        let weighted = work
            .saturating_add(START_WORK)
            .saturating_mul(self.handicap);
        let late =
            |(from, handicap): (u64, u64)| work.saturating_sub(from).saturating_mul(handicap);
        (weighted.max(self.fading.map_or(0, late))).saturating_add(self.delay)
    }

    /// The most work that keeps the method within a score.
    pub fn allowance(self, score: u64) -> Option<u64> {
        let score = score.checked_sub(self.delay)?;
        let late = |(from, handicap): (u64, u64)| from.saturating_add(score / handicap);
        let early = (score / self.handicap).checked_sub(START_WORK)?;
        Some(early.min(self.fading.map_or(u64::MAX, late)))
    }
}

pub(super) fn drops_out(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Unable | ErrorKind::Overflow)
}

impl Control {
    /// The index and the result of the method that needs the least work. That of the losers counts
    /// too.
    pub fn race<T: Send>(&self, racers: &[Racer<'_, T>]) -> Result<(usize, T)> {
        let mut race = Race {
            racers,
            field: (0..racers.len()).collect(),
            spent: vec![0; racers.len()],
            dropped: Error::new(ErrorKind::Internal, "a race had no method"),
        };
        let outcome = race.run(self);
        if let Some(journal) = self.outer_journal() {
            let winner = outcome.as_ref().ok().and_then(|x| racers[x.0].name);
            let routes = racers.iter().zip(race.spent);
            journal.note(winner, routes.filter_map(|x| Some((x.0.name?, x.1))));
        }
        outcome
    }
}

struct Race<'r, 'a, T> {
    racers: &'r [Racer<'a, T>],
    /// The methods that have not dropped out.
    field: Vec<usize>,
    spent: Vec<u64>,
    /// The error if all drop out: a lack of memory, or else that of the first method.
    dropped: Error,
}

impl<T: Send> Race<'_, '_, T> {
    /// Methods that cannot run side by side start again and again, with growing budgets.
    fn run(&mut self, control: &Control) -> Result<(usize, T)> {
        let mut budget = OPENING_WORK;
        loop {
            let mut winner = None;
            if self.field.len() > 1 && budget > OPENING_WORK {
                winner = self.side_by_side(control)?;
            }
            let winner = match (winner, &self.field[..]) {
                (Some(winner), _) => Some(winner),
                (None, []) => return Err(self.dropped.clone()),
                (None, &[only]) => self.attempt(only, None, control)?.map(|x| (only, x)),
                _ => self.round(budget, control)?,
            };
            if let Some(winner) = winner {
                return Ok(winner);
            }
            budget = budget.saturating_mul(4);
        }
    }

    /// Gives each method its part of a budget, one after the other.
    fn round(&mut self, budget: u64, control: &Control) -> Result<Option<(usize, T)>> {
        let opening = budget == OPENING_WORK;
        let handicaps = self.field.iter().map(|&i| self.racers[i].odds.handicap);
        let (least, mut best) = (handicaps.min().unwrap_or(1), None);
        let mut limit = budget.saturating_add(START_WORK).saturating_mul(least);
        for index in self.field.clone() {
            let odds = self.racers[index].odds;
            let allowed = match opening {
                true => Some((budget * least).saturating_sub(odds.delay) / odds.handicap)
                    .filter(|&work| 4 * work >= budget),
                false => odds.allowance(limit),
            };
            let (Some(_), start) = (allowed, control.work()) else {
                continue;
            };
            if let Some(value) = self.attempt(index, allowed, control)? {
                limit = odds.score(control.work() - start) - 1;
                best = Some((index, value));
                if opening {
                    break;
                }
            }
        }
        Ok(best)
    }

    /// Runs one method by itself. It has no value if it passes the budget or drops out.
    fn attempt(
        &mut self,
        index: usize,
        budget: Option<u64>,
        control: &Control,
    ) -> Result<Option<T>> {
        let (racer, start) = (&self.racers[index], control.work());
        let outcome = match budget {
            Some(budget) => control.within(budget, || racer.run(control)),
            None => racer.run(control).map(Some),
        };
        self.spent[index] += control.work().saturating_sub(start);
        outcome.or_else(|error| self.drop_out(index, error, control).map(|()| None))
    }

    /// Takes a method from the field, or gives its error back if that ends the race.
    fn drop_out(&mut self, index: usize, error: Error, control: &Control) -> Result<()> {
        let lacks_memory = control.is_own_lack_of_memory(&error);
        if !lacks_memory && !drops_out(&error) {
            return Err(error);
        }
        self.field.retain(|&other| other != index);
        if lacks_memory && !self.field.is_empty() {
            control.call.memory.recover();
        }
        if lacks_memory || (index == 0 && self.dropped.kind() != ErrorKind::MemoryLimit) {
            self.dropped = error;
        }
        Ok(())
    }

    /// `None` if the methods cannot run at the same time, or if all have dropped out.
    fn side_by_side(&mut self, control: &Control) -> Result<Option<(usize, T)>> {
        let (racers, field) = (self.racers, &self.field);
        let odds = Vec::from_iter(field.iter().map(|&index| racers[index].odds));
        let run = |place: usize, control: &Control| racers[field[place]].run(control);
        let mut spent = vec![0; field.len()];
        let outcome = control.take_turns(Aim::Best, &odds, &mut spent, run);
        for (&index, work) in field.iter().zip(spent) {
            self.spent[index] = self.spent[index].saturating_add(work);
        }
        match outcome {
            Ok(winner) => Ok(winner.and_then(|mut x| x.pop()).map(|x| (field[x.0], x.1))),
            Err(error) => {
                self.drop_out(field[0], error, control)?;
                self.field.clear();
                Ok(None)
            }
        }
    }
}
