//! What `#[component]` implements for a function's props.

use std::any::Any;
use std::rc::Rc;

use crate::element::{Element, Node};
use crate::error::Error;
use crate::scope::Scope;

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

/// What a component may return.
#[diagnostic::on_unimplemented(
    message = "a component cannot return `{Self}`",
    note = "return `Element`, or `Result<Element, E>` where `E` is an error type"
)]
pub trait Rendered {
    /// The element to show. An error is sent to the nearest boundary on the way.
    fn into_output(self) -> Element;
}

impl Rendered for Element {
    #[inline]
    fn into_output(self) -> Element {
        self
    }
}

impl<E: Into<Error>> Rendered for Result<Element, E> {
    fn into_output(self) -> Element {
        Scope::current().conclude(self.map_err(Into::into))
    }
}
