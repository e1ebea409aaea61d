//! The dynamic parts of a view: one constructor for each kind of hole.

pub(crate) mod convert;

use std::rc::Rc;

pub use convert::IntoProperty;
use convert::{IntoClass, IntoCustom, IntoField, IntoFlag, IntoHandler};

use crate::attributes::{Attributes, Spread};
use crate::element::Element;
use crate::event::Event;
use crate::node_ref::{self, HostElement, RefTarget};
use crate::url;
use crate::value::{IntoAttribute, Value};

pub(crate) type Handler = Rc<dyn Fn(Event)>;

/// What one render puts in one of a template's holes.
#[derive(Clone)]
pub struct Hole(pub(crate) Filling);

#[derive(Clone)]
pub(crate) enum Filling {
    Value(Value),
    Child(Element),
    Listener(Option<Handler>),
    Spread(Rc<dyn Spread>),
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

    /// A ref that is told of its element. Its `&` token comes after the element's children.
    pub fn node_ref(target: impl RefTarget) -> Self {
        Self::child(node_ref::binding(target))
    }

    /// A ref written as a closure. Being new, it is detached and attached on every render.
    pub fn ref_callback(closure: impl Fn(Option<HostElement>) + 'static) -> Self {
        Self::node_ref(crate::Render::new(closure))
    }

    /// Focuses its element when that is added, if `on`. It goes in a `&` hole of its own.
    pub fn autofocus(on: bool) -> Self {
        Self::child(node_ref::autofocus(on))
    }

    /// Passes an attribute's hole on, having noted whether the attribute is there.
    pub fn noting_presence(self, is_present: &mut bool) -> Self {
        *is_present = !matches!(self.0, Filling::Value(Value::Absent));
        self
    }

    /// All the attributes of a `tag` element that has a spread.
    pub fn spread(tag: &'static str, attributes: Attributes) -> Self {
        Self(Filling::Spread(Rc::new(attributes.resolve(tag))))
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
