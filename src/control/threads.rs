//! Jobs on threads of the system, which end with the race or the list that they serve.

use std::thread::{Builder, Scope, ScopedJoinHandle, scope};

use super::Control;
use super::panics::guarded;
use super::track::{Halt, Track};
use super::turns::{Crew, End, Job};
use crate::error::Result;

struct Threads<'scope, 'a> {
    control: &'a Control,
    job: &'a Job<'a>,
    scope: &'scope Scope<'scope, 'a>,
    started: Vec<ScopedJoinHandle<'scope, ()>>,
}

impl Crew for Threads<'_, '_> {
    fn start(&mut self, place: usize) -> bool {
        let job = self.job;
        let thread = Builder::new().spawn_scoped(self.scope, move || job(place, None));
        thread.map(|thread| self.started.push(thread)).is_ok()
    }

    fn await_halt(&mut self, track: &Track) -> Result<Option<Halt>> {
        track.await_halt(self.control)
    }
}

impl Control {
    /// Whether this job may give a thread to each of `count` further ones.
    pub(super) fn may_start_threads(&self, count: usize) -> bool {
        let is_coroutine = self.seat.as_ref().is_some_and(|seat| seat.pause.is_some());
        !is_coroutine && self.core_count() > 1 && self.call.memory.allows_threads(count)
    }

    /// Runs `supervise` with a thread for each job that it starts, and ends them all.
    pub(super) fn on_threads(
        &self,
        track: &Track,
        job: &Job<'_>,
        supervise: impl FnOnce(&mut dyn Crew) -> Result<End>,
    ) -> std::thread::Result<Result<End>> {
        self.idle(|| {
            scope(|scope| {
                let mut crew = Threads {
                    control: self,
                    job,
                    scope,
                    started: Vec::new(),
                };
                let end = guarded(|| supervise(&mut crew));
                track.close();
                // The scope alone would return while the threads are still winding down.
                for thread in crew.started {
                    let _ = thread.join();
                }
                end
            })
        })
    }
}
