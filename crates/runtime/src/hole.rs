//! The dynamic parts of a view: one constructor for each kind of hole.

use std::rc::Rc;

use crate::attributes::{Attributes, Spread};
use crate::callback::Callback;
use crate::element::Element;
use crate::event::Event;
use crate::node_ref::{self, HostElement, RefTarget};
use crate::url;
use crate::value::{IntoAttribute, IntoText, Value};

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
        Self::value(if on.into_flag() { Value::Static("") } else { Value::Absent })
    }

    /// A boolean property.
    pub fn switch(on: impl IntoFlag) -> Self {
        Self::value(Value::Bool(on.into_flag()))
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
pub fn class_part(classes: impl IntoAttribute) -> Value {
    classes.into_attribute()
}

/// A `class:name=on` toggle.
#[inline]
pub fn class_if(name: &'static str, on: bool) -> Value {
    if on { Value::Static(name) } else { Value::Absent }
}

// Markers that keep implementations apart; they are always inferred.
pub struct Plain;
pub struct Flag;
pub struct Many;
pub struct Optional<Via>(Via);

/// What a boolean attribute takes.
#[diagnostic::on_unimplemented(
    message = "this attribute is on or off, so it takes a `bool`, not `{Self}`"
)]
pub trait IntoFlag {
    fn into_flag(self) -> bool;
}

impl IntoFlag for bool {
    fn into_flag(self) -> bool {
        self
    }
}

impl IntoFlag for &bool {
    fn into_flag(self) -> bool {
        *self
    }
}

impl IntoFlag for Option<bool> {
    fn into_flag(self) -> bool {
        self == Some(true)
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
    note = "pass a closure or function that takes the event, a `Callback`, or an `Option` of one"
)]
pub trait IntoHandler<E, Via> {
    fn into_hole(self) -> Hole;
}

impl<E: From<Event>, F: Fn(E) + 'static> IntoHandler<E, Plain> for F {
    fn into_hole(self) -> Hole {
        Hole::listener(self)
    }
}

impl<E: From<Event> + 'static> IntoHandler<E, Many> for Callback<E> {
    fn into_hole(self) -> Hole {
        Hole::listener(move |event| self.call(event))
    }
}

impl<E> IntoHandler<E, Flag> for Callback<()> {
    fn into_hole(self) -> Hole {
        Hole::listener(move |_: Event| self.call(()))
    }
}

impl<E, Via, H: IntoHandler<E, Via>> IntoHandler<E, Optional<Via>> for Option<H> {
    fn into_hole(self) -> Hole {
        self.map_or(Hole(Filling::Listener(None)), H::into_hole)
    }
}
