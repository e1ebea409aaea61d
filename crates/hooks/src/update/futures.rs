//! The futures that a reducer has returned.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_runtime::scope::{Scope, Task, flush_number};
use hence_runtime::visits;

pub(super) type Name = Cow<'static, str>;

/// Those whose results are still wanted. Dropping an entry cancels its future.
#[derive(Default)]
pub(super) struct Futures {
    /// Each entry knows its position here.
    unnamed: RefCell<Vec<Rc<Entry>>>,
    /// Sorted by name.
    named: RefCell<Vec<Rc<Entry>>>,
}

pub(super) struct Entry {
    name: Option<Name>,
    position: Cell<usize>,
    pub task: Cell<Option<Task>>,
}

/// The right to deliver one result.
pub(super) struct Ticket {
    futures: Weak<Futures>,
    pub entry: Weak<Entry>,
}

impl Futures {
    /// Any future of the same name must have been cancelled.
    pub fn add(self: &Rc<Self>, name: Option<Name>) -> Ticket {
        let (list, position) = match &name {
            Some(name) => (&self.named, self.find(name).unwrap_or_else(|position| position)),
            None => (&self.unnamed, self.unnamed.borrow().len()),
        };
        let entry = Rc::new(Entry { name, position: Cell::new(position), task: Cell::new(None) });
        let ticket = Ticket { futures: Rc::downgrade(self), entry: Rc::downgrade(&entry) };
        list.borrow_mut().insert(position, entry);
        ticket
    }

    pub fn cancel(&self, name: &str) {
        // The future is dropped after the borrow.
        let _entry = self.find(name).map(|position| self.named.borrow_mut().remove(position));
    }

    fn find(&self, name: &str) -> Result<usize, usize> {
        self.named.borrow().binary_search_by(|entry| {
            visits::note();
            entry.name.as_deref().cmp(&Some(name))
        })
    }

    fn remove(&self, entry: &Entry) {
        if let Some(name) = &entry.name {
            return self.cancel(name);
        }
        let (mut unnamed, position) = (self.unnamed.borrow_mut(), entry.position.get());
        if let Some(last) = unnamed.pop()
            && let Some(gap) = unnamed.get_mut(position)
        {
            last.position.set(position);
            *gap = last;
        }
    }
}

impl Ticket {
    /// Whether the result is still wanted.
    pub fn redeem(self) -> bool {
        let wanted = self.futures.upgrade().zip(self.entry.upgrade());
        wanted.map(|(futures, entry)| futures.remove(&entry)).is_some()
    }
}

/// In a debug build, warns if it is dropped with a future that its component left no time to start.
pub(super) struct Unstarted(Option<Scope>);

impl Unstarted {
    /// For a future that was returned during the flush with this number. If the component outlasts
    /// that flush and its commit, whatever unmounts it is another matter.
    pub fn watch(scope: &Scope, flush: u32) -> Option<Self> {
        let is_suspect = || !scope.is_mounted() || flush_number(scope) == flush;
        (cfg!(debug_assertions) && is_suspect()).then(|| Self(Some(scope.clone())))
    }

    pub fn dismiss(mut self) {
        self.0 = None;
    }
}

impl Drop for Unstarted {
    fn drop(&mut self) {
        if cfg!(debug_assertions)
            && let Some(scope) = self.0.as_ref().filter(|scope| !scope.is_mounted())
        {
            scope.warn(
                "unmounted in the same update in which its reducer returned a future, so the \
                 future never ran. Close it when the future's action arrives, or return the \
                 future from the reducer of a component that stays mounted.",
            );
        }
    }
}
