//! The record API that updaters use.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use super::Records;
use super::connection::End;
use super::entry::{Entry, Slot};
use super::key::{Key, Text};
use crate::{Scalar, Value, connection_id};

/// The store, as an updater sees it. Readers learn of its changes together, when it returns.
pub struct Store(pub(crate) Rc<Records>);

impl Store {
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
        let entry = self.0.entry(id.into());
        self.0.revive(&entry, Text::Shared(typename.into()), 0);
        self.record(entry)
    }

    /// Deletes a record. Its edges go, lists that cannot hold null lose it, and other links to it
    /// read as null.
    pub fn delete(&self, id: &str) {
        self.0.delete(id);
    }

    fn record(&self, entry: Rc<Entry>) -> Record {
        Record { records: self.0.clone(), entry }
    }
}

/// One object in the [`Store`].
#[derive(Clone)]
pub struct Record {
    records: Rc<Records>,
    entry: Rc<Entry>,
}

impl Record {
    /// Its id in the store.
    pub fn id(&self) -> &str {
        &self.entry.id
    }

    /// The name of its type, unless it has been deleted.
    pub fn typename(&self) -> Option<String> {
        self.entry.typename().map(|name| String::from(&*name))
    }

    /// A field, or `None` if it is null, was never fetched, or is of another type.
    pub fn get<T: FieldValue>(&self, field: impl Into<FieldKey<T>>) -> Option<T> {
        T::load(Stored(self.entry.get(&field.into().key)?), self)
    }

    /// Sets a scalar, a link or a list.
    pub fn set<T: FieldValue>(&self, field: impl Into<FieldKey<T>>, value: T) -> &Self {
        self.put(&field.into().key, value.store().0)
    }

    /// Sets a field to null.
    pub fn set_null<T>(&self, field: FieldKey<T>) -> &Self {
        self.put(&field.key, Slot::NULL)
    }

    /// Follows links that take no arguments, such as `["poster", "address"]`.
    pub fn path(&self, names: &[&str]) -> Option<Self> {
        let step = |record: Self, name: &&str| record.at(record.entry.link(&Key::new(name))?);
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
            if self.entry.is_live() {
                change();
            }
        });
    }

    fn at(&self, entry: Rc<Entry>) -> Option<Self> {
        entry.is_live().then(|| Self { records: self.records.clone(), entry })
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

/// A field whose value is a `T`. `schema!` makes one for each field, and a name converts to one.
pub struct FieldKey<T> {
    key: Key,
    value: PhantomData<fn() -> T>,
}

impl<T> FieldKey<T> {
    /// The field with this name in the schema.
    pub const fn new(name: &'static str) -> Self {
        Self { key: Key::named(name), value: PhantomData }
    }

    /// The field as it was fetched with these arguments, which are all of them, in any order.
    #[must_use]
    pub fn with(self, arguments: &[(&str, Value)]) -> Self {
        let arguments = Value::object(arguments.iter().cloned());
        Self { key: Key::with_arguments(&self.key.text, &arguments), ..self }
    }
}

impl<T> From<&'static str> for FieldKey<T> {
    fn from(name: &'static str) -> Self {
        Self::new(name)
    }
}

/// What a field holds. Other crates cannot name it, which seals [`FieldValue`].
pub struct Stored(Slot);

/// What a [`Record`] can hold: a [`Scalar`], a `Record`, or a `Vec` or `Option` of these.
pub trait FieldValue: Sized {
    #[doc(hidden)]
    fn load(stored: Stored, parent: &Record) -> Option<Self>;
    #[doc(hidden)]
    fn store(self) -> Stored;
    #[doc(hidden)]
    const IS_LINK: bool = false;
}

impl<T: Scalar> FieldValue for T {
    fn load(stored: Stored, _: &Record) -> Option<Self> {
        match stored.0 {
            Slot::Value(value) if !value.is_null() => T::parse(&value),
            _ => None,
        }
    }

    fn store(self) -> Stored {
        Stored(Slot::Value(self.serialize()))
    }
}

impl FieldValue for Record {
    const IS_LINK: bool = true;

    fn load(stored: Stored, parent: &Record) -> Option<Self> {
        parent.at(stored.0.link()?.clone())
    }

    fn store(self) -> Stored {
        Stored(Slot::Link(self.entry))
    }
}

impl<T: FieldValue> FieldValue for Option<T> {
    const IS_LINK: bool = T::IS_LINK;

    fn load(stored: Stored, parent: &Record) -> Option<Self> {
        Some(T::load(stored, parent))
    }

    fn store(self) -> Stored {
        self.map_or(Stored(Slot::NULL), T::store)
    }
}

impl<T: FieldValue> FieldValue for Vec<T> {
    const IS_LINK: bool = T::IS_LINK;

    /// A list of records leaves out the null and the deleted.
    fn load(stored: Stored, parent: &Record) -> Option<Self> {
        let load = |slot| T::load(Stored(slot), parent);
        match stored.0 {
            Slot::List(items) if T::IS_LINK => {
                Some(items.iter().cloned().filter_map(load).collect())
            }
            Slot::Value(Value::List(items)) => {
                items.iter().cloned().map(Slot::Value).map(load).collect()
            }
            _ => None,
        }
    }

    fn store(self) -> Stored {
        let slots = self.into_iter().map(|item| item.store().0);
        let value = |slot| if let Slot::Value(value) = slot { value } else { Value::Null };
        Stored(if T::IS_LINK {
            Slot::List(slots.collect())
        } else {
            Slot::Value(Value::List(slots.map(value).collect()))
        })
    }
}
