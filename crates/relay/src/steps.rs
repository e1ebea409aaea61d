//! Counts the records, fields and list items that the crate visits, so that tests can hold its cost
//! to its work without a clock. Only a native debug build counts.

use std::cell::Cell;

thread_local! {
    static STEPS: Cell<usize> = const { Cell::new(0) };
}

#[inline(always)]
pub(crate) fn count(steps: usize) {
    if cfg!(all(debug_assertions, not(target_family = "wasm"))) {
        STEPS.set(STEPS.get().wrapping_add(steps));
    }
}

/// The steps on this thread since the last call.
pub fn take_steps() -> usize {
    STEPS.take()
}
