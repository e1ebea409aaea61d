//! What every store and derived value is made of.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use super::turn::{Turn, report};
use super::weak_list::WeakList;

/// Told that a value may have changed. It finds out by asking for the version.
pub(super) type Listener = dyn Fn();

/// The part of a store or derived value that does not depend on its type.
#[derive(Default)]
pub(super) struct Node {
    /// Goes up with each change.
    pub version: Cell<u64>,
    /// Whether its listeners are waiting to be told.
    pub is_touched: Cell<bool>,
    /// Told of every change.
    pub subscribers: WeakList<Listener>,
    /// Told of the next change only. A component that has been told stays off the list until it has
    /// looked at the value, so the writes until then do not each cost a visit to every component.
    pub readers: WeakList<Listener>,
    // Behind traits, so that an app with no derived value ships no graph.
    pub formula: OnceCell<Box<dyn Formula>>,
    pub dependents: OnceCell<Box<dyn Dependents>>,
    /// While the value is being changed in place: the report for anything that reads it.
    pub unreadable: Cell<Option<&'static str>>,
}

/// How a derived value keeps up.
pub(super) trait Formula {
    /// Brings the value up to date. Returns `false` if that is what the caller is part of.
    fn refresh(&self, node: &Rc<Node>) -> bool;

    /// Something that it read may have changed.
    fn mark_stale(&self);
}

/// The derived values that have read a node.
pub(super) trait Dependents: std::any::Any {
    /// Adds them to [`Turn::outdated`].
    fn wake(&self);
}

impl Node {
    /// See [`Formula::refresh`].
    pub fn refresh(self: &Rc<Self>) -> bool {
        self.formula.get().is_none_or(|formula| formula.refresh(self))
    }

    pub fn latest_version(self: &Rc<Self>) -> u64 {
        self.refresh();
        self.version.get()
    }

    pub fn tell_listeners(&self) {
        for listeners in [self.readers.take(), self.subscribers.alive()] {
            listeners.iter().filter_map(Weak::upgrade).for_each(|listener| listener());
        }
    }
}

/// A node with its value. Readers share the value and a write replaces it, so nothing is borrowed
/// while user code runs.
pub struct Shared<T> {
    pub(super) node: Rc<Node>,
    pub(super) value: Rc<RefCell<Rc<T>>>,
}

impl<T> Shared<T> {
    pub(super) fn new(value: T) -> Self {
        Self { node: Rc::default(), value: Rc::new(RefCell::new(Rc::new(value))) }
    }

    /// The value, with no claim that it is up to date.
    pub(super) fn last(&self) -> Rc<T> {
        self.value.borrow().clone()
    }

    /// The value, as a dependency of any derived value that is being worked out.
    pub(super) fn read(&self) -> Rc<T> {
        if let Some(problem) = self.node.unreadable.get() {
            report(problem);
        }
        Turn::current().read(&self.node);
        self.last()
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self { node: self.node.clone(), value: self.value.clone() }
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.node, &other.node)
    }
}
