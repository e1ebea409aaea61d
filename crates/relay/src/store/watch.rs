//! Reads that stay up to date.
//!
//! A read leaves a ticket with each field that it uses, and a write wakes the holders of the
//! tickets that it finds there. So a write costs nothing for the watchers of other fields.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::entry::Entry;
use super::turn::Turn;
use super::{PageInfo, Records, Snapshot};
use crate::RelayError;
use crate::artifact::{Decode, Reader};
use crate::reference::Pointer;

/// Stands for one read. Records point at it weakly, so dropping it cancels all of it at once.
pub(crate) struct Ticket(Weak<Watcher>);

/// Reads again when a field that it saw changes, and tells its listener if the data differs.
/// Dropping it ends that.
pub(crate) struct Watcher {
    pub pointer: Rc<Pointer>,
    reader: &'static Reader,
    order: u64,
    this: Weak<Watcher>,
    snapshot: RefCell<Rc<Snapshot>>,
    /// It has none while the snapshot is stale.
    ticket: RefCell<Option<Rc<Ticket>>>,
    /// Whether the listener has been told of a change and has not looked yet. Reading again waits
    /// until it does, so that many writes before one render cost one read.
    is_awaited: Cell<bool>,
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
        if !self.snapshot().data.is_null() {
            self.log(error);
        }
    }

    fn log(&self, error: &RelayError) {
        if let Ok(environment) = self.pointer.owner.environment() {
            environment.0.records.log(error);
        }
    }

    pub fn snapshot(&self) -> Rc<Snapshot> {
        if self.is_awaited.replace(false) {
            self.refresh();
        }
        self.snapshot.borrow().clone()
    }

    pub fn page_info(&self) -> PageInfo {
        self.snapshot().page_info.clone()
    }

    /// Reads again if the snapshot is stale, and says whether that made a difference.
    fn refresh(&self) -> bool {
        if self.ticket.borrow().is_some() {
            return false;
        }
        let ticket = Rc::new(Ticket(self.this.clone()));
        self.ticket.replace(Some(ticket.clone()));
        let new = Rc::new(Snapshot::new(&self.pointer, self.reader, Some(ticket)));
        let old = self.snapshot.replace(new.clone());
        let is_same_data = old.data == new.data && old.failure == new.failure;
        if !is_same_data {
            self.is_decoded.set(false);
            new.logged.iter().for_each(|error| self.log(error));
        }
        !is_same_data || old.page_info != new.page_info
    }
}

impl Records {
    pub fn read(&self, pointer: &Pointer, reader: &'static Reader) -> Snapshot {
        let snapshot = Snapshot::read(pointer, reader);
        snapshot.logged.iter().for_each(|error| self.log(error));
        snapshot
    }

    pub fn watch(
        &self,
        pointer: Rc<Pointer>,
        reader: &'static Reader,
        listener: Rc<dyn Fn(&Watcher)>,
    ) -> Rc<Watcher> {
        let watcher = Rc::new_cyclic(|this| Watcher {
            pointer,
            reader,
            order: self.new_stamp(),
            this: this.clone(),
            snapshot: RefCell::new(Rc::new(Snapshot::empty(reader))),
            ticket: RefCell::default(),
            is_awaited: Cell::new(false),
            listener,
            decoded: Cell::new(None),
            is_decoded: Cell::new(false),
        });
        watcher.refresh();
        watcher
    }

    pub(super) fn wake_field(&self, entry: &Entry, hash: u32) {
        entry.readers.borrow_mut().remove_where(hash, &mut |ticket| {
            ticket.upgrade().into_iter().for_each(|ticket| self.wake(&ticket));
            true
        });
    }

    pub(super) fn wake_all(&self, entry: &Entry) {
        entry.readers.take().iter().for_each(|ticket| self.wake(&ticket));
    }

    fn wake(&self, Ticket(weak): &Ticket) {
        if let Some(watcher) = weak.upgrade() {
            watcher.ticket.take();
            self.stale.borrow_mut().push(Turn(watcher.order, weak.clone()));
        }
    }

    pub(super) fn notify(&self) {
        // A listener may drop other watchers, or write again.
        let next = || self.stale.borrow_mut().pop();
        while let Some(Turn(_, watcher)) = next() {
            if let Some(watcher) = watcher.upgrade()
                && !watcher.is_awaited.get()
                && watcher.refresh()
            {
                watcher.is_awaited.set(true);
                (watcher.listener)(&watcher);
            }
        }
    }
}
