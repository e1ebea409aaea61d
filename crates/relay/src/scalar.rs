//! The Rust types that GraphQL scalars and optional inputs become.

use crate::Value;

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
        value.as_bool()
    }

    fn serialize(&self) -> Value {
        Value::Boolean(*self)
    }
}

impl Scalar for f64 {
    fn parse(value: &Value) -> Option<Self> {
        value.as_f64()
    }

    fn serialize(&self) -> Value {
        (*self).into()
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Scalar for $integer {
            fn parse(value: &Value) -> Option<Self> {
                value.as_i64()?.try_into().ok()
            }

            fn serialize(&self) -> Value {
                (*self).into()
            }
        }

        impl From<$integer> for Value {
            fn from(number: $integer) -> Self {
                Self::Int(number.into())
            }
        }
    )*};
}

integers!(i32 u32 i64);

/// A variable or input field that may be left out, which is not the same as sending null.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
