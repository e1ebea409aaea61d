//! The mounted tree, and the diff that brings it up to date.
//!
//! A *fiber* is one mounted element. The diff works through a stack of [`Step`]s instead of
//! recursing, so no tree can overflow the call stack. Its invariants:
//!
//! - Steps are popped in document order, so a parent renders before its children.
//! - A step's [`Place`] names a node of a *later* sibling, which is not touched until the step and
//!   all that it pushes are done. That is why no marker nodes are needed.
//! - The root lends the tree to one pass at a time. User code that runs meanwhile (renders,
//!   `PartialEq`, `Drop`) can reach only the inbox.
//!
//! Say that the list `[<A/>, <b/>]` is on screen, and `A`, which showed nothing, now returns `<i/>`.
//! The visit of the list pushes a step for `A` whose place is "before the node of `<b/>`". `A`
//! renders and hands that place on to its output, so `<i/>` is created in the right spot though `A`
//! left nothing there to mark it.

pub(crate) mod block;
mod check;
mod extension;
mod fiber;
mod hiding;
mod keyed;
mod list;
mod marks;
mod places;
mod portal;
mod remove;
mod render;
mod stalled;
mod summary;

use std::cell::Cell;
use std::ops::{Index, IndexMut};
use std::rc::Rc;

pub(crate) use extension::{Effects, Extension};
pub(crate) use fiber::{Fiber, Location};
use hiding::HideNode;
pub(crate) use keyed::match_items;
pub(crate) use marks::Work;
use places::Places;
pub use portal::hideable;
pub use render::DEPTH_LIMIT;
pub(crate) use render::is_too_deep;

use crate::host::{Changes, Place};
use crate::scope::inbox::{Inbox, RootView};
use crate::scope::instance::{Instance, NO_FIBER};
use crate::view::Element;
use crate::view::element::Node;
use crate::visits;

/// A fiber's place in the arena, which is also its block's number in the host.
pub(crate) type Id = u32;

/// No fiber. To the host, 0 is the root's container.
pub(crate) const NONE: Id = NO_FIBER;
pub(crate) const ROOT: Id = 1;

/// The end of the root's container.
pub(crate) const IN_CONTAINER: Place = Place { block: NONE, hole: 0, before: NONE };

pub(crate) struct Tree {
    pub inbox: Rc<Inbox>,
    pub fibers: Vec<Fiber>,
    /// What an id out of range gives in a release build, where a panic at each use would cost bytes.
    fallback: Fiber,
    pub free: Vec<Id>,
    pub steps: Vec<Step>,
    pub changes: Changes,
    /// Components that left in this pass or became inactive, and have clean-ups to run, parents first.
    pub to_clean_up: Vec<Rc<Instance>>,
    pub extension: Option<Rc<dyn Extension>>,
    /// Whether any list has noted an item as empty, and so must hear of new content.
    skips_empty_items: Cell<bool>,
    /// How many portals are hidden. While none is, no node need ask whether it is.
    hidden_portals: u32,
    /// Set by the first of them, so that an app with none ships no code for hiding.
    hide_node: Option<HideNode>,
    #[cfg(debug_assertions)]
    check_credit: usize,
}

pub(crate) enum Step {
    /// Make a fiber's child show an element.
    Put(Put),
    /// Go on towards whatever is marked in a fiber whose element has not changed.
    Visit(Id, Place),
}

pub(crate) struct Put {
    pub parent: Id,
    pub index: usize,
    pub element: Element,
    pub place: Place,
}

impl Tree {
    /// A tree that shows nothing. It gives `inbox` its root instance.
    pub fn new(inbox: Rc<Inbox>) -> Self {
        let root = Rc::new(RootView(Element::none()));
        let instance = Instance::new(inbox.clone(), None, ROOT, [0, 0], root.clone());
        inbox.root.replace(Some(instance.clone()));
        let mut tree = Self {
            inbox,
            fibers: Vec::new(),
            fallback: Fiber::default(),
            free: Vec::new(),
            steps: Vec::new(),
            changes: Changes::default(),
            to_clean_up: Vec::new(),
            extension: None,
            skips_empty_items: Cell::new(false),
            hidden_portals: 0,
            hide_node: None,
            #[cfg(debug_assertions)]
            check_credit: 0,
        };
        // The first fiber stays empty, so that `NONE` can be looked up like any other.
        tree.allocate();
        tree.allocate();
        tree[ROOT].element = Element::new(Node::Component(root));
        tree[ROOT].instance = Some(instance);
        tree
    }

    pub fn allocate(&mut self) -> Id {
        self.free.pop().unwrap_or_else(|| {
            self.fibers.push(Fiber::default());
            self.fibers.len() as Id - 1
        })
    }

    /// The innermost component that `id` is inside.
    pub fn owner_of(&self, mut id: Id) -> Option<&Rc<Instance>> {
        loop {
            id = self[id].parent;
            if self[id].instance.is_some() || id == NONE {
                return self[id].instance.as_ref();
            }
        }
    }

    /// Makes `child` the child of `parent` at `index`. Either may be [`NONE`].
    pub fn attach(&mut self, parent: Id, index: usize, child: Id) {
        self[parent].set_child(index, child);
        self[child].parent = parent;
        self[child].index = index;
        self.note_content(child);
    }

    /// The fiber after `id` in document order within `root`, entering `id` if `descend`.
    fn next_within(&self, root: Id, mut id: Id, descend: bool) -> Id {
        let mut from = if descend { 0 } else { usize::MAX };
        loop {
            let fiber = &self[id];
            let later = fiber.children().get(from..).unwrap_or_default();
            if let Some(&child) = later.iter().find(|&&child| child != NONE) {
                return child;
            }
            if id == root {
                return NONE;
            }
            (id, from) = (fiber.parent, fiber.index + 1);
        }
    }

    /// Of the nodes that `root` puts in its place, the one after `after`, or the first.
    fn next_node(&self, root: Id, after: Id) -> Id {
        let mut id = if after == NONE { root } else { self.next_within(root, after, false) };
        while id != NONE && !self[id].is_node() {
            id = self.next_within(root, id, self[id].is_in_place());
        }
        id
    }

    fn move_nodes(&mut self, root: Id, place: Place) {
        let mut node = self.next_node(root, NONE);
        while node != NONE {
            self.changes.relocate(node, place);
            node = self.next_node(root, node);
        }
    }
}

impl Index<Id> for Tree {
    type Output = Fiber;

    fn index(&self, id: Id) -> &Fiber {
        visits::note();
        debug_assert!((id as usize) < self.fibers.len(), "there is no fiber {id}");
        self.fibers.get(id as usize).unwrap_or(&self.fallback)
    }
}

impl IndexMut<Id> for Tree {
    fn index_mut(&mut self, id: Id) -> &mut Fiber {
        debug_assert!((id as usize) < self.fibers.len(), "there is no fiber {id}");
        self.fibers.get_mut(id as usize).unwrap_or(&mut self.fallback)
    }
}
