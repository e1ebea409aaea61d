//! One root's queues, and the loop that drains them.
//!
//! Handlers, effects and futures only ever add to the queues here. [`Scheduler::flush`] is the one
//! place that changes the tree, and it never runs inside itself.

mod cause;
mod commit;
mod page;
mod tasks;
mod timers;
mod transitions;

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::task::Waker;

pub(crate) use cause::Cause;
pub use cause::RENDER_LOOP_LIMIT;
use commit::Commit;
pub(crate) use page::SERVER;
pub use tasks::Task;
pub use timers::{Sleep, sleep};
pub(crate) use transitions::Transitions;
pub use transitions::start_transition;

use crate::Element;
use crate::component::{Comparison, Component};
use crate::event::Event;
use crate::host::{Delivery, Host, Severity};
use crate::queue::Queue;
use crate::scope::{AtWork, Check, Entered, Instance, RawHandle, Scope, blaming};
use crate::tree::Tree;

type Job = Box<dyn FnOnce()>;

/// When a flush runs passive effects.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effects {
    AfterPaint,
    /// After its first commit: the user has acted, and the next event must see the result.
    AtOnce,
    /// First, because the paint that they waited for has happened.
    Painted,
}

pub(crate) struct Scheduler {
    pub host: Rc<dyn Host>,
    waker: Waker,
    number: u32,
    last_id: Cell<u32>,
    root: RefCell<Option<Rc<Instance>>>,
    /// `None` while a pass has it, and after closing.
    tree: Cell<Option<Box<Tree>>>,
    changes: Queue<Job>,
    to_render: Queue<Rc<Instance>>,
    /// The deepest [`Cause`] of anything in the two queues above.
    queued_depth: Cell<u32>,
    after_commit: Queue<Job>,
    /// The last commit, until its passive effects have run.
    unfinished: Cell<Option<Commit>>,
    /// A flush or a handler is running, and the queues will be drained when it ends.
    is_busy: Cell<bool>,
    is_woken: Cell<bool>,
    awaits_paint: Cell<bool>,
    is_closing: Cell<bool>,
    // Behind traits, so that an app ships them only if it uses them.
    tasks: OnceCell<Rc<dyn tasks::Executor>>,
    transitions: OnceCell<Rc<dyn transitions::Deferrer>>,
}

impl Scheduler {
    pub fn new(host: Rc<dyn Host>, number: u32) -> Rc<Self> {
        let scheduler = Rc::new(Self {
            waker: host.waker(),
            host,
            number,
            last_id: Cell::new(0),
            root: RefCell::new(None),
            tree: Cell::new(None),
            changes: Queue::default(),
            to_render: Queue::default(),
            queued_depth: Cell::new(0),
            after_commit: Queue::default(),
            unfinished: Cell::new(None),
            is_busy: Cell::new(false),
            is_woken: Cell::new(false),
            awaits_paint: Cell::new(false),
            is_closing: Cell::new(false),
            tasks: OnceCell::new(),
            transitions: OnceCell::new(),
        });
        let (tree, root) = Tree::new(scheduler.clone(), Rc::new(RootView(Element::none())));
        scheduler.tree.set(Some(Box::new(tree)));
        scheduler.root.replace(Some(root));
        scheduler
    }

    pub fn root_scope(&self) -> Scope {
        Scope::of(self.root.borrow().clone())
    }

    pub fn next_id(&self) -> [u32; 2] {
        self.last_id.set(self.last_id.get().wrapping_add(1));
        [self.number, self.last_id.get()]
    }

    pub fn set_element(&self, element: Element) {
        let root = self.root.borrow().clone();
        if let Some(root) = root.filter(|_| !self.is_closing.get()) {
            drop(root.props.replace(Rc::new(RootView(element))));
            self.queue_render(&root);
        }
    }

    pub fn request_close(&self) {
        self.set_element(Element::none());
        self.is_closing.set(true);
    }

    /// Reports what went wrong in a component, and closes the root.
    pub fn fail(&self, component: &str, cause: &str) {
        self.report(Severity::Fatal, component, cause);
        self.request_close();
    }

    fn report(&self, severity: Severity, component: &str, cause: &str) {
        let mut message = String::new();
        for part in ["<", component, "> ", cause] {
            message.push_str(part);
        }
        self.host.report(severity, &message);
    }

    pub fn request_render(&self, instance: &Rc<Instance>) {
        if !instance.needs_render.get() && self.admits_render(instance) {
            self.queue_render(instance);
        }
    }

