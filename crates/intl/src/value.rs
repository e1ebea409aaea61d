//! The values of arguments.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use hence_runtime::__private::append_integer;
use hence_runtime::{Element, Render};

/// A moment, for `{when, date}` and `{when, time}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(i64);

impl Timestamp {
    /// From milliseconds since 1970 began in UTC, as JavaScript's `Date.now()` gives.
    pub const fn from_millis(milliseconds: i64) -> Self {
        Self(milliseconds)
    }

    /// Milliseconds since 1970 began in UTC.
    pub const fn millis(self) -> i64 {
        self.0
    }
}

impl From<SystemTime> for Timestamp {
    fn from(time: SystemTime) -> Self {
        let (sign, distance) = match time.duration_since(UNIX_EPOCH) {
            Ok(after) => (1, after),
            Err(before) => (-1, before.duration()),
        };
        Self(sign * i64::try_from(distance.as_millis()).unwrap_or(i64::MAX))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(Numeric),
    Date(Timestamp),
    Element(Element),
    Tag(Render<Element>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Numeric {
    pub(crate) value: f64,
    /// The digits, if `value` only comes near them. Otherwise it is empty.
    pub(crate) exact: String,
}

impl Numeric {
    pub(crate) fn new(value: f64) -> Self {
        Self { value, exact: String::new() }
    }

    fn wide(is_negative: bool, magnitude: u64) -> Self {
        let mut number =
            Self::new(if is_negative { -(magnitude as f64) } else { magnitude as f64 });
        if magnitude > 1 << f64::MANTISSA_DIGITS {
            append_integer(&mut number.exact, is_negative, magnitude);
        }
        number
    }
}

/// The integers of up to 64 bits, `f32` and `f64`. All keep their exact digits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    label = "the message counts or formats this as a number"
)]
pub trait Number {
    #[doc(hidden)]
    fn numeric(&self) -> Numeric;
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

macro_rules! numbers {
    ($($($kind:ty),+ => |$it:ident| $convert:expr;)+) => {$(
        $(impl Number for $kind {
            fn numeric(&self) -> Numeric {
                let $it = *self;
                $convert
            }
        })+

        texts! { $($kind),+ => |number| Value::Number(number.numeric()); }
    )+};
}

texts! {
    str, String, Box<str>, Rc<str>, Arc<str>, Cow<'_, str> => |text| Value::Text(text[..].into());
    char => |letter| Value::Text((*letter).into());
    bool => |is_true| Value::Text(if *is_true { "true" } else { "false" }.into());
}

numbers! {
    i8, i16, i32, u8, u16, u32 => |number| Numeric::new(number.into());
    f64 => |number| Numeric::new(number);
    // Widening alone would turn 0.1 into 0.10000000149011612.
    f32 => |number| Numeric::new(number.to_string().parse().unwrap_or(f64::NAN));
    u64 => |number| Numeric::wide(false, number);
    i64 => |number| Numeric::wide(number < 0, number.unsigned_abs());
    usize => |number| (number as u64).numeric();
    isize => |number| (number as i64).numeric();
}

impl<T: Number + ?Sized> Number for &T {
    fn numeric(&self) -> Numeric {
        T::numeric(self)
    }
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
