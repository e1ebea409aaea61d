//! Transactions over the table of records.
//!
//! Every change to an older record is noted in a journal, so it can be undone, and a new record is
//! undone by emptying it. A transaction writes beneath the optimistic [layers](super::layer), and
//! then tells the watchers of the fields that changed.

use std::cell::{Cell, RefCell};
use std::collections::BinaryHeap;
use std::rc::{Rc, Weak};

use super::Watcher;
use super::connection::{EDGES, NODE};
use super::edges::{Edges, Edit};
use super::entry::{Body, Entry, Slot, State};
use super::key::{Key, Text};
use super::layer::Layers;
use super::table::Table;
use super::turn::Turn;
use crate::artifact::hash;
use crate::{RelayError, Value};

/// The id of the record that queries start from.
pub const ROOT_ID: &str = "client:root";

type Logger = Rc<dyn Fn(&RelayError)>;

pub(super) enum Undo {
    Field(Rc<Entry>, Key, Option<Slot>),
    Body(Rc<Entry>, Body),
    Edges(Rc<Entry>, Rc<Edges>, Edit),
}

pub(crate) struct Records {
    pub(super) table: RefCell<Table>,
    pub root: Rc<Entry>,
    pub(super) journal: RefCell<Vec<Undo>>,
    pub(super) layers: Layers,
    pub(super) is_writing: Cell<bool>,
    /// Goes up at each point that a transaction may go back to.
    clock: Cell<u64>,
    stamps: Cell<u64>,
    /// How often an edge in a connection has lost its node or been given another, which is rare.
    pub(super) edge_changes: Cell<u64>,
    /// The watchers that must read again, oldest first.
    pub(super) stale: RefCell<BinaryHeap<Turn<Weak<Watcher>>>>,
    pub logger: RefCell<Logger>,
}

impl Records {
    pub fn new(logger: Logger) -> Rc<Self> {
        let mut table = Table::default();
        let root = table.get_or_add(&ROOT_ID.into(), 0);
        root.body.borrow_mut().state = State::Live(Text::Static("__Root"));
        let (journal, layers, is_writing, clock, stamps, edge_changes, stale) = Default::default();
        let (table, logger) = (RefCell::new(table), RefCell::new(logger));
        Rc::new(Self {
            table,
            root,
            journal,
            layers,
            is_writing,
            clock,
            stamps,
            edge_changes,
            stale,
            logger,
        })
    }

    pub fn log(&self, error: &RelayError) {
        let logger = self.logger.borrow().clone();
        logger(error);
    }

    pub fn live_count(&self) -> usize {
        self.table.borrow().iter().filter(|entry| entry.is_live()).count()
    }

    pub fn table_size(&self) -> usize {
        self.table.borrow().len()
    }

    /// A number above all that it has given, so no record is stamped with it yet.
    pub(super) fn new_stamp(&self) -> u64 {
        self.stamps.set(self.stamps.get() + 1);
        self.stamps.get()
    }

    pub(super) fn find(&self, id: &str) -> Option<Rc<Entry>> {
        let known = self.table.borrow().get(id).cloned();
        // A layer that finds nothing must run again if the record arrives.
        let entry = known.or_else(|| self.is_under_layers().then(|| self.entry(&id.into())))?;
        self.touch(&entry);
        entry.is_live().then_some(entry)
    }

    /// The record with this id, in whatever state.
    pub fn entry(&self, id: &Rc<str>) -> Rc<Entry> {
        // A layer is undone by its journal alone, so its new records do not count as saved.
        let is_in_layer = self.is_under_layers() && self.layers.playing.borrow().is_some();
        self.table.borrow_mut().get_or_add(id, if is_in_layer { 0 } else { self.clock.get() })
    }

    /// Whether anything has used this id.
    pub fn knows(&self, id: &str) -> bool {
        self.table.borrow().get(id).is_some()
    }

    /// Makes a record live, with room for `fields`, unless it is.
    pub(super) fn revive(&self, entry: &Rc<Entry>, typename: Text, fields: usize) {
        self.touch(entry);
        if !entry.is_live() {
            self.replace_body(entry, Body::new(State::Live(typename), fields));
        }
    }

    pub(super) fn delete(&self, id: &str) {
        if id != ROOT_ID {
            let entry = self.entry(&id.into());
            self.touch(&entry);
            self.replace_body(&entry, Body::new(State::Deleted, 0));
        }
    }

