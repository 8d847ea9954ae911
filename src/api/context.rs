//! The settings under which calls run.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use crate::basis::{Method, Options, Settings};
use crate::control::{Control, Limits, Progress, catch_panic};
use crate::error::Result;

/// Options, limits, cancellation and progress for the calls that it is passed to.
///
/// Limits apply to each call by itself. Many threads may use one context at once, and any value
/// may be used with any context.
pub struct Context {
    pub(crate) limits: Limits,
    pub(crate) options: Options,
    settings: Settings,
}

/// Cancels the calls of one [`Context`], from any thread or from a signal handler.
#[derive(Clone, Debug)]
pub struct Canceller(Arc<AtomicBool>);

impl Canceller {
    /// Stops the calls that are running, and all later ones until [`Canceller::reset`].
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Lets calls run again.
    pub fn reset(&self) {
        self.0.store(false, Relaxed);
    }
}

impl Context {
    /// A context with no time limit, the default memory limit and one thread for each core.
    pub fn new() -> Context {
        Context {
            limits: Limits::default(),
            options: Options::default(),
            settings: Settings::SHIPPED,
        }
    }

    /// Sets the wall-clock time that one call may take.
    pub fn set_time_limit(&mut self, limit: Option<Duration>) {
        self.limits.time = limit;
    }

    /// Sets the bytes by which the process may grow during one call. The default is two thirds of
    /// the free memory. The process's own limit is respected in either case.
    pub fn set_memory_limit(&mut self, bytes: Option<u64>) {
        self.limits.memory = bytes;
    }

    /// Sets how many threads compute at once; 0 means one for each core. No result depends on it.
    pub fn set_threads(&mut self, threads: usize) {
        self.limits.threads = threads;
    }

    /// Forces one route on every basis, lift and module of syzygies that a call needs. The call is
    /// refused if the route does not apply to one of them.
    pub fn set_method(&mut self, method: Method) {
        self.settings.method = method;
        self.set_settings(self.settings);
    }

    pub(super) fn settings(&self) -> Settings {
        self.settings
    }

    pub(super) fn set_settings(&mut self, settings: Settings) {
        self.settings = settings;
        self.limits.settings = Some(Arc::new(settings));
    }

    /// Sets a function that runs on the calling thread as a call starts, and then about every
    /// 20 ms. It returns `false` to cancel that call.
    pub fn set_progress(&mut self, callback: impl Fn(&Progress) -> bool + Send + Sync + 'static) {
        self.limits.progress = Some(Arc::new(callback));
    }

    /// Removes the function of [`Context::set_progress`].
    pub fn clear_progress(&mut self) {
        self.limits.progress = None;
    }

    /// The means to cancel this context's calls.
    pub fn canceller(&self) -> Canceller {
        Canceller(self.limits.cancel.clone())
    }

    /// Runs one call under the limits. A panic becomes an error.
    pub(crate) fn run<T>(&self, work: impl FnOnce(&Control) -> Result<T>) -> Result<T> {
        catch_panic(|| {
            let control = Control::new(self.limits.clone());
            control.poll()?;
            control.enter(work)
        })
    }
}

impl Default for Context {
    fn default() -> Self {
        Context::new()
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("time_limit", &self.limits.time)
            .field("memory_limit", &self.limits.memory)
            .field("threads", &self.limits.threads)
            .field("method", &self.settings.method)
            .finish_non_exhaustive()
    }
}
