//! An index over the items of a long list, which finds those that matter without a look at the rest.
//!
//! It is a binary tree of flags in an array. Entry 1 is the top, the children of entry `n` are `2n`
//! and `2n + 1`, and the second half has one leaf for each item. An entry has a flag if any leaf
//! below it has. With four items, of which the third is flagged:
//!
//! ```text
//! entry   1 | 2  3 | 4  5  6  7
//! flag    x | .  x | .  .  x  .
//! ```
//!
//! A flag only says "perhaps". A list gets its summary when a search first needs it, and loses it
//! when its items change, which takes as long as making another.

use std::cell::Cell;

use super::marks::Work;
use super::{Id, Tree};
use crate::view::element::Node;
use crate::{usage, visits};

/// Up to this many items are quicker to look through.
pub(super) const SHORT: usize = 32;

/// What an item may have.
#[derive(Clone, Copy)]
pub(super) struct Flag(u8);

impl Flag {
    /// A node in the list's own place.
    pub const NODE: Self = Self(1);

    /// A mark.
    pub fn of(work: Work) -> Self {
        Self(2 << work as u8)
    }
}

pub(super) struct Summary(Vec<Cell<u8>>);

impl Summary {
    fn first_leaf(&self) -> usize {
        self.0.len() / 2
    }

    fn has(&self, entry: usize, Flag(flag): Flag) -> bool {
        visits::note();
        self.0.get(entry).is_some_and(|flags| flags.get() & flag != 0)
    }

    pub fn set(&self, index: usize, flag: Flag) {
        let mut entry = self.first_leaf() + index;
        while let Some(flags) = self.0.get(entry).filter(|_| !self.has(entry, flag)) {
            flags.set(flags.get() | flag.0);
            entry /= 2;
        }
    }

    pub fn clear(&self, index: usize, flag: Flag) {
        let mut entry = self.first_leaf() + index;
        while let Some(flags) = self.0.get(entry).filter(|_| entry > 0) {
            flags.set(flags.get() & !flag.0);
            if entry > 1 && self.has(entry ^ 1, flag) {
                break;
            }
            entry /= 2;
        }
    }

    /// The first item from `index` on that has the flag.
    pub fn next(&self, index: usize, flag: Flag) -> Option<usize> {
        let mut entry = self.first_leaf() + index;
        self.0.get(entry)?;
        while !self.has(entry, flag) {
            // On to the widest entry that starts just after this one.
            entry += 1;
            entry >>= entry.trailing_zeros();
            if entry == 1 {
                return None;
            }
        }
        while entry < self.first_leaf() {
            entry = 2 * entry + usize::from(!self.has(2 * entry, flag));
        }
        Some(entry - self.first_leaf())
    }

    /// Takes the flag from the last item that has it.
    pub fn pop(&self, flag: Flag) -> Option<usize> {
        let mut entry = self.has(1, flag).then_some(1)?;
        while entry < self.first_leaf() {
            entry = 2 * entry + usize::from(self.has(2 * entry + 1, flag));
        }
        let index = entry - self.first_leaf();
        self.clear(index, flag);
        Some(index)
    }
}

impl Tree {
    /// The summary of `id`, if it has one.
    #[inline(always)]
    pub(super) fn summary(&self, id: Id) -> Option<&Summary> {
        usage::lists::is_used().then(|| self[id].summary.get().map(Box::as_ref))?
    }

    /// The summary of `id`, which is made if need be, unless it is not a long list.
    pub(super) fn summarise(&self, id: Id) -> Option<&Summary> {
        let (list, items) = (&self[id], self[id].children());
        if items.len() <= SHORT || !matches!(list.element.node, Node::List(_)) {
            return None;
        }
        if list.summary.get().is_none() {
            let summary = Summary(vec![Cell::new(0); 2 * items.len().next_power_of_two()]);
            for (index, &item) in items.iter().enumerate() {
                summary.set(index, Flag::NODE);
                for work in [Work::Render, Work::Effects] {
                    if self.is_marked(item, work) {
                        summary.set(index, Flag::of(work));
                    }
                }
            }
            _ = list.summary.set(Box::new(summary));
        }
        self.summary(id)
    }
}
