//! The system's allocator, with a reserve behind it.
//!
//! No sample can foresee that the host takes the last of the address space, and Rust aborts when an
//! allocation fails. The reserve carries the running calls to their next poll, which stops them.
//! This serves the code of the C library and of the program only: a C host keeps its `malloc`, and
//! a crate that depends on this one its own allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::mem::MaybeUninit;
use std::time::Duration;

use linked_list_allocator::LockedHeap;

use crate::control::report_shortage;

const RESERVE: usize = 4 << 20;
/// A block up to this size is worth waiting for: the other calls are giving theirs back, and the
/// GNU allocator maps as much for a moment whenever it tries to make an arena.
const WORTH_A_WAIT: usize = 128 << 20;
const MILLISECONDS_TO_WAIT: usize = 2000;

static mut SPACE: MaybeUninit<[u8; RESERVE]> = MaybeUninit::uninit();
static HEAP: LockedHeap = LockedHeap::empty();

struct WithReserve;

#[global_allocator]
static ALLOCATOR: WithReserve = WithReserve;

fn is_reserved(block: *mut u8) -> bool {
    block.addr().wrapping_sub((&raw const SPACE).addr()) < RESERVE
}

/// A block for a request that the system has refused, or NULL.
#[cold]
fn rescue(layout: Layout) -> *mut u8 {
    if layout.size() > WORTH_A_WAIT {
        return std::ptr::null_mut();
    }
    report_shortage();
    for _ in 0..MILLISECONDS_TO_WAIT {
        let mut heap = HEAP.lock();
        if heap.size() == 0 {
            // SAFETY: this happens once, under the lock, and nothing else uses the space.
            unsafe { heap.init((&raw mut SPACE).cast(), RESERVE) };
        }
        if let Ok(block) = heap.allocate_first_fit(layout) {
            return block.as_ptr();
        }
        drop(heap);
        std::thread::sleep(Duration::from_millis(1));
        // SAFETY: the layout is one that `GlobalAlloc` was given.
        let block = unsafe { System.alloc(layout) };
        if !block.is_null() {
            return block;
        }
    }
    std::ptr::null_mut()
}

// SAFETY: every block comes from one of two allocators, and its address tells which takes it back.
// The callers' promises are passed on unchanged.
unsafe impl GlobalAlloc for WithReserve {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match unsafe { System.alloc(layout) } {
            block if block.is_null() => rescue(layout),
            block => block,
        }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let mut block = unsafe { System.alloc_zeroed(layout) };
        if block.is_null() {
            block = rescue(layout);
            if !block.is_null() {
                unsafe { block.write_bytes(0, layout.size()) };
            }
        }
        block
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match is_reserved(block) {
            true => unsafe { HEAP.dealloc(block, layout) },
            false => unsafe { System.dealloc(block, layout) },
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if !is_reserved(block) {
            let resized = unsafe { System.realloc(block, layout, size) };
            if !resized.is_null() {
                return resized;
            }
        }
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
