//! The state of one mounted component.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Check, EffectSlot, RawHandle, Timing};
use crate::component::Component;
use crate::queue::Queue;
use crate::scheduler::{Restarts, Scheduler};
use crate::tree::{Id, NONE};

pub(crate) struct Instance {
    pub scheduler: Rc<Scheduler>,
    /// [`NONE`] from the moment it is removed from the tree.
    pub fiber: Cell<Id>,
    /// How many components it is inside.
    pub depth: u32,
    /// The block and hole that it was first rendered in.
    pub hole: [u32; 2],
    pub props: RefCell<Rc<dyn Component>>,
    pub context: RefCell<Option<Rc<Context>>>,
    /// The state of its hooks, in the order of their calls.
    pub hooks: Queue<RawHandle>,
    pub effects: Queue<Rc<EffectSlot>>,
    /// What its `Callback` props point at; dead until it has one.
    pub own_handle: Cell<RawHandle>,
    /// While it is suspended, a guard that tells whoever waits when it is dropped.
    pub suspension: Cell<Option<Rc<dyn Any>>>,
    pub needs_render: Cell<bool>,
    /// From [`Scope::request_render_if`](super::Scope::request_render_if).
    pub checks: Queue<Check>,
    pub never_skip: Cell<bool>,
    /// See [`Scope::mark_as_provider`](super::Scope::mark_as_provider).
    pub is_provider: Cell<bool>,
    pub outcome: Cell<Outcome>,
    /// Its last change was dropped as part of a loop, and that has been reported.
    pub is_stopped: Cell<bool>,
    pub restarts: Restarts,
}

/// How the last render ended.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    /// There has been none.
    New,
    Rendered,
    /// A hook is waiting, though the component may yet return an element.
    Waiting,
    /// It failed or suspended: its old output stays, and its effects wait.
    Interrupted,
}

/// A provided value, linked to those provided further out.
pub(crate) struct Context {
    pub value: Rc<dyn Any>,
    pub outer: Option<Rc<Context>>,
}

impl Instance {
    pub fn new(
        scheduler: Rc<Scheduler>,
        parent: Option<&Instance>,
        fiber: Id,
        hole: [u32; 2],
        props: Rc<dyn Component>,
    ) -> Rc<Self> {
        Rc::new(Self {
            scheduler,
            fiber: Cell::new(fiber),
            depth: parent.map_or(0, |parent| parent.depth + 1),
            hole,
            props: RefCell::new(props),
            context: RefCell::new(parent.and_then(|parent| parent.context.borrow().clone())),
            hooks: Queue::default(),
            effects: Queue::default(),
            own_handle: Cell::new(RawHandle::DEAD),
            suspension: Cell::new(None),
            needs_render: Cell::new(false),
            checks: Queue::default(),
            never_skip: Cell::new(false),
            is_provider: Cell::new(false),
            outcome: Cell::new(Outcome::New),
            is_stopped: Cell::new(false),
            restarts: Restarts::new(),
        })
    }

    pub fn props(&self) -> Rc<dyn Component> {
        self.props.borrow().clone()
    }

    pub fn is_mounted(&self) -> bool {
        self.fiber.get() != NONE
    }

    /// Whether unmounting leaves anything to clean up or release.
    pub fn has_state(&self) -> bool {
        !self.hooks.is_empty() || self.own_handle.get() != RawHandle::DEAD
    }

    pub fn each_effect(instances: &[Rc<Self>], timing: Timing, action: fn(&EffectSlot)) {
        for instance in instances {
            instance.effects.lend(|effects| {
                for effect in effects.iter().filter(|effect| effect.timing == timing) {
                    super::blaming(|| Some(instance.props().name()), || action(effect));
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
        if crate::usage::checks::is_used() {
            self.checks.take();
        }
        self.context.take();
    }
}
