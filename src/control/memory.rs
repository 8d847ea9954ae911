//! The memory limit.
//!
//! Rust aborts when an allocation fails. So the size of the process is sampled, and large
//! allocations are announced beforehand. Allocations fail under a *cap* on the address space, which
//! all calls share: there each call leaves a margin for every other, and samples more often as the
//! room shrinks. `ffi/allocator.rs` is the last line of defence.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use once_cell::sync::OnceCell;

use super::system::{self, Size};
use crate::error::{Error, ErrorKind, Result};

const SAMPLE_MICROS: u64 = 2000;
/// Where there was no cap, a call this short does not ask again: that would triple the shortest.
const GRACE_MICROS: u64 = 100;
/// Smaller allocations are left to the next sample, or under a cap until they add up to this.
const LARGE: u64 = 1 << 20;
/// What a call may allocate between two polls, unannounced: at first, and once it has grown.
const MARGIN: (u64, u64) = (LARGE / 8, 2 * LARGE);
/// The fastest growth, in bytes a microsecond. A thread for which the GNU allocator could not map
/// an arena takes a page for every block.
const GROWTH: u64 = 4096;
/// What a thread maps: its stack and, unwritable, twice the 64 MiB of that arena to align it.
const THREAD: [u64; 2] = [132 * LARGE, 4 * LARGE];

/// The calls that are running under a cap.
static CAPPED_CALLS: AtomicU64 = AtomicU64::new(0);
/// Whether the latest call to ask has found a cap.
static WAS_CAPPED: AtomicBool = AtomicBool::new(true);
/// The allocations that the system has refused.
static SHORTAGES: AtomicU64 = AtomicU64::new(0);

/// Stops every running call at its next poll.
#[cfg(own_allocator)]
pub fn report_shortage() {
    SHORTAGES.fetch_add(1, Relaxed);
}

pub struct MemoryWatch {
    /// The shortages that do not concern this call.
    shortages: AtomicU64,
    limit: Option<u64>,
    caps: OnceCell<[Option<u64>; 2]>,
    /// Read on first use, so that short calls without a cap never touch the file system.
    bounds: OnceCell<Bounds>,
    next_sample: AtomicU64,
}

struct Bounds {
    start: Size,
    /// By how much the resident size may grow. The default takes several files to read.
    resident: OnceCell<u64>,
    /// The same for each of the mapped sizes.
    mapped: [AtomicU64; 2],
}

impl MemoryWatch {
    pub fn new(limit: Option<u64>) -> Self {
        MemoryWatch {
            shortages: AtomicU64::new(SHORTAGES.load(Relaxed)),
            limit,
            caps: OnceCell::new(),
            bounds: OnceCell::new(),
            next_sample: AtomicU64::new(SAMPLE_MICROS),
        }
    }

    fn caps(&self) -> [Option<u64>; 2] {
        *self.caps.get_or_init(|| {
            let caps = system::caps();
            WAS_CAPPED.store(caps != [None; 2], Relaxed);
            if caps != [None; 2] {
                CAPPED_CALLS.fetch_add(1, Relaxed);
                self.next_sample.store(0, Relaxed);
            }
            caps
        })
    }

    fn is_capped(&self) -> bool {
        self.caps() != [None; 2]
    }

    /// Fails if the limit is passed. Otherwise gives the time for which it surely is not reached.
    pub fn sample(&self, elapsed: Duration) -> Result<Duration> {
        let now = elapsed.as_micros() as u64;
        let is_capped = (now >= GRACE_MICROS || WAS_CAPPED.load(Relaxed)) && self.is_capped();
        let mut due = self.next_sample.load(Relaxed);
        if now >= due {
            due = now + SAMPLE_MICROS.min(self.check(0, [0; 2])? / GROWTH);
            self.next_sample.store(due, Relaxed);
        }
        if SHORTAGES.load(Relaxed) != self.shortages.load(Relaxed) {
            let message = "the work has reached the memory limit of the process";
            return Err(Error::new(ErrorKind::MemoryLimit, message));
        }
        Ok(match is_capped {
            true => Duration::from_micros(due - now),
            false => Duration::MAX,
        })
    }

