//! Finds the node that something must go before.

use std::ops::Range;

use super::summary::{Flag, SHORT};
use super::{Id, NONE, Tree};
use crate::host::Place;
use crate::usage;

/// Finds the places of one fiber's children. Asked from last to first, it looks at each child once.
pub(super) struct Places {
    parent: Id,
    place: Place,
    /// `place.before` accounts for the children from here on.
    scanned: usize,
}

impl Places {
    /// For the children of `parent`, which is itself at `place`.
    pub fn new(parent: Id, place: Place) -> Self {
        Self { parent, place, scanned: usize::MAX }
    }

    pub fn of(&mut self, tree: &Tree, index: usize) -> Place {
        let parent = &tree[self.parent];
        if parent.is_node() || !parent.is_in_place() {
            return Place { block: self.parent, hole: index as u32, before: NONE };
        }
        if let Some(node) = tree.first_node(self.parent, index + 1..self.scanned) {
            self.place.before = node;
        }
        self.scanned = index + 1;
        self.place
    }
}

impl Tree {
    /// The first node that these children of `root` put in its place.
    ///
    /// A long search notes the items that it finds empty, so that the next can skip them.
    fn first_node(&self, root: Id, children: Range<usize>) -> Option<Id> {
        let (mut parent, mut index, mut misses) = (root, children.start, 0);
        loop {
            if let Some(summary) = self.summary(parent) {
                index = summary.next(index, Flag::NODE).unwrap_or(usize::MAX);
            }
            if parent == root && index >= children.end {
                return None;
            }
            match self[parent].children().get(index) {
                Some(&child) if child == NONE || !self[child].is_in_place() => {}
                Some(&child) if self[child].is_node() => return Some(child),
                Some(&child) => {
                    (parent, index) = (child, 0);
                    continue;
                }
                None if parent == root => return None,
                None => (parent, index) = (self[parent].parent, self[parent].index),
            }
            misses += 1;
            if usage::lists::is_used() && misses > SHORT {
                self.note_empty(parent, index);
            }
            index += 1;
        }
    }

    fn note_empty(&self, parent: Id, index: usize) {
        if let Some(summary) = self.summarise(parent) {
            summary.clear(index, Flag::NODE);
            self.skips_empty_items.set(true);
        }
    }

    /// Tells the lists around `id` that it may have nodes to show.
    #[inline(always)]
    pub(super) fn note_content(&self, mut id: Id) {
        while usage::lists::is_used() && self.skips_empty_items.get() && id != NONE {
            let parent = self[id].parent;
            if self[parent].is_node() {
                break;
            }
            if let Some(summary) = self.summary(parent) {
                summary.set(self[id].index, Flag::NODE);
            }
            id = parent;
        }
    }
}
