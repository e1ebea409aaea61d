//! Finds records by id.
//!
//! Unlike a `HashMap` it keeps them in the order of their arrival. So a transaction undoes its new
//! records without listing them, and a walk over all of them goes through memory in order.

use std::rc::Rc;

use super::entry::Entry;
use crate::artifact::hash;
use crate::steps;

/// Marks a free place in the index.
const FREE: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Table {
    /// Each with the hash of its id, so that growing reads no id.
    entries: Vec<(u32, Rc<Entry>)>,
    /// Positions in `entries`, by linear probing. Its length is a power of two, and at most half of
    /// it is in use.
    index: Vec<u32>,
}

impl Table {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The records that arrived after the first `count`.
    pub fn after(&self, count: usize) -> impl Iterator<Item = &Rc<Entry>> {
        self.entries.get(count..).unwrap_or_default().iter().map(|it| &it.1)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Rc<Entry>> {
        steps::count(self.entries.len());
        self.after(0)
    }

    pub fn get(&self, id: &str) -> Option<&Rc<Entry>> {
        self.probe(hash(id), Some(id)).ok()
    }

    /// The record with this id. A new one notes that it was made at `clock`.
    pub fn get_or_add(&mut self, id: &Rc<str>, clock: u64) -> Rc<Entry> {
        if self.entries.len() * 2 >= self.index.len() {
            self.rebuild_index();
        }
        let hash = hash(id);
        let place = match self.probe(hash, Some(id)) {
            Ok(entry) => return entry.clone(),
            Err(place) => place,
        };
        let entry = Entry::new(id.clone(), clock);
        self.occupy(place, self.entries.len());
        self.entries.push((hash, entry.clone()));
        entry
    }

    /// Drops the records that nothing else points at.
    pub fn sweep(&mut self) {
        self.entries.retain(|it| Rc::strong_count(&it.1) > 1);
        self.rebuild_index();
    }

    /// The record with this id, or else the free place where it would be.
    fn probe(&self, hash: u32, id: Option<&str>) -> Result<&Rc<Entry>, usize> {
        let mixed = hash.wrapping_mul(0x9e37_79b1);
        let mut place = (mixed ^ mixed >> 16) as usize;
        loop {
            place &= self.index.len().wrapping_sub(1);
            match self.index.get(place).and_then(|at| self.entries.get(*at as usize)) {
                Some((other, entry)) if *other == hash && Some(&*entry.id) == id => {
                    return Ok(entry);
                }
                Some(_) => place += 1,
                None => return Err(place),
            }
        }
    }

    fn occupy(&mut self, place: usize, position: usize) {
        if let Some(free) = self.index.get_mut(place) {
            *free = position as u32;
        }
    }

    fn rebuild_index(&mut self) {
        self.index = vec![FREE; (self.entries.len() * 3).next_power_of_two().max(16)];
        for position in 0..self.entries.len() {
            if let Err(place) = self.probe(self.entries[position].0, None) {
                self.occupy(place, position);
            }
        }
    }
}
