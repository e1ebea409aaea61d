//! Whose handler, reducer or effect is running, so that a debug build's panic can name it.

use std::cell::Cell;

use super::Scope;

thread_local! {
    static BLAMED: Cell<Option<&'static str>> = const { Cell::new(None) };
}

/// Calls `work`, which is code of the component that `name` gives.
#[inline(always)]
pub(crate) fn blaming(name: impl FnOnce() -> Option<&'static str>, work: impl FnOnce()) {
    let outer = cfg!(debug_assertions).then(|| BLAMED.replace(name()));
    work();
    if let Some(outer) = outer {
        BLAMED.set(outer);
    }
}

/// The name of the component whose code is running. It is `None` in a release build.
pub fn running_component() -> Option<&'static str> {
    cfg!(debug_assertions).then(|| Scope::current().name().or(BLAMED.get())).flatten()
}
