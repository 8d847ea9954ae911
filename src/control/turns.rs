//! Jobs side by side, with their work counted.
//!
//! Each job has a thread or a coroutine, and all go on up to a limit on the score, which then rises.
//! In the end the caller is charged what each needs to reach the winner's score, or else all their
//! work. That is the same however the limits rose and whoever had a core, so such jobs can be a part
//! of a method in a race.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::channel;

use super::Control;
use super::coroutines::Pause;
use super::panics::guarded;
use super::race::{Odds, drops_out};
use super::track::{Halt, Seat, Track};
use crate::error::{Error, ErrorKind, Result};

/// The least work by which the limit rises for the favourite.
const SLICE: u64 = 1 << 19;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    /// The value of the job with the least score. Others may drop out.
    Best,
    /// The values of all jobs.
    All,
}

/// How the turns have ended.
pub(super) enum End {
    Won(usize),
    AllEnded,
    /// A job has failed in a way that ends them all.
    Failed,
    /// The system has no more threads, or no room for a stack.
    Refused,
}

/// Runs the job of one place to its end, in a coroutine if it is given a way to pause.
pub(super) type Job<'a> = dyn Fn(usize, Option<Pause>) + Sync + 'a;

/// The threads or the coroutines that run the jobs.
pub(super) trait Crew {
    /// Starts the job of a place, and says whether it could.
    fn start(&mut self, place: usize) -> bool;
    /// Returns once no job can go on. There is no state if the track has been closed.
    fn await_halt(&mut self, track: &Track) -> Result<Option<Halt>>;
}

/// The values that were aimed at, with their places.
type Values<T> = Vec<(usize, T)>;

impl Aim {
    /// Whether an outcome ends all jobs at once. In a race, a failure of the method's own is a finish.
    fn is_fatal<T>(self, outcome: &Result<T>) -> bool {
        use ErrorKind::{Cancelled, Internal, MemoryLimit, TimeLimit};
        outcome.as_ref().is_err_and(|error| {
            self == Aim::All
                || matches!(error.kind(), Cancelled | TimeLimit | MemoryLimit | Internal)
        })
    }

    /// The outcome of a job, unless it no longer matters.
    fn pursue<T>(
        self,
        seat: &Seat,
        control: Control,
        job: impl FnOnce(&Control) -> Result<T>,
    ) -> Option<Result<T>> {
        let mut work = 0;
        let outcome = control.enter(|control| {
            let outcome = super::ambient::catch(|| control.poll().and_then(|()| job(control)));
            work = control.work();
            outcome
        });
        if self.is_fatal(&outcome) && !seat.track.is_beaten(seat.place) {
            return Some(outcome);
        }
        let has_finished = self == Aim::Best && !outcome.as_ref().is_err_and(drops_out);
        let matters = !self.is_fatal(&outcome);
        matters.then(|| {
            seat.end(work, has_finished);
            outcome
        })
    }
}

