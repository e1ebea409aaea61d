//! Old content that a transition keeps on screen takes urgent updates only.

use crate::scheduler::Transitions;
use crate::tree::marks::Lane;
use crate::tree::{Id, NONE, Tree};

impl Tree {
    /// Whether the first child of `id` is old content.
    pub(super) fn shows_old_content(&self, id: Id) -> bool {
        self.is_held(id) || self[id].instance.as_deref().is_some_and(Transitions::waits_for)
    }

    /// Keeps old content from rendering for the transition: a page that is on its way out may fail
    /// on the context of the next. Nor does the transition wait for it.
    pub(super) fn postpone(&mut self, root: Id) {
        let mut id = root;
        while id != NONE {
            if let Some(instance) = &self[id].instance {
                let is_waited_for = Transitions::waits_for(instance);
                if is_waited_for {
                    Transitions::abandon(instance);
                }
                if instance.needs_render.take() || is_waited_for {
                    self.holds.postponed.push(id);
                }
            }
            id = self.next_within(root, id, true);
        }
    }

    /// Asks again for the renders that were postponed inside `root`, whose content may now stay.
    pub(super) fn catch_up(&mut self, root: Id) {
        for id in std::mem::take(&mut self.holds.postponed) {
            let mut ancestor = id;
            while ancestor != root && ancestor != NONE {
                ancestor = self[ancestor].parent;
            }
            if ancestor == NONE {
                self.holds.postponed.push(id);
            } else if let Some(instance) = &self[id].instance {
                if Transitions::waits_for(instance) {
                    // It was abandoned. If it suspends again, that must count.
                    instance.suspension.take();
                }
                instance.needs_render.set(true);
                self.mark(id, Lane::Render);
            }
        }
    }
}
