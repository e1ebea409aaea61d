//! [`Value`]: any JSON.

use std::fmt;
use std::rc::Rc;

/// Any JSON. It is cheap to clone, and it is the type of a custom scalar that is not mapped.
#[derive(Clone, Default, PartialEq)]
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

/// As it would be derived, but an error that holds a value must not link the printing of floats.
impl fmt::Debug for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, content): (_, &dyn fmt::Debug) = match self {
            Self::Null => return formatter.write_str("Null"),
            Self::Boolean(flag) => ("Boolean", flag),
            Self::Int(number) => ("Int", number),
            #[cfg(target_family = "wasm")]
            Self::Float(_) => return write!(formatter, "Float({})", self.to_json()),
            #[cfg(not(target_family = "wasm"))]
            Self::Float(number) => ("Float", number),
            Self::String(text) => ("String", text),
            Self::List(items) => ("List", items),
            Self::Object(entries) => ("Object", entries),
        };
        formatter.debug_tuple(name).field(content).finish()
    }
}

impl Value {
    /// An object with these entries.
    pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, Value)>) -> Self {
        Self::Object(entries.into_iter().map(|(key, value)| (key.into(), value)).collect())
    }

    /// An array of these items.
    pub fn list(items: impl IntoIterator<Item = Value>) -> Self {
        Self::List(items.into_iter().collect())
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

    /// The value of `true` or `false`.
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Boolean(flag) = self { Some(*flag) } else { None }
    }

    /// The value of a whole number.
    pub fn as_i64(&self) -> Option<i64> {
        if let Self::Int(number) = self { Some(*number) } else { None }
    }

    /// The value of any number.
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Self::Int(number) => Some(number as f64),
            Self::Float(number) => Some(number),
            _ => None,
        }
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

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Boolean(flag)
    }
}

/// A whole number becomes [`Value::Int`], so that equal numbers are equal values. JSON has no NaN
/// or infinity, so those become null.
impl From<f64> for Value {
    fn from(number: f64) -> Self {
        let whole = number as i64;
        if whole as f64 == number && whole.unsigned_abs() <= 1 << 53 {
            Self::Int(whole)
        } else if number.is_finite() {
            Self::Float(number)
        } else {
            Self::Null
        }
    }
}
