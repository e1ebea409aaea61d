//! The first render of a tree that a server has rendered.
//!
//! A render may change its mind: a boundary mounts its content, and then hides it. The host has to
//! match nodes that exist already, so it is told only of the finished tree.

use std::rc::Rc;

use super::{Mode, Page, position};
use crate::host::{Changes, Place};
use crate::scope::instance::Instance;
use crate::tree::block::own_text;
use crate::tree::{Effects, Extension, IN_CONTAINER, Id, Location, NONE, ROOT, Tree};
use crate::view::element::{Block, Node};
use crate::view::hole::Filling;
use crate::view::{Element, Hole, Value};

pub(super) struct Hydration(pub Rc<Page>);

impl Extension for Hydration {
    fn render(&self, tree: &mut Tree, instance: &Rc<Instance>) -> Element {
        position::render(tree, instance)
    }

    fn reads_tree(&self) -> bool {
        true
    }

    fn finish_pass(&self, tree: &mut Tree) -> Effects {
        self.0.mode.set(Mode::Live);
        tree.extension = None;
        describe(tree);
        Effects::Run
    }
}

/// Replaces the changes with those that create the tree as it stands, in document order.
fn describe(tree: &mut Tree) {
    tree.changes = Changes::default();
    let mut stack = vec![(ROOT, IN_CONTAINER)];
    while let Some((id, place)) = stack.pop() {
        match (tree[id].element.node.clone(), tree[id].location) {
            (Node::Text(text), _) => tree.changes.create_text(id, place, &text),
            (Node::Block(block), _) => describe_block(tree, id, place, &block),
            (Node::Portal(portal), Location::Outside) => {
                tree.changes.container(id, place, &portal.target);
            }
            (_, Location::Detached) => tree.changes.container(id, place, &Value::Absent),
            _ => {}
        }
        let fiber = &tree[id];
        let holds_children = fiber.is_node() || !fiber.is_in_place();
        for (index, &child) in fiber.children().iter().enumerate().rev() {
            let inside = Place { block: id, hole: index as u32, before: NONE };
            if child != NONE {
                stack.push((child, if holds_children { inside } else { place }));
            }
        }
    }
}

fn describe_block(tree: &mut Tree, id: Id, place: Place, block: &Block) {
    tree.changes.create(id, place, block.template);
    for (index, Hole(filling)) in block.holes.iter().enumerate() {
        match filling {
            Filling::Value(value) => tree.changes.value(value),
            Filling::Child(child) if tree[id].child(index) == NONE => {
                tree.changes.value(own_text(child));
            }
            Filling::Child(_) => tree.changes.value(&Value::Absent),
            Filling::Listener(_) | Filling::Spread(_) => {}
        }
    }
    for (index, Hole(filling)) in block.holes.iter().enumerate() {
        if let Filling::Spread(spread) = filling {
            tree.update_spread([id, index as u32], None, &**spread);
        }
    }
}
