//! Limits, cancellation, progress and threads.
//!
//! Every algorithm takes a [`Control`] and reports its work to it. Work is counted, not timed, so
//! a decision that rests on it is the same on every machine and for any number of threads.

mod ambient;
mod cores;
mod coroutines;
mod fault;
mod journal;
mod memory;
mod panics;
mod race;
mod scope;
mod sort;
mod system;
#[cfg(test)]
mod tests;
mod threads;
mod track;
mod turns;
mod workers;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::error::{Error, ErrorKind, Result};
pub use ambient::{ambient, keep_on_calling_thread, or_abandon};
use cores::{Cores, FIRST_RANK};
pub use fault::Fault;
pub use journal::{Explanation, Journal};
use memory::MemoryWatch;
#[cfg(own_allocator)]
pub use memory::report_shortage;
pub use panics::{catch_panic, silence_caught_panics};
pub use race::Racer;
use scope::Scope;
use track::Seat;

/// The least and the most work between two looks at the clock. A unit is meant to be a few
/// nanoseconds, but some cost far more, so the stride follows the time that the last one took.
const STRIDES: (u64, u64) = (1 << 8, 1 << 14);
const POLL_INTERVAL: Duration = Duration::from_micros(500);
const PROGRESS_MICROS: u64 = 20_000;

/// A snapshot of a running call. The figures are for display and may go down as well as up.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The time since the call began.
    pub elapsed: Duration,
    /// The degree being worked on.
    pub degree: u64,
    /// The basis elements found so far.
    pub elements: u64,
    /// The pairs that wait.
    pub pairs: u64,
    /// The finished items of a call that works through a list.
    pub items_done: u64,
    /// The length of that list, or 0.
    pub items: u64,
    /// The cells of a variety that are found so far.
    pub cells: u64,
    /// The ridges that are still to cross.
    pub ridges: u64,
}

/// Receives progress on the calling thread, and returns `false` to cancel.
pub type ProgressCallback = dyn Fn(&Progress) -> bool + Send + Sync;

/// What a caller allows one call to use.
#[derive(Clone, Default)]
pub struct Limits {
    pub time: Option<Duration>,
    /// Bytes by which the process may grow. The process's own limit applies as well.
    pub memory: Option<u64>,
    /// Threads that may compute at once; 0 means one for each core.
    pub threads: usize,
    pub cancel: Arc<AtomicBool>,
    /// The flags of the opt-in signal handlers.
    pub signals: [Option<&'static AtomicBool>; 2],
    pub progress: Option<Arc<ProgressCallback>>,
    pub fault: Fault,
    pub journal: Option<Arc<Journal>>,
    /// What [`Control::settings`] gives to every computation of the call.
    pub settings: Option<Arc<dyn Any + Send + Sync>>,
}

/// What all threads of one call share.
struct Call {
    limits: Limits,
    start: Instant,
    memory: MemoryWatch,
    /// The progress callback has asked to stop.
    declined: AtomicBool,
    /// The calling thread, and whether a ground ring has asked to be used there alone.
    thread: usize,
    pinned: AtomicBool,
    /// Jobs that ran side by side have passed the memory limit.
    frugal: AtomicBool,
    figures: [AtomicU64; 7],
    /// When the callback is next due, in microseconds from the start.
    next_progress: AtomicU64,
    cores: Cores,
}

/// One thread's handle on the running call.
pub struct Control {
    call: Arc<Call>,
    work: Cell<u64>,
    next_poll: Cell<u64>,
    budget: Cell<u64>,
    /// The bytes of the small allocations that were announced since the last check.
    announced: Cell<u64>,
    /// The time of the last poll, and the work allowed after it.
    pace: Cell<(Duration, u64)>,
    seat: Option<Seat>,
    scope: RefCell<Scope>,
    /// Its place in the queue for [`Cores`], and whether it has left its own to others.
    rank: u64,
    is_idle: Cell<bool>,
}

impl Default for Control {
    fn default() -> Self {
        Control::new(Limits::default())
    }
}

impl Control {
    /// Starts a call on the current thread.
    pub fn new(limits: Limits) -> Self {
        let call = Call {
            memory: MemoryWatch::new(limits.memory),
            limits,
            start: Instant::now(),
            declined: AtomicBool::new(false),
            thread: ambient::this_thread(),
            pinned: AtomicBool::new(false),
            frugal: AtomicBool::new(false),
            figures: Default::default(),
            next_progress: AtomicU64::new(0),
            cores: Cores::default(),
        };
        Control::worker(Arc::new(call))
    }

    fn worker(call: Arc<Call>) -> Self {
        Control {
            next_poll: Cell::new(STRIDES.0.min(call.limits.fault.due(true))),
            scope: RefCell::new(Scope::of(&call.limits)),
            call,
            work: Cell::new(0),
            budget: Cell::new(u64::MAX),
            announced: Cell::new(0),
            pace: Cell::new((Duration::ZERO, STRIDES.0)),
            seat: None,
            rank: FIRST_RANK,
            is_idle: Cell::new(false),
        }
    }

