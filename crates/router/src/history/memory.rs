//! A history that is only a list.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Backend;

pub(super) struct Memory {
    entries: RefCell<Vec<String>>,
    current: Cell<usize>,
    listeners: RefCell<Vec<Weak<dyn Fn()>>>,
}

impl Memory {
    pub fn new(address: String) -> Self {
        let entries = RefCell::new(vec![address]);
        Self { entries, current: Cell::new(0), listeners: RefCell::default() }
    }

    fn arrive(&self, at: usize) {
        self.current.set(at);
        // A listener may navigate, or add or drop another.
        let listeners = self.listeners.borrow().clone();
        listeners.iter().filter_map(Weak::upgrade).for_each(|listener| listener());
    }
}

impl Backend for Memory {
    fn address(&self) -> String {
        self.entries.borrow().get(self.current.get()).cloned().unwrap_or_default()
    }

    fn navigate(&self, address: &str, replaces: bool, _scrolls: bool) {
        let at = self.current.get() + usize::from(!replaces);
        let mut entries = self.entries.borrow_mut();
        if !replaces {
            entries.truncate(at);
        }
        match entries.get_mut(at) {
            Some(entry) => *entry = address.into(),
            None => entries.push(address.into()),
        }
        drop(entries);
        self.arrive(at);
    }

    fn go(&self, steps: i32) {
        let at = self.current.get().checked_add_signed(steps as isize);
        if let Some(at) = at.filter(|at| *at < self.entries.borrow().len()) {
            self.arrive(at);
        }
    }

    fn listen(&self, listener: Box<dyn Fn()>) -> Box<dyn Any> {
        let listener: Rc<dyn Fn()> = listener.into();
        let mut listeners = self.listeners.borrow_mut();
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Rc::downgrade(&listener));
        Box::new(listener)
    }
}
