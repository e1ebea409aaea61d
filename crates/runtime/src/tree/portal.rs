//! Puts a portal's content where it belongs: in place, at a target, or out of the document.

use std::rc::Rc;

use super::fiber::Location;
use super::{Id, Places, Tree};
use crate::host::Place;
use crate::usage;
use crate::view::element::Node;
use crate::view::portal::Portal;
use crate::view::{Element, Hiding, PortalTarget, Value};

impl PortalTarget {
    /// An element that shows `content` here. Context and events pass as if it were in place.
    pub fn show(self, content: Element) -> Element {
        portal(content, self.0, None)
    }
}

/// An element that shows `content` where it stands, unless it has a way of `hiding`.
pub fn hideable(content: Element, hiding: Option<Hiding>) -> Element {
    usage::boundaries::note();
    portal(content, Value::Absent, hiding)
}

type Update = fn(&mut Tree, Id, Place, Option<&Node>);

fn portal(content: Element, target: Value, hiding: Option<Hiding>) -> Element {
    let update = &(Tree::place_content as Update);
    Element::new(Node::Portal(Rc::new(Portal { content, target, hiding, update })))
}

impl Tree {
    /// If `id` is a portal, moves, hides or shows its content as it now asks. If it has just replaced
    /// `old`, its content is diffed too.
    pub(super) fn update_portal(&mut self, id: Id, place: Place, old: Option<&Node>) {
        if let Node::Portal(portal) = &self[id].element.node
            && let Some(update) = portal.update.downcast_ref::<Update>()
        {
            update(self, id, place, old);
        }
    }

    fn place_content(&mut self, id: Id, place: Place, old: Option<&Node>) {
        let Node::Portal(portal) = self[id].element.node.clone() else { return };
        let hiding = match portal.target {
            _ if !usage::boundaries::is_used() => None,
            Value::Absent => portal.hiding,
            // Content at a target would not go with the nodes around the portal.
            _ => self.hiding_around(id),
        };
        let (location, target) = match (hiding, &portal.target) {
            (Some(Hiding::Detached), _) => (Location::Detached, &Value::Absent),
            (_, Value::Absent) => (Location::InPlace, &Value::Absent),
            (_, target) => (Location::Outside, target),
        };
        let was = std::mem::replace(&mut self[id].location, location);
        let is_retargeted = matches!(old, Some(Node::Portal(old)) if old.target != portal.target);
        if was != location || is_retargeted {
            if location == Location::InPlace {
                self.note_content(id);
            } else {
                self.changes.container(id, place, target);
            }
            self.move_nodes(self[id].child(0), Places::new(id, place).of(self, 0));
        }
        if usage::boundaries::is_used()
            && (was != location || self[id].is_hidden != hiding.is_some())
        {
            self.set_portal_hidden(id, hiding.is_some());
            if portal.hiding == Some(Hiding::Inactive) {
                self.undo_effects(id);
            }
        }
        if old.is_some() {
            self.push_only_child(id, place, portal.content.clone());
        }
    }
}
