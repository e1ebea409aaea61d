//! Content that belongs to one place in the tree and is shown in another, or not at all.

use std::any::Any;
use std::fmt;

use super::element::Element;
use super::value::Value;

/// Where a `Portal` shows its children: a CSS selector, or `hence::portal_target(&node)`.
///
/// They keep their state when this changes.
#[derive(Clone, PartialEq)]
pub struct PortalTarget(pub(crate) Value);

impl PortalTarget {
    /// At the end of one of the host's own objects, such as a DOM node.
    pub fn object(node: impl PartialEq + 'static) -> Self {
        Self(Value::object(node))
    }
}

/// At the end of the first element that matches a CSS selector.
impl From<String> for PortalTarget {
    fn from(selector: String) -> Self {
        Self(Value::Owned(selector))
    }
}

/// At the end of the first element that matches a CSS selector.
impl From<&str> for PortalTarget {
    fn from(selector: &str) -> Self {
        selector.to_owned().into()
    }
}

impl fmt::Debug for PortalTarget {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("PortalTarget")
    }
}

/// How content is kept from view. It keeps its state, and effects that have not run yet wait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hiding {
    /// It stays in the document, with `display: none`.
    InPlace,
    /// As `InPlace`, and its effects are cleaned up. They run again when it is shown.
    Inactive,
    /// It is out of the document.
    Detached,
}

pub(crate) struct Portal {
    pub content: Element,
    /// Absent for content that stays where it is written.
    pub target: Value,
    pub hiding: Option<Hiding>,
    /// The code that places it, which the tree ships only if something makes a portal.
    pub update: &'static dyn Any,
}
