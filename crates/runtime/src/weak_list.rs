//! A list of things that each keep its owner alive.

use std::any::Any;
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};

use crate::queue::Queue;

/// Each item must call [`WeakList::prune`] when it is dropped. The list is then empty by the time
/// that its owner goes, so it needs no destructor, and an app that never fills one ships no code.
#[derive(Default)]
pub(crate) struct WeakList(ManuallyDrop<Queue<Weak<dyn Any>>>);

impl WeakList {
    pub fn push(&self, item: Weak<dyn Any>) {
        self.0.push(item);
    }

    /// The items, which are all of type `T`.
    pub fn iter<T: Any>(&self) -> impl Iterator<Item = Rc<T>> {
        (0..self.0.len()).filter_map(|index| self.get(index)?.downcast().ok())
    }

    fn get(&self, index: usize) -> Option<Rc<dyn Any>> {
        self.0.lend(|items| items.get(index)?.upgrade())
    }

    pub fn prune(&self) {
        self.0.lend(|items| items.retain(|item| item.strong_count() > 0));
        if self.0.is_empty() {
            self.0.take();
        }
    }
}
