//! Matches a list's items by key, and reorders them with the fewest moves.
//!
//! From `a b c d e` to `a d b c f`: `a` is trimmed as an equal start. The new items come from the
//! old positions `0 3 1 2 -`, so `e` is removed and `f` is new. The longest run of positions that
//! increases is `0 1 2`, so those three stay, and only `d` moves.

use super::{Id, NONE, Places, Tree};
use crate::host::{Place, Severity};
use crate::view::Element;
use crate::view::key::Key;

/// No position: an item that has no match, or an empty bucket.
const MISSING: u32 = u32::MAX;

impl Tree {
    /// Removes the old items that no new one continues, and moves the others to their new
    /// positions. New items are left as gaps. Returns each item's old position, or [`MISSING`].
    pub(super) fn reorder(
        &mut self,
        id: Id,
        place: Place,
        old: &[Element],
        new: &[Element],
    ) -> Vec<u32> {
        let sources = match_items(old, new);
        let mut unclaimed = self[id].replace_items(Vec::new());
        let claim = |&source: &u32| unclaimed.get_mut(source as usize).map_or(NONE, std::mem::take);
        let items = sources.iter().map(claim).collect();
        self[id].replace_items(items);
        self.remove(&unclaimed);

        let must_move = fewest_moves(&sources);
        let mut places = Places::new(id, place);
        for (index, &source) in sources.iter().enumerate().rev() {
            if source as usize != index {
                let item = self[id].child(index);
                self[item].index = index;
            }
            if must_move.get(index) == Some(&true) {
                self.move_nodes(self[id].child(index), places.of(self, index));
            }
        }
        sources
    }

    pub(super) fn warn_of_duplicate(&self, items: &[Element]) {
        let mut table = KeyTable::new(items, items.len());
        if let Some(index) = (0..items.len()).find(|&index| !table.insert(index)) {
            let message = format!(
                "Two items in one list have the key `{}`. Both are shown, but their state may be \
                 lost or exchanged: give each item its own key.",
                items[index].key.describe()
            );
            self.inbox.host.report(Severity::Warning, &message);
        }
    }
}

/// For each new item, the position of the old one that it continues, or [`MISSING`]. No old item
/// is used twice.
pub(crate) fn match_items(old: &[Element], new: &[Element]) -> Vec<u32> {
    let start = old.iter().zip(new).take_while(|(old, new)| old.key == new.key).count();
    let from_the_end = old.iter().skip(start).rev().zip(new.iter().skip(start).rev());
    let end =
        from_the_end.take_while(|(old, new)| old.key == new.key && !new.key.is_none()).count();
    let (old_end, new_end) = (old.len() - end, new.len() - end);

    let position = |index: usize| match index {
        _ if index < start => index as u32,
        _ if index >= new_end => (index - new_end + old_end) as u32,
        _ => MISSING,
    };
    let mut sources: Vec<u32> = (0..new.len()).map(position).collect();
    if start == old_end || start == new_end {
        return sources;
    }

    // Only the items that have changed position go through the table.
    let mut table = KeyTable::new(old, old_end - start);
    let mut is_claimed = vec![false; old_end];
    let middle = sources.get_mut(..new_end).unwrap_or_default();
    for (index, (item, claimed)) in old.iter().zip(&mut is_claimed).enumerate() {
        match middle.get_mut(index).zip(new.get(index)) {
            Some((source, new)) if new.key == item.key => {
                (*claimed, *source) = (true, index as u32)
            }
            _ => _ = table.insert(index),
        }
    }
    for (item, source) in new.iter().zip(middle).filter(|(_, source)| **source == MISSING) {
        let found = table.bucket(&item.key).map_or(MISSING, |bucket| *bucket);
        if let Some(claimed @ false) = is_claimed.get_mut(found as usize) {
            (*claimed, *source) = (true, found);
        }
    }
    sources
}

/// Which items must move: all but a longest run whose old positions already increase. It is empty
/// if none must.
fn fewest_moves(sources: &[u32]) -> Vec<bool> {
    if sources.iter().filter(|&&source| source != MISSING).is_sorted() {
        return Vec::new();
    }
    // `ends[n]` is the item that ends the best run of length n + 1 so far.
    let mut ends: Vec<u32> = Vec::new();
    let mut previous: Vec<u32> = Vec::new();
    for (index, &source) in sources.iter().enumerate() {
        let precedes = |&end: &u32| sources.get(end as usize) < Some(&source);
        let length = match ends.last() {
            Some(last) if precedes(last) => ends.len(),
            _ => ends.partition_point(precedes),
        };
        previous.push(ends.get(length.wrapping_sub(1)).copied().unwrap_or(MISSING));
        match ends.get_mut(length) {
            _ if source == MISSING => {}
            Some(end) => *end = index as u32,
            None => ends.push(index as u32),
        }
    }
    let mut must_move = vec![true; sources.len()];
    let mut staying = ends.last().copied().unwrap_or(MISSING) as usize;
    while let (Some(moves), Some(&before)) = (must_move.get_mut(staying), previous.get(staying)) {
        (*moves, staying) = (false, before as usize);
    }
    must_move
}

/// Finds items by key. `HashMap` would add more to a module than this whole file.
struct KeyTable<'a> {
    items: &'a [Element],
    /// Positions in `items`, probed linearly. At least half are [`MISSING`].
    buckets: Vec<u32>,
}

impl<'a> KeyTable<'a> {
    fn new(items: &'a [Element], capacity: usize) -> Self {
        Self { items, buckets: vec![MISSING; capacity * 2 + 1] }
    }

    /// The bucket that holds `key`, or the empty one where it belongs.
    fn bucket(&mut self, key: &Key) -> Option<&mut u32> {
        let size = self.buckets.len();
        let mut at = ((u64::from(key.digest()) * size as u64) >> 32) as usize;
        while self.items.get(*self.buckets.get(at)? as usize).is_some_and(|item| item.key != *key) {
            at = if at + 1 == size { 0 } else { at + 1 };
        }
        self.buckets.get_mut(at)
    }

    /// Adds an item if it has a key. Returns `false`, and keeps the first, for a duplicate.
    fn insert(&mut self, index: usize) -> bool {
        let items = self.items;
        let Some(item) = items.get(index).filter(|item| !item.key.is_none()) else { return true };
        let Some(bucket) = self.bucket(&item.key) else { return true };
        *bucket = (*bucket).min(index as u32);
        *bucket == index as u32
    }
}
