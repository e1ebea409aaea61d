//! Content that stays in the document but cannot be seen.
//!
//! Only the outermost nodes are hidden: an element gets `display: none`, and text is made empty.
//! Hiding `"a" <p>"b" <Portal><i/></Portal></p>` empties the first text and hides the `<p>`, which
//! takes `"b"` with it. The `<i>` is elsewhere in the document, so its portal hides it separately.

use super::marks::Work;
use super::{Id, NONE, Tree};
use crate::usage;
use crate::view::element::Node;
use crate::view::{Hiding, Value};

/// Hides a node if it may be and must be, and otherwise shows it.
pub(super) type HideNode = fn(&mut Tree, Id, bool);

impl Tree {
    /// The most thorough way in which any portal around `id` hides it.
    pub fn hiding_around(&self, mut id: Id) -> Option<Hiding> {
        let mut hiding = None;
        while self.hidden_portals > 0 && id != NONE {
            id = self[id].parent;
            if let Node::Portal(portal) = &self[id].element.node {
                hiding = hiding.max(portal.hiding);
            }
        }
        hiding
    }

    /// `None` while nothing is hidden.
    #[inline(always)]
    pub(super) fn node_hider(&self) -> Option<HideNode> {
        self.hide_node.filter(|_| usage::boundaries::is_used() && self.hidden_portals > 0)
    }

    /// Has the nodes and portals inside follow. When it is shown, the effects that waited run.
    pub(super) fn set_portal_hidden(&mut self, portal: Id, is_hidden: bool) {
        let was_hidden = std::mem::replace(&mut self[portal].is_hidden, is_hidden);
        self.hidden_portals = self.hidden_portals + u32::from(is_hidden) - u32::from(was_hidden);
        self.hide_node = Some(Self::hide_node);
        let content = self[portal].child(0);
        let mut node = self.next_node(content, NONE);
        while node != NONE {
            self.hide_node(node, true);
            node = self.next_node(content, node);
        }
        let mut id = content;
        while id != NONE {
            if let Node::Portal(_) = self[id].element.node {
                self.mark(id, Work::Render);
            }
            id = self.next_within(content, id, true);
        }
        if self.is_marked(portal, Work::Effects) {
            self.mark(portal, Work::Effects);
        }
    }

    /// Whether `node` is an outermost node of content that is hidden in the document.
    pub(super) fn must_hide(&self, node: Id) -> bool {
        let mut id = self[node].parent;
        while id != NONE && !self[id].is_node() {
            let fiber = &self[id];
            if fiber.is_hidden || !fiber.is_in_place() {
                return fiber.is_hidden && fiber.location != super::Location::Detached;
            }
            id = fiber.parent;
        }
        false
    }

    /// See [`HideNode`].
    fn hide_node(&mut self, node: Id, may_hide: bool) {
        let is_hidden = may_hide && self.must_hide(node);
        if std::mem::replace(&mut self[node].is_hidden, is_hidden) == is_hidden {
            return;
        }
        match self[node].element.as_text().cloned() {
            Some(_) if is_hidden => self.changes.set_text(node, &Value::Static("")),
            Some(text) => self.changes.set_text(node, &text),
            None => self.changes.set_hidden(node, is_hidden),
        }
    }

    /// Has the effects inside `portal` cleaned up. An effect can be called only once, so their
    /// components render again, and the new effects wait until the content is shown.
    pub(super) fn undo_effects(&mut self, portal: Id) {
        let mut id = portal;
        while id != NONE {
            if let Some(instance) = self[id].instance.clone().filter(|it| !it.effects.is_empty()) {
                instance.effects.lend(|slots| slots.iter().for_each(|it| it.is_undone.set(true)));
                self.inbox.request_urgent_render(&instance);
                self.to_clean_up.push(instance);
            }
            id = self.next_within(portal, id, true);
        }
    }
}
