//! Which threads of a call may compute.
//!
//! A thread holds a core except while it waits for others. Where cores are short, the lowest *rank*
//! goes first, since its work is the longest way to the end. No result depends on any of this.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::available_parallelism;

use once_cell::sync::OnceCell;

use super::Control;

/// That of the calling thread. It leaves room for ratios.
pub(super) const FIRST_RANK: u64 = 16;

#[derive(Default)]
struct Queue {
    /// The cores in use, less the one that the call began with.
    further: isize,
    /// Threads by rank, and then as they came.
    waiting: Vec<(u64, Sender<()>)>,
}

#[derive(Default)]
pub(super) struct Cores {
    queue: Mutex<Queue>,
    /// The complement of the first rank in the queue, which is 0 if that is empty.
    urgency: AtomicU64,
    /// Found on first use, which costs some reads of files.
    of_machine: OnceCell<usize>,
}

/// A new thread holds a core while this lives.
pub(super) struct Held<'a>(&'a Cores);

impl Drop for Held<'_> {
    fn drop(&mut self) {
        self.0.give();
    }
}

/// A thread is without its core while this lives.
struct Idle<'a>(&'a Control);

impl Drop for Idle<'_> {
    fn drop(&mut self) {
        self.0.call.cores.take(self.0.rank, self.0.core_count());
        self.0.is_idle.set(false);
    }
}

impl Cores {
    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn publish(&self, queue: &Queue) {
        let first = queue.waiting.first().map_or(u64::MAX, |first| first.0);
        self.urgency.store(!first, Relaxed);
    }

    fn take(&self, rank: u64, count: usize) {
        let mut queue = self.queue();
        if usize::try_from(queue.further + 1).is_ok_and(|busy| busy < count) {
            queue.further += 1;
            return;
        }
        let (wake, woken) = channel();
        let place = queue.waiting.partition_point(|other| other.0 <= rank);
        queue.waiting.insert(place, (rank, wake));
        self.publish(&queue);
        drop(queue);
        let _ = woken.recv();
    }

    fn give(&self) {
        let mut queue = self.queue();
        if queue.waiting.is_empty() {
            queue.further -= 1;
        } else {
            let _ = queue.waiting.remove(0).1.send(());
            self.publish(&queue);
        }
    }

    /// Waits until a new thread has one of `count` cores.
    pub(super) fn hold(&self, rank: u64, count: usize) -> Held<'_> {
        self.take(rank, count);
        Held(self)
    }
}

impl Control {
    /// Runs `wait`, and leaves this thread's core to others meanwhile.
    pub(super) fn idle<T>(&self, wait: impl FnOnce() -> T) -> T {
        if self.is_idle.replace(true) {
            return wait();
        }
        self.call.cores.give();
        let _idle = Idle(self);
        wait()
    }

    /// How many threads of the call may compute at once.
    pub fn core_count(&self) -> usize {
        let of_machine = || available_parallelism().map_or(1, usize::from);
        match self.call.limits.threads {
            0 => *self.call.cores.of_machine.get_or_init(of_machine),
            threads => threads,
        }
    }

    /// Lets a thread of a lower rank go first, if one is waiting.
    pub(super) fn give_way(&self) {
        if !self.call.cores.urgency.load(Relaxed) < self.rank {
            self.idle(|| ());
        }
    }
}
