//! Reads that stay up to date.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::{PageInfo, Records, Snapshot};
use crate::RelayError;
use crate::artifact::{Decode, Reader};
use crate::reference::Pointer;

/// Reads again when a record that it saw changes, and tells its listener if the data differs.
/// Dropping it ends that.
pub(crate) struct Watcher {
    pub pointer: Pointer,
    reader: &'static Reader,
    snapshot: RefCell<Rc<Snapshot>>,
    read_at: Cell<u64>,
    listener: Rc<dyn Fn(&Watcher)>,
    /// The last data that could be decoded, and whether that is the snapshot's.
    decoded: Cell<Option<Box<dyn Any>>>,
    is_decoded: Cell<bool>,
}

impl Watcher {
    /// The typed data, which is shared until it changes.
    ///
    /// If the store loses data that was there, as when the record is deleted, this is still the
    /// last whole data: the component that shows it is usually about to be removed.
    pub fn get<T: Decode + Clone + 'static>(&self) -> Result<T, RelayError> {
        let mut last = self.decoded.take();
        let snapshot = self.snapshot();
        if !self.is_decoded.get() {
            match snapshot.decode::<T>() {
                Ok(data) => last = Some(Box::new(data)),
                Err(error @ RelayError::Missing { .. }) if last.is_some() => self.report(&error),
                Err(error) => return Err(error),
            }
            self.is_decoded.set(true);
        }
        let data = last.as_ref().and_then(|data| data.downcast_ref()).cloned();
        self.decoded.set(last);
        data.ok_or(RelayError::missing(snapshot.name))
    }

    /// Old data stays on screen. That is worth a word, unless its record is gone.
    fn report(&self, error: &RelayError) {
        let is_gone = self.snapshot.borrow().data.is_null();
        if let (false, Ok(environment)) = (is_gone, self.pointer.owner.environment()) {
            environment.0.records.log(error);
        }
    }

    pub fn snapshot(&self) -> Rc<Snapshot> {
        self.snapshot.borrow().clone()
    }

    pub fn page_info(&self) -> PageInfo {
        self.snapshot.borrow().page_info.clone()
    }

    fn is_stale(&self) -> bool {
        self.snapshot.borrow().seen.iter().any(|entry| entry.changed.get() > self.read_at.get())
    }

    fn refresh(&self, records: &Records) {
        self.read_at.set(records.clock.get());
        let new = Rc::new(Snapshot::new(&self.pointer, self.reader, true));
        let old = self.snapshot.replace(new.clone());
        let is_same_data = old.data == new.data && old.failure == new.failure;
        if !is_same_data {
            self.is_decoded.set(false);
            new.logged.iter().for_each(|error| records.log(error));
        }
        if !is_same_data || old.page_info != new.page_info {
            (self.listener)(self);
        }
    }
}

impl Records {
    pub fn read(&self, pointer: &Pointer, reader: &'static Reader) -> Snapshot {
        self.logged(Snapshot::read(pointer, reader))
    }

    fn logged(&self, snapshot: Snapshot) -> Snapshot {
        snapshot.logged.iter().for_each(|error| self.log(error));
        snapshot
    }

    pub fn watch(
        &self,
        pointer: Pointer,
        reader: &'static Reader,
        listener: Rc<dyn Fn(&Watcher)>,
    ) -> Rc<Watcher> {
        let read_at = Cell::new(self.clock.get());
        let snapshot = RefCell::new(Rc::new(self.logged(Snapshot::new(&pointer, reader, true))));
        let (decoded, is_decoded) = Default::default();
        let watcher = Watcher { pointer, reader, snapshot, read_at, listener, decoded, is_decoded };
        let watcher = Rc::new(watcher);
        push_weak(&mut self.watchers.borrow_mut(), &watcher);
        watcher
    }

    pub(super) fn notify(&self) {
        let mut stale = Vec::new();
        self.watchers.borrow_mut().retain(|weak| {
            let Some(watcher) = weak.upgrade() else { return false };
            if watcher.is_stale() {
                stale.push(weak.clone());
            }
            true
        });
        // A listener may drop other watchers, or write again.
        stale.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher.refresh(self));
    }
}

/// Drops dead entries before the list would grow, and so seldom that it costs O(1) each.
fn push_weak<T>(list: &mut Vec<Weak<T>>, item: &Rc<T>) {
    if list.len() == list.capacity() {
        list.retain(|weak| weak.strong_count() > 0);
        list.reserve(list.len());
    }
    list.push(Rc::downgrade(item));
}
