//! A draft is what one transition knows of one component.
//!
//! Drafts form a tree that is a part of the component tree: the components that the transition has
//! rendered, their children, and those on the way to them from the root. As the tree's marks do,
//! queues lead from the top to each draft that is stale.
//!
//! A stale draft `has_work`, and so does each draft above it. A draft that has work is in its
//! parent's `queue`. There are two places where that trail may end short of the top, because nothing
//! below them may render: at a draft that is not wanted, and at one that blocks its children. The
//! trail is joined again when the parent renders, in the transition or on screen.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Transition;
use super::outline::Outline;
use crate::queue::Queue;
use crate::scope::background::TransitionId;
use crate::scope::inbox::Job;
use crate::scope::instance::{Instance, Outcome};
use crate::view::{Component, Element};
use crate::visits;

pub(super) struct Draft {
    pub instance: Rc<Instance>,
    transition: Weak<Transition>,
    transition_id: TransitionId,
    pub parent: Weak<Draft>,
    /// Those that are wanted come first, in document order.
    pub children: Queue<Rc<Draft>>,
    /// Whether its parent shows it in this transition. One that is not wanted keeps what it has
    /// rendered, in case a later change goes back.
    pub is_wanted: Cell<bool>,
    /// What its parent's draft gives it. With none, it has the props that are on screen.
    pub given_props: RefCell<Option<Rc<dyn Component>>>,
    pub is_stale: Cell<bool>,
    /// It or something inside it may be stale.
    pub has_work: Cell<bool>,
    /// The children that have work. The last is next.
    pub queue: Queue<Rc<Draft>>,
    pub has_rendered: Cell<bool>,
    /// The transition's count of restarts when it last rendered.
    pub restarts: Cell<u32>,
    pub output: RefCell<Option<Output>>,
    /// Where its children stand in the last output that was an element.
    pub outline: RefCell<Outline>,
    pub on_commit: Queue<Job>,
    pub after_commit: Queue<Job>,
    /// The last slice in which it rendered, and how often it did.
    renders: Cell<(u32, u32)>,
    /// In the commit, how many of its children the diff has passed.
    pub mounted_children: Cell<usize>,
}

/// The result of a draft's last render.
pub(super) struct Output {
    pub props: Rc<dyn Component>,
    pub element: Element,
    pub outcome: Outcome,
}

impl Draft {
    /// The caller adds it to the children of `parent`.
    pub fn new(
        transition: &Rc<Transition>,
        parent: Weak<Draft>,
        instance: Rc<Instance>,
    ) -> Rc<Self> {
        let draft = Rc::new(Self {
            instance,
            transition: Rc::downgrade(transition),
            transition_id: transition.id,
            parent,
            children: Queue::new(),
            is_wanted: Cell::new(true),
            given_props: RefCell::new(None),
            is_stale: Cell::new(false),
            has_work: Cell::new(false),
            queue: Queue::new(),
            has_rendered: Cell::new(false),
            restarts: Cell::new(transition.restarts.get()),
            output: RefCell::new(None),
            outline: RefCell::default(),
            on_commit: Queue::new(),
            after_commit: Queue::new(),
            renders: Cell::new((0, 0)),
            mounted_children: Cell::new(0),
        });
        draft.instance.drafts.push(Rc::downgrade(&draft) as _);
        draft
    }

    pub fn of(instance: &Instance, transition: TransitionId) -> Option<Rc<Self>> {
        visits::note();
        instance.drafts.iter::<Self>().find(|draft| draft.transition_id == transition)
    }

    /// The props that it renders with.
    pub fn props(&self) -> Rc<dyn Component> {
        self.given_props.borrow().clone().unwrap_or_else(|| self.instance.props())
    }

    fn outcome(&self) -> Option<Outcome> {
        self.output.borrow().as_ref().map(|output| output.outcome)
    }

    pub fn is_suspended(&self) -> bool {
        self.outcome() == Some(Outcome::Suspended)
    }

    /// Whether its children must wait for it. They have props from an older render, so they must
    /// not see newer context.
    pub fn blocks_children(&self) -> bool {
        match self.outcome() {
            Some(outcome) => matches!(outcome, Outcome::Suspended | Outcome::Failed),
            None => self.instance.is_behind_fallback(),
        }
    }

    /// Whether the transition changes this component, and does not only pass through it.
    pub fn is_affected(&self) -> bool {
        self.has_rendered.get() || self.is_stale.get()
    }

    pub fn is_present(&self) -> bool {
        self.is_wanted.get() && self.instance.is_mounted()
    }

    /// Has it render again.
    pub fn invalidate(self: &Rc<Self>) {
        self.is_stale.set(true);
        self.enqueue();
        self.wake_transition();
    }

    /// Has its transition look again at what it must render or wait for.
    pub fn wake_transition(&self) {
        if let Some(transition) = self.transition.upgrade() {
            transition.wake();
            self.instance.inbox.wake();
        }
    }

    /// Makes the queues lead to it.
    pub fn enqueue(self: &Rc<Self>) {
        let mut draft = self.clone();
        while !draft.has_work.replace(true)
            && let Some(parent) = draft.parent.upgrade()
        {
            visits::note();
            parent.queue.push(std::mem::replace(&mut draft, parent.clone()));
        }
    }

    /// Adds a child that has not come from its output. Now and then it drops those that have
    /// unmounted, so that they do not pile up while the transition waits.
    pub fn add_child(&self, child: Rc<Draft>) {
        if self.children.lend(|all| all.len() == all.capacity()) {
            for old in self.children.take() {
                if old.instance.is_mounted() { self.children.push(old) } else { old.discard() }
            }
            self.children.lend(|all| all.reserve(all.len()));
        }
        self.children.push(child);
    }

    /// Counts a render, and returns how many there have been in this slice.
    pub fn count_render(&self, slice: u32) -> u32 {
        let (last_slice, count) = self.renders.get();
        let count = if last_slice == slice { count + 1 } else { 1 };
        self.renders.set((slice, count));
        count
    }

    /// Takes it and all inside it apart, without recursion. Components that never got a fiber
    /// unmount; they have run no effect.
    pub fn discard(self: Rc<Self>) {
        let mut stack = vec![self];
        while let Some(draft) = stack.pop() {
            stack.extend(draft.children.take());
            drop((draft.queue.take(), draft.outline.take()));
            draft.is_wanted.set(false);
            if draft.instance.is_draft_only() {
                draft.instance.unmount();
                draft.instance.release();
            }
        }
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        self.instance.drafts.prune();
    }
}
