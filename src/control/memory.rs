//! The memory limit.
//!
//! Rust aborts when an allocation fails, and a library may not replace its host's allocator. So
//! the size of the process is sampled, and large allocations are announced beforehand.

use std::fs::read_to_string;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use once_cell::sync::OnceCell;

use crate::error::{Error, ErrorKind, Result};

const SAMPLE_MICROS: u64 = 2000;
/// Smaller allocations are left to the next sample.
const LARGE: u64 = 1 << 20;

pub struct MemoryWatch {
    limit: Option<u64>,
    /// Read on first use, so that short calls never touch the file system.
    bounds: OnceCell<Bounds>,
    next_sample: AtomicU64,
}

#[derive(Clone, Copy, Default)]
struct Size {
    mapped: u64,
    resident: u64,
}

struct Bounds {
    start: Size,
    room: Size,
}

impl MemoryWatch {
    pub fn new(limit: Option<u64>) -> Self {
        MemoryWatch {
            limit,
            bounds: OnceCell::new(),
            next_sample: AtomicU64::new(SAMPLE_MICROS),
        }
    }

    pub fn sample(&self, elapsed: Duration) -> Result<()> {
        let now = elapsed.as_micros() as u64;
        if now < self.next_sample.load(Relaxed) {
            return Ok(());
        }
        self.check(0)?;
        self.next_sample.store(now + SAMPLE_MICROS, Relaxed);
        Ok(())
    }

    #[inline]
    pub fn reserve(&self, bytes: u64) -> Result<()> {
        if bytes < LARGE {
            Ok(())
        } else {
            self.check(bytes)
        }
    }

    fn check(&self, more: u64) -> Result<()> {
        let now = process_size();
        let Bounds { start, room } = self.bounds.get_or_init(|| self.bounds_from(now));
        let growth = |now: u64, start: u64| now.saturating_sub(start).saturating_add(more);
        let passed = if growth(now.resident, start.resident) > room.resident {
            room.resident
        } else if growth(now.mapped, start.mapped) > room.mapped {
            room.mapped
        } else {
            return Ok(());
        };
        let message = format!(
            "the work needs more than the memory limit of {:.1} MiB",
            passed as f64 / LARGE as f64
        );
        Err(Error::new(ErrorKind::MemoryLimit, message))
    }

    fn bounds_from(&self, start: Size) -> Bounds {
        // The rest is for growth between two samples, and for the host. An array that doubles
        // takes its address space at once, and its memory only as it fills.
        let mapped = address_limit().map(|limit| limit.saturating_sub(start.mapped) / 2);
        let resident = self.limit.or_else(|| Some(free_memory()? / 3 * 2));
        let room = Size {
            mapped: mapped.unwrap_or(u64::MAX),
            resident: resident.unwrap_or(u64::MAX),
        };
        Bounds { start, room }
    }
}

fn numbers_in(path: impl AsRef<Path>) -> Vec<u64> {
    let text = read_to_string(path).unwrap_or_default();
    text.split_whitespace().flat_map(str::parse).collect()
}

/// The number after `label` in a table of `/proc`.
fn labelled(table: &str, label: &str) -> Option<u64> {
    let rest = table.lines().find_map(|line| line.strip_prefix(label))?;
    rest.split_whitespace().next()?.parse().ok()
}

fn process_size() -> Size {
    // SAFETY: `sysconf` only reads a constant of the system.
    let page = u64::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap_or(4096);
    match numbers_in("/proc/self/statm")[..] {
        [mapped, resident, ..] => Size {
            mapped: mapped * page,
            resident: resident * page,
        },
        _ => Size::default(),
    }
}

fn address_limit() -> Option<u64> {
    let table = read_to_string("/proc/self/limits").ok()?;
    let labels = ["Max address space", "Max data size"];
    labels.iter().flat_map(|x| labelled(&table, x)).min()
}

fn free_memory() -> Option<u64> {
    let table = read_to_string("/proc/meminfo").ok()?;
    let machine = labelled(&table, "MemAvailable:")? * 1024;
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    let group = room_in_groups(&groups, Path::new("/sys/fs/cgroup"));
    Some(group.map_or(machine, |group| group.min(machine)))
}

/// The least room that is left in the listed control groups and in those above them.
fn room_in_groups(groups: &str, mount: &Path) -> Option<u64> {
    let room = |line: &str| {
        let (controllers, path) = line.split_once(':')?.1.split_once(":/")?;
        let (limit, used) = match controllers {
            "" => ("memory.max", "anon "),
            "memory" => ("memory.limit_in_bytes", "total_rss "),
            _ => return None,
        };
        let rooms = Path::new(path).ancestors().filter_map(|group| {
            let folder = mount.join(controllers).join(group);
            let limit = *numbers_in(folder.join(limit)).first()?;
            // Cached files are left out, since the system drops them when memory runs short.
            let table = read_to_string(folder.join("memory.stat")).unwrap_or_default();
            Some(limit.saturating_sub(labelled(&table, used).unwrap_or(0)))
        });
        rooms.min()
    };
    groups.lines().filter_map(room).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_group_decides() {
        let mount = std::env::temp_dir().join(format!("ecart-groups-{}", std::process::id()));
        for (file, text) in [
            ("job/step/memory.max", "max"),
            ("job/memory.max", "1000"),
            ("job/memory.stat", "anon 300\nfile 600"),
            ("memory/old/memory.limit_in_bytes", "500"),
            ("memory/old/memory.stat", "rss 1\ntotal_rss 100"),
        ] {
            let path = mount.join(file);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        assert_eq!(room_in_groups("0::/job/step", &mount), Some(700));
        assert_eq!(room_in_groups("4:memory:/old\n0::/", &mount), Some(400));
        assert_eq!(room_in_groups("1:cpu:/job\n0::/", &mount), None);
        std::fs::remove_dir_all(mount).unwrap();
    }
}
