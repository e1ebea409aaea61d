//! The two ends of a page: a root on a server, and the render that adopts its HTML.

use std::cell::Cell;

use super::Scheduler;
use crate::tree::{Mounted, NONE};
use crate::usage;

/// The number of every root on a server.
pub(crate) const SERVER: u32 = u32::MAX;

thread_local! {
    /// The number of the root whose first commit will adopt a server's nodes.
    static HYDRATING: Cell<Option<u32>> = const { Cell::new(None) };
}

impl Scheduler {
    #[inline(always)]
    pub fn is_server(&self) -> bool {
        !cfg!(target_family = "wasm") && usage::pages::is_used() && self.number == SERVER
    }

    #[inline(always)]
    pub fn is_hydrating(&self) -> bool {
        usage::pages::is_used() && HYDRATING.get() == Some(self.number)
    }

    #[inline(always)]
    pub fn is_on_page(&self) -> bool {
        self.is_server() || self.is_hydrating()
    }

    pub fn hydrating(&self, render: impl FnOnce()) {
        usage::pages::note();
        let outer = HYDRATING.replace(Some(self.number));
        render();
        HYDRATING.set(outer);
    }

    /// Returns whether it was hydrating.
    #[inline(always)]
    pub(super) fn finish_hydrating(&self) -> bool {
        self.is_hydrating() && HYDRATING.take().is_some()
    }

    pub fn inspect<R>(&self, read: impl FnOnce(Mounted<'_>) -> R) -> Option<R> {
        let tree = self.tree.take()?;
        let result = read(Mounted(&tree));
        self.tree.set(Some(tree));
        Some(result)
    }

    pub fn discard(&self) {
        self.is_closing.set(true);
        self.is_busy.set(true);
        drop(self.tree.take());
        let removed = self.unfinished.take().into_iter().flat_map(|commit| commit.removed);
        for instance in removed.chain(self.root.take()) {
            instance.fiber.set(NONE);
            instance.release();
        }
        if let Some(transitions) = self.transitions() {
            transitions.abandon();
        }
        // These lead back to this scheduler.
        drop((self.changes.take(), self.to_render.take(), self.after_commit.take()));
    }
}
