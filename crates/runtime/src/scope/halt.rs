//! Whether a panic has left the module half way through a change.
//!
//! The host then calls its roots no more. This stops what the page can still reach without the host:
//! a `Callback` that a listener holds, or a socket.

use std::cell::Cell;

thread_local! {
    static IS_HALTED: Cell<bool> = const { Cell::new(false) };
}

/// Says whether a panic has stopped the module.
#[inline]
pub fn set_halted(is_halted: bool) {
    IS_HALTED.set(is_halted);
}

/// Whether the app's code must not be called.
#[inline]
pub fn is_halted() -> bool {
    IS_HALTED.get()
}
