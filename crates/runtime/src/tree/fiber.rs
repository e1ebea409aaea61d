//! One mounted element.

use std::cell::OnceCell;
use std::rc::Rc;

use super::marks::Marks;
use super::summary::Summary;
use super::{Id, NONE};
use crate::scope::instance::Instance;
use crate::usage;
use crate::view::Element;
use crate::view::element::Node;

/// A mounted element. Nothing, and text that a hole shows itself, need no fiber.
#[derive(Default)]
pub(crate) struct Fiber {
    /// What was last rendered here.
    pub element: Element,
    pub parent: Id,
    /// Its position in the parent: a hole of a block, or an item of a list.
    pub index: usize,
    /// The child at 0, while there is no other: most fibers then need no allocation.
    only_child: Id,
    children: Vec<Id>,
    pub instance: Option<Rc<Instance>>,
    pub(super) marks: Marks,
    pub(super) summary: OnceCell<Box<Summary>>,
    pub location: Location,
    /// For a portal, whether its content is hidden. For a node, whether the host has hidden it.
    pub is_hidden: bool,
}

/// Where a fiber's content is. Only a portal's can be elsewhere.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Location {
    #[default]
    InPlace,
    /// Out of the document.
    Detached,
    /// At a portal's target.
    Outside,
}

impl Fiber {
    /// Its children by position, with [`NONE`] in the gaps. Trailing gaps may be missing.
    pub fn children(&self) -> &[Id] {
        if self.children.is_empty() {
            std::slice::from_ref(&self.only_child)
        } else {
            &self.children
        }
    }

    // It is used all over the diff, and one copy is smaller.
    #[inline(never)]
    pub fn child(&self, index: usize) -> Id {
        self.children().get(index).copied().unwrap_or(NONE)
    }

    pub fn set_child(&mut self, index: usize, child: Id) {
        if index == 0 && self.children.is_empty() {
            self.only_child = child;
            return;
        }
        while self.children.len() <= index {
            self.children.push(std::mem::take(&mut self.only_child));
        }
        if let Some(slot) = self.children.get_mut(index) {
            *slot = child;
        }
    }

    /// For a list, which always has exactly one entry for each item.
    pub fn replace_items(&mut self, items: Vec<Id>) -> Vec<Id> {
        if usage::lists::is_used() {
            self.summary.take();
        }
        std::mem::replace(&mut self.children, items)
    }

    /// Whether the host has a node for it.
    pub fn is_node(&self) -> bool {
        matches!(self.element.node, Node::Block(_) | Node::Text(_))
    }

    pub fn is_in_place(&self) -> bool {
        self.location == Location::InPlace
    }
}
