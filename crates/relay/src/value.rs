//! JSON values, and the Rust types that GraphQL scalars become.

use std::rc::Rc;

/// Any JSON. It is cheap to clone, and it is the type of a custom scalar that is not mapped.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    /// `null`.
    #[default]
    Null,
    /// `true` or `false`.
    Boolean(bool),
    /// A whole number that fits.
    Int(i64),
    /// Any other number.
    Float(f64),
    /// A string.
    String(Rc<str>),
    /// An array.
    List(Rc<[Value]>),
    /// An object's entries, in order.
    Object(Rc<[(Rc<str>, Value)]>),
}

impl Value {
    /// An object with these entries.
    pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, Value)>) -> Self {
        Self::Object(entries.into_iter().map(|(key, value)| (key.into(), value)).collect())
    }

    /// An entry of an object. Of a repeated key, it is the last.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().rev().find(|entry| *entry.0 == *key).map(|entry| &entry.1)
    }

    /// The entries of an object. Other values have none.
    pub fn entries(&self) -> &[(Rc<str>, Self)] {
        if let Self::Object(entries) = self { entries } else { &[] }
    }

    /// The items of an array. Other values have none.
    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// The text of a string.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// Whether it is `null`.
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::String(text.into())
    }
}

/// A type that a GraphQL scalar or enum is read as. Implement it for a custom scalar.
pub trait Scalar: Sized {
    /// Reads a value that is not null. After `None`, the answer that held it is malformed.
    fn parse(value: &Value) -> Option<Self>;

    /// The value to send.
    fn serialize(&self) -> Value;
}

impl Scalar for Value {
    fn parse(value: &Value) -> Option<Self> {
        Some(value.clone())
    }

    fn serialize(&self) -> Value {
        self.clone()
    }
}

impl Scalar for String {
    fn parse(value: &Value) -> Option<Self> {
        value.as_str().map(Self::from)
    }

    fn serialize(&self) -> Value {
        self.as_str().into()
    }
}

impl Scalar for bool {
    fn parse(value: &Value) -> Option<Self> {
        if let Value::Boolean(flag) = value { Some(*flag) } else { None }
    }

    fn serialize(&self) -> Value {
        Value::Boolean(*self)
    }
}

impl Scalar for f64 {
    fn parse(value: &Value) -> Option<Self> {
        match *value {
            Value::Int(number) => Some(number as Self),
            Value::Float(number) => Some(number),
            _ => None,
        }
    }

    fn serialize(&self) -> Value {
        // A whole number has one form, so that equal numbers are equal values.
        let whole = *self as i64;
        let is_whole = whole as Self == *self && whole.unsigned_abs() <= 1 << 53;
        if is_whole { Value::Int(whole) } else { Value::Float(*self) }
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Scalar for $integer {
            fn parse(value: &Value) -> Option<Self> {
                if let Value::Int(number) = *value { number.try_into().ok() } else { None }
            }

            fn serialize(&self) -> Value {
                Value::Int((*self).into())
            }
        }
    )*};
}

integers!(i32 u32 i64);

/// A variable or input field that may be left out, which is not the same as sending null.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Maybe<T> {
    /// Not sent, so its default applies.
    #[default]
    Absent,
    /// Sent as `null`.
    Null,
    /// Sent.
    Value(T),
}

impl<T> Maybe<T> {
    /// The value, or [`Maybe::Null`] for `None`.
    pub fn or_null(value: Option<T>) -> Self {
        value.map_or(Self::Null, Self::Value)
    }

    /// The value, or [`Maybe::Absent`] for `None`.
    pub fn or_absent(value: Option<T>) -> Self {
        value.map_or(Self::Absent, Self::Value)
    }
}

impl<T> From<T> for Maybe<T> {
    fn from(value: T) -> Self {
        Self::Value(value)
    }
}

impl From<&str> for Maybe<String> {
    fn from(text: &str) -> Self {
        Self::Value(text.into())
    }
}
