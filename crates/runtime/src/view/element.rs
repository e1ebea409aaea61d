//! [`Element`]: the description of some user interface.

mod teardown;

use std::fmt;
use std::hash::Hash;
use std::rc::Rc;

use crate::usage;
use crate::view::component::Component;
use crate::view::hole::Hole;
use crate::view::key::Key;
use crate::view::portal::Portal;
use crate::view::template::Template;
use crate::view::value::{IntoText, Value};

/// What a component returns and `view!` makes: markup, a component, text, a list or nothing.
///
/// An element is an immutable description and is cheap to clone. Two elements are equal if one is
/// a clone of the other or both are the same text, so a component that is given the same
/// `children` again is skipped.
#[derive(Default)]
#[must_use = "an element shows nothing until it is returned or mounted"]
pub struct Element {
    pub(crate) key: Key,
    pub(crate) node: Node,
}

#[derive(Clone)]
pub(crate) enum Node {
    /// With [`Value::Absent`], nothing at all.
    Text(Value),
    Block(Rc<Block>),
    Component(Rc<dyn Component>),
    List(Rc<[Element]>),
    Portal(Rc<Portal>),
}

impl Default for Node {
    fn default() -> Self {
        Self::Text(Value::Absent)
    }
}

/// A template with its holes filled.
pub(crate) struct Block<Holes: ?Sized = [Hole]> {
    pub template: &'static Template,
    pub holes: Holes,
}

impl Element {
    /// Renders nothing.
    pub fn none() -> Self {
        Self::default()
    }

    /// Whether this is [`Element::none`], as a component's `children` are when it is given none.
    pub fn is_none(&self) -> bool {
        self.as_text().is_some_and(Value::is_absent)
    }

    /// Gives the element an identity, as `key=` does in `view!`: in a list its state and nodes
    /// follow the key, and elsewhere a new key starts it afresh.
    pub fn keyed(self, key: impl Hash) -> Self {
        self.identified(Key::new(&key))
    }

    #[inline]
    pub(crate) fn identified(mut self, key: Key) -> Self {
        usage::keys::note();
        self.key = key;
        self
    }

    #[inline]
    pub(crate) fn new(node: Node) -> Self {
        Self { key: Key::None, node }
    }

    pub(crate) fn as_text(&self) -> Option<&Value> {
        match &self.node {
            Node::Text(value) => Some(value),
            _ => None,
        }
    }
}

impl Clone for Element {
    // One copy of this is smaller than the half of it that would be inlined at each use.
    #[inline(never)]
    fn clone(&self) -> Self {
        Self { key: self.key.clone(), node: self.node.clone() }
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
            && match (&self.node, &other.node) {
                (Node::Text(a), Node::Text(b)) => a == b,
                (Node::Block(a), Node::Block(b)) => Rc::ptr_eq(a, b),
                (Node::Component(a), Node::Component(b)) => Rc::ptr_eq(a, b),
                (Node::List(a), Node::List(b)) => Rc::ptr_eq(a, b),
                (Node::Portal(a), Node::Portal(b)) => Rc::ptr_eq(a, b),
                _ => false,
            }
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Outline { element: self, levels: 32 }.fmt(formatter)
    }
}

/// Describes an element down to some level, so that no depth overflows the stack.
struct Outline<'a> {
    element: &'a Element,
    levels: u32,
}

impl fmt::Debug for Outline<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(levels) = self.levels.checked_sub(1) else { return formatter.write_str("..") };
        let inner = |element| Outline { element, levels };
        match &self.element.node {
            Node::Text(Value::Absent) => formatter.write_str("Element::none()"),
            Node::Text(value) => {
                let mut text = String::new();
                value.append_to(&mut text);
                text.fmt(formatter)
            }
            Node::Block(block) => write!(formatter, "<{}>", block.template.root_tag()),
            Node::Component(component) => write!(formatter, "<{}>", component.name()),
            Node::List(items) => formatter.debug_list().entries(items.iter().map(inner)).finish(),
            Node::Portal(portal) => inner(&portal.content).fmt(formatter),
        }
    }
}

impl<T: IntoText> From<T> for Element {
    #[inline]
    fn from(text: T) -> Self {
        Self::new(Node::Text(text.into_text()))
    }
}

impl From<&Element> for Element {
    fn from(element: &Element) -> Self {
        element.clone()
    }
}

impl FromIterator<Element> for Element {
    fn from_iter<I: IntoIterator<Item = Element>>(items: I) -> Self {
        list(items.into_iter().collect())
    }
}

fn list(items: Vec<Element>) -> Element {
    usage::lists::note();
    short_list(items)
}

/// A list whose length the source code bounds, so that the index over long lists need not ship.
pub fn short_list(items: Vec<Element>) -> Element {
    Element::new(Node::List(items.into()))
}

/// What can stand between braces in `view!`: anything that is `Into<Element>` (text, numbers,
/// elements), and an `Option`, `Vec`, array or iterator of such things.
///
/// To render a type of your own, implement `From<YourType> for Element`. `Via` is always inferred;
/// it only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be rendered",
    note = "text, numbers and elements render, as does an `Option`, `Vec` or iterator of them",
    note = "if it implements `Display`, call `.to_string()`"
)]
pub trait IntoElement<Via> {
    /// Converts to an element.
    fn into_element(self) -> Element;
}

pub struct Directly;
pub struct Wrapped<Via>(Via);
pub struct Iterated<Via>(Via);

#[diagnostic::do_not_recommend]
impl<T: Into<Element>> IntoElement<Directly> for T {
    #[inline]
    fn into_element(self) -> Element {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl<Via, I: Iterator<Item: IntoElement<Via>>> IntoElement<Iterated<Via>> for I {
    fn into_element(self) -> Element {
        self.map(IntoElement::into_element).collect()
    }
}

impl<Via, T: IntoElement<Via>> IntoElement<Wrapped<Via>> for Option<T> {
    fn into_element(self) -> Element {
        self.map_or_else(Element::none, T::into_element)
    }
}

impl<Via, T: IntoElement<Via> + Clone> IntoElement<Wrapped<Via>> for &Option<T> {
    fn into_element(self) -> Element {
        self.clone().map_or_else(Element::none, T::into_element)
    }
}

impl<Via, T: IntoElement<Via>> IntoElement<Wrapped<Via>> for Vec<T> {
    fn into_element(self) -> Element {
        self.into_iter().map(T::into_element).collect()
    }
}

impl<Via, T: IntoElement<Via> + Clone> IntoElement<Wrapped<Via>> for &Vec<T> {
    fn into_element(self) -> Element {
        self.iter().cloned().map(T::into_element).collect()
    }
}

impl<Via, T: IntoElement<Via>, const N: usize> IntoElement<Wrapped<Via>> for [T; N] {
    fn into_element(self) -> Element {
        self.into_iter().map(T::into_element).collect()
    }
}

/// One root element of a view. `holes` follow the order of the template's tokens.
#[inline]
pub fn block<const N: usize>(template: &'static Template, holes: [Hole; N]) -> Element {
    Element::new(Node::Block(Rc::new(Block { template, holes })))
}

/// Siblings that have no element around them.
#[inline]
pub fn fragment<const N: usize>(items: [Element; N]) -> Element {
    Element::new(Node::List(Rc::new(items)))
}

/// Literal text outside a template.
#[inline]
pub fn literal(text: &'static str) -> Element {
    Element::new(Node::Text(Value::Static(text)))
}

/// An expression between braces.
#[inline]
pub fn child<Via>(content: impl IntoElement<Via>) -> Element {
    content.into_element()
}
