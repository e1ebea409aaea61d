//! [`SuspenseSink`]: how a boundary learns that something inside it is suspended.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::instance::{Instance, Outcome};
use super::{RenderCell, Scope};
use crate::queue::Queue;

/// [Provide](Scope::provide) this to learn whether any component inside is suspended.
pub struct SuspenseSink {
    pub(crate) boundary: Scope,
    waiting: Cell<u32>,
    /// For a boundary with no fallback, those that have suspended since it last waited for none.
    suspended: Queue<Weak<Instance>>,
    has_been_shown: Cell<bool>,
    /// For a boundary with no fallback, such as `Activity`: whether it is hiding its content. If it
    /// is not, it passes the waiting on by suspending in its turn.
    pub(crate) is_hiding: Option<Rc<RenderCell<bool>>>,
}

impl SuspenseSink {
    /// A sink that renders `boundary` again when [`SuspenseSink::is_waiting`] changes.
    pub fn new(boundary: Scope) -> Self {
        Self {
            boundary,
            waiting: Cell::new(0),
            suspended: Queue::new(),
            has_been_shown: Cell::new(false),
            is_hiding: None,
        }
    }

    /// The same for a boundary that has no fallback, and absorbs the waiting while it `is_hiding`.
    pub fn without_fallback(is_hiding: Rc<RenderCell<bool>>) -> Self {
        let boundary = is_hiding.owner().clone();
        Self { is_hiding: Some(is_hiding), ..Self::new(boundary) }
    }

    /// Whether a component inside is suspended, so the fallback should show.
    pub fn is_waiting(&self) -> bool {
        self.waiting.get() > 0
    }

    /// Whether the user has ever seen the content.
    pub fn has_been_shown(&self) -> bool {
        self.has_been_shown.get()
    }

    /// Says that the user can see the content. A transition does not hide such content.
    pub fn note_shown(&self) {
        self.has_been_shown.set(true);
    }

    /// Has the active transition render the components that are suspended on screen. It then waits
    /// for them only if they suspend in it too.
    pub fn render_suspended(&self) {
        let suspended: Vec<_> =
            self.suspended.lend(|all| all.iter().filter_map(Weak::upgrade).collect());
        for instance in suspended.into_iter().filter(|instance| instance.is_behind_fallback()) {
            Scope(Some(instance)).request_render_after_write();
        }
    }

    fn count(&self, change: i32) {
        let was_waiting = self.is_waiting();
        self.waiting.set(self.waiting.get().saturating_add_signed(change));
        if was_waiting != self.is_waiting() {
            self.suspended.take();
            self.boundary.request_render();
        }
    }
}

/// Counts one suspended component in a sink for as long as it exists.
struct Waiter(Rc<SuspenseSink>);

impl Drop for Waiter {
    fn drop(&mut self) {
        self.0.count(-1);
    }
}

impl Instance {
    pub fn nearest_sink(self: &Rc<Self>) -> Option<Rc<SuspenseSink>> {
        Scope(Some(self.clone())).find()
    }

    /// Tells its boundary how its last render ended.
    pub fn update_boundary(self: &Rc<Self>) {
        let waiter = self.suspension.take();
        if self.outcome.get() == Outcome::Suspended {
            self.suspension.set(waiter.or_else(|| {
                let sink = self.nearest_sink()?;
                sink.count(1);
                if sink.is_hiding.is_some() {
                    sink.suspended.push(Rc::downgrade(self));
                }
                Some(Rc::new(Waiter(sink)))
            }));
        }
    }

    /// Whether it is suspended, and a boundary stands in for it.
    pub fn is_behind_fallback(&self) -> bool {
        let waiter = self.suspension.take();
        let is_waiting = waiter.is_some();
        self.suspension.set(waiter);
        is_waiting
    }
}
