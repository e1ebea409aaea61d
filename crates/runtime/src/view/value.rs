//! The values that fill a template's holes, and the Rust types that convert to them.

use std::any::Any;
use std::borrow::Cow;
use std::fmt::Arguments;
use std::rc::Rc;

/// Text, or the value of an attribute or property.
#[derive(Clone, Default)]
pub enum Value {
    /// No text, or an attribute that is left out.
    #[default]
    Absent,
    /// A boolean property.
    Bool(bool),
    /// A number that crosses to the host unformatted.
    Int(i32),
    /// A literal.
    Static(&'static str),
    /// Text made for this render.
    Owned(String),
    /// Text shared with the app's state.
    Shared(Rc<str>),
    /// Something that only the host understands, such as a JavaScript object.
    Object(Rc<dyn Object>),
}

/// A host's own value, comparable without knowing its type.
pub trait Object: Any {
    /// Whether `other` has the same type and is equal.
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static> Object for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl Value {
    /// Wraps a value that only the host understands.
    pub fn object(object: impl PartialEq + 'static) -> Self {
        Self::Object(Rc::new(object))
    }

    pub(crate) fn as_str(&self) -> Option<&str> {
        match self {
            Self::Static(text) => Some(text),
            Self::Owned(text) => Some(text),
            Self::Shared(text) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }

    pub(crate) fn append_to(&self, out: &mut String) {
        match self {
            Self::Int(number) => append_integer(out, *number < 0, number.unsigned_abs().into()),
            _ => out.push_str(self.as_str().unwrap_or_default()),
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Absent, Self::Absent) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => (**a).equals(&**b),
            _ => match (self.as_str(), other.as_str()) {
                (Some(a), Some(b)) => std::ptr::eq(a, b) || a == b,
                _ => false,
            },
        }
    }
}

/// Prints an integer without `core::fmt`, which would be a large part of a small module.
pub fn append_integer(out: &mut String, negative: bool, magnitude: u64) {
    if negative {
        out.push('-');
    }
    if magnitude >= 10 {
        append_integer(out, false, magnitude / 10);
    }
    out.push(char::from((b'0' + (magnitude % 10) as u8) & 0x7f));
}

fn wide_integer(negative: bool, magnitude: u64) -> Value {
    let mut text = String::new();
    append_integer(&mut text, negative, magnitude);
    Value::Owned(text)
}

/// Strings, characters and numbers: whatever can be shown as text.
///
/// Only Hence implements it. To show a type of your own, implement `From<YourType> for Element`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text or a number",
    note = "if it implements `Display`, call `.to_string()`"
)]
pub trait IntoText {
    #[doc(hidden)]
    fn into_text(self) -> Value;
}

macro_rules! into_text {
    ($($($kind:ty),+ => |$value:ident| $convert:expr;)+) => {$($(
        impl IntoText for $kind {
            #[inline]
            fn into_text(self) -> Value {
                let $value = self;
                $convert
            }
        }
    )+)+};
}

into_text! {
    String => |text| Value::Owned(text);
    &str, Box<str>, Cow<'_, str>, char => |text| Value::Owned(String::from(text));
    std::sync::Arc<str> => |text| Value::Owned(String::from(&*text));
    Rc<str> => |text| Value::Shared(text);
    i32 => |number| Value::Int(number);
    i8, i16, u8, u16 => |number| Value::Int(i32::from(number));
    u32, u64, usize => |number| {
        i32::try_from(number).map_or_else(|_| wide_integer(false, number as u64), Value::Int)
    };
    isize => |number| (number as i64).into_text();
    i64 => |number| i32::try_from(number)
        .map_or_else(|_| wide_integer(number < 0, number.unsigned_abs()), Value::Int);
    f32, f64, i128, u128, Arguments<'_> => |shown| Value::Owned(shown.to_string());
}

impl<T: IntoText + Clone> IntoText for &T {
    #[inline]
    fn into_text(self) -> Value {
        self.clone().into_text()
    }
}

/// What an attribute takes: text, a number, a `bool` (written `true` or `false`), or an `Option`
/// of one of these, where `None` leaves the attribute out.
///
/// Only Hence implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of an attribute",
    note = "attributes take text, numbers, `bool` or an `Option` of these; try `.to_string()`"
)]
pub trait IntoAttribute {
    #[doc(hidden)]
    fn into_attribute(self) -> Value;
}

#[diagnostic::do_not_recommend]
impl<T: IntoText> IntoAttribute for T {
    #[inline]
    fn into_attribute(self) -> Value {
        self.into_text()
    }
}

impl IntoAttribute for bool {
    fn into_attribute(self) -> Value {
        Value::Static(if self { "true" } else { "false" })
    }
}

impl<T: IntoAttribute> IntoAttribute for Option<T> {
    fn into_attribute(self) -> Value {
        self.map_or(Value::Absent, T::into_attribute)
    }
}

impl IntoAttribute for &bool {
    fn into_attribute(self) -> Value {
        (*self).into_attribute()
    }
}

impl<T: IntoAttribute + Clone> IntoAttribute for &Option<T> {
    fn into_attribute(self) -> Value {
        self.clone().map_or(Value::Absent, T::into_attribute)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(value: impl IntoText) -> String {
        let mut text = String::new();
        value.into_text().append_to(&mut text);
        text
    }

    #[test]
    fn integers_print_as_display_prints_them() {
        for number in [0, 9, 10, -1, i32::MIN.into(), 1 << 31, i64::MIN, i64::MAX] {
            assert_eq!(shown(number), number.to_string());
        }
        assert_eq!(shown(u64::MAX), u64::MAX.to_string());
    }

    #[test]
    fn text_is_equal_however_it_is_stored() {
        assert!(Value::Static("a") == Value::Owned("a".into()));
        assert!(Value::Shared("a".into()) != Value::Static("b"));
        assert!(Value::Absent != Value::Static(""));
    }
}
