//! Threads scoped to one call.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use super::Control;
use super::panics::guarded;
use crate::error::{Error, Result};

pub(super) const SUPERVISOR_WAIT: Duration = Duration::from_millis(10);

impl Control {
    /// Starts `job` on a thread of this call, and `end` gets its result or its panic.
    pub(super) fn spawn<'scope, T>(
        &self,
        scope: &'scope Scope<'scope, '_>,
        abandoned: &Arc<AtomicBool>,
        job: impl FnOnce(Control) -> Result<T> + Send + 'scope,
        end: impl FnOnce(std::thread::Result<Result<T>>) + Send + 'scope,
    ) -> Option<ScopedJoinHandle<'scope, ()>> {
        let (call, flag) = (self.call.clone(), abandoned.clone());
        let run = move || {
            let mut control = Control::worker(call);
            control.abandoned = Some(flag);
            end(guarded(|| job(control)));
        };
        std::thread::Builder::new().spawn_scoped(scope, run).ok()
    }

    /// Runs `job(index, control, start_next)` on a thread for each index, while this thread serves
    /// the progress callback. A job starts only when the one before has called `start_next`. The
    /// first failure or panic stops the other jobs and is passed on. Gives `None` if the system
    /// or a ground ring refuses a thread. `release` wakes jobs that wait for each other.
    pub(super) fn on_threads<T: Send>(
        &self,
        count: usize,
        job: impl Fn(usize, Control, &dyn Fn()) -> Result<T> + Sync,
        release: impl Fn(),
    ) -> Result<Option<Vec<T>>> {
        let abandoned = Arc::new(AtomicBool::new(false));
        let abandon = || {
            abandoned.store(true, Relaxed);
            release();
        };
        let (sender, receiver) = mpsc::channel();
        let mut results: Vec<Option<T>> = (0..count).map(|_| None).collect();
        let mut failure: Option<Error> = None;
        let mut panic = None;
        let mut refused = false;
        std::thread::scope(|scope| {
            let (mut handles, mut running, mut wanted) = (Vec::new(), 0, 1);
            loop {
                let index = handles.len();
                if index < wanted.min(count) && !abandoned.load(Relaxed) {
                    // The receiver outlives the scope.
                    let (sender, job) = (&sender, &job);
                    let run = move |control| job(index, control, &|| drop(sender.send(None)));
                    let end = move |outcome| drop(sender.send(Some((index, outcome))));
                    match self.spawn(scope, &abandoned, run, end) {
                        Some(handle) => {
                            handles.push(handle);
                            running += 1;
                        }
                        None => {
                            refused = true;
                            abandon();
                        }
                    }
                }
                if running == 0 {
                    break;
                }
                let outcome = match receiver.recv_timeout(SUPERVISOR_WAIT) {
                    Ok(None) => {
                        wanted += 1;
                        continue;
                    }
                    Ok(Some((index, outcome))) => {
                        running -= 1;
                        outcome.map(|result| result.map(|value| results[index] = Some(value)))
                    }
                    Err(_) if abandoned.load(Relaxed) => continue,
                    Err(_) => guarded(|| self.poll()),
                };
                match outcome {
                    Ok(Ok(())) => continue,
                    Ok(Err(error)) => drop(failure.get_or_insert(error)),
                    Err(payload) => drop(panic.get_or_insert(payload)),
                }
                abandon();
            }
            // The scope alone would return while the threads are still winding down.
            for handle in handles {
                let _ = handle.join();
            }
        });
        if let Some(payload) = panic {
            resume_unwind(payload);
        }
        match failure {
            _ if refused || self.call.pinned.load(Relaxed) => Ok(None),
            Some(error) => Err(error),
            None => Ok(Some(results.into_iter().flatten().collect())),
        }
    }

    /// The values `job(0), …, job(count - 1)`, computed on as many threads as the call allows.
    /// The counted work is the same for any number of threads.
    pub fn map<T: Send>(
        &self,
        count: usize,
        job: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let threads = self.threads().min(count);
        if threads > 1 {
            let next = AtomicUsize::new(0);
            let share = |_, control: Control, start_next: &dyn Fn()| {
                start_next();
                let mut values = Vec::new();
                control.enter(|control| {
                    loop {
                        let index = next.fetch_add(1, Relaxed);
                        if index >= count {
                            return Ok((values, control.work()));
                        }
                        values.push((index, job(index, control)?));
                    }
                })
            };
            if let Some(shares) = self.on_threads(threads, share, || ())? {
                self.tick(shares.iter().map(|share| share.1).sum())?;
                let mut values: Vec<_> = shares.into_iter().flat_map(|share| share.0).collect();
                values.sort_by_key(|value| value.0);
                return Ok(values.into_iter().map(|value| value.1).collect());
            }
        }
        (0..count).map(|index| job(index, self)).collect()
    }
}
