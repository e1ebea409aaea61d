//! The loop that drains a root's queues, and the handlers that it waits for.

use super::Scheduler;
use crate::event::Event;
use crate::host::Delivery;
use crate::scope::{Entered, blaming};
use crate::usage;

/// When a flush runs passive effects.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effects {
    AfterPaint,
    /// After its first commit: the user has acted, and the next event must see the result.
    AtOnce,
    /// First, because the paint that they waited for has happened.
    Painted,
}

impl Scheduler {
    pub fn call_handler(&self, at: [u32; 2], entry: u32, event: Event) -> Delivery {
        let Some(tree) = self.tree.take() else {
            return if self.root.borrow().is_some() { Delivery::Later } else { Delivery::Done };
        };
        let handler = tree.handler(at, entry);
        let owner = cfg!(debug_assertions).then(|| tree.component_around(at[0])).flatten();
        self.tree.set(Some(tree));
        if let Some(handler) = handler {
            let _entered = Entered::outside_render(self.root_scope().0);
            let was_busy = self.is_busy.replace(true);
            blaming(|| owner, || handler(event));
            self.is_busy.set(was_busy);
        }
        Delivery::Done
    }

    pub fn flush(&self, effects: Effects) {
        if self.is_busy.replace(true) {
            return;
        }
        // Another root's component may be rendering further up the stack.
        let _entered = Entered::outside_render(self.root_scope().0);
        let _watched = self.watchdog.start_flush();
        self.is_woken.set(false);
        if usage::tasks::is_used()
            && let Some(tasks) = self.tasks.get()
        {
            tasks.poll(self);
        }
        if effects == Effects::Painted {
            self.awaits_paint.set(false);
            self.run_passive_effects();
        }
        self.settle(effects == Effects::AtOnce);
        if let Some(transitions) = self.transitions().filter(|_| effects == Effects::Painted) {
            transitions.start(self);
            self.settle(false);
        }
        if self.is_closing.get() {
            self.close();
        }
        self.is_busy.set(false);
    }

    pub(super) fn settle(&self, mut runs_effects: bool) {
        let mut is_suspect = false;
        while self.queued_depth.get() > 0 {
            // As in React, one commit's effects all run before the next render starts. They did
            // not cause it, so a quick stream of updates from outside does not count as a loop.
            let depth = self.queued_depth.take();
            self.run_passive_effects();
            let effects_depth = self.queued_depth.replace(depth);
            is_suspect |= usage::effects::is_used() && self.forgive(effects_depth);
            self.render_and_commit();
            if std::mem::take(&mut runs_effects) || is_suspect {
                self.run_passive_effects();
            }
        }
        let unfinished = self.unfinished.take();
        if unfinished.is_some() {
            self.request_paint();
        }
        self.unfinished.set(unfinished);
    }

    pub(super) fn request_paint(&self) {
        if !self.is_closing.get() && !self.awaits_paint.replace(true) {
            self.host.after_paint();
        }
    }

    fn close(&self) {
        self.run_passive_effects();
        if let Some(root) = self.root.take() {
            root.fiber.set(crate::tree::NONE);
            root.release();
            self.tree.take();
            if let Some(transitions) = self.transitions() {
                transitions.abandon();
            }
            if usage::tasks::is_used()
                && let Some(tasks) = self.tasks.get()
            {
                tasks.close();
            }
            self.host.close();
        }
    }
}
