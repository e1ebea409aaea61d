//! When data that nothing uses any more is collected.
//!
//! A collection costs as much as the whole store, so it waits until there may be garbage in
//! proportion to that.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use crate::index::WeakIndex;
use crate::owner::Identity;
use crate::store::{Entry, Root};
use crate::{Environment, Value};

/// Garbage that no release announces, as from mutations, is looked for when the store has doubled,
/// but not below this many records.
const LEAST_WORTH_COLLECTING: usize = 1024;

/// How many steps of a collection one record that may be garbage pays for.
const STEPS_PER_RECORD: usize = 8;

/// A query that nothing holds any more, whose data stays a while in case the user comes back.
struct Released {
    identity: Identity,
    variables: Value,
}

impl Released {
    fn root<'a>(&'a self, entry: &'a Rc<Entry>) -> Root<'a> {
        let (document, variables) = (self.identity.document, &self.variables);
        Root { entry, document, variables, referenced: Vec::new() }
    }
}

#[derive(Default)]
struct ReleaseBuffer {
    /// Oldest first. A query is here once for each release, and only its last place counts.
    queue: VecDeque<Rc<Released>>,
    known: WeakIndex<Released>,
    count: usize,
}

impl ReleaseBuffer {
    fn push(&mut self, identity: &Identity, variables: &Value) {
        let known = self.known.find(identity.hash, |other| other.identity == *identity);
        self.queue.push_back(known.unwrap_or_else(|| {
            let new =
                Rc::new(Released { identity: identity.clone(), variables: variables.clone() });
            self.known.push(identity.hash, &new);
            self.count += 1;
            new
        }));
        if self.queue.len() > self.count * 2 {
            self.drop_earlier_places();
        }
    }

    fn drop_earlier_places(&mut self) {
        for _ in 0..self.queue.len() {
            if let Some(last) = self.queue.pop_front().filter(|it| Rc::strong_count(it) == 1) {
                self.queue.push_back(last);
            }
        }
    }

    /// The oldest query, while there are more than `limit`.
    fn evict(&mut self, limit: usize) -> Option<Released> {
        while self.count > limit {
            if let Some(oldest) = Rc::into_inner(self.queue.pop_front()?) {
                self.count -= 1;
                return Some(oldest);
            }
        }
        None
    }
}

pub(crate) struct Retention {
    buffer: RefCell<ReleaseBuffer>,
    pub buffer_limit: Cell<usize>,
    /// The size of the store from which a write is followed by a collection.
    collect_at: Cell<usize>,
    /// The records of the queries that have left the buffer since the last collection.
    evicted: Cell<usize>,
    /// What the last collection took.
    steps: Cell<usize>,
}

impl Retention {
    pub fn new() -> Self {
        let (buffer_limit, collect_at) = (Cell::new(10), Cell::new(LEAST_WORTH_COLLECTING));
        let (buffer, evicted, steps) = Default::default();
        Self { buffer, buffer_limit, collect_at, evicted, steps }
    }
}

impl Environment {
    /// Puts a query last in the release buffer.
    pub(crate) fn release(&self, identity: &Identity, variables: &Value) {
        let (records, retention) = (&self.0.records, &self.0.retention);
        let mut buffer = retention.buffer.borrow_mut();
        buffer.push(identity, variables);
        while let Some(oldest) = buffer.evict(retention.buffer_limit.get()) {
            let count = records.weigh(oldest.identity.document, &oldest.variables);
            retention.evicted.set(retention.evicted.get().saturating_add(count));
        }
    }

    /// Drops the records that no operation in use or in the release buffer reaches, and no
    /// `FragmentRef` or `Record` either. This happens by itself after writes, and never while an
    /// optimistic update is pending.
    pub fn collect(&self) {
        let (records, retention) = (&self.0.records, &self.0.retention);
        if !records.is_settled() {
            return retention.collect_at.set(0);
        }
        let owners: Vec<_> = self.0.owners.borrow().iter().collect();
        let released: Vec<_> = retention.buffer.borrow().known.iter().collect();
        let mut roots: Vec<_> = owners.iter().map(|owner| owner.root()).collect();
        roots.extend(released.iter().map(|query| query.root(&records.root)));
        retention.steps.set(records.collect(&roots));
        retention.evicted.set(0);
        self.collect_when_doubled();
    }

    pub(crate) fn collect_when_doubled(&self) {
        let (size, retention) = (self.0.records.table_size(), &self.0.retention);
        let growth = size.max(retention.steps.get() / STEPS_PER_RECORD);
        retention.collect_at.set(LEAST_WORTH_COLLECTING.max(size + growth));
    }

    /// Only a write makes the store grow, so only after one is it collected. `size_before` keeps a
    /// large first answer from paying for a search that can find nothing.
    pub(crate) fn collect_if_due(&self, size_before: usize) {
        let Retention { collect_at, evicted, steps, .. } = &self.0.retention;
        let is_paid_for = evicted.get() > size_before.max(steps.get()) / STEPS_PER_RECORD;
        if is_paid_for || size_before >= collect_at.get() {
            self.collect();
        }
    }
}
