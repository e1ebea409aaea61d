//! Content that belongs to one place in the tree and is shown in another, or not at all.

use std::rc::Rc;

use super::fiber::Location;
use super::marks::Lane;
use super::{Id, NONE, Places, Tree};
use crate::element::{Element, Node};
use crate::host::Place;
use crate::usage;
use crate::value::Value;

/// Where a `Portal` shows its children: a CSS selector, or `hence::portal_target(&node)`.
///
/// They keep their state when this changes.
#[derive(Clone, PartialEq)]
pub struct PortalTarget {
    location: Location,
    target: Value,
}

impl PortalTarget {
    /// Where it is written, as if there were no portal.
    #[doc(hidden)]
    pub const IN_PLACE: Self = Self { location: Location::InPlace, target: Value::Absent };

    /// Out of the document. Its effects wait until it is shown.
    #[doc(hidden)]
    pub const HIDDEN: Self = Self { location: Location::Hidden, target: Value::Absent };

    /// At the end of one of the host's own objects, such as a DOM node.
    #[doc(hidden)]
    pub fn object(node: impl PartialEq + 'static) -> Self {
        Self { location: Location::Outside, target: Value::object(node) }
    }

    /// An element that shows `content` here. Context and events pass as if it were in place.
    #[doc(hidden)]
    pub fn show(self, content: Element) -> Element {
        usage::portals::note();
        let portal = Portal { content, destination: self };
        Element::new(Node::Portal(Rc::new(portal)))
    }
}

/// At the end of the first element that matches a CSS selector.
impl From<String> for PortalTarget {
    fn from(selector: String) -> Self {
        Self { location: Location::Outside, target: Value::Owned(selector) }
    }
}

/// At the end of the first element that matches a CSS selector.
impl From<&str> for PortalTarget {
    fn from(selector: &str) -> Self {
        selector.to_owned().into()
    }
}

impl std::fmt::Debug for PortalTarget {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("PortalTarget")
    }
}

pub(crate) struct Portal {
    pub content: Element,
    destination: PortalTarget,
}

impl Portal {
    pub fn target(&self) -> &Value {
        &self.destination.target
    }
}

impl Tree {
    /// If `id` is a portal, moves its content to where it now belongs. `old` is what it replaces.
    pub(super) fn settle_portal(&mut self, id: Id, place: Place, old: &Node) {
        let Node::Portal(portal) = &self[id].element.node else { return };
        let portal = portal.clone();
        let wanted = &portal.destination;
        let is_hidden_too = wanted.location == Location::Outside && self.is_hidden(self[id].parent);
        let destination = if is_hidden_too { &PortalTarget::HIDDEN } else { wanted };
        let was = std::mem::replace(&mut self[id].location, destination.location);
        let is_retargeted = matches!(old, Node::Portal(old) if old.destination != *wanted);
        if was == destination.location && !is_retargeted {
            return;
        }
        if destination.location == Location::InPlace {
            self.note_content(id);
        } else {
            self.changes.container(id, place, &destination.target);
        }
        self.move_nodes(self[id].child(0), Places::new(id, place).of(self, 0));
        if was == Location::Hidden || destination.location == Location::Hidden {
            self.visibility_changed(id);
        }
    }

    /// Has the portals in `root` follow it, and the effects that waited in it run.
    pub(super) fn visibility_changed(&mut self, root: Id) {
        let mut id = root;
        while id != NONE {
            if let Node::Portal(_) = self[id].element.node {
                self.mark(id, Lane::Render);
            }
            id = self.next_within(root, id, true);
        }
        if self.is_marked(root, Lane::Effects) {
            self.mark(root, Lane::Effects);
        }
    }

    /// Whether `id` is a hidden portal or inside one.
    pub(super) fn is_hidden(&self, id: Id) -> bool {
        let parent = |&id: &Id| Some(self[id].parent).filter(|&parent| parent != NONE);
        std::iter::successors(Some(id), parent).any(|id| self[id].location == Location::Hidden)
    }
}