    #[inline]
    pub fn reserve(&self, bytes: u64, announced: &Cell<u64>) -> Result<()> {
        announced.set(announced.get().saturating_add(bytes));
        if announced.get() >= LARGE {
            announced.set(0);
            if bytes >= LARGE || self.is_capped() {
                self.check(bytes, [bytes; 2])?;
            }
        }
        Ok(())
    }

    /// Whether there is room for a stack, which takes memory only as it is used.
    pub fn allows_stack(&self, bytes: usize) -> bool {
        !self.is_capped() || self.check(0, [bytes as u64; 2]).is_ok()
    }

    /// Whether new threads would leave most of the room to the work.
    pub fn allows_threads(&self, count: usize) -> bool {
        !self.is_capped() || self.check(0, THREAD.map(|x| 2 * x * count as u64)).is_ok()
    }

    /// Lets other work use the memory that some has just given up.
    pub fn recover(&self) {
        system::release_freed();
        self.shortages.store(SHORTAGES.load(Relaxed), Relaxed);
        // Holes in the heap stay mapped. They are used again without growth.
        if let Some((bounds, now)) = self.bounds.get().zip(system::process_size()) {
            for (way, room) in bounds.mapped.iter().enumerate() {
                let growth = now.mapped[way].saturating_sub(bounds.start.mapped[way]);
                room.fetch_max(growth, Relaxed);
            }
        }
    }

    /// Fails unless the process may grow by so much. Gives this call's share of the room that
    /// would be left under the caps, beyond the margins.
    fn check(&self, resident: u64, mapped: [u64; 2]) -> Result<u64> {
        let now = system::process_size().unwrap_or_default();
        let bounds = self.bounds.get_or_init(|| self.bounds_from(now));
        let growth = |now: u64, start: u64, more| now.saturating_sub(start).saturating_add(more);
        let grown = growth(now.resident, bounds.start.resident, resident);
        if grown >= self.limit.unwrap_or(LARGE) {
            let limit = || (self.limit).or_else(|| Some(system::free_memory()? / 3 * 2));
            let limit = *bounds.resident.get_or_init(|| limit().unwrap_or(u64::MAX));
            if grown > limit {
                return Err(passed(limit, ""));
            }
        }
        let caps = self.caps();
        let (calls, mut spare) = (CAPPED_CALLS.load(Relaxed).max(1), u64::MAX);
        for (way, cause) in [" that `ulimit -v` leaves", " that `ulimit -d` leaves"]
            .into_iter()
            .enumerate()
        {
            let Some(cap) = caps[way] else { continue };
            let (size, room) = (now.mapped[way], bounds.mapped[way].load(Relaxed));
            let share = cap.saturating_sub(size) / calls;
            let grown = growth(size, bounds.start.mapped[way], mapped[way]);
            let margin = (grown / calls).clamp(MARGIN.0, MARGIN.1);
            let left = share.checked_sub(mapped[way].saturating_add(margin));
            match left.filter(|_| grown <= room) {
                Some(left) => spare = spare.min(left),
                None => return Err(passed(room, cause)),
            }
        }
        Ok(spare)
    }

    fn bounds_from(&self, start: Size) -> Bounds {
        // The rest is for growth between two samples, and for the host. An array that doubles
        // takes its address space at once, and its memory only as it fills.
        let half = |way: usize| Some(self.caps()[way]?.saturating_sub(start.mapped[way]) / 2);
        Bounds {
            start,
            resident: OnceCell::new(),
            mapped: [0, 1].map(|way| AtomicU64::new(half(way).unwrap_or(u64::MAX))),
        }
    }
}

impl Drop for MemoryWatch {
    fn drop(&mut self) {
        if self.caps.get().is_some() && self.is_capped() {
            CAPPED_CALLS.fetch_sub(1, Relaxed);
        }
    }
}

fn passed(limit: u64, cause: &str) -> Error {
    let limit = limit as f64 / LARGE as f64;
    let message = format!("the work needs more than the memory limit of {limit:.1} MiB{cause}");
    Error::new(ErrorKind::MemoryLimit, message)
}
