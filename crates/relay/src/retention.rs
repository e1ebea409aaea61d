//! When data that nothing uses any more is collected.

use crate::environment::Shared;
use crate::owner::Identity;
use crate::{Environment, Value};

/// A query that nothing holds any more, whose data stays a while in case the user comes back.
pub(crate) type Released = (Identity, Value);

/// Garbage that no release announces, as from mutations, is looked for when the store has doubled,
/// but not below this many records.
pub(crate) const LEAST_WORTH_COLLECTING: usize = 1024;

impl Environment {
    /// Puts a query last in the release buffer.
    pub(crate) fn release(&self, identity: &Identity, variables: &Value) {
        let mut released = self.0.released.borrow_mut();
        released.retain(|other| other.0 != *identity);
        released.push((identity.clone(), variables.clone()));
        while released.len() > self.0.release_buffer.get() {
            released.remove(0);
            self.0.collect_at.set(0);
        }
    }

    /// Drops the records that no operation in use or in the release buffer reaches. This happens
    /// by itself after writes, and never while an optimistic update is pending.
    pub fn collect(&self) {
        let Shared { records, owners, released, collect_at, .. } = &*self.0;
        if !records.is_settled() {
            return collect_at.set(0);
        }
        let owners: Vec<_> = owners.borrow().iter().filter_map(|it| it.1.upgrade()).collect();
        let released = released.borrow().clone();
        let in_use = owners.iter().map(|it| (&it.root, it.document, &it.variables));
        let buffered = released.iter().map(|it| (&records.root, it.0.document, &it.1));
        records.collect(&in_use.chain(buffered).collect::<Vec<_>>());
        self.collect_when_doubled();
    }

    pub(crate) fn collect_when_doubled(&self) {
        self.0.collect_at.set(LEAST_WORTH_COLLECTING.max(self.0.records.table_size() * 2));
    }

    /// Only a write makes the store grow, so only after one is it collected. `size_before` keeps a
    /// large first answer from paying for a search that can find nothing.
    pub(crate) fn collect_if_due(&self, size_before: usize) {
        if size_before >= self.0.collect_at.get() {
            self.collect();
        }
    }
}
