//! One root's queues.
//!
//! Handlers, effects and futures only ever add to the queues here. [`Scheduler::flush`] is the one
//! place that changes the tree, and it never runs inside itself.

mod cause;
mod commit;
mod flush;
mod page;
mod sleep;
mod tasks;
mod timers;
mod transitions;
mod watchdog;

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::task::Waker;

pub(crate) use cause::Cause;
pub use cause::RENDER_LOOP_LIMIT;
use commit::Commit;
pub(crate) use flush::Effects;
pub(crate) use page::SERVER;
pub use sleep::{Sleep, sleep, sleep_in_root, without_sleeping};
pub use tasks::Task;
pub(crate) use transitions::Transitions;
pub use transitions::start_transition;
pub(crate) use watchdog::Restarts;
use watchdog::Watchdog;

use crate::Element;
use crate::component::{Comparison, Component};
use crate::host::{Host, Severity};
use crate::queue::Queue;
use crate::scope::{Check, Instance, RawHandle, Scope, blaming};
use crate::tree::Tree;
use crate::usage;

type Job = Box<dyn FnOnce()>;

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
    /// See [`Scheduler::forgive`].
    forgiven_depth: Cell<u32>,
    after_commit: Queue<Job>,
    /// The last commit, until its passive effects have run.
    unfinished: Cell<Option<Commit>>,
    /// A flush or a handler is running, and the queues will be drained when it ends.
    is_busy: Cell<bool>,
    is_woken: Cell<bool>,
    awaits_paint: Cell<bool>,
    is_closing: Cell<bool>,
    pub watchdog: Watchdog,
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
            forgiven_depth: Cell::new(0),
            after_commit: Queue::default(),
            unfinished: Cell::new(None),
            is_busy: Cell::new(false),
            is_woken: Cell::new(false),
            awaits_paint: Cell::new(false),
            is_closing: Cell::new(false),
            watchdog: Watchdog::new(),
            tasks: OnceCell::new(),
            transitions: OnceCell::new(),
        });
        let (tree, root) = Tree::new(scheduler.clone(), Rc::new(RootView(Element::none())));
        scheduler.tree.set(Some(Box::new(tree)));
        scheduler.root.replace(Some(root));
        scheduler
    }

    /// `None` until the root has had a transition.
    #[inline(always)]
    fn transitions(&self) -> Option<&dyn transitions::Deferrer> {
        usage::transitions::is_used().then(|| Some(&**self.transitions.get()?))?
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
            self.request_render(&root);
        }
    }

    pub fn request_close(&self) {
        // Closing ends any loop, so it is never refused as part of one.
        let _cause = Cause::enter(0);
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
        if !instance.needs_render.get() && self.admits_render(instance) {
            instance.needs_render.set(true);
            self.to_render.push(instance.clone());
            self.note_work();
        }
    }

    pub fn request_check(&self, instance: &Rc<Instance>, check: Check) {
        if instance.needs_render.get() {
            // The render drops it. Until then, its maker knows that there is no need to ask again.
            instance.checks.push(check);
        } else if self.admits_render(instance) {
            instance.checks.push(check);
            self.to_render.push(instance.clone());
            self.note_work();
        }
    }

    pub fn enqueue(&self, instance: &Instance, state: RawHandle, mut change: Job) {
        if cfg!(debug_assertions) {
            let name = instance.props().name();
            change = Box::new(move || blaming(|| Some(name), change));
        }
        if let Some(defer) = transitions::DEFER.get() {
            return defer(instance, state, change);
        }
        if self.admits_change(instance) {
            if let Some(transitions) = self.transitions() {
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
        self.watchdog.note_update();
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
