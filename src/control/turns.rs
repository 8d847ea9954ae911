//! Jobs on threads, with their work counted.
//!
//! Each job has a thread, and all go on side by side up to a limit on the score, which then rises.
//! In the end the caller is charged what each needs to reach the winner's score, or else all their
//! work. That is the same however the limits rose and whoever had a core, so such jobs can be a part
//! of a method in a race.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::mpsc::channel;
use std::thread::{Builder, scope};

use super::Control;
use super::panics::guarded;
use super::race::{Odds, drops_out};
use super::track::{Seat, Track};
use crate::error::{ErrorKind, Result};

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
enum End {
    Won(usize),
    AllEnded,
    /// A job has failed in a way that ends them all.
    Failed,
    /// The system has no more threads.
    Refused,
}

impl Aim {
    /// Whether an outcome ends all jobs at once. In a race, a failure of the method's own is a finish.
    fn is_fatal<T>(self, outcome: &Result<T>) -> bool {
        use ErrorKind::{Cancelled, Internal, TimeLimit};
        let is_fatal = |kind| self == Aim::All || matches!(kind, Cancelled | TimeLimit | Internal);
        outcome.as_ref().is_err_and(|error| is_fatal(error.kind()))
    }

    /// The outcome of a job on its own thread, unless it no longer matters.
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
        if self.is_fatal(&outcome) {
            return (!seat.is_beaten()).then_some(outcome);
        }
        seat.end(
            work,
            self == Aim::Best && !outcome.as_ref().is_err_and(drops_out),
        );
        Some(outcome)
    }
}

impl Control {
    /// Runs `job(place, control)` for each of the odds, and gives the values that are aimed at, with
    /// their places. There are none if the system or a ground ring refuses a thread. If all jobs drop
    /// out, the error is that of the first.
    pub(super) fn take_turns<T: Send>(
        &self,
        aim: Aim,
        odds: &[Odds],
        job: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Option<Vec<(usize, T)>>> {
        let (track, (sender, receiver)) = (&Arc::new(Track::new(odds)), channel());
        let least = odds.iter().map(|x| x.handicap).min().unwrap_or(1);
        let (call, cores, rank) = (&self.call, self.core_count(), self.rank);
        let run = &|place: usize| {
            let seat = Seat {
                track: track.clone(),
                place,
            };
            let mut control = Control::worker(call.clone());
            control.seat = Some(seat.clone());
            control.rank = rank.saturating_mul(odds[place].handicap) / least;
            let _core = call.cores.hold(control.rank, cores);
            let outcome = guarded(|| aim.pursue(&seat, control, |control| job(place, control)));
            let is_fatal = (outcome.as_ref()).map_or(true, |x| x.iter().any(|x| aim.is_fatal(x)));
            let _ = sender.send((place, outcome));
            if is_fatal {
                track.close();
            }
        };
        let supervise = || {
            scope(|scope| {
                let mut handles = Vec::new();
                let start = |place: usize| {
                    let handle = Builder::new().spawn_scoped(scope, move || run(place));
                    handle.map(|handle| handles.push(handle)).is_ok()
                };
                let end = guarded(|| self.give_turns(aim, track, odds, start));
                track.close();
                // The scope alone would return while the threads are still winding down.
                for handle in handles {
                    let _ = handle.join();
                }
                end
            })
        };
        let end = self.idle(supervise);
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

    /// Whether this thread's work can decide anything.
    pub(super) fn is_counted(&self) -> bool {
        self.seat.is_some() || self.budget.get() < u64::MAX
    }

    /// `start` gives a thread to one of the places, and says whether it could.
    fn give_turns(
        &self,
        aim: Aim,
        track: &Track,
        odds: &[Odds],
        mut start: impl FnMut(usize) -> bool,
    ) -> Result<End> {
        let mut waiting = Vec::from_iter(0..odds.len());
        waiting.sort_by_key(|&place| odds[place].handicap);
        let is_free = aim == Aim::All && !self.is_counted();
        let first = if is_free { u64::MAX } else { 0 };
        let (mut last, mut charged) = (waiting.first().map(|&x| (first, odds[x].handicap)), 0);
        while let Some((score, handicap)) = last {
            let step = SLICE.saturating_mul(handicap).saturating_add(score / 16);
            track.open(score.saturating_add(step));
            if !(waiting.extract_if(.., |place| track.may_run(*place))).all(&mut start) {
                return Ok(End::Refused);
            }
            let Some(halt) = track.await_halt(self)? else {
                return Ok(End::Failed);
            };
            self.tick(halt.work.saturating_sub(charged))?;
            if let Some(winner) = halt.winner {
                return Ok(End::Won(winner));
            }
            (last, charged) = (halt.last, halt.work);
        }
        Ok(End::AllEnded)
    }
}
