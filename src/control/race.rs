//! A deterministic race between methods for one problem.
//!
//! The winner is the method that needs the least counted work, times its handicap. That does not
//! depend on who ran when, so threads change the time taken and never the result.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use super::Control;
use crate::error::{Error, ErrorKind, Result};

/// Each method first gets this much work in turn, so that small problems start no thread.
const OPENING_WORK: u64 = 1 << 17;
/// The lead that a method may take before it gives its core to another.
const SLICE: u64 = 1 << 19;

type Method<'a, T> = dyn Fn(&Control) -> Result<T> + Sync + 'a;

/// One method in a race. It drops out by failing with `Unable` or `Overflow`.
pub struct Racer<'a, T> {
    handicap: u64,
    run: Box<Method<'a, T>>,
}

impl<'a, T> Racer<'a, T> {
    /// A method whose work counts `handicap` times: it gets that much less of the time.
    pub fn new(handicap: u64, run: impl Fn(&Control) -> Result<T> + Sync + 'a) -> Self {
        Racer {
            handicap,
            run: Box::new(run),
        }
    }
}

fn drops_out(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Unable | ErrorKind::Overflow)
}

/// A method's score, and its index to break ties.
type Standing = (u64, usize);

struct Board {
    /// The methods without a core.
    waiting: Vec<Standing>,
    /// Below zero while methods that have lost wind down.
    free_cores: isize,
    best: Option<Standing>,
    released: bool,
}

struct Referee {
    board: Mutex<Board>,
    changed: Condvar,
}

/// A method's link to the referee.
pub(super) struct Seat {
    referee: Arc<Referee>,
    index: usize,
    handicap: u64,
}

impl Referee {
    fn board(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits for a core as one of `board.waiting`. Fails if the race is lost meanwhile.
    fn take_core(&self, mut board: MutexGuard<'_, Board>, standing: Standing) -> Result<()> {
        loop {
            let lost = board.best.is_some_and(|best| standing > best);
            let first = board.free_cores > 0 && board.waiting.iter().min() == Some(&standing);
            if lost || first || board.released {
                board.waiting.retain(|&other| other != standing);
                board.free_cores -= 1;
                self.changed.notify_all();
                return if lost { Err(lost_race()) } else { Ok(()) };
            }
            board = self
                .changed
                .wait(board)
                .unwrap_or_else(PoisonError::into_inner);
        }
    }
}

fn lost_race() -> Error {
    Error::new(ErrorKind::Cancelled, "another method has finished first")
}

impl Seat {
    pub(super) fn report(&self, work: u64) -> Result<()> {
        let standing = (work.saturating_mul(self.handicap), self.index);
        let mut board = self.referee.board();
        if board.best.is_some_and(|best| standing > best) {
            return Err(lost_race());
        }
        let behind = board.waiting.iter().min();
        if behind.is_none_or(|other| standing.0 < other.0 + SLICE + other.0 / 16) {
            return Ok(());
        }
        board.waiting.push(standing);
        board.free_cores += 1;
        self.referee.changed.notify_all();
        self.referee.take_core(board, standing)
    }
}

impl Control {
    /// The index and the result of the method that needs the least work.
    ///
    /// A race inside a budget or inside another race picks the same winner, but is charged for
    /// the work of the losers too.
    pub fn race<T: Send>(&self, racers: &[Racer<'_, T>]) -> Result<(usize, T)> {
        let mut field: Vec<usize> = (0..racers.len()).collect();
        let mut dropped = Error::new(ErrorKind::Internal, "a race had no method");
        let mut budget = OPENING_WORK;
        loop {
            let opening = budget == OPENING_WORK;
            if let [only] = field[..] {
                return Ok((only, (racers[only].run)(self)?));
            }
            if !opening && self.may_spawn() && self.budget.get() == u64::MAX {
                let on_threads = self.race_on_threads(racers, &field)?;
                if let Some(outcome) = on_threads {
                    return Ok(outcome);
                }
            }
            let mut best: Option<(usize, T)> = None;
            let mut limit = budget;
            for index in field.clone() {
                let Racer { handicap, run } = &racers[index];
                let start = self.work();
                match self.within(limit / handicap, || run(self)) {
                    Ok(Some(value)) if opening => return Ok((index, value)),
                    Ok(Some(value)) => {
                        limit = ((self.work() - start) * handicap).saturating_sub(1);
                        best = Some((index, value));
                    }
                    Ok(None) => {}
                    Err(error) if drops_out(&error) => {
                        field.retain(|&other| other != index);
                        dropped = error;
                    }
                    Err(error) => return Err(error),
                }
            }
            if let Some(winner) = best {
                return Ok(winner);
            }
            if field.is_empty() {
                return Err(dropped);
            }
            budget = budget.saturating_mul(3);
        }
    }

    fn race_on_threads<T: Send>(
        &self,
        racers: &[Racer<'_, T>],
        field: &[usize],
    ) -> Result<Option<(usize, T)>> {
        let board = Board {
            waiting: field.iter().map(|&index| (0, index)).collect(),
            free_cores: self.threads().min(field.len()) as isize,
            best: None,
            released: false,
        };
        let referee = Arc::new(Referee {
            board: Mutex::new(board),
            changed: Condvar::new(),
        });
        let compete = |place: usize, mut control: Control| {
            let index = field[place];
            let Racer { handicap, run } = &racers[index];
            control.seat = Some(Seat {
                referee: referee.clone(),
                index,
                handicap: *handicap,
            });
            let outcome = referee
                .take_core(referee.board(), (0, index))
                .and_then(|()| run(&control));
            let standing = (control.work().saturating_mul(*handicap), index);
            let mut board = referee.board();
            board.free_cores += 1;
            referee.changed.notify_all();
            let lost = board.best.is_some_and(|best| standing > best);
            match outcome {
                Ok(_) if lost => Ok(Err(lost_race())),
                Ok(value) => {
                    board.best = Some(standing);
                    Ok(Ok((standing, value)))
                }
                Err(error) if lost || drops_out(&error) => Ok(Err(error)),
                Err(error) => Err(error),
            }
        };
        let release = || {
            referee.board().released = true;
            referee.changed.notify_all();
        };
        let Some(outcomes) = self.on_threads(field.len(), compete, release)? else {
            return Ok(None);
        };
        let best = outcomes.into_iter().min_by_key(|outcome| {
            let standing = outcome.as_ref().map(|finish| finish.0);
            standing.unwrap_or((u64::MAX, usize::MAX))
        });
        Ok(best.transpose()?.map(|((_, index), value)| (index, value)))
    }
}