    /// Counts `work` units, each about one operation on a term with a word-size coefficient, and
    /// fails if the call must stop.
    #[inline]
    pub fn tick(&self, work: u64) -> Result<()> {
        let total = self.work.get().saturating_add(work);
        self.work.set(total);
        if total > self.next_poll.get() {
            self.poll()
        } else {
            Ok(())
        }
    }

    /// The work counted so far on this thread.
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Fails if the call must stop, without counting work.
    #[cold]
    pub fn poll(&self) -> Result<()> {
        let work = self.work.get();
        if work > self.budget.get() {
            return Err(Error::over_budget());
        }
        let call = &*self.call;
        let on_caller = self.seat.is_none() && call.thread == ambient::this_thread();
        let fault_due = call.limits.fault.due(!on_caller);
        match call.limits.fault {
            Fault::None => {}
            _ if work < fault_due => {}
            Fault::Cancel(_) => call.declined.store(true, Relaxed),
            _ => panic!("the option `unstable_fault` has forced a panic"),
        }
        if let Some(seat) = &self.seat {
            seat.report(work, self)?;
        }
        self.give_way();
        let due = fault_due.min(self.budget.get());
        let elapsed = call.start.elapsed();
        let memory = call.memory.sample(elapsed);
        let patience = (memory.as_ref()).map_or(Duration::ZERO, |&x| x.min(POLL_INTERVAL));
        let next = work.saturating_add(self.stride(elapsed, patience));
        self.next_poll.set(next.min(due));
        if call.thread == ambient::this_thread() {
            self.show_progress(elapsed);
        }
        let signals = call.limits.signals.into_iter().flatten();
        let mut flags = signals.chain([&*call.limits.cancel, &call.declined]);
        if flags.any(|flag| flag.load(Relaxed)) {
            return Err(Error::new(ErrorKind::Cancelled, "the call was cancelled"));
        }
        if let Some(limit) = call.limits.time.filter(|&limit| elapsed > limit) {
            let message = format!("the time limit of {} s has passed", limit.as_secs_f64());
            return Err(Error::new(ErrorKind::TimeLimit, message));
        }
        memory.map(drop)
    }

    /// The work to allow before the next poll. No result depends on it.
    fn stride(&self, now: Duration, patience: Duration) -> u64 {
        let (last, stride) = self.pace.get();
        let hurried = now.saturating_sub(last) > patience;
        let stride = if hurried { stride / 8 } else { stride * 2 };
        let stride = stride.clamp(STRIDES.0, STRIDES.1);
        self.pace.set((now, stride));
        stride
    }

    fn show_progress(&self, elapsed: Duration) {
        let Some(callback) = &self.call.limits.progress else {
            return;
        };
        let (now, due) = (elapsed.as_micros() as u64, &self.call.next_progress);
        if now < due.load(Relaxed) {
            return;
        }
        if let Some(seat) = &self.seat {
            // The host's code runs on the host's stack, where the race's supervisor is.
            return seat.step_aside();
        }
        let [degree, elements, pairs, items_done, items, cells, ridges] =
            self.call.figures.each_ref().map(|x| x.load(Relaxed));
        let progress = Progress {
            elapsed,
            degree,
            elements,
            pairs,
            items_done,
            items,
            cells,
            ridges,
        };
        if !callback(&progress) {
            self.call.declined.store(true, Relaxed);
        }
        // Counted from now, or a slow callback would be due again at once.
        let now = self.call.start.elapsed().as_micros() as u64;
        due.store(now + PROGRESS_MICROS, Relaxed);
    }

    /// Fails if an allocation of `bytes` would pass the memory limit. Call it before a large one.
    #[inline]
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        self.call.memory.reserve(bytes as u64, &self.announced)
    }

    /// Publishes the state of a basis computation for the progress callback.
    pub fn report(&self, degree: u64, elements: usize, pairs: usize) {
        let values = [degree, elements as u64, pairs as u64];
        for (figure, value) in self.call.figures.iter().zip(values) {
            figure.store(value, Relaxed);
        }
    }

    /// Publishes how far a call has come through a list.
    pub fn report_items(&self, done: usize, total: usize) {
        self.call.figures[3].fetch_max(done as u64, Relaxed);
        self.call.figures[4].store(total as u64, Relaxed);
    }

    /// Publishes how far the traversal of a variety has come.
    pub fn report_cells(&self, cells: usize, ridges: usize) {
        self.call.figures[5].store(cells as u64, Relaxed);
        self.call.figures[6].store(ridges as u64, Relaxed);
    }

    /// Runs `attempt`, or gives `None` if it needs more than `budget` units of work.
    pub fn within<T>(&self, budget: u64, attempt: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        let outer = self.budget.get();
        let inner = self.work.get().saturating_add(budget);
        self.budget.set(inner.min(outer));
        self.next_poll.set(self.next_poll.get().min(inner));
        let outcome = ambient::catch(attempt);
        self.budget.set(outer);
        match outcome {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.is_over_budget() && inner <= outer => {
                // The overshoot depends on how the work was split among threads.
                self.work.set(inner);
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }
}