impl Control {
    /// Runs `job(place, control)` for each of the odds, and notes in `spent` what each is charged.
    /// If all jobs drop out, the error is that of the first. There are no values if the jobs must
    /// run one at a time, for the sake of a ground ring, of the system or of memory.
    pub(super) fn take_turns<T: Send>(
        &self,
        aim: Aim,
        odds: &[Odds],
        spent: &mut [u64],
        job: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Option<Values<T>>> {
        let mut outcome = Ok(None);
        if !self.is_serial() && self.may_start_threads(odds.len()) {
            outcome = self.try_turns(aim, odds, spent, &job, true);
        }
        if !self.is_serial() && aim == Aim::Best && matches!(outcome, Ok(None)) {
            outcome = self.try_turns(aim, odds, spent, &job, false);
        }
        match outcome {
            Err(error) if self.is_own_lack_of_memory(&error) => {
                self.call.frugal.store(true, Relaxed);
                self.call.memory.recover();
                Ok(None)
            }
            outcome => outcome,
        }
    }

    fn try_turns<T: Send>(
        &self,
        aim: Aim,
        odds: &[Odds],
        spent: &mut [u64],
        job: &(dyn Fn(usize, &Control) -> Result<T> + Sync),
        has_threads: bool,
    ) -> Result<Option<Values<T>>> {
        let (track, (sender, receiver)) = (&Arc::new(Track::new(odds)), channel());
        let least = odds.iter().map(|x| x.handicap).min().unwrap_or(1);
        let (call, cores, rank) = (&self.call, self.core_count(), self.rank);
        let scope = self.scope.borrow().clone();
        let run = &|place: usize, pause: Option<Pause>| {
            let seat = Seat {
                track: track.clone(),
                place,
                pause,
            };
            let mut control = Control::worker(call.clone());
            (control.seat, control.rank) = (Some(seat.clone()), rank);
            control.scope.replace(scope.clone());
            let _core = has_threads.then(|| {
                control.rank = rank.saturating_mul(odds[place].handicap) / least;
                call.cores.hold(control.rank, cores)
            });
            let outcome = guarded(|| aim.pursue(&seat, control, |control| job(place, control)));
            let is_fatal = (outcome.as_ref()).map_or(true, |x| x.iter().any(|x| aim.is_fatal(x)));
            let _ = sender.send((place, outcome));
            if is_fatal {
                track.close();
            }
        };
        let supervise = |crew: &mut dyn Crew| self.give_turns(aim, track, odds, spent, crew);
        let end = match has_threads {
            true => self.on_threads(track, run, supervise),
            false => self.on_coroutines(track, run, supervise),
        };
        let (end, mut outcomes) = (end.unwrap_or_else(|x| resume_unwind(x)), Vec::new());
        for (place, outcome) in receiver.try_iter() {
            let outcome = outcome.unwrap_or_else(|panic| resume_unwind(panic));
            outcomes.extend(outcome.map(|outcome| (place, outcome)));
        }
        match end? {
            _ if self.is_pinned() => return Ok(None),
            End::Won(winner) => outcomes.retain(|x| x.0 == winner),
            End::AllEnded => outcomes.sort_by_key(|x| x.0),
            End::Failed => outcomes.retain(|x| aim.is_fatal(&x.1)),
            End::Refused => return Ok(None),
        }
        let values = outcomes.into_iter().map(|x| Ok((x.0, x.1?)));
        values.collect::<Result<_>>().map(Some)
    }

    /// Whether the jobs of this call run one at a time, on the caller's stack.
    pub(super) fn is_serial(&self) -> bool {
        self.is_pinned() || self.call.frugal.load(Relaxed)
    }

    /// Whether memory has run out, and not through a job that runs beside this one.
    pub(super) fn is_own_lack_of_memory(&self, error: &Error) -> bool {
        error.kind() == ErrorKind::MemoryLimit && self.seat.is_none()
    }

    /// Whether this thread's work can decide anything.
    pub(super) fn is_counted(&self) -> bool {
        self.seat.is_some() || self.budget.get() < u64::MAX
    }

    fn give_turns(
        &self,
        aim: Aim,
        track: &Track,
        odds: &[Odds],
        spent: &mut [u64],
        crew: &mut dyn Crew,
    ) -> Result<End> {
        let mut waiting = Vec::from_iter(0..odds.len());
        waiting.sort_by_key(|&place| odds[place].handicap);
        let is_free = aim == Aim::All && !self.is_counted();
        let first = if is_free { u64::MAX } else { 0 };
        let (mut last, mut charged) = (waiting.first().map(|&x| (first, odds[x].handicap)), 0);
        while let Some((score, handicap)) = last {
            let step = SLICE.saturating_mul(handicap).saturating_add(score / 16);
            track.open(score.saturating_add(step));
            if !(waiting.extract_if(.., |place| track.may_run(*place))).all(|x| crew.start(x)) {
                return Ok(End::Refused);
            }
            let Some(halt) = crew.await_halt(track)? else {
                return Ok(End::Failed);
            };
            spent.copy_from_slice(&halt.work);
            let work = halt.work.into_iter().fold(0, u64::saturating_add);
            self.tick(work.saturating_sub(charged))?;
            if let Some(winner) = halt.winner {
                return Ok(End::Won(winner));
            }
            (last, charged) = (halt.last, work);
        }
        Ok(End::AllEnded)
    }
}
