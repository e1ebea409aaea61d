//! On a server, writes a list's leaves straight to HTML.
//!
//! A component that keeps nothing renders again only when its list does, so it needs no fiber and
//! its output can go at once. The rows of a table then reuse the same few bytes of memory.

use std::ops::Range;
use std::rc::Rc;

use super::{Shown, position};
use crate::host::Place;
use crate::scope::instance::{Instance, Outcome};
use crate::tree::{DEPTH_LIMIT, Effects, Extension, Id, NONE, Put, Step, Tree};
use crate::view::element::Node;
use crate::view::hole::Filling;
use crate::view::{Element, Hole, Value};

/// Appends the HTML of text, or of a block with no parts, to a buffer of the host's, and says
/// where. It gives `None` if the HTML depends on what is around it.
pub type WriteLeaf = Box<dyn Fn(Shown<'_>) -> Option<Range<usize>>>;

pub(super) struct Server {
    pub write_leaf: WriteLeaf,
}

impl Extension for Server {
    fn render(&self, tree: &mut Tree, instance: &Rc<Instance>) -> Element {
        position::render(tree, instance)
    }

    fn mount_list(&self, tree: &mut Tree, list: Id, place: Place, items: &[Element]) -> bool {
        self.mount_leaves(tree, list, place, items);
        true
    }

    fn reads_tree(&self) -> bool {
        true
    }

    fn finish_pass(&self, tree: &mut Tree) -> Effects {
        tree.changes.clear();
        Effects::Skip
    }
}

impl Server {
    /// The HTML of the leaves that a list starts with stands in for its first item, and the others
    /// have no fiber.
    fn mount_leaves(&self, tree: &mut Tree, list: Id, place: Place, items: &[Element]) {
        tree[list].replace_items(vec![NONE; items.len()]);
        let mut html = None;
        let (mut id, mut done, mut unfinished) = (NONE, 0, None);
        for item in items {
            if let Node::Component(props) = &item.node {
                if id == NONE {
                    let owner = tree.owner_of(list).cloned();
                    let (inbox, hole) = (tree.inbox.clone(), [place.block, place.hole]);
                    if owner.as_ref().is_some_and(|owner| owner.depth >= DEPTH_LIMIT) {
                        break;
                    }
                    id = tree.allocate();
                    tree[id].parent = list;
                    tree[id].instance =
                        Some(Instance::new(inbox, owner.as_deref(), id, hole, props.clone()));
                }
                tree[id].index = done;
                drop(tree.store(id, item));
                let Some(instance) = tree[id].instance.clone() else { break };
                let context = instance.context.get().as_ref().map(Rc::as_ptr);
                // To the debug checks of hooks, each row is a new component.
                instance.outcome.set(Outcome::New);
                let output = position::render(tree, &instance);
                let is_kept = has_ties(&instance)
                    || context != instance.context.get().as_ref().map(Rc::as_ptr);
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
            let written = tree.allocate();
            tree[written].element = Element::new(Node::Text(Value::Object(Rc::new(html))));
            tree.attach(list, 0, written);
        }
        let first_untouched = done + usize::from(unfinished.is_some());
        for (index, item) in items.iter().enumerate().skip(first_untouched).rev() {
            let put = Put { parent: list, index, element: item.clone(), place };
            tree.steps.push(Step::Put(put));
        }
        if let Some((instance, output)) = unfinished {
            tree.attach(list, done, id);
            tree.finish_render(id, place, &instance, output, false);
        } else if id != NONE {
            tree[id] = Default::default();
            tree.free.push(id);
        }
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
        let Some(written) = (self.write_leaf)(leaf) else { return false };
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
