//! Between generated types and the runtime's untyped values.

use std::rc::Rc;

use crate::reference::Pointer;
use crate::{FieldErrors, Maybe, Scalar, Value};

/// What reading a reader tree gives. The store compares these to learn what changed.
#[derive(Clone, PartialEq)]
pub enum Data {
    /// A scalar, a list of scalars, or null.
    Value(Value),
    /// One slot for each selection.
    Object(Box<[Data]>),
    /// A list of objects.
    List(Box<[Data]>),
    /// A spread.
    Ref(Rc<Pointer>),
    /// What `@catch` caught.
    Caught(FieldErrors),
}

impl Data {
    /// Null.
    pub const NULL: Self = Self::Value(Value::Null);

    /// A slot of an object. Every slot of null is null, so a path through `If` needs no check.
    pub fn slot(&self, index: usize) -> &Self {
        match self {
            Self::Object(slots) => slots.get(index),
            _ => None,
        }
        .unwrap_or(const { &Self::NULL })
    }

    /// Decodes a slot.
    pub fn get<T: Decode>(&self, index: usize) -> Option<T> {
        T::decode(self.slot(index))
    }

    /// Whether it is null.
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Value(Value::Null))
    }

    /// The value of a scalar.
    pub fn value(&self) -> Option<&Value> {
        match self {
            Self::Value(value) => Some(value),
            _ => None,
        }
    }

    /// Decodes what may be null with `decode`.
    pub fn nullable<T>(&self, decode: impl FnOnce(&Self) -> Option<T>) -> Option<Option<T>> {
        if self.is_null() { Some(None) } else { decode(self).map(Some) }
    }

    /// Decodes each item of a list with `decode`.
    pub fn list<T>(&self, decode: impl Fn(&Self) -> Option<T>) -> Option<Vec<T>> {
        let mut list = Vec::with_capacity(self.item_count());
        self.each(&mut |item| decode(item).map(|item| list.push(item)))?;
        Some(list)
    }

    /// Decodes a slot under `@catch` with `decode`.
    pub fn caught<T>(
        &self,
        decode: impl FnOnce(&Self) -> Option<T>,
    ) -> Option<Result<T, FieldErrors>> {
        match self {
            Self::Caught(errors) => Some(Err(errors.clone())),
            _ => decode(self).map(Ok),
        }
    }

    fn item_count(&self) -> usize {
        match self {
            Self::List(items) => items.len(),
            _ => self.value().map_or(0, |value| value.items().len()),
        }
    }

    fn each(&self, visit: &mut dyn FnMut(&Self) -> Option<()>) -> Option<()> {
        match self {
            Self::List(items) => items.iter().try_for_each(visit),
            Self::Value(Value::List(items)) => {
                items.iter().try_for_each(|item| visit(&Self::Value(item.clone())))
            }
            _ => None,
        }
    }
}

/// A type that is made from [`Data`].
pub trait Decode: Sized {
    /// Gives `None` if the data is of another shape.
    fn decode(data: &Data) -> Option<Self>;
}

impl<T: Scalar> Decode for T {
    fn decode(data: &Data) -> Option<Self> {
        T::parse(data.value()?)
    }
}

impl<T: Decode> Decode for Option<T> {
    fn decode(data: &Data) -> Option<Self> {
        data.nullable(T::decode)
    }
}

impl<T: Decode> Decode for Vec<T> {
    fn decode(data: &Data) -> Option<Self> {
        data.list(T::decode)
    }
}

/// The whole of a definition. A deleted record is null, and must not pass for one whose fields are.
impl<T: Decode> Decode for Rc<T> {
    fn decode(data: &Data) -> Option<Self> {
        if data.is_null() { None } else { T::decode(data).map(Rc::new) }
    }
}

impl<T: Decode> Decode for Result<T, FieldErrors> {
    fn decode(data: &Data) -> Option<Self> {
        data.caught(T::decode)
    }
}

/// A type that is sent as JSON.
pub trait Encode {
    /// The JSON.
    fn encode(&self) -> Value;

    /// Whether to leave it out of an object.
    fn is_absent(&self) -> bool {
        false
    }
}

impl<T: Scalar> Encode for T {
    fn encode(&self) -> Value {
        self.serialize()
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode(&self) -> Value {
        self.as_ref().map_or(Value::Null, T::encode)
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode(&self) -> Value {
        Value::List(self.iter().map(T::encode).collect())
    }
}

impl<T: Encode> Encode for Maybe<T> {
    fn encode(&self) -> Value {
        match self {
            Self::Value(value) => value.encode(),
            Self::Absent | Self::Null => Value::Null,
        }
    }

    fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }
}

/// An object of the fields that are not absent.
pub fn object(fields: &[(&str, &dyn Encode)]) -> Value {
    let mut entries = Vec::new();
    for (name, value) in fields.iter().filter(|(_, value)| !value.is_absent()) {
        entries.push((Rc::from(*name), value.encode()));
    }
    Value::Object(entries.into())
}

/// For [`Kind::Custom`](super::Kind::Custom).
pub fn is_valid<T: Scalar>(value: &Value) -> bool {
    T::parse(value).is_some()
}
