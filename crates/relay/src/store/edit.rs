//! The record API that updaters use.

use std::fmt;
use std::rc::Rc;

use super::Records;
use super::connection::End;
use super::entry::{Entry, Slot};
use super::field::{FieldKey, FieldValue, Stored};
use super::key::{Key, Text};
use crate::{Value, connection_id, opaque_debug};

/// The store, as an updater sees it. Readers learn of its changes together, when it returns.
pub struct RecordStore(pub(crate) Rc<Records>);

opaque_debug!(RecordStore);

impl RecordStore {
    /// The record with this id, unless it is unknown or deleted.
    pub fn get(&self, id: &str) -> Option<Record> {
        self.0.find(id).map(|entry| self.record(entry))
    }

    /// The record that queries start from.
    pub fn root(&self) -> Record {
        self.record(self.0.root.clone())
    }

    /// The record with this id, which is made with the type `typename` if there is none.
    pub fn create(&self, id: &str, typename: &str) -> Record {
        let entry = self.0.entry(&id.into());
        self.0.revive(&entry, Text::Shared(typename.into()), 0);
        self.record(entry)
    }

    /// Deletes a record. Its edges go, lists that cannot hold null lose it, and other links to it
    /// read as null.
    pub fn delete(&self, id: &str) {
        self.0.delete(id);
    }

    fn record(&self, entry: Rc<Entry>) -> Record {
        Record::new(&self.0, entry)
    }
}

/// One object in the [`RecordStore`].
///
/// While it exists, the store keeps the object and all that it links to. The root is the exception:
/// holding it keeps nothing.
pub struct Record {
    records: Rc<Records>,
    pub(super) entry: Rc<Entry>,
}

impl Record {
    fn new(records: &Rc<Records>, entry: Rc<Entry>) -> Self {
        entry.holds.set(entry.holds.get() + 1);
        Self { records: records.clone(), entry }
    }

    /// The entry, for reading its fields.
    fn touched(&self) -> &Entry {
        self.records.touch(&self.entry);
        &self.entry
    }

    /// Its id in the store.
    pub fn id(&self) -> &str {
        &self.entry.id
    }

    /// The name of its type, unless it has been deleted.
    pub fn typename(&self) -> Option<String> {
        self.touched().typename().map(|name| String::from(&*name))
    }

    /// A field, or `None` if it is null, was never fetched, or is of another type.
    pub fn get<T: FieldValue>(&self, field: impl Into<FieldKey<T>>) -> Option<T> {
        T::load(Stored(self.touched().get(&field.into().key)?), self)
    }

    /// Sets a scalar, a link or a list.
    pub fn set<T: FieldValue>(&self, field: impl Into<FieldKey<T>>, value: T) -> &Self {
        self.put(&field.into().key, value.store().0)
    }

    /// Sets a field to null.
    pub fn set_null<T>(&self, field: impl Into<FieldKey<T>>) -> &Self {
        self.put(&field.into().key, Slot::NULL)
    }

    /// Follows links that take no arguments, such as `["poster", "address"]`.
    pub fn path(&self, names: &[&str]) -> Option<Self> {
        let step = |record: Self, name: &&str| record.at(record.touched().link(&Key::new(name))?);
        names.iter().try_fold(self.clone(), step)
    }

    /// The `@connection(key:)` on this record. `filters` are its other arguments.
    pub fn connection(&self, key: &str, filters: &[(&str, Value)]) -> Option<Self> {
        self.at(self.records.find(&connection_id(self.id(), key, filters))?)
    }

    /// On a connection: adds `node` last, in an edge of the type `edge_type`, unless it is there.
    pub fn append_node(&self, node: &Self, edge_type: &str) {
        self.insert(node, edge_type, End::Finish);
    }

    /// On a connection: adds `node` first, in an edge of the type `edge_type`, unless it is there.
    pub fn prepend_node(&self, node: &Self, edge_type: &str) {
        self.insert(node, edge_type, End::Start);
    }

    /// On a connection: removes the edge of the node with this id.
    pub fn remove_node(&self, id: &str) {
        self.change(&mut || self.records.remove_nodes(&self.entry, &id.into()));
    }

    fn insert(&self, node: &Self, edge_type: &str, end: End) {
        let (nodes, edge_type) = ([node.entry.clone()], Text::Shared(edge_type.into()));
        self.change(&mut || self.records.insert(&self.entry, &nodes, Some(&edge_type), end));
    }

    fn put(&self, key: &Key, slot: Slot) -> &Self {
        self.change(&mut || {
            self.records.set(&self.entry, key, slot.clone());
            if self.entry.had_errors.get() {
                self.records.replace(&self.entry, &key.for_errors(), None);
            }
        });
        self
    }

    /// A record may be kept past its updater, and then each change is a transaction of its own.
    fn change(&self, change: &mut dyn FnMut()) {
        self.records.change(&mut || {
            if self.touched().is_live() {
                change();
            }
        });
    }

    pub(super) fn at(&self, entry: Rc<Entry>) -> Option<Self> {
        self.records.touch(&entry);
        entry.is_live().then(|| Self::new(&self.records, entry))
    }
}

impl Clone for Record {
    fn clone(&self) -> Self {
        Self::new(&self.records, self.entry.clone())
    }
}

impl Drop for Record {
    fn drop(&mut self) {
        self.entry.holds.set(self.entry.holds.get() - 1);
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.entry, &other.entry)
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Record").field(&self.id()).finish()
    }
}
