//! Random trees, and random edits to them.

use std::rc::Rc;

use crate::support::Random;

/// No two portals share a target: there, the order would depend on which came first.
pub const PORTAL_TARGETS: usize = 6;

/// An edit never moves a shape to another parent, so the same `id` must stay the same thing.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub id: usize,
    pub kind: Kind,
    /// The text, attribute or provided value.
    pub value: usize,
    pub children: Vec<Rc<Shape>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Nothing,
    Text,
    Reader,
    /// An element whose one hole is its only content.
    Wrapper,
    /// An element with static nodes around two holes.
    Frame,
    Fragment,
    Keyed,
    Unkeyed,
    Stateful,
    Provider,
    Portal(usize),
    /// Its content, then its fallback.
    Suspense,
    /// Suspends while its gate is shut.
    Gated,
    /// Hidden if its value is odd.
    Activity,
}

impl Shape {
    /// Those that no `Activity` hides.
    pub fn active(self: &Rc<Self>) -> Vec<Rc<Self>> {
        let is_hiding = self.kind == Kind::Activity && self.value % 2 == 1;
        let inside = self.children.iter().filter(|_| !is_hiding).flat_map(Self::active);
        std::iter::once(self.clone()).chain(inside).collect()
    }

    pub fn all(self: &Rc<Self>) -> Vec<Rc<Self>> {
        std::iter::once(self.clone()).chain(self.children.iter().flat_map(Self::all)).collect()
    }
}

pub struct Generator {
    pub random: Random,
    suspends: bool,
    last_id: usize,
    free_targets: Vec<usize>,
}

impl Generator {
    pub fn new(seed: u64, suspends: bool) -> Self {
        let free_targets = (0..PORTAL_TARGETS).collect();
        Self { random: Random(seed), suspends, last_id: 0, free_targets }
    }

    pub fn grow(&mut self, depth: usize) -> Rc<Shape> {
        use Kind::*;
        let leaves = [Nothing, Text, Text, Reader];
        let branches =
            [Wrapper, Frame, Fragment, Keyed, Keyed, Unkeyed, Stateful, Stateful, Provider];
        let kind = match self.random.below(if self.suspends { 15 } else { 10 }) {
            _ if depth == 0 => leaves[self.random.below(leaves.len())],
            0 | 1 => leaves[self.random.below(leaves.len())],
            2 => self.free_targets.pop().map_or(Wrapper, Portal),
            10 | 11 => Gated,
            12 => Suspense,
            13 => Activity,
            _ => branches[self.random.below(branches.len())],
        };
        let count = match kind {
            Nothing | Text | Reader => 0,
            Frame | Fragment | Suspense => 2,
            Keyed | Unkeyed => self.random.below(5),
            _ => 1,
        };
        let children = (0..count).map(|_| self.grow(depth - 1)).collect();
        self.last_id += 1;
        Rc::new(Shape { id: self.last_id, kind, value: self.random.below(4), children })
    }

    /// Changes one place, and shares the rest with `root`, so that components are skipped.
    pub fn edit(&mut self, root: &Rc<Shape>) -> Rc<Shape> {
        let all = root.all();
        let is_free = |target: &usize| all.iter().all(|shape| shape.kind != Kind::Portal(*target));
        self.free_targets = (0..PORTAL_TARGETS).filter(is_free).collect();
        self.random.shuffle(&mut self.free_targets);
        let old = &all[self.random.below(all.len())];
        let is_big = all.len() > 60;
        let new = if self.random.one_in(if old.children.is_empty() { 2 } else { 5 }) {
            self.grow(if is_big { 1 } else { 3 })
        } else {
            Rc::new(self.alter(Shape::clone(old)))
        };
        replace(root, old.id, &new)
    }

    fn alter(&mut self, mut shape: Shape) -> Shape {
        let items = &mut shape.children;
        let index = self.random.below(items.len() + 1);
        match (shape.kind, self.random.below(8)) {
            (Kind::Keyed | Kind::Unkeyed, 0) => items.truncate(index),
            (Kind::Keyed, 1) => items.reverse(),
            (Kind::Keyed, 2 | 3) => self.random.shuffle(items),
            (Kind::Keyed, 4) if index < items.len() => drop(items.remove(index)),
            (Kind::Keyed, _) => items.insert(index, self.grow(2)),
            (Kind::Unkeyed, _) => items.push(self.grow(2)),
            (Kind::Portal(old), _) => {
                shape.kind = Kind::Portal(self.free_targets.pop().unwrap_or(old))
            }
            _ => shape.value = self.random.below(4),
        }
        shape
    }
}

fn replace(shape: &Rc<Shape>, id: usize, new: &Rc<Shape>) -> Rc<Shape> {
    if shape.id == id {
        return new.clone();
    }
    let children: Vec<_> = shape.children.iter().map(|child| replace(child, id, new)).collect();
    if children == shape.children { shape.clone() } else { Rc::new(Shape { children, ..**shape }) }
}
