//! Transactions over the table of records.
//!
//! Every change to an older record is noted in a journal, so it can be undone, and a new record is
//! undone by emptying it. Between transactions the journal holds exactly the optimistic layers: a
//! transaction undoes them, writes, and plays them again.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Watcher;
use super::entry::{Body, Entry, Slot, State};
use super::key::{Key, Text};
use super::table::Table;
use crate::{RelayError, Value};

/// The id of the record that queries start from.
pub const ROOT_ID: &str = "client:root";

/// An optimistic update. It runs again whenever the data under it changes.
pub(crate) type Layer = Rc<dyn Fn(&Rc<Records>) -> Result<(), RelayError>>;

type Logger = Rc<dyn Fn(&RelayError)>;

/// A point that a transaction may go back to.
#[derive(Clone, Copy)]
struct Mark {
    journal: usize,
    table: usize,
}

enum Undo {
    Field(Rc<Entry>, Key, Option<Slot>),
    Body(Rc<Entry>, Body),
}

pub(crate) struct Records {
    pub(super) table: RefCell<Table>,
    pub root: Rc<Entry>,
    journal: RefCell<Vec<Undo>>,
    layers: RefCell<Vec<Layer>>,
    /// Where the layers start.
    base: Cell<Mark>,
    is_writing: Cell<bool>,
    /// Goes up at each point that a transaction may go back to.
    pub(super) clock: Cell<u64>,
    stamps: Cell<u64>,
    pub(super) watchers: RefCell<Vec<Weak<Watcher>>>,
    pub logger: RefCell<Logger>,
}

impl Records {
    pub fn new(logger: Logger) -> Rc<Self> {
        let mut table = Table::default();
        let root = table.get_or_add(&ROOT_ID.into(), 0);
        root.body.borrow_mut().state = State::Live(Text::Static("__Root"));
        let base = Cell::new(Mark { journal: 0, table: table.len() });
        let (journal, layers, is_writing, clock, stamps, watchers) = Default::default();
        let (table, logger) = (RefCell::new(table), RefCell::new(logger));
        Rc::new(Self {
            table,
            root,
            journal,
            layers,
            base,
            is_writing,
            clock,
            stamps,
            watchers,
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

    /// A number that no record is stamped with yet.
    pub(super) fn new_stamp(&self) -> u64 {
        self.stamps.set(self.stamps.get() + 1);
        self.stamps.get()
    }

    pub(super) fn find(&self, id: &str) -> Option<Rc<Entry>> {
        self.table.borrow().get(id).filter(|entry| entry.is_live()).cloned()
    }

    /// The record with this id, in whatever state.
    pub fn entry(&self, id: &Rc<str>) -> Rc<Entry> {
        self.table.borrow_mut().get_or_add(id, self.clock.get())
    }

    /// Whether anything has used this id.
    pub fn knows(&self, id: &str) -> bool {
        self.table.borrow().get(id).is_some()
    }

    /// Makes a record live, with room for `fields`, unless it is.
    pub(super) fn revive(&self, entry: &Rc<Entry>, typename: Text, fields: usize) {
        if !entry.is_live() {
            let fields = Vec::with_capacity(fields);
            self.replace_body(entry, Body { state: State::Live(typename), fields });
        }
    }

    pub(super) fn delete(&self, id: &str) {
        if id != ROOT_ID {
            let body = Body { state: State::Deleted, fields: Vec::new() };
            self.replace_body(&self.entry(&id.into()), body);
        }
    }

    fn replace_body(&self, entry: &Rc<Entry>, body: Body) {
        entry.changed.set(self.clock.get());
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
                return body.fields.push((key, Slot::Value(value.clone())));
            }
        }
        self.set(entry, &key, Slot::Value(value.clone()));
    }

    pub(super) fn replace(&self, entry: &Rc<Entry>, key: &Key, slot: Option<Slot>) {
        let Some(old) = entry.body.borrow_mut().replace(key, slot) else { return };
        entry.changed.set(self.clock.get());
        if entry.saved.get() != self.clock.get() {
            self.journal.borrow_mut().push(Undo::Field(entry.clone(), key.clone(), old));
        }
    }

    fn tick(&self) {
        self.clock.set(self.clock.get() + 1);
    }

    fn mark(&self) -> Mark {
        Mark { journal: self.journal.borrow().len(), table: self.table_size() }
    }

    fn undo_to(&self, mark: Mark) {
        self.tick();
        let mut journal = self.journal.borrow_mut();
        while journal.len() > mark.journal
            && let Some(undo) = journal.pop()
        {
            let entry = match undo {
                Undo::Field(entry, key, slot) => {
                    entry.body.borrow_mut().replace(&key, slot);
                    entry
                }
                Undo::Body(entry, body) => {
                    entry.body.replace(body);
                    entry
                }
            };
            entry.changed.set(self.clock.get());
        }
        for entry in self.table.borrow().after(mark.table) {
            entry.clear();
            entry.changed.set(self.clock.get());
        }
    }

    /// Runs `write`, and undoes it if it fails.
    fn attempt(&self, write: &mut dyn FnMut() -> Result<(), RelayError>) -> Result<(), RelayError> {
        self.tick();
        let mark = self.mark();
        write().inspect_err(|_| self.undo_to(mark))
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
        self.undo_to(self.base.get());
        let result = self.attempt(write);
        self.journal.take();
        self.base.set(self.mark());
        let (layers, mut errors) = (self.layers.borrow().clone(), Vec::new());
        for layer in layers {
            if let Err(error) = self.attempt(&mut || layer(self)) {
                self.forget_layer(&layer);
                errors.push(error);
            }
        }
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

    pub fn add_layer(self: &Rc<Self>, layer: Layer) {
        self.layers.borrow_mut().push(layer);
        self.change(&mut || ());
    }

    /// Leaves a layer out from the next transaction on. Says whether it was there.
    pub fn forget_layer(&self, layer: &Layer) -> bool {
        let mut layers = self.layers.borrow_mut();
        let at = layers.iter().position(|other| Rc::ptr_eq(other, layer));
        at.map(|at| layers.remove(at)).is_some()
    }

    /// Whether the journal is empty, as collecting needs.
    pub fn is_settled(&self) -> bool {
        !self.is_writing.get() && self.layers.borrow().is_empty()
    }
}

impl Drop for Records {
    fn drop(&mut self) {
        // While the table holds them all, no chain of links is dropped by recursion.
        self.table.get_mut().iter().for_each(|entry| entry.clear());
        self.journal.take();
    }
}
