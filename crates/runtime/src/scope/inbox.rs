//! One root's queues.
//!
//! Handlers, effects and futures only ever add to the inbox, and wake the root if it is idle. The
//! root's flush is the one place that changes the tree, and it never runs inside itself.

use std::any::Any;
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::task::Waker;

use super::background::{Background, DEFER, SCREEN, TransitionId};
use super::blame::blaming;
use super::checks::Check;
use super::handle::RawHandle;
use super::instance::Instance;
use super::loop_limit::UpdateDepth;
use super::tasks::Executor;
use super::watchdog::Watchdog;
use crate::host::{Host, Severity};
use crate::queue::Queue;
use crate::rc_cell::RcCell;
use crate::usage;
use crate::view::{Comparison, Component, Element};

pub(crate) type Job = Box<dyn FnOnce()>;

pub(crate) struct Inbox {
    pub host: Rc<dyn Host>,
    pub(super) waker: Waker,
    number: u32,
    last_id: Cell<u32>,
    /// The instance at the top of the tree, until the root closes.
    pub root: RcCell<Instance>,
    pub(super) changes: Queue<Job>,
    to_render: Queue<Rc<Instance>>,
    /// The greatest [`UpdateDepth`] of anything in the two queues above; 0 if there is nothing.
    pub queued_depth: Cell<u32>,
    pub after_commit: Queue<Job>,
    /// A flush or a handler is running, and the queues will be drained when it ends.
    pub is_busy: Cell<bool>,
    pub is_woken: Cell<bool>,
    pub is_closing: Cell<bool>,
    pub watchdog: Watchdog,
    /// The transition that is rendering or changing state just now, or [`SCREEN`].
    pub transition: Cell<TransitionId>,
    /// While a future is polled, the transition whose render spawned it.
    pub task_transition: Cell<TransitionId>,
    // Behind traits, so that an app ships them only if it uses them.
    pub(super) tasks: OnceCell<Rc<dyn Executor>>,
    pub background: OnceCell<Rc<dyn Background>>,
}

impl Inbox {
    /// `number` tells this root's ids from those of other roots.
    pub fn new(host: Rc<dyn Host>, number: u32) -> Self {
        Self {
            waker: host.waker(),
            host,
            number,
            last_id: Cell::new(0),
            root: RcCell::new(None),
            changes: Queue::default(),
            to_render: Queue::default(),
            queued_depth: Cell::new(0),
            after_commit: Queue::default(),
            is_busy: Cell::new(false),
            is_woken: Cell::new(false),
            is_closing: Cell::new(false),
            watchdog: Watchdog::new(),
            transition: Cell::new(SCREEN),
            task_transition: Cell::new(SCREEN),
            tasks: OnceCell::new(),
            background: OnceCell::new(),
        }
    }

    /// `None` until the root has had a transition.
    #[inline(always)]
    pub fn background(&self) -> Option<&dyn Background> {
        usage::transitions::is_used().then(|| Some(&**self.background.get()?))?
    }

    /// `None` unless the running code is part of a transition.
    #[inline(always)]
    pub fn active_background(&self) -> Option<&dyn Background> {
        self.background().filter(|_| self.transition.get() != SCREEN)
    }

    /// `None` until the root has had a future.
    #[inline(always)]
    pub fn executor(&self) -> Option<&dyn Executor> {
        self.tasks.get().map(Rc::as_ref)
    }

    pub fn next_id(&self) -> [u32; 2] {
        self.last_id.set(self.last_id.get().wrapping_add(1));
        [self.number, self.last_id.get()]
    }

    pub fn set_element(&self, element: Element) {
        if let Some(root) = self.root.get().filter(|_| !self.is_closing.get()) {
            root.set_props(Rc::new(RootView(element)));
            self.request_urgent_render(&root);
        }
    }

    pub fn request_close(&self) {
        // Closing ends any loop, so it is never refused as part of one.
        let _depth = UpdateDepth::enter(0);
        self.set_element(Element::none());
        self.is_closing.set(true);
    }

    /// Reports what went wrong in a component, and closes the root.
    pub fn fail(&self, component: &str, cause: &str) {
        self.report(Severity::Fatal, component, cause);
        self.request_close();
    }

    pub fn report(&self, severity: Severity, component: &str, cause: &str) {
        let mut message = String::new();
        for part in ["<", component, "> ", cause] {
            message.push_str(part);
        }
        self.host.report(severity, &message);
    }

    pub fn request_render(&self, instance: &Rc<Instance>) {
        if self.background().is_none_or(|background| background.route_render(instance)) {
            self.request_urgent_render(instance);
        }
    }

    /// For the screen alone.
    pub fn request_urgent_render(&self, instance: &Rc<Instance>) {
        if !instance.needs_render.get() && self.admits_render(instance) {
            instance.needs_render.set(true);
            self.to_render.push(instance.clone());
            self.note_work();
        }
    }

    pub fn request_check(&self, instance: &Rc<Instance>, check: Check) {
        if let Some(background) = self.background() {
            background.invalidate_drafts(instance);
        }
        if instance.needs_render.get() || instance.is_draft_only() {
            // The render drops it. Until then, its maker knows that there is no need to ask again.
            instance.checks.push(check);
        } else if self.admits_render(instance) {
            instance.checks.push(check);
            self.to_render.push(instance.clone());
            self.note_work();
        }
    }

    pub fn enqueue(&self, instance: &Rc<Instance>, state: RawHandle, mut change: Job) {
        if cfg!(debug_assertions) {
            let name = instance.props().name();
            change = Box::new(move || blaming(|| Some(name), change));
        }
        if let Some(defer) = DEFER.get() {
            return defer(instance, state, change);
        }
        if !self.admits_change(instance) {
            return;
        }
        let urgent = match self.background() {
            Some(background) => background.route_change(instance, state, change),
            None => Some(change),
        };
        if let Some(change) = urgent {
            self.push_change(change);
        }
    }

    pub fn push_change(&self, change: Job) {
        self.changes.push(change);
        self.note_work();
    }

    pub fn after_commit(&self, work: Job) {
        self.after_commit.push(work);
        self.note_work();
    }

    /// Asks for a pass.
    pub fn note_work(&self) {
        self.watchdog.note_update();
        self.queued_depth.set(self.queued_depth.get().max(UpdateDepth::current() + 1));
        self.wake();
    }

    /// Asks for a flush, unless one is under way.
    pub fn wake(&self) {
        if !self.is_busy.get() && !self.is_woken.replace(true) {
            self.waker.wake_by_ref();
        }
    }

    pub fn has_work(&self) -> bool {
        !self.changes.is_empty() || !self.to_render.is_empty()
    }

    /// Makes the queued state changes, and returns the components that asked to render.
    pub fn run_changes(&self) -> Vec<Rc<Instance>> {
        let depth = UpdateDepth::keep();
        while !self.changes.is_empty() {
            for change in self.changes.take() {
                change();
            }
            depth.deepen();
        }
        self.to_render.take()
    }

    /// Drops all that is queued, which leads back to this inbox.
    #[cfg(not(target_family = "wasm"))]
    pub fn clear(&self) {
        drop((self.changes.take(), self.to_render.take(), self.after_commit.take()));
    }
}

/// The component at the top of every tree: it shows whatever the root was last given.
pub(crate) struct RootView(pub Element);

impl Component for RootView {
    fn name(&self) -> &'static str {
        "root"
    }

    fn render(&self) -> Element {
        self.0.clone()
    }

    fn compare(&self, _: &dyn Any) -> Comparison {
        Comparison::Changed
    }
}
