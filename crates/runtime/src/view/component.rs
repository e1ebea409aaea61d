//! What `#[component]` implements for a function's props.

use std::any::Any;
use std::rc::Rc;

use crate::view::element::{Element, Node};

/// How an element relates to the one that was rendered in its place before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    /// It is something else, so the old one unmounts.
    OtherComponent,
    /// It is the same thing with other props.
    Changed,
    /// Nothing that it renders from has changed.
    Same,
    /// As `Same`, and it has no closure to take over, so the old props can stay.
    Interchangeable,
}

impl Comparison {
    /// Whether what was rendered before still holds.
    pub(crate) fn is_unchanged(self) -> bool {
        matches!(self, Self::Same | Self::Interchangeable)
    }
}

/// A component with its props.
pub trait Component: Any {
    /// The function's name, for diagnostics.
    fn name(&self) -> &'static str;

    /// Calls the function.
    fn render(&self) -> Element;

    /// Compares these props with those rendered in the same place before.
    fn compare(&self, previous: &dyn Any) -> Comparison;

    /// The `EventProp` that `callback_prop(index)` stands for.
    fn event_prop(&self, _index: u32) -> Option<&dyn Any> {
        None
    }
}

/// Makes an element of a component's props.
#[inline]
pub fn component(props: impl Component) -> Element {
    Element::new(Node::Component(Rc::new(props)))
}
