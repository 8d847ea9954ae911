//! A race on threads.
//!
//! Each method has a thread, and all go on side by side up to a limit on the score, which then
//! rises. In the end the race is charged what each needs to reach the winner's score. That is the
//! same however the limits rose and whoever had a core, so a race can be a part of another's method.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::mpsc::channel;

use super::Control;
use super::panics::guarded;
use super::race::{Racer, drops_out};
use super::track::{Seat, Track};
use crate::error::Result;

/// The least work by which the limit rises for the favourite.
const SLICE: u64 = 1 << 19;

/// How the turns have ended.
enum End {
    Won(usize),
    AllOut,
    /// A method has failed in a way that ends the race.
    Failed,
    /// The system has no more threads.
    Refused,
}

/// The outcome of a method, unless it has lost.
fn compete<T>(racer: &Racer<'_, T>, seat: &Seat, mut control: Control) -> Option<Result<T>> {
    control.seat = Some(seat.clone());
    let ended = control.enter(|control| {
        let outcome = control.poll().and_then(|()| racer.run(control));
        Ok((control.work(), outcome))
    });
    match ended {
        Ok((work, outcome)) if outcome.as_ref().err().is_none_or(drops_out) => {
            seat.end(work, outcome.is_ok());
            Some(outcome)
        }
        _ if seat.is_beaten() => None,
        Ok((_, outcome)) => Some(outcome),
        Err(error) => Some(Err(error)),
    }
}

impl Control {
    /// `None` if the system or a ground ring refuses a thread.
    pub(super) fn race_in_turns<T: Send>(
        &self,
        racers: &[Racer<'_, T>],
        field: &[usize],
    ) -> Result<Option<(usize, T)>> {
        let handicaps = field.iter().map(|&index| racers[index].handicap);
        let least = handicaps.clone().min().unwrap_or(1);
        let (track, (sender, receiver)) = (&Arc::new(Track::new(handicaps)), channel());
        let race = || {
            std::thread::scope(|scope| {
                let mut handles = Vec::new();
                let start = |place: usize| {
                    let (racer, sender) = (&racers[field[place]], &sender);
                    let seat = Seat {
                        track: track.clone(),
                        place,
                    };
                    let run = move |control| compete(racer, &seat, control);
                    let end = move |outcome: std::thread::Result<Option<Result<T>>>| {
                        let is_fatal = match &outcome {
                            Ok(Some(Err(error))) => !drops_out(error),
                            outcome => outcome.is_err(),
                        };
                        let _ = sender.send((place, outcome));
                        if is_fatal {
                            track.close();
                        }
                    };
                    let rank = self.rank.saturating_mul(racer.handicap) / least;
                    let handle = self.spawn(scope, rank, run, end);
                    handle.map(|handle| handles.push(handle)).is_some()
                };
                let mut places = Vec::from_iter(0..field.len());
                places.sort_by_key(|&place| racers[field[place]].handicap);
                let end = guarded(|| self.give_turns(track, places, least, start));
                track.close();
                for handle in handles {
                    let _ = handle.join();
                }
                end
            })
        };
        let end = self.idle(race).unwrap_or_else(|panic| resume_unwind(panic));
        let mut outcomes = Vec::new();
        for (place, outcome) in receiver.try_iter() {
            let outcome = outcome.unwrap_or_else(|panic| resume_unwind(panic));
            outcomes.extend(outcome.map(|outcome| (place, outcome)));
        }
        let is_fatal = |outcome: &Result<T>| outcome.as_ref().is_err_and(|x| !drops_out(x));
        let decisive = match end? {
            End::Won(winner) => outcomes.into_iter().find(|x| x.0 == winner),
            End::AllOut => outcomes.into_iter().min_by_key(|x| x.0),
            End::Failed if !self.is_pinned() => outcomes.into_iter().find(|x| is_fatal(&x.1)),
            End::Failed | End::Refused => return Ok(None),
        };
        let (place, outcome) = decisive.expect("each method reports how it has ended");
        outcome.map(|value| Some((field[place], value)))
    }

    /// `start` gives a thread to one of the places, and says whether it could.
    fn give_turns(
        &self,
        track: &Track,
        mut waiting: Vec<usize>,
        least: u64,
        mut start: impl FnMut(usize) -> bool,
    ) -> Result<End> {
        let (mut last, mut charged) = (Some((0u64, least)), 0);
        while let Some((score, handicap)) = last {
            track.open(score.saturating_add(score / 16 + SLICE.saturating_mul(handicap)));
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
        Ok(End::AllOut)
    }
}
