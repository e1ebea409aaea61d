//! One mounted element.

use std::cell::OnceCell;
use std::rc::Rc;

use super::marks::Marks;
use super::summary::Summary;
use super::{Id, NONE};
use crate::element::Node;
use crate::scope::Instance;
use crate::{Element, usage};

/// A mounted element. Nothing, and text that a hole shows itself, need no fiber.
#[derive(Default)]
pub(crate) struct Fiber {
    /// What was last rendered here.
    pub(super) element: Element,
    pub(super) parent: Id,
    /// Its position in the parent: a hole of a block, or an item of a list.
    pub(super) index: usize,
    /// The child at 0, while there is no other: most fibers then need no allocation.
    only_child: Id,
    children: Vec<Id>,
    pub(super) instance: Option<Rc<Instance>>,
    pub(super) marks: Marks,
    pub(super) summary: OnceCell<Box<Summary>>,
    pub(super) location: Location,
}

/// Where a fiber's content is. Only a portal's can be elsewhere.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Location {
    #[default]
    InPlace,
    Hidden,
    Outside,
}

impl Fiber {
    /// Its children by position, with [`NONE`] in the gaps. Trailing gaps may be missing.
    pub(super) fn children(&self) -> &[Id] {
        if self.children.is_empty() {
            std::slice::from_ref(&self.only_child)
        } else {
            &self.children
        }
    }

    pub(super) fn child(&self, index: usize) -> Id {
        self.children().get(index).copied().unwrap_or(NONE)
    }

    pub(super) fn set_child(&mut self, index: usize, child: Id) {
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
    pub(super) fn replace_items(&mut self, items: Vec<Id>) -> Vec<Id> {
        if usage::lists::is_used() {
            self.summary.take();
        }
        std::mem::replace(&mut self.children, items)
    }

    /// Whether the host has a node for it.
    pub(super) fn is_node(&self) -> bool {
        matches!(self.element.node, Node::Block(_) | Node::Text(_))
    }

    pub(super) fn is_in_place(&self) -> bool {
        self.location == Location::InPlace
    }
}
