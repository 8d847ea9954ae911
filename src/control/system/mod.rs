//! What the system says about memory.
//!
//! Linux has its own file: only there do `ulimit -d` and nested control groups bind, and no
//! portable crate reads them.

#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(not(target_os = "linux"), path = "other.rs")]
mod native;

use rlimit::Resource;

pub use native::{free_memory, process_size};

/// Bytes, in the three ways in which the system counts them.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub resident: u64,
    /// What `ulimit -v` counts, and what `ulimit -d` counts.
    pub mapped: [u64; 2],
}

/// The caps on [`Size::mapped`].
pub fn caps() -> [Option<u64>; 2] {
    [Resource::AS, Resource::DATA].map(|x| x.get_soft().ok().filter(|&x| x != rlimit::INFINITY))
}

/// Hands freed memory back to the system, which only the GNU allocator has to be told.
pub fn release_freed() {
    // SAFETY: it takes no pointer, and touches no block that is in use.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    unsafe {
        libc::malloc_trim(0)
    };
}
