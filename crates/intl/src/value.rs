//! The values of arguments.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use hence_runtime::{Element, Render};

use crate::number::{Numeric, Sealed};
use crate::{Number, Timestamp};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(Numeric),
    Date(Timestamp),
    Element(Element),
    Tag(Render<Element>),
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text, a number or a `bool`",
    note = "if it implements `Display`, call `.to_string()`; for an `Element`, use `intl_element!`"
)]
pub trait TextArgument {
    fn value(&self) -> Value;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text, a number, a `bool` or an `Element`",
    note = "if it implements `Display`, call `.to_string()`"
)]
pub trait ContentArgument {
    fn value(&self) -> Value;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Timestamp`",
    label = "the message formats this as a date or a time",
    note = "use `Timestamp::from_millis`"
)]
pub trait DateArgument {
    fn timestamp(self) -> Timestamp;
}

macro_rules! texts {
    ($($($kind:ty),+ => |$it:ident| $convert:expr;)+) => {$($(
        impl TextArgument for $kind {
            fn value(&self) -> Value {
                let $it = self;
                $convert
            }
        }

        impl ContentArgument for $kind {
            fn value(&self) -> Value {
                TextArgument::value(self)
            }
        }
    )+)+};
}

texts! {
    str, String, Box<str>, Rc<str>, Arc<str>, Cow<'_, str> => |text| Value::Text(text[..].into());
    char => |letter| Value::Text((*letter).into());
    bool => |is_true| Value::Text(if *is_true { "true" } else { "false" }.into());
    i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, f32, f64 => |it| Value::Number(it.numeric());
}

impl<T: TextArgument + ?Sized> TextArgument for &T {
    fn value(&self) -> Value {
        T::value(self)
    }
}

impl<T: ContentArgument + ?Sized> ContentArgument for &T {
    fn value(&self) -> Value {
        T::value(self)
    }
}

impl ContentArgument for Element {
    fn value(&self) -> Value {
        Value::Element(self.clone())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Into<Timestamp>> DateArgument for T {
    fn timestamp(self) -> Timestamp {
        self.into()
    }
}

/// The argument of `{name}` or `select`.
pub fn text(value: &impl TextArgument) -> Value {
    value.value()
}

/// The argument of `{name}` in an element.
pub fn content(value: &impl ContentArgument) -> Value {
    value.value()
}

/// The argument of `number` or a plural.
pub fn number(value: &impl Number) -> Value {
    Value::Number(value.numeric())
}

/// The argument of `date` or `time`.
pub fn date(value: impl DateArgument) -> Value {
    Value::Date(value.timestamp())
}

/// The argument of a tag.
pub fn tag(wrap: impl Fn(Element) -> Element + 'static) -> Value {
    Value::Tag(Render::new(wrap))
}
