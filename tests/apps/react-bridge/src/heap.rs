//! Counts the bytes that are allocated.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use hence::prelude::*;

struct Counting(AtomicUsize);

// Clippy checks the whole workspace at once, where `hence` has its own allocator on.
#[cfg_attr(all(target_family = "wasm", not(clippy)), global_allocator)]
static HEAP: Counting = Counting(AtomicUsize::new(0));

// SAFETY: both methods pass their arguments to `System` unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        self.0.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        self.0.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The bytes in use, and the JavaScript objects that Rust holds.
#[wasm_bindgen]
pub fn live() -> Vec<usize> {
    let objects = wasm_bindgen::externref_heap_live_count() as usize;
    let bytes = HEAP.0.load(Relaxed);
    vec![bytes, objects]
}
