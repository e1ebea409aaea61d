//! Counts the work that must not grow faster than an app does, so that tests need no stopwatch.

use std::cell::Cell;

const IS_COUNTED: bool = cfg!(all(debug_assertions, not(target_family = "wasm")));

thread_local! {
    static VISITS: Cell<u64> = const { Cell::new(0) };
}

/// Counts one look at a fiber, a timer, a reader or the like.
#[inline(always)]
pub fn note() {
    if IS_COUNTED {
        VISITS.with(|visits| visits.set(visits.get() + 1));
    }
}

/// How many there have been on this thread. Only native debug builds count.
pub fn count() -> u64 {
    VISITS.get()
}

/// Runs a debug check, whose looks are no part of the work.
#[cfg(debug_assertions)]
pub(crate) fn uncounted<R>(check: impl FnOnce() -> R) -> R {
    let before = count();
    let result = check();
    VISITS.set(before);
    result
}