    pub fn request_check(&self, instance: &Rc<Instance>, check: Check) {
        if !instance.needs_render.get() && self.admits_render(instance) {
            instance.checks.push(check);
            self.to_render.push(instance.clone());
            self.note_work();
        }
    }

    fn queue_render(&self, instance: &Rc<Instance>) {
        instance.needs_render.set(true);
        self.to_render.push(instance.clone());
        self.note_work();
    }

    pub fn enqueue(&self, instance: &Instance, state: RawHandle, mut change: Job) {
        if cfg!(debug_assertions) {
            let name = instance.props().name();
            change = Box::new(move || blaming(|| Some(name), change));
        }
        if let Some(defer) = transitions::DEFER.get() {
            return defer(self, state, change);
        }
        if self.admits_change(instance) {
            if let Some(transitions) = self.transitions.get() {
                transitions.promote(self, state);
            }
            self.push_change(change);
        }
    }

    fn push_change(&self, change: Job) {
        self.changes.push(change);
        self.note_work();
    }

    pub fn after_commit(&self, work: Job) {
        self.after_commit.push(work);
        self.note_work();
    }

    fn note_work(&self) {
        self.queued_depth.set(self.queued_depth.get().max(Cause::depth() + 1));
        if !self.is_busy.get() && !self.is_woken.replace(true) {
            self.waker.wake_by_ref();
        }
    }

    pub fn has_work(&self) -> bool {
        !self.changes.is_empty() || !self.to_render.is_empty()
    }

    /// Makes the queued state changes, and returns the components that asked to render.
    pub fn run_changes(&self) -> Vec<Rc<Instance>> {
        let cause = Cause::keep();
        while !self.changes.is_empty() {
            run_all(&self.changes);
            cause.deepen();
        }
        self.to_render.take()
    }

    pub fn call_handler(&self, at: [u32; 2], entry: u32, event: Event) -> Delivery {
        let Some(tree) = self.tree.take() else {
            return if self.root.borrow().is_some() { Delivery::Later } else { Delivery::Done };
        };
        let handler = tree.handler(at, entry);
        let owner = cfg!(debug_assertions).then(|| tree.component_around(at[0])).flatten();
        self.tree.set(Some(tree));
        if let Some(handler) = handler {
            let _entered = Entered::outside_render(None);
            let _at_work = AtWork::start(self);
            let was_busy = self.is_busy.replace(true);
            blaming(|| owner, || handler(event));
            self.is_busy.set(was_busy);
        }
        Delivery::Done
    }

    pub fn flush(&self, effects: Effects) {
        if self.is_busy.replace(true) {
            return;
        }
        // Another root's component may be rendering further up the stack.
        let _entered = Entered::outside_render(None);
        let _at_work = AtWork::start(self);
        self.is_woken.set(false);
        if let Some(tasks) = self.tasks.get() {
            tasks.poll(self);
        }
        if effects == Effects::Painted {
            self.awaits_paint.set(false);
            self.run_passive_effects();
        }
        self.settle(effects == Effects::AtOnce);
        if let Some(transitions) = self.transitions.get().filter(|_| effects == Effects::Painted) {
            transitions.start(self);
            self.settle(false);
        }
        if self.is_closing.get() {
            self.close();
        }
        self.is_busy.set(false);
    }

    fn settle(&self, mut runs_effects: bool) {
        while self.queued_depth.get() > 0 {
            // As in React, one commit's effects all run before the next render starts. They did
            // not cause it, so a quick stream of updates from outside does not count as a loop.
            let depth = self.queued_depth.get();
            self.run_passive_effects();
            self.queued_depth.set(depth);
            self.render_and_commit();
            if std::mem::take(&mut runs_effects) {
                self.run_passive_effects();
            }
        }
        let unfinished = self.unfinished.take();
        if unfinished.is_some() {
            self.request_paint();
        }
        self.unfinished.set(unfinished);
    }

    fn request_paint(&self) {
        if !self.is_closing.get() && !self.awaits_paint.replace(true) {
            self.host.after_paint();
        }
    }

    fn close(&self) {
        self.run_passive_effects();
        if let Some(root) = self.root.take() {
            root.fiber.set(crate::tree::NONE);
            root.release();
            self.tree.take();
            if let Some(transitions) = self.transitions.get() {
                transitions.abandon();
            }
            self.host.close();
        }
    }
}

fn run_all(queue: &Queue<Job>) {
    for job in queue.take() {
        job();
    }
}

/// The component at the top of every tree: it shows whatever the root was last given.
struct RootView(Element);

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
