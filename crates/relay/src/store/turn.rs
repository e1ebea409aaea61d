//! [`Turn`]: a place in a queue.

use std::cmp::Ordering;

/// An item of a `BinaryHeap` that gives the lowest number first.
pub(super) struct Turn<T>(pub u64, pub T);

impl<T> Ord for Turn<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.0.cmp(&self.0)
    }
}

impl<T> PartialOrd for Turn<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Turn<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Turn<T> {}
