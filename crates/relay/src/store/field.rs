//! The typed keys and values of the record API.

use std::fmt;
use std::marker::PhantomData;

use super::Record;
use super::entry::Slot;
use super::key::Key;
use crate::{Scalar, Value};

/// A field whose value is a `T`. `schema!` makes one for each field, and a name converts to one.
pub struct FieldKey<T> {
    pub(super) key: Key,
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

impl<T> From<&str> for FieldKey<T> {
    fn from(name: &str) -> Self {
        Self { key: Key::new(name), value: PhantomData }
    }
}

impl<T> Clone for FieldKey<T> {
    fn clone(&self) -> Self {
        Self { key: self.key.clone(), value: PhantomData }
    }
}

impl<T> fmt::Debug for FieldKey<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("FieldKey").field(&&*self.key.text).finish()
    }
}

/// What a [`Record`] can hold: a [`Scalar`], a `Record`, or a `Vec` or `Option` of these. No other
/// type can implement it.
pub trait FieldValue: Storable {}

impl<T: Storable> FieldValue for T {}

/// What a field holds.
pub struct Stored(pub(super) Slot);

/// Other crates cannot name it, which seals [`FieldValue`].
pub trait Storable: Sized {
    const IS_LINK: bool = false;

    fn load(stored: Stored, parent: &Record) -> Option<Self>;

    fn store(self) -> Stored;
}

impl<T: Scalar> Storable for T {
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

impl Storable for Record {
    const IS_LINK: bool = true;

    fn load(stored: Stored, parent: &Record) -> Option<Self> {
        parent.at(stored.0.link()?.clone())
    }

    fn store(self) -> Stored {
        Stored(Slot::Link(self.entry.clone()))
    }
}

impl<T: Storable> Storable for Option<T> {
    const IS_LINK: bool = T::IS_LINK;

    fn load(stored: Stored, parent: &Record) -> Option<Self> {
        Some(T::load(stored, parent))
    }

    fn store(self) -> Stored {
        self.map_or(Stored(Slot::NULL), T::store)
    }
}

impl<T: Storable> Storable for Vec<T> {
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
