//! The conversions behind slots. Each is a trait of its own so that its error is in our words.
//!
//! A `Via` parameter only keeps implementations apart, and is always inferred.

use super::slot::{Converted, Event, Kind, Rendering};
use crate::view::closure::{EventProp, Render};

pub struct Itself;
pub struct Function;
pub struct Nullary;
pub struct Wrapped;

#[diagnostic::on_unimplemented(
    message = "this prop takes `{T}`, not text",
    label = "write it as Rust, without quotes"
)]
pub trait Literal<T> {
    fn convert(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<Text, T: From<Text>> Literal<T> for Text {
    #[inline(always)]
    fn convert(self) -> T {
        T::from(self)
    }
}

#[diagnostic::on_unimplemented(message = "this prop takes `{T}` or `Option<{T}>`, not `{Self}`")]
pub trait OrOption<T> {
    fn convert(self) -> Option<T>;
}

#[diagnostic::do_not_recommend]
impl<T> OrOption<T> for T {
    #[inline(always)]
    fn convert(self) -> Option<T> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> OrOption<T> for Option<T> {
    #[inline(always)]
    fn convert(self) -> Option<T> {
        self
    }
}

#[diagnostic::on_unimplemented(
    message = "this prop is a `Callback<{T}>`, and `{Self}` cannot be one",
    note = "pass a closure or function that takes `{T}`, or another `Callback<{T}>`"
)]
pub trait IntoEvent<T, Via> {
    fn convert(self) -> EventProp<T>;
}

#[diagnostic::do_not_recommend]
impl<T, F: Fn(T) + 'static> IntoEvent<T, Function> for F {
    #[inline]
    fn convert(self) -> EventProp<T> {
        EventProp::new(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, F: Fn() + 'static> IntoEvent<T, Nullary> for F {
    #[inline]
    fn convert(self) -> EventProp<T> {
        EventProp::new(move |_| self())
    }
}

#[diagnostic::on_unimplemented(
    message = "this prop is a `Render<{T}, {R}>`, and `{Self}` cannot be one",
    note = "pass a closure or function from `{T}` to `{R}`"
)]
pub trait IntoRender<T, R, Via> {
    fn convert(self) -> Render<T, R>;
}

#[diagnostic::do_not_recommend]
impl<T, R> IntoRender<T, R, Itself> for Render<T, R> {
    #[inline(always)]
    fn convert(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, R, F: Fn(T) -> R + 'static> IntoRender<T, R, Function> for F {
    #[inline]
    fn convert(self) -> Render<T, R> {
        Render::new(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, R, F: Fn() -> R + 'static> IntoRender<T, R, Nullary> for F {
    #[inline]
    fn convert(self) -> Render<T, R> {
        Render::new(move |_| self())
    }
}

#[diagnostic::on_unimplemented(
    message = "this optional prop cannot take `{Self}`",
    note = "pass what it would take without the `Option`, or an `Option` of its declared type"
)]
pub trait IntoOption<K: Kind, Via> {
    fn convert(self) -> Option<K::Stored>;
}

#[diagnostic::do_not_recommend]
impl<T, V: Into<T>> IntoOption<Converted<T>, Itself> for V {
    #[inline(always)]
    fn convert(self) -> Option<T> {
        Some(self.into())
    }
}

#[diagnostic::do_not_recommend]
impl<T> IntoOption<Converted<T>, Wrapped> for Option<T> {
    #[inline(always)]
    fn convert(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, Via, V: IntoEvent<T, Via>> IntoOption<Event<T>, (Via,)> for V {
    #[inline(always)]
    fn convert(self) -> Option<EventProp<T>> {
        Some(IntoEvent::convert(self))
    }
}

#[diagnostic::do_not_recommend]
impl<T, R, Via, V: IntoRender<T, R, Via>> IntoOption<Rendering<Render<T, R>>, (Via,)> for V {
    #[inline(always)]
    fn convert(self) -> Option<Render<T, R>> {
        Some(IntoRender::convert(self))
    }
}

#[diagnostic::do_not_recommend]
impl<T, R> IntoOption<Rendering<Render<T, R>>, Wrapped> for Option<Render<T, R>> {
    #[inline(always)]
    fn convert(self) -> Self {
        self
    }
}
