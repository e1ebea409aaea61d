//! The dynamic parts of a view: one constructor for each kind of hole.

pub(crate) mod convert;

use std::any::Any;
use std::rc::Rc;

pub use convert::IntoProperty;
use convert::{IntoClass, IntoCustom, IntoField, IntoFlag, IntoHandler};

use crate::view::element::Element;
use crate::view::event::Event;
use crate::view::url;
use crate::view::value::{IntoAttribute, Value};

pub(crate) type Handler = Rc<dyn HandleEvent>;

/// As `Fn(Event)`, whose vtable would ship two more ways to call each handler.
pub(crate) trait HandleEvent {
    fn handle(&self, event: Event);
}

impl<F: Fn(Event)> HandleEvent for F {
    fn handle(&self, event: Event) {
        self(event);
    }
}

/// What one render puts in one of a template's holes.
#[derive(Clone)]
pub struct Hole(pub(crate) Filling);

#[derive(Clone)]
pub(crate) enum Filling {
    Value(Value),
    Child(Element),
    Listener(Option<Handler>),
    /// A `host::Spread`.
    Spread(Rc<dyn Any>),
}

impl Hole {
    #[inline]
    pub(crate) fn value(value: Value) -> Self {
        Self(Filling::Value(value))
    }

    /// Content.
    #[inline]
    pub fn child(element: Element) -> Self {
        Self(Filling::Child(element))
    }

    /// An ordinary attribute, or one style property.
    #[inline]
    pub fn attribute(value: impl IntoAttribute) -> Self {
        Self::value(value.into_attribute())
    }

    /// A boolean attribute, which is either present or absent.
    pub fn flag(on: impl IntoFlag) -> Self {
        Self::value(if on.into_flag() == Some(true) { Value::Static("") } else { Value::Absent })
    }

    /// A boolean property. `None` leaves `checked` to the user.
    pub fn switch(on: impl IntoFlag) -> Self {
        Self::value(on.into_flag().map_or(Value::Absent, Value::Bool))
    }

    /// An attribute or property that holds a URL.
    pub fn url(value: impl IntoAttribute) -> Self {
        Self::value(url::make_inert(value.into_attribute()))
    }

    /// The `values` of an SVG animation, any of which may become a URL.
    pub fn url_list(value: impl IntoAttribute) -> Self {
        Self::value(url::make_list_inert(value.into_attribute()))
    }

    /// An attribute of a custom element, where a `bool` means present or absent.
    pub fn custom<Via>(value: impl IntoCustom<Via>) -> Self {
        value.into_hole()
    }

    /// A DOM property.
    pub fn property<Via>(value: impl IntoProperty<Via>) -> Self {
        Self::value(value.into_property())
    }

    /// The value of a controlled field.
    pub fn field<Via>(value: impl IntoField<Via>) -> Self {
        Self::value(value.into_field())
    }

    /// The `class` attribute, without toggles.
    #[inline]
    pub fn class_names(names: impl IntoClass) -> Self {
        Self::value(names.into_class())
    }

    /// The `class` attribute, from a base and toggles.
    #[inline]
    pub fn class<const N: usize>(parts: [Value; N]) -> Self {
        Self::value(parts.into_iter().reduce(join_classes).unwrap_or_default())
    }

    /// An event handler written as a closure.
    #[inline]
    pub fn listener<E: From<Event>>(handler: impl Fn(E) + 'static) -> Self {
        Self(Filling::Listener(Some(Rc::new(move |event| handler(E::from(event))))))
    }

    /// Any other event handler.
    #[inline]
    pub fn handler<E, Via>(handler: impl IntoHandler<E, Via>) -> Self {
        handler.into_hole()
    }

    /// Passes an attribute's hole on, having noted whether the attribute is there.
    pub fn noting_presence(self, is_present: &mut bool) -> Self {
        *is_present = !matches!(self.0, Filling::Value(Value::Absent));
        self
    }
}

fn join_classes(left: Value, right: Value) -> Value {
    let is_blank = |part: &Value| part.is_absent() || part.as_str() == Some("");
    if is_blank(&right) {
        return left;
    }
    if is_blank(&left) {
        return right;
    }
    let mut classes = String::new();
    left.append_to(&mut classes);
    classes.push(' ');
    right.append_to(&mut classes);
    Value::Owned(classes)
}

/// The computed part of a `class` attribute.
#[inline]
pub fn class_part(classes: impl IntoClass) -> Value {
    classes.into_class()
}

/// A `class:name=on` toggle.
#[inline]
pub fn class_if(name: &'static str, on: bool) -> Value {
    if on { Value::Static(name) } else { Value::Absent }
}
