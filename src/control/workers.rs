//! Threads scoped to one call.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use super::Control;
use super::panics::guarded;
use crate::error::Result;

pub(super) const SUPERVISOR_WAIT: Duration = Duration::from_millis(10);

impl Control {
    /// Starts `job` on a thread of this call, and `end` gets its result or its panic.
    pub(super) fn spawn<'scope, T>(
        &self,
        scope: &'scope Scope<'scope, '_>,
        rank: u64,
        job: impl FnOnce(Control) -> T + Send + 'scope,
        end: impl FnOnce(std::thread::Result<T>) + Send + 'scope,
    ) -> Option<ScopedJoinHandle<'scope, ()>> {
        let (call, count) = (self.call.clone(), self.core_count());
        let run = move || {
            let _core = call.cores.hold(rank, count);
            let mut control = Control::worker(call.clone());
            control.rank = rank;
            end(guarded(|| job(control)));
        };
        std::thread::Builder::new().spawn_scoped(scope, run).ok()
    }

    /// Runs `job` on each of some threads, while this one serves the progress callback. The first
    /// failure or panic stops the others and is passed on. Gives `None` if the system or a ground
    /// ring refuses a thread.
    fn on_threads<T: Send>(
        &self,
        count: usize,
        job: impl Fn(&Control) -> Result<T> + Sync,
    ) -> Result<Option<Vec<T>>> {
        let abandoned = Arc::new(AtomicBool::new(false));
        let (sender, receiver) = mpsc::channel();
        let (mut results, mut failure, mut panic) = (Vec::new(), None, None);
        let run = |mut control: Control| {
            control.abandoned = Some(abandoned.clone());
            control.enter(&job)
        };
        // The receiver outlives the scope.
        let end = |outcome| drop(sender.send(outcome));
        let started = std::thread::scope(|scope| {
            let handles = (0..count).map_while(|_| self.spawn(scope, self.rank, run, end));
            let handles: Vec<_> = handles.collect();
            let (started, mut running) = (handles.len(), handles.len());
            abandoned.store(started < count, Relaxed);
            while running > 0 {
                let outcome = match receiver.recv_timeout(SUPERVISOR_WAIT) {
                    Ok(outcome) => {
                        running -= 1;
                        outcome.map(|result| result.map(|value| results.push(value)))
                    }
                    Err(_) if abandoned.load(Relaxed) => continue,
                    Err(_) => guarded(|| self.poll()),
                };
                match outcome {
                    Ok(Ok(())) => continue,
                    Ok(Err(error)) => drop(failure.get_or_insert(error)),
                    Err(payload) => drop(panic.get_or_insert(payload)),
                }
                abandoned.store(true, Relaxed);
            }
            // The scope alone would return while the threads are still winding down.
            for handle in handles {
                let _ = handle.join();
            }
            started
        });
        if let Some(payload) = panic {
            resume_unwind(payload);
        }
        match failure {
            _ if started < count || self.is_pinned() => Ok(None),
            Some(error) => Err(error),
            None => Ok(Some(results)),
        }
    }

    /// The values `job(0), …, job(count - 1)`. From the calling thread, they are computed on as many
    /// threads as the call allows. The counted work is the same for any number of threads.
    pub fn map<T: Send>(
        &self,
        count: usize,
        job: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        if self.is_first && !self.is_pinned() && self.core_count().min(count) > 1 {
            let next = AtomicUsize::new(0);
            let share = |control: &Control| {
                let mut values = Vec::new();
                loop {
                    let index = next.fetch_add(1, Relaxed);
                    if index >= count {
                        return Ok((values, control.work()));
                    }
                    values.push((index, job(index, control)?));
                }
            };
            let threads = self.core_count().min(count);
            if let Some(shares) = self.idle(|| self.on_threads(threads, share))? {
                self.tick(shares.iter().map(|share| share.1).sum())?;
                let mut values: Vec<_> = shares.into_iter().flat_map(|share| share.0).collect();
                values.sort_by_key(|value| value.0);
                return Ok(values.into_iter().map(|value| value.1).collect());
            }
        }
        (0..count).map(|index| job(index, self)).collect()
    }
}
