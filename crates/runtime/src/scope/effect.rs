//! The slots where effects wait for a commit and keep their clean-ups.

use std::cell::{Cell, RefCell};

/// When an effect runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    /// Right after the commit, before the browser paints.
    Layout,
    /// After layout effects, and after paint unless an event caused the update.
    Passive,
}

/// Undoes an effect.
pub type CleanUp = Box<dyn FnOnce()>;

/// An effect, which may return its clean-up.
pub type Effect = Box<dyn FnOnce() -> Option<CleanUp>>;

/// One effect of a component, from [`Scope::use_effect_slot`](super::Scope::use_effect_slot).
pub struct EffectSlot {
    pub(super) timing: Timing,
    next: RefCell<Option<Effect>>,
    clean_up: Cell<Option<CleanUp>>,
}

impl EffectSlot {
    pub(super) fn new(timing: Timing) -> Self {
        Self { timing, next: RefCell::new(None), clean_up: Cell::new(None) }
    }

    /// Has `effect` run when the render that is under way is shown, after the last one's clean-up.
    /// It replaces an effect that has not run yet.
    pub fn schedule(&self, effect: Effect) {
        drop(self.next.replace(Some(effect)));
    }

    /// Drops an effect that has not run yet. The last one that ran is left as it is.
    pub fn cancel(&self) {
        self.next.take();
    }

    /// Whether an effect is scheduled and has not run.
    pub fn is_due(&self) -> bool {
        self.next.borrow().is_some()
    }

    pub(crate) fn clean_up(&self) {
        if let Some(clean_up) = self.clean_up.take() {
            clean_up();
        }
    }

    pub(crate) fn clean_up_if_due(&self) {
        if self.is_due() {
            self.clean_up();
        }
    }

    pub(crate) fn run(&self) {
        if let Some(effect) = self.next.take() {
            self.clean_up.set(effect());
        }
    }
}
