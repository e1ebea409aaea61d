//! The mounted tree, and the diff that brings it up to date.
//!
//! The diff works through a stack of [`Step`]s instead of recursing, so no tree can overflow the
//! call stack. Its invariants:
//!
//! - Steps are popped in document order, so a parent renders before its children.
//! - A step's [`Place`] names a node of a *later* sibling, which is not touched until the step and
//!   all that it pushes are done. That is why no marker nodes are needed.
//! - The scheduler lends the tree to one pass at a time. User code that runs meanwhile (renders,
//!   `PartialEq`, `Drop`) can reach only the scheduler's queues.

mod block;
mod fiber;
mod hold;
mod keyed;
#[cfg(not(target_family = "wasm"))]
mod leaves;
mod list;
mod marks;
mod page;
mod places;
mod portal;
mod remove;
mod render;
mod shown;
mod stalled;
mod summary;

use std::cell::Cell;
use std::ops::{Index, IndexMut};
use std::rc::Rc;

use fiber::Fiber;
pub(crate) use hold::Holds;
pub(crate) use page::position;
use places::Places;
pub(crate) use portal::Portal;
pub use portal::PortalTarget;
pub use render::DEPTH_LIMIT;
pub use shown::{Boundary, Filled, Mounted, Progress, Shown};

use crate::component::Component;
use crate::element::Node;
use crate::host::{Changes, Place};
use crate::scheduler::Scheduler;
use crate::scope::Instance;
use crate::{Element, visits};

/// A fiber's place in the arena, which is also its block's number in the host.
pub(crate) type Id = u32;

/// No fiber. To the host, 0 is the root's container.
pub(crate) const NONE: Id = 0;
const ROOT: Id = 1;

pub(crate) struct Tree {
    scheduler: Rc<Scheduler>,
    fibers: Vec<Fiber>,
    /// What an id out of range would give. There is none, but a panic at each use would cost bytes.
    spare: Fiber,
    free: Vec<Id>,
    steps: Vec<Step>,
    pub changes: Changes,
    /// Components that left in this pass and have clean-ups to run, parents first.
    pub removed: Vec<Rc<Instance>>,
    /// Sees each step first, once the app has used a transition.
    intercept: Option<fn(&mut Tree, Step) -> Step>,
    holds: Holds,
    /// Whether any list has noted an item as empty, and so must hear of new content.
    skips_empty_items: Cell<bool>,
    /// Where the last search for a suspended component ended.
    #[cfg(not(target_family = "wasm"))]
    last_suspended: Cell<usize>,
}

pub(crate) enum Step {
    /// Make a fiber's child show an element.
    Put(Put),
    /// Go on towards whatever is marked in a fiber whose element has not changed.
    Visit(Id, Place),
}

pub(crate) struct Put {
    parent: Id,
    index: usize,
    element: Element,
    place: Place,
    /// Whether the position itself is new, rather than something that the user already sees.
    is_new: bool,
}

impl Tree {
    /// A tree that has only the component `root`, whose instance is returned too.
    pub fn new(scheduler: Rc<Scheduler>, root: Rc<dyn Component>) -> (Self, Rc<Instance>) {
        let instance = Instance::new(scheduler.clone(), None, ROOT, [0, 0], root.clone());
        let mut tree = Self {
            scheduler,
            fibers: Vec::new(),
            spare: Fiber::default(),
            free: Vec::new(),
            steps: Vec::new(),
            changes: Changes::default(),
            removed: Vec::new(),
            intercept: None,
            holds: Holds::default(),
            skips_empty_items: Cell::new(false),
            #[cfg(not(target_family = "wasm"))]
            last_suspended: Cell::new(0),
        };
        // The first fiber stays empty, so that `NONE` can be looked up like any other.
        tree.allocate();
        tree.allocate();
        tree[ROOT].element = Element::new(Node::Component(root));
        tree[ROOT].instance = Some(instance.clone());
        (tree, instance)
    }

    fn allocate(&mut self) -> Id {
        self.free.pop().unwrap_or_else(|| {
            self.fibers.push(Fiber::default());
            self.fibers.len() as Id - 1
        })
    }

    /// Makes `child` the child of `parent` at `index`. Either may be [`NONE`].
    fn attach(&mut self, parent: Id, index: usize, child: Id) {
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
        self.fibers.get(id as usize).unwrap_or(&self.spare)
    }
}

impl IndexMut<Id> for Tree {
    fn index_mut(&mut self, id: Id) -> &mut Fiber {
        self.fibers.get_mut(id as usize).unwrap_or(&mut self.spare)
    }
}
