//! Jobs as coroutines, which take turns on the thread that started them.

use std::ptr::NonNull;

use corosensei::stack::DefaultStack;
use corosensei::{Coroutine, Yielder};

use super::panics::guarded;
use super::track::{Halt, Track};
use super::turns::{Crew, End, Job};
use super::{Control, ambient};
use crate::error::Result;

/// The library needs a quarter of it. The rest is for a caller's ground ring.
const STACK: usize = 1 << 20;

/// A coroutine's way back to its supervisor.
#[derive(Clone)]
pub(super) struct Pause(NonNull<Yielder<(), ()>>);

impl Pause {
    pub fn suspend(&self) {
        // SAFETY: only the job's seat has this, and the seat ends before the coroutine. A control
        // is never lent to another job, so the code that calls this runs in that coroutine.
        ambient::across(|| unsafe { self.0.as_ref() }.suspend(()));
    }
}

struct Coroutines<'a> {
    control: &'a Control,
    job: &'a Job<'a>,
    /// With their places, the favourites first.
    started: Vec<(usize, Coroutine<(), (), ()>)>,
}

impl Crew for Coroutines<'_> {
    fn start(&mut self, place: usize) -> bool {
        let has_room = self.control.call.memory.allows_stack(STACK);
        let Some(Ok(stack)) = has_room.then(|| DefaultStack::new(STACK)) else {
            return false;
        };
        let job = self.job;
        let body = move |yielder: &Yielder<(), ()>, ()| job(place, Some(Pause(yielder.into())));
        // SAFETY: `on_coroutines` drops the coroutine before `job` ends.
        let coroutine = unsafe { Coroutine::with_stack_unchecked(stack, body) };
        self.started.push((place, coroutine));
        true
    }

    fn await_halt(&mut self, track: &Track) -> Result<Option<Halt>> {
        for (place, coroutine) in &mut self.started {
            while !coroutine.done() && track.may_run(*place) {
                ambient::across(|| coroutine.resume(()));
                self.control.poll()?;
            }
        }
        track.await_halt(self.control)
    }
}

impl Control {
    /// Runs `supervise` with a coroutine for each job that it starts, and ends them all.
    pub(super) fn on_coroutines(
        &self,
        track: &Track,
        job: &Job<'_>,
        supervise: impl FnOnce(&mut dyn Crew) -> Result<End>,
    ) -> std::thread::Result<Result<End>> {
        // The guards of the jobs end in any order, so one more encloses them all.
        guarded(|| {
            let mut crew = Coroutines {
                control: self,
                job,
                started: Vec::new(),
            };
            let end = guarded(|| supervise(&mut crew));
            track.close();
            for (_, mut coroutine) in crew.started {
                while !coroutine.done() {
                    ambient::across(|| coroutine.resume(()));
                }
            }
            end
        })?
    }
}
