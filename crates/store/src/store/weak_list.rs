//! [`WeakList`].

use std::cell::RefCell;
use std::rc::{Rc, Weak};

/// A list that its items leave by being dropped.
pub(super) struct WeakList<T: ?Sized>(RefCell<Vec<Weak<T>>>);

impl<T: ?Sized> WeakList<T> {
    pub fn push(&self, item: &Rc<T>) {
        let mut items = self.0.borrow_mut();
        if items.len() == items.capacity() {
            items.retain(|item| item.strong_count() > 0);
            // Room for as many again, so that pruning stays rare.
            let alive = items.len();
            items.reserve(alive);
        }
        items.push(Rc::downgrade(item));
    }

    pub fn last(&self) -> Option<Rc<T>> {
        self.0.borrow().last()?.upgrade()
    }

    /// A copy, so that the list may change while the caller goes through it.
    pub fn alive(&self) -> Vec<Weak<T>> {
        let mut items = self.0.borrow_mut();
        items.retain(|item| item.strong_count() > 0);
        items.clone()
    }

    pub fn take(&self) -> Vec<Weak<T>> {
        self.0.take()
    }
}

impl<T: ?Sized> Default for WeakList<T> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}
