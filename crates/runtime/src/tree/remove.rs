//! Takes fibers out of the tree.

use super::{Id, NONE, Tree};
use crate::usage;
use crate::view::element::Node;

/// What the host must do for a node that goes.
#[derive(Clone, Copy)]
enum Removal {
    /// Remove it with its siblings, in one operation.
    Together,
    /// Remove it by itself: a portal put it elsewhere.
    Alone,
    /// Only forget it: it goes with its ancestor.
    Inside,
}

impl Tree {
    /// Frees `siblings`, in which [`NONE`] is ignored, and all inside them, parents first. The
    /// caller takes them out of their parent.
    pub(super) fn remove(&mut self, siblings: &[Id]) {
        let mut together = Vec::new();
        let mut stack = Vec::new();
        for &sibling in siblings.iter().filter(|&&sibling| sibling != NONE) {
            stack.push((sibling, Removal::Together));
            while let Some((id, mut removal)) = stack.pop() {
                let mut fiber = std::mem::take(&mut self[id]);
                self.free.push(id);
                if fiber.is_node() {
                    match std::mem::replace(&mut removal, Removal::Inside) {
                        Removal::Together => together.push(id),
                        Removal::Alone => self.changes.remove(&[id]),
                        Removal::Inside => self.changes.forget(id),
                    }
                } else if matches!(fiber.element.node, Node::Portal(_)) {
                    self.changes.forget(id);
                    if usage::boundaries::is_used() && fiber.is_hidden {
                        self.hidden_portals -= 1;
                    }
                    if !fiber.is_in_place() {
                        removal = Removal::Alone;
                    }
                }
                if let Some(instance) = fiber.instance.take() {
                    instance.unmount();
                    if instance.has_state() {
                        self.to_clean_up.push(instance);
                    }
                }
                for &child in fiber.children().iter().rev().filter(|&&child| child != NONE) {
                    stack.push((child, removal));
                }
            }
        }
        if !together.is_empty() {
            self.changes.remove(&together);
        }
    }
}
