//! Effects, which wait for a commit and keep their clean-ups.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Scope;
use crate::usage;

/// When an effect runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Timing {
    /// Right after the commit, before the browser paints.
    Layout,
    /// After layout effects, and after paint unless an event caused the update.
    Passive,
}

/// Undoes an effect.
pub type CleanUp = Box<dyn FnOnce()>;

type Effect = Box<dyn FnOnce() -> Option<CleanUp>>;

/// One effect of a component.
pub(crate) struct EffectSlot {
    pub timing: Timing,
    next: RefCell<Option<Effect>>,
    clean_up: Cell<Option<CleanUp>>,
    /// Its last run has been undone by hiding, so it must run again whatever its deps.
    pub is_undone: Cell<bool>,
}

impl Scope {
    /// A hook that runs `effect` after the first commit, and after each one where `deps` has
    /// changed. `use_effect` and `use_layout_effect` are this with a fixed `timing`.
    pub fn use_effect<D: PartialEq + 'static>(
        &self,
        timing: Timing,
        deps: D,
        effect: impl FnOnce(&D) -> Option<CleanUp> + 'static,
    ) {
        let slot = self.use_effect_slot(timing);
        let (last_run, _) = self.use_hook(|| Cell::new(None::<D>));
        self.on_commit(move || {
            // Against the last run, not the last render, which may never have been shown.
            let last_deps = last_run.take();
            let is_unchanged = last_deps.as_ref() == Some(&deps);
            last_run.set(last_deps);
            if is_unchanged && !(usage::boundaries::is_used() && slot.is_undone.get()) {
                return slot.cancel();
            }
            slot.schedule(Box::new(move || {
                let clean_up = effect(&deps);
                last_run.set(Some(deps));
                clean_up
            }));
        });
    }

    pub(super) fn use_effect_slot(&self, timing: Timing) -> Rc<EffectSlot> {
        usage::effects::note();
        let mut is_new = false;
        let (slot, _) = self.use_hook(|| {
            is_new = true;
            let (next, clean_up, is_undone) = Default::default();
            EffectSlot { timing, next, clean_up, is_undone }
        });
        if is_new && let Some(instance) = &self.0 {
            instance.effects.push(slot.clone());
        }
        slot
    }
}

impl EffectSlot {
    /// Has `effect` run when the render that is under way is shown, after the last one's clean-up.
    /// It replaces an effect that has not run yet.
    pub fn schedule(&self, effect: Effect) {
        drop(self.next.replace(Some(effect)));
    }

    /// Drops an effect that has not run yet. The last one that ran is left as it is.
    fn cancel(&self) {
        self.next.take();
    }

    /// Whether an effect is scheduled and has not run.
    pub fn is_due(&self) -> bool {
        self.next.borrow().is_some()
    }

    pub fn clean_up(&self) {
        if let Some(clean_up) = self.clean_up.take() {
            clean_up();
        }
    }

    pub fn clean_up_if_due(&self) {
        if self.is_due() {
            self.clean_up();
        }
    }

    pub fn run(&self) {
        if let Some(effect) = self.next.take() {
            self.is_undone.set(false);
            self.clean_up.set(effect());
        }
    }
}
