//! The `autofocus` attribute, which a server's page has acted on already.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use crate::scope::node_ref::binding;
use crate::scope::{HostElement, RefTarget, Scope};
use crate::view::{Comparison, Component, Element, Hole, component};

impl Hole {
    /// Focuses its element when that is added, if `on`. It goes in a `&` hole of its own.
    pub fn autofocus(on: bool) -> Self {
        Self::child(component(Autofocus(on)))
    }
}

/// A browser acts on the attribute only once in a page's life. This does for each new element.
struct Autofocus(bool);

/// A ref that focuses its element the first time, and not when an `Activity` shows it again.
#[derive(Clone, Default, PartialEq)]
struct FocusOnce(Rc<Cell<bool>>);

impl RefTarget for FocusOnce {
    fn attach(&self, element: Option<HostElement>) {
        if let Some(element) = element.filter(|_| !self.0.replace(true)) {
            element.focus();
        }
    }
}

impl Component for Autofocus {
    fn name(&self) -> &'static str {
        "autofocus"
    }

    fn render(&self) -> Element {
        // In a server's page the browser has seen to it, and the user may have moved on.
        let is_new = !Scope::current().is_hydrating();
        if self.0 && is_new { binding(FocusOnce::default()) } else { Element::none() }
    }

    /// Only the first value counts.
    fn compare(&self, previous: &dyn Any) -> Comparison {
        if previous.is::<Self>() { Comparison::Same } else { Comparison::OtherComponent }
    }
}