    fn replace_body(&self, entry: &Rc<Entry>, body: Body) {
        self.record_changed(entry);
        let old = entry.body.replace(body);
        if entry.saved.replace(self.clock.get()) != self.clock.get() {
            self.journal.borrow_mut().push(Undo::Body(entry.clone(), old));
        }
    }

    pub(super) fn set(&self, entry: &Rc<Entry>, key: &Key, slot: Slot) {
        self.replace(entry, key, Some(slot));
    }

    /// Sets a scalar. Most go to a record that the same write brought to life.
    #[inline(always)]
    pub(super) fn set_value(&self, entry: &Rc<Entry>, key: Key, value: &Value) {
        if entry.saved.get() == self.clock.get() {
            let mut body = entry.body.borrow_mut();
            if body.may_append(key.hash) {
                return body.append(key, Slot::Value(value.clone()));
            }
        }
        self.set(entry, &key, Slot::Value(value.clone()));
    }

    pub(super) fn replace(&self, entry: &Rc<Entry>, key: &Key, slot: Option<Slot>) {
        let Some(old) = entry.body.borrow_mut().replace(key, slot) else { return };
        self.field_changed(entry, key);
        if entry.saved.get() != self.clock.get() {
            self.journal.borrow_mut().push(Undo::Field(entry.clone(), key.clone(), old));
        }
    }

    pub(super) fn field_changed(&self, entry: &Entry, key: &Key) {
        if entry.is_listed_edge.get() && key.hash == NODE.hash {
            self.edge_changes.set(self.edge_changes.get() + 1);
        }
        if !entry.readers.borrow().is_empty() {
            // The errors of a field are read with it.
            self.wake_field(entry, key.text.strip_prefix('!').map_or(key.hash, hash));
        }
    }

    fn record_changed(&self, entry: &Entry) {
        if entry.is_listed_edge.get() {
            self.edge_changes.set(self.edge_changes.get() + 1);
        }
        if !entry.readers.borrow().is_empty() {
            self.wake_all(entry);
        }
    }

    fn tick(&self) {
        self.clock.set(self.clock.get() + 1);
    }

    /// Undoes all but the first `kept` notes of a journal.
    pub(super) fn undo(&self, journal: &mut Vec<Undo>, kept: usize) {
        while journal.len() > kept
            && let Some(undo) = journal.pop()
        {
            match undo {
                Undo::Field(entry, key, slot) => {
                    entry.body.borrow_mut().replace(&key, slot);
                    self.field_changed(&entry, &key);
                }
                Undo::Body(entry, body) => {
                    entry.body.replace(body);
                    self.record_changed(&entry);
                }
                Undo::Edges(connection, edges, edit) => {
                    edges.undo(edit);
                    self.field_changed(&connection, EDGES);
                }
            }
        }
    }

    /// Runs `write`, and undoes it if it fails.
    pub(super) fn attempt(
        &self,
        write: &mut dyn FnMut() -> Result<(), RelayError>,
    ) -> Result<(), RelayError> {
        self.tick();
        let (notes, records) = (self.journal.borrow().len(), self.table_size());
        write().inspect_err(|_| {
            self.tick();
            self.undo(&mut self.journal.borrow_mut(), notes);
            for entry in self.table.borrow().after(records) {
                entry.clear();
                self.record_changed(entry);
            }
        })
    }

    /// Makes all of `write` or none of it, under the optimistic layers, and tells the watchers.
    /// Inside another transaction it is a part of that one.
    pub fn transact(
        self: &Rc<Self>,
        write: &mut dyn FnMut() -> Result<(), RelayError>,
    ) -> Result<(), RelayError> {
        if self.is_writing.replace(true) {
            return self.attempt(write);
        }
        let result = self.attempt(write);
        self.journal.take();
        let errors = self.play_layers();
        self.is_writing.set(false);
        self.notify();
        // Only now, or what a logger writes would be undone with the layers.
        errors.iter().for_each(|error| self.log(error));
        result
    }

    /// A transaction that cannot fail.
    pub fn change(self: &Rc<Self>, change: &mut dyn FnMut()) {
        let _never_fails = self.transact(&mut || {
            change();
            Ok(())
        });
    }

    /// Whether nothing can be undone any more, as collecting needs.
    pub fn is_settled(&self) -> bool {
        !self.is_writing.get() && self.layers.count.get() == 0
    }
}

impl Drop for Records {
    fn drop(&mut self) {
        // While the table holds them all, no chain of links is dropped by recursion.
        self.table.get_mut().iter().for_each(|entry| entry.clear());
        self.journal.take();
    }
}
