//! A shared slot for an `Rc` that is never borrowed, so using it cannot fail and ships no panic.

use std::cell::Cell;
use std::rc::Rc;

pub(crate) struct RcCell<T>(Cell<Option<Rc<T>>>);

impl<T> RcCell<T> {
    pub const fn new(value: Option<Rc<T>>) -> Self {
        Self(Cell::new(value))
    }

    pub fn get(&self) -> Option<Rc<T>> {
        let value = self.0.take();
        // What comes out is `None`; dropping it would only add code.
        std::mem::forget(self.0.replace(value.clone()));
        value
    }

    pub fn replace(&self, value: Option<Rc<T>>) -> Option<Rc<T>> {
        self.0.replace(value)
    }

    pub fn take(&self) -> Option<Rc<T>> {
        self.0.take()
    }
}
