//! The Rust types that each kind of hole takes. Each is a trait so that its error is in our words.

use std::rc::Rc;

use super::{Filling, Hole};
use crate::view::event::Event;
use crate::view::value::{IntoAttribute, IntoText, Value};

// Markers that keep implementations apart; they are always inferred.
pub struct Plain;
pub struct Flag;
pub struct Many;
pub struct Nullary;
pub struct Optional<Via>(Via);

/// What a boolean attribute takes.
#[diagnostic::on_unimplemented(
    message = "this attribute is on or off, so it takes a `bool`, not `{Self}`"
)]
pub trait IntoFlag {
    fn into_flag(self) -> Option<bool>;
}

impl IntoFlag for bool {
    fn into_flag(self) -> Option<bool> {
        Some(self)
    }
}

impl IntoFlag for &bool {
    fn into_flag(self) -> Option<bool> {
        Some(*self)
    }
}

impl IntoFlag for Option<bool> {
    fn into_flag(self) -> Option<bool> {
        self
    }
}

/// What `class` takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of `class`",
    note = "`class` takes text, a `Class` or an `Option` of one",
    note = "a `Style` may hold run-time values, which `class` would lose; spread it: `{{..style}}`"
)]
pub trait IntoClass {
    fn into_class(self) -> Value;
}

#[diagnostic::do_not_recommend]
impl<T: IntoAttribute> IntoClass for T {
    #[inline]
    fn into_class(self) -> Value {
        self.into_attribute()
    }
}

/// What an attribute of a custom element takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of an attribute",
    note = "to pass an object, set a property: `prop:name=value`"
)]
pub trait IntoCustom<Via> {
    fn into_hole(self) -> Hole;
}

impl<T: IntoText> IntoCustom<Plain> for T {
    fn into_hole(self) -> Hole {
        Hole::attribute(self)
    }
}

impl IntoCustom<Flag> for bool {
    fn into_hole(self) -> Hole {
        Hole::flag(self)
    }
}

impl<Via, T: IntoCustom<Via>> IntoCustom<Optional<Via>> for Option<T> {
    fn into_hole(self) -> Hole {
        self.map_or(Hole::value(Value::Absent), T::into_hole)
    }
}

/// What a DOM property takes. A host adds its own objects, with a `Via` type of its own.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a property",
    note = "properties take text, numbers, `bool`, an `Option` of these, or `JsValue::from(object)`"
)]
pub trait IntoProperty<Via> {
    /// Converts to a value.
    fn into_property(self) -> Value;
}

macro_rules! into_property {
    ($($($kind:ty),+ => $convert:expr;)+) => {$($(
        impl IntoProperty<Plain> for $kind {
            fn into_property(self) -> Value {
                $convert(self)
            }
        }
    )+)+};
}

into_property! {
    String, &String, &str, Rc<str>, &Rc<str>, i8, i16, i32, u8, u16 => IntoText::into_text;
    u32, usize, isize, f32 => |number| Value::object(number as f64);
    f64 => Value::object;
    bool => Value::Bool;
}

impl<Via, T: IntoProperty<Via>> IntoProperty<Optional<Via>> for Option<T> {
    fn into_property(self) -> Value {
        self.map_or(Value::Absent, T::into_property)
    }
}

/// What `value` takes on a field.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a field",
    note = "a field takes text or a number, and `<select multiple>` a `Vec` of them"
)]
pub trait IntoField<Via> {
    fn into_field(self) -> Value;
}

impl<T: IntoAttribute> IntoField<Plain> for T {
    fn into_field(self) -> Value {
        self.into_attribute()
    }
}

impl<T: IntoText> IntoField<Many> for Vec<T> {
    fn into_field(self) -> Value {
        // Each choice ends in NUL, so that no choice differs from one empty choice.
        let mut choices = String::new();
        for choice in self {
            choice.into_text().append_to(&mut choices);
            choices.push('\0');
        }
        Value::Owned(choices)
    }
}

impl<T: IntoText + Clone> IntoField<Many> for &Vec<T> {
    fn into_field(self) -> Value {
        self.clone().into_field()
    }
}

/// What `on:event` takes besides a closure literal.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot handle a `{E}`",
    note = "pass a closure or function that takes the event or nothing, a `Callback`, or an `Option` of one"
)]
pub trait IntoHandler<E, Via> {
    fn into_hole(self) -> Hole;
}

impl<E: From<Event>, F: Fn(E) + 'static> IntoHandler<E, Plain> for F {
    fn into_hole(self) -> Hole {
        Hole::listener(self)
    }
}

impl<E, F: Fn() + 'static> IntoHandler<E, Nullary> for F {
    fn into_hole(self) -> Hole {
        Hole::listener(move |_: Event| self())
    }
}

impl<E, Via, H: IntoHandler<E, Via>> IntoHandler<E, Optional<Via>> for Option<H> {
    fn into_hole(self) -> Hole {
        self.map_or(Hole(Filling::Listener(None)), H::into_hole)
    }
}
