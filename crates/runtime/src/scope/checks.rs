//! The questions of [`Scope::request_render_if`](super::Scope::request_render_if).

use std::cell::Cell;

use crate::queue::Queue;

/// Says whether a component must render after all.
pub(crate) type Check = Box<dyn FnOnce() -> bool>;

/// Those that wait for one component's turn. Dropping them asks none.
#[derive(Default)]
pub(crate) struct Checks(Cell<Option<Box<dyn List>>>);

/// A trait, so that an app that never adds a check ships no list.
trait List {
    fn add(&self, check: Check);

    fn any(&self) -> bool;
}

impl List for Queue<Check> {
    fn add(&self, check: Check) {
        self.push(check);
    }

    fn any(&self) -> bool {
        self.take().into_iter().any(|check| check())
    }
}

impl Checks {
    pub fn push(&self, check: Check) {
        let list = self.0.take().unwrap_or_else(|| Box::new(Queue::new()));
        list.add(check);
        self.0.set(Some(list));
    }

    pub fn is_empty(&self) -> bool {
        let list = self.0.take();
        let is_empty = list.is_none();
        // What comes out is `None`; dropping it would only add code.
        std::mem::forget(self.0.replace(list));
        is_empty
    }

    // Each copy of this would have the code to drop a list.
    #[inline(never)]
    pub fn clear(&self) {
        self.0.take();
    }

    /// Asks them in turn until one says yes, and drops them all.
    pub fn ask(&self) -> bool {
        self.0.take().is_some_and(|list| list.any())
    }
}
