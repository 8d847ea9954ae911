//! Memory on systems other than Linux.

use sysinfo::{MemoryRefreshKind, RefreshKind, System};

use super::Size;

pub fn process_size() -> Option<Size> {
    memory_stats::memory_stats().map(|size| Size {
        resident: size.physical_mem as u64,
        mapped: [size.virtual_mem as u64, 0],
    })
}

pub fn free_memory() -> Option<u64> {
    let wanted = RefreshKind::nothing().with_memory(MemoryRefreshKind::nothing().with_ram());
    Some(System::new_with_specifics(wanted).available_memory()).filter(|&bytes| bytes > 0)
}
