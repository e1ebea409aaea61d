//! Finds the items of a list by their hashes.
//!
//! Fields, edges, readers and operations are all found this way. The index knows nothing of their
//! types, so an app has one copy of it, where a `HashMap` would be compiled for each.

use std::rc::{Rc, Weak};

use crate::steps;

/// Ends a chain.
const END: u32 = u32::MAX;

/// How many items are quicker to search one by one.
pub(crate) const FEW: usize = 16;

/// The hashes of a list that its owner keeps beside it, position for position.
#[derive(Default)]
pub(crate) struct Index {
    /// The first position of each chain. Its length is a power of two.
    heads: Vec<u32>,
    /// The hash at each position, and the next position in its chain.
    links: Vec<(u32, u32)>,
}

impl Index {
    pub fn push(&mut self, hash: u32) {
        if self.links.len() >= self.heads.len() {
            self.heads = vec![END; FEW.max(self.heads.len() * 2)];
            (0..self.links.len()).for_each(|at| self.link(at));
        }
        self.links.push((hash, END));
        self.link(self.links.len() - 1);
    }

    /// The first position with this hash that passes `test`.
    pub fn find(&self, hash: u32, test: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        let mut at = *self.heads.get(self.chain(hash))? as usize;
        loop {
            steps::count(1);
            let (other, next) = *self.links.get(at)?;
            if other == hash && test(at) {
                return Some(at);
            }
            at = next as usize;
        }
    }

    /// Follows a `Vec::swap_remove`.
    pub fn swap_remove(&mut self, at: usize) {
        let last = self.links.len() - 1;
        for gone in [at, last] {
            self.unlink(self.links[gone].0, &mut |other| other == gone);
        }
        self.links.swap_remove(at);
        if at != last {
            self.link(at);
        }
    }

    fn chain(&self, hash: u32) -> usize {
        let mixed = hash.wrapping_mul(0x9e37_79b1);
        (mixed ^ mixed >> 16) as usize & self.heads.len().wrapping_sub(1)
    }

    fn link(&mut self, at: usize) {
        steps::count(1);
        let chain = self.chain(self.links[at].0);
        self.links[at].1 = std::mem::replace(&mut self.heads[chain], at as u32);
    }

    /// Takes the positions with this hash that pass `test` out of their chain.
    fn unlink(&mut self, hash: u32, test: &mut dyn FnMut(usize) -> bool) {
        let chain = self.chain(hash);
        let (mut before, mut at) = (END, self.heads.get(chain).copied().unwrap_or(END));
        while let Some(&(other, next)) = self.links.get(at as usize) {
            steps::count(1);
            if other != hash || !test(at as usize) {
                before = at;
            } else if let Some(link) = self.links.get_mut(before as usize) {
                link.1 = next;
            } else {
                self.heads[chain] = next;
            }
            at = next;
        }
    }
}

/// Drops a full list's dead items. That is so seldom that it costs O(1) for each one added.
pub(crate) fn make_room<T>(list: &mut Vec<T>, is_live: impl Fn(&T) -> bool) {
    if list.len() == list.capacity() {
        steps::count(list.len());
        list.retain(is_live);
        list.reserve(list.len().max(4));
    }
}

/// Things by hash, which leave when they are dropped.
pub(crate) struct WeakIndex<T> {
    items: Vec<(u32, Weak<T>)>,
    /// Only a long list has one.
    index: Option<Box<Index>>,
}

impl<T> Default for WeakIndex<T> {
    fn default() -> Self {
        Self { items: Vec::new(), index: None }
    }
}

impl<T> WeakIndex<T> {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = Rc<T>> {
        steps::count(self.items.len());
        self.items.iter().filter_map(|item| item.1.upgrade())
    }

    pub fn push(&mut self, hash: u32, item: &Rc<T>) {
        if self.items.len() == self.items.capacity() {
            make_room(&mut self.items, |item| item.1.strong_count() > 0);
            self.index = (self.items.capacity() > FEW).then(Box::default);
            if let Some(index) = &mut self.index {
                self.items.iter().for_each(|item| index.push(item.0));
            }
        }
        self.items.push((hash, Rc::downgrade(item)));
        if let Some(index) = &mut self.index {
            index.push(hash);
        }
    }

    /// The item with this hash that passes `test`.
    pub fn find(&mut self, hash: u32, test: impl Fn(&T) -> bool) -> Option<Rc<T>> {
        let mut found = None;
        self.remove_where(hash, &mut |item| {
            found = found.take().or_else(|| item.upgrade().filter(|item| test(item)));
            // Or else one that keeps coming and going would make its chain ever longer.
            item.strong_count() == 0
        });
        found
    }

    /// Removes the items with this hash that pass `test`.
    pub fn remove_where(&mut self, hash: u32, test: &mut dyn FnMut(&Weak<T>) -> bool) {
        let count = self.items.len();
        let mut remove = |at: usize| {
            steps::count(1);
            let (other, item) = &mut self.items[at];
            let is_removed = *other == hash && test(item);
            if is_removed {
                *item = Weak::new();
            }
            is_removed
        };
        match &mut self.index {
            Some(index) => index.unlink(hash, &mut remove),
            None => (0..count).for_each(|at| _ = remove(at)),
        }
    }
}
