//! On a server, writes a list's leaves straight to HTML.
//!
//! A component that keeps nothing renders again only when its list does, so it needs no fiber and
//! its output can go at once. The rows of a table then reuse the same few bytes of memory.

use std::ops::Range;
use std::rc::Rc;

use super::{DEPTH_LIMIT, Id, NONE, Put, Shown, Step, Tree};
use crate::element::{Element, Node};
use crate::hole::{Filling, Hole};
use crate::host::Place;
use crate::scope::{Instance, Outcome};
use crate::value::Value;

impl Tree {
    /// Mounts a new list. The HTML of the leaves that it starts with stands in for its first item,
    /// and the others have no fiber, so an update must not skip any item.
    pub(super) fn mount_on_server(&mut self, list: Id, place: Place, items: &[Element]) {
        self[list].replace_items(vec![NONE; items.len()]);
        let mut html = None;
        let (mut id, mut done, mut unfinished) = (NONE, 0, None);
        for item in items {
            if let Node::Component(props) = &item.node {
                if id == NONE {
                    let owner = self.owner_of(list);
                    let (scheduler, hole) = (self.scheduler.clone(), [place.block, place.hole]);
                    if owner.as_ref().is_some_and(|owner| owner.depth >= DEPTH_LIMIT) {
                        break;
                    }
                    id = self.allocate();
                    self[id].parent = list;
                    self[id].instance =
                        Some(Instance::new(scheduler, owner.as_deref(), id, hole, props.clone()));
                }
                self[id].index = done;
                drop(self.store(id, item));
                let Some(instance) = self[id].instance.clone() else { break };
                let context = instance.context.borrow().as_ref().map(Rc::as_ptr);
                let output = self.call(&instance);
                let is_kept = has_ties(&instance)
                    || context != instance.context.borrow().as_ref().map(Rc::as_ptr);
                if is_kept || !self.write_leaf(&output, &mut html) {
                    unfinished = Some((instance, output));
                    break;
                }
            } else if !self.write_leaf(item, &mut html) {
                break;
            }
            done += 1;
        }

        if let Some(html) = html {
            let written = self.allocate();
            self[written].element = Element::new(Node::Text(Value::Object(Rc::new(html))));
            self.attach(list, 0, written);
        }
        let first_untouched = done + usize::from(unfinished.is_some());
        for (index, item) in items.iter().enumerate().skip(first_untouched).rev() {
            let put = Put { parent: list, index, element: item.clone(), place, is_new: true };
            self.steps.push(Step::Put(put));
        }
        if let Some((instance, output)) = unfinished {
            self.attach(list, done, id);
            self.finish_render(id, place, &instance, output, true, false);
        } else if id != NONE {
            self[id] = Default::default();
            self.free.push(id);
        }
    }

    fn owner_of(&self, mut id: Id) -> Option<Rc<Instance>> {
        while self[id].instance.is_none() && id != NONE {
            id = self[id].parent;
        }
        self[id].instance.clone()
    }

    /// Returns `false`, with nothing written, unless `element` is text or a block with only text.
    fn write_leaf(&self, element: &Element, html: &mut Option<Range<usize>>) -> bool {
        let is_flat = |Hole(filling): &Hole| match filling {
            Filling::Child(child) => child.as_text().is_some(),
            _ => true,
        };
        let leaf = match &element.node {
            Node::Text(text) => Shown::Text(text),
            Node::Block(block) if block.holes.iter().all(is_flat) => {
                Shown::Block(block.template, &block.holes, &[])
            }
            _ => return false,
        };
        let Some(written) = self.scheduler.host.write_leaf(leaf) else { return false };
        html.get_or_insert(written.clone()).end = written.end;
        true
    }
}

/// Whether its render has left anything behind, or anything but its fiber and the caller has it.
fn has_ties(instance: &Rc<Instance>) -> bool {
    instance.has_state()
        || instance.outcome.get() != Outcome::Rendered
        || Rc::strong_count(instance) > 2
}
