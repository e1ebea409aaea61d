//! [`Derived`].

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::graph::{Signal, Watch};
use super::node::{Dependents, Formula, Node, Shared};
use super::source::readable;
use super::turn::{Read, Restore, Turn};
use crate::globals::Home;

/// A value that is worked out from stores and other derived values, and keeps up with them.
///
/// It depends on whatever its last run read. After a change to any of that, it runs again when it
/// is next read. If the result is equal to the last one, nothing that depends on it runs or renders.
///
/// A clone is another handle to the same value, which is freed with the last handle.
pub struct Derived<T>(Shared<T>);

readable!(Derived<T>);

impl<T: PartialEq + 'static> Derived<T> {
    /// Runs `compute` now, and again as needed.
    pub fn new(compute: impl Fn() -> T + 'static) -> Self {
        let turn = Turn::current();
        let (first, reads) = turn.frozen(&compute);
        let shared = Shared::new(first);
        let value = shared.value.clone();
        let recompute = move || {
            let (new, old) = (compute(), value.borrow().clone());
            let differs = new != *old;
            if differs {
                value.replace(Rc::new(new));
            }
            differs
        };
        Tracked::attach(&shared.node, Box::new(recompute), reads);
        turn.settle();
        Self(shared)
    }
}

struct Tracked {
    /// Returns whether the value changed.
    recompute: Box<dyn Fn() -> bool>,
    home: Home,
    watch: Cell<Option<Watch>>,
    reads: RefCell<Vec<Read>>,
    is_stale: Cell<bool>,
    is_running: Cell<bool>,
}

impl Tracked {
    fn attach(node: &Rc<Node>, recompute: Box<dyn Fn() -> bool>, reads: Vec<Read>) {
        let tracked = Self {
            recompute,
            home: Home::current(),
            watch: Cell::new(None),
            reads: RefCell::new(reads),
            is_stale: Cell::new(false),
            is_running: Cell::new(false),
        };
        tracked.watch_sources(node);
        node.formula.get_or_init(|| Box::new(tracked));
    }

    fn watch_sources(&self, node: &Rc<Node>) {
        let sources: Vec<_> = self.reads.borrow().iter().flat_map(|it| it.node.upgrade()).collect();
        let signals = sources.iter().filter_map(|source| {
            let dependents = source.dependents.get_or_init(|| Box::new(Signal::default()));
            (&**dependents as &dyn Any).downcast_ref()
        });
        let node = Rc::downgrade(node);
        let note = move || Turn::current().outdated.borrow_mut().push(node);
        self.watch.set(Some(Watch::new(signals, Box::new(note))));
    }

    /// Asks in the order of reading, so a source behind a condition that has failed is not run.
    fn has_changed_source(&self) -> bool {
        self.reads.borrow().iter().any(|read| match &read.seen {
            Some((version, source)) => !source.refresh() || source.version.get() != *version,
            None => true,
        })
    }

    fn catch_up(&self, node: &Rc<Node>, turn: &Turn) {
        let _running = Restore::after(&self.is_running, true);
        if self.has_changed_source() {
            let (differs, reads) = turn.frozen(|| self.home.enter(&self.recompute));
            node.version.set(node.version.get() + u64::from(differs));
            self.reads.replace(reads);
        }
        self.watch_sources(node);
        self.is_stale.set(false);
    }
}

impl Formula for Tracked {
    fn refresh(&self, node: &Rc<Node>) -> bool {
        if self.is_running.get() {
            return false;
        }
        if self.is_stale.get() {
            let turn = Turn::current();
            turn.frozen(|| self.catch_up(node, &turn));
            turn.settle();
        }
        true
    }

    fn mark_stale(&self) {
        self.is_stale.set(true);
    }
}

impl Dependents for Signal {
    fn wake(&self) {
        self.raise();
    }
}
