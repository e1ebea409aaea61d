//! The old output of a suspended component, which waits for it to render again.

use super::marks::Work;
use super::{Id, NONE, Tree};

impl Tree {
    /// Whether `id` is in the old output of a component that a fallback stands in for. Its props
    /// are out of date, so it must not render with newer context.
    pub(super) fn is_stalled(&self, mut id: Id) -> bool {
        while id != NONE {
            id = self[id].parent;
            if self[id].instance.as_ref().is_some_and(|it| it.is_behind_fallback()) {
                return true;
            }
        }
        false
    }

    /// Asks again for the renders that were stalled inside `root`.
    pub(super) fn mark_stalled(&mut self, root: Id) {
        let mut id = root;
        while id != NONE {
            if self[id].instance.as_ref().is_some_and(|it| it.may_render()) {
                self.mark(id, Work::Render);
            }
            id = self.next_within(root, id, true);
        }
    }
}
