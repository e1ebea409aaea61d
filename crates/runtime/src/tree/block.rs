//! The diff of a template's holes: the static parts are never compared.
//!
//! A child hole shows text itself for as long as it has no fiber, which is the common case and
//! needs no block of its own in the host.

use std::any::Any;

use super::{Id, NONE, Put, Step, Tree};
use crate::host::{Place, Spread};
use crate::view::element::{Block, Element, Node};
use crate::view::hole::{Filling, Handler, Hole};
use crate::view::value::Value;

impl Tree {
    pub(super) fn create_block(&mut self, id: Id, place: Place, block: &Block) {
        if self.will_be_read() {
            return self.push_holes(id, block);
        }
        self.changes.create(id, place, block.template);
        for Hole(filling) in &block.holes {
            match filling {
                Filling::Value(value) => self.changes.value(value),
                Filling::Child(child) => self.changes.value(own_text(child)),
                Filling::Listener(_) | Filling::Spread(_) => {}
            }
        }
        for (index, Hole(filling)) in block.holes.iter().enumerate().rev() {
            match filling {
                Filling::Child(child) if child.as_text().is_none() => {
                    self.push_hole(id, index, child);
                }
                Filling::Spread(spread) => {
                    self.update_spread([id, index as u32], None, &**spread);
                }
                _ => {}
            }
        }
    }

    /// All that a new block needs where the host will be shown the finished tree instead.
    fn push_holes(&mut self, id: Id, block: &Block) {
        for (index, Hole(filling)) in block.holes.iter().enumerate().rev() {
            if let Filling::Child(child) = filling
                && child.as_text().is_none()
            {
                self.push_hole(id, index, child);
            }
        }
    }

    pub(super) fn update_block(&mut self, id: Id, old: &Block, new: &Block) {
        let first_step = self.steps.len();
        for (index, (Hole(old), Hole(new))) in old.holes.iter().zip(&new.holes).enumerate() {
            let at = [id, index as u32];
            match (old, new) {
                (Filling::Value(old), Filling::Value(new)) if old != new => {
                    self.changes.set(at, new)
                }
                (Filling::Child(old), Filling::Child(new)) => {
                    let has_fiber = self[id].child(index) != NONE;
                    if !has_fiber && own_text(old) != own_text(new) {
                        self.changes.set(at, own_text(new));
                    }
                    if has_fiber || new.as_text().is_none() {
                        self.push_hole(id, index, new);
                    }
                }
                (Filling::Spread(old), Filling::Spread(new)) => {
                    self.update_spread(at, Some(&**old), &**new);
                }
                _ => {}
            }
        }
        self.steps.get_mut(first_step..).unwrap_or_default().reverse();
    }

    pub fn update_spread(&mut self, at: [u32; 2], old: Option<&dyn Any>, new: &dyn Any) {
        if let Some(new) = new.downcast_ref::<Spread>() {
            (new.diff)(new, old, at, &mut self.changes, &*self.inbox.host);
        }
    }

    fn push_hole(&mut self, parent: Id, index: usize, element: &Element) {
        let place = Place { block: parent, hole: index as u32, before: NONE };
        self.steps.push(Step::Put(Put { parent, index, element: element.clone(), place }));
    }

    /// The name of the innermost component that shows `block`.
    pub fn component_around(&self, mut block: Id) -> Option<&'static str> {
        while block != NONE {
            let fiber = self.fibers.get(block as usize)?;
            if let Some(instance) = &fiber.instance {
                return Some(instance.props().name());
            }
            block = fiber.parent;
        }
        None
    }

    /// What the last render gave to handle an event at a hole.
    pub fn handler(&self, [block, hole]: [u32; 2], entry: u32) -> Option<Handler> {
        let Node::Block(block) = &self.fibers.get(block as usize)?.element.node else {
            return None;
        };
        match &block.holes.get(hole as usize)?.0 {
            Filling::Listener(handler) => handler.clone(),
            Filling::Spread(spread) => {
                spread.downcast_ref().and_then(|it: &Spread| (it.handler)(it, entry))
            }
            _ => None,
        }
    }
}

pub(crate) fn own_text(child: &Element) -> &Value {
    child.as_text().unwrap_or(&Value::Absent)
}
