//! A shared list that is never borrowed, so using it cannot fail and ships no panic.

use std::cell::Cell;

pub(crate) struct Queue<T>(Cell<Vec<T>>);

impl<T> Default for Queue<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Queue<T> {
    pub const fn new() -> Self {
        Self(Cell::new(Vec::new()))
    }

    pub fn push(&self, item: T) {
        self.lend(|items| items.push(item));
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }

    pub fn len(&self) -> usize {
        self.lend(|items| items.len())
    }

    pub fn is_empty(&self) -> bool {
        self.lend(|items| items.is_empty())
    }

    /// Meanwhile the queue looks empty, and `access` must not add to it by another way.
    #[inline]
    pub fn lend<R>(&self, access: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let mut items = self.0.take();
        let result = access(&mut items);
        // What comes out is empty and owns nothing; dropping it would only add code.
        std::mem::forget(self.0.replace(items));
        result
    }
}
