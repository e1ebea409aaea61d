//! The state of one mounted component.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::checks::Checks;
use super::effect::{EffectSlot, Timing};
use super::handle::RawHandle;
use super::inbox::Inbox;
use super::watchdog::Restarts;
use crate::queue::Queue;
use crate::rc_cell::RcCell;
use crate::usage;
use crate::view::Component;
use crate::weak_list::WeakList;

/// An instance's fiber from the moment that it is removed from the tree.
pub(crate) const NO_FIBER: u32 = 0;

/// The fiber of an instance that a transition has made, until that commits.
pub(crate) const DRAFT_ONLY: u32 = u32::MAX;

pub(crate) struct Instance {
    pub inbox: Rc<Inbox>,
    /// Its place in the tree, or [`NO_FIBER`] or [`DRAFT_ONLY`].
    pub fiber: Cell<u32>,
    /// How many components it is inside.
    pub depth: u32,
    /// The block and hole that it was first rendered in.
    pub hole: Cell<[u32; 2]>,
    /// Those that the screen shows.
    pub props: RefCell<Rc<dyn Component>>,
    pub context: RcCell<Context>,
    /// The state of its hooks, in the order of their calls.
    pub hooks: Queue<RawHandle>,
    pub effects: Queue<Rc<EffectSlot>>,
    /// What its `Callback` props point at; dead until it has one.
    pub own_handle: Cell<RawHandle>,
    /// While it is suspended, a guard that counts it in its boundary.
    pub suspension: Cell<Option<Rc<dyn Any>>>,
    pub needs_render: Cell<bool>,
    pub checks: Checks,
    /// A render has called one of its `Callback` props, so a new closure is a change.
    pub never_skip: Cell<bool>,
    /// See `Scope::mark_as_provider`.
    pub is_provider: Cell<bool>,
    pub outcome: Cell<Outcome>,
    /// Its last change was dropped as part of a loop, and that has been reported.
    pub is_stopped: Cell<bool>,
    pub restarts: Restarts,
    /// What transitions have rendered of it: at most one draft for each.
    pub drafts: WeakList,
}

/// How the last render ended.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    /// There has been none.
    New,
    Rendered,
    /// A hook is waiting, though the component may yet return an element.
    Waiting,
    /// It has returned an error while a hook was waiting.
    Suspended,
    /// It has returned any other error.
    Failed,
}

/// A provided value, linked to those provided further out.
pub(crate) struct Context {
    pub value: Rc<dyn Any>,
    pub outer: Option<Rc<Context>>,
}

impl Instance {
    pub fn new(
        inbox: Rc<Inbox>,
        parent: Option<&Instance>,
        fiber: u32,
        hole: [u32; 2],
        props: Rc<dyn Component>,
    ) -> Rc<Self> {
        Rc::new(Self {
            inbox,
            fiber: Cell::new(fiber),
            depth: parent.map_or(0, |parent| parent.depth + 1),
            hole: Cell::new(hole),
            props: RefCell::new(props),
            context: RcCell::new(parent.and_then(|parent| parent.context.get())),
            hooks: Queue::default(),
            effects: Queue::default(),
            own_handle: Cell::new(RawHandle::DEAD),
            suspension: Cell::new(None),
            needs_render: Cell::new(false),
            checks: Checks::default(),
            never_skip: Cell::new(false),
            is_provider: Cell::new(false),
            outcome: Cell::new(Outcome::New),
            is_stopped: Cell::new(false),
            restarts: Restarts::new(),
            drafts: WeakList::default(),
        })
    }

    pub fn props(&self) -> Rc<dyn Component> {
        self.props.borrow().clone()
    }

    pub fn set_props(&self, props: Rc<dyn Component>) {
        drop(self.props.replace(props));
    }

    pub fn is_mounted(&self) -> bool {
        self.fiber.get() != NO_FIBER
    }

    /// Whether it exists only in a transition that has not committed.
    #[inline(always)]
    pub fn is_draft_only(&self) -> bool {
        usage::transitions::is_used() && self.fiber.get() == DRAFT_ONLY
    }

    /// Whether its last render failed or suspended: its old output stays, and its effects wait.
    #[inline(always)]
    pub fn is_interrupted(&self) -> bool {
        matches!(self.outcome.get(), Outcome::Suspended | Outcome::Failed)
    }

    /// Whether it needs to render, or has yet to be asked.
    pub fn may_render(&self) -> bool {
        self.needs_render.get() || !self.checks.is_empty()
    }

    /// Settles what [`Instance::may_render`] left open.
    pub fn must_render(&self) -> bool {
        self.needs_render.get() || self.checks.ask()
    }

    /// Notes that it has left the tree. Its state lasts until [`Instance::release`].
    #[inline(always)]
    pub fn unmount(&self) {
        self.fiber.set(NO_FIBER);
        if usage::boundaries::is_used() {
            self.suspension.take();
        }
    }

    /// Whether unmounting leaves anything to clean up or release.
    pub fn has_state(&self) -> bool {
        !self.hooks.is_empty() || self.own_handle.get() != RawHandle::DEAD
    }

    pub fn each_effect(instances: &[Rc<Self>], timing: Timing, action: fn(&EffectSlot)) {
        for instance in instances {
            instance.effects.lend(|effects| {
                for effect in effects.iter().filter(|effect| effect.timing == timing) {
                    super::blame::blaming(|| Some(instance.props().name()), || action(effect));
                }
            });
        }
    }

    pub fn has_due_effect(&self) -> bool {
        !self.is_interrupted()
            && self.effects.lend(|effects| effects.iter().any(|effect| effect.is_due()))
    }

    /// Drops the state of its hooks, which kills every handle to it.
    pub fn release(&self) {
        self.hooks.take().iter().for_each(|hook| hook.release());
        self.own_handle.replace(RawHandle::DEAD).release();
        // These may hold its `Scope`, which would be a cycle.
        self.effects.take();
        self.checks.clear();
        self.context.take();
    }
}
