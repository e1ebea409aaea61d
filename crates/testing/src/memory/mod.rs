//! The platform outside a browser: a page in memory that behaves as `crates/dom/js` does in one.

mod activation;
mod apply;
mod dispatch;
mod dom;
mod fields;
mod selector;
mod validity;

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;
use std::task::Waker;
use std::time::{Duration, Instant};

use apply::Block;
pub(crate) use dom::Dom;
use hence_runtime::host::{Changes, Host, Severity};
use hence_runtime::root::Root;

use crate::TestEvent;
use crate::driver::Log;

type Task = Box<dyn FnOnce(&Document)>;

pub(crate) struct Page(Rc<Document>);

struct Document {
    body: Dom,
    container: Dom,
    log: Rc<Log>,
    root: RefCell<Option<Root>>,
    blocks: RefCell<Vec<Option<Rc<Block>>>>,
    focused: RefCell<Option<Dom>>,
    editing: RefCell<fields::Editing>,
    /// By block, the selectors that portals have been given in this update.
    selecting: RefCell<BTreeMap<u32, Option<String>>>,
    /// Fields to write at the end of the update, once their `max` or their options are there.
    unsettled: RefCell<Vec<Dom>>,
    /// What a browser would do once the call that is under way has returned.
    tasks: RefCell<VecDeque<Task>>,
}

impl Page {
    pub fn new(log: Rc<Log>) -> Self {
        let (body, container) = (Dom::element("body"), Dom::element("div"));
        body.insert(&container, None);
        Self(Rc::new(Document {
            blocks: RefCell::new(vec![Some(Block::container(0, container.clone()))]),
            body,
            container,
            log,
            root: RefCell::default(),
            focused: RefCell::default(),
            editing: RefCell::default(),
            selecting: RefCell::default(),
            unsettled: RefCell::default(),
            tasks: RefCell::default(),
        }))
    }

    pub fn open(&self, make_root: impl FnOnce(Rc<dyn Host>) -> Root) -> Root {
        let root = make_root(self.0.clone());
        self.0.root.replace(Some(root.clone()));
        root
    }

    pub fn close(&self) {
        self.0.tasks.take();
    }

    pub fn body(&self) -> Dom {
        self.0.body.clone()
    }

    pub fn container(&self) -> Dom {
        self.0.container.clone()
    }

    pub fn add_portal_target(&self, id: &str) {
        let target = Dom::element("div");
        target.set_attribute("id", Some(id));
        self.0.body.insert(&target, None);
    }

    pub fn focused(&self) -> Option<Dom> {
        self.0.focused.borrow().clone()
    }

    pub fn focus(&self, element: Option<&Dom>) {
        self.0.focus(element);
    }

    /// Returns `false` if the event was prevented.
    pub fn dispatch(&self, target: &Dom, event: &TestEvent) -> bool {
        if event.name == "click" {
            self.0.click(target, event)
        } else {
            self.0.dispatch(target, event)
        }
    }

    pub fn submit(&self, form: &Dom) {
        self.0.submit(form, None);
    }

    /// Returns whether there was a task.
    pub fn run_task(&self) -> bool {
        let task = self.0.tasks.borrow_mut().pop_front();
        task.map(|task| task(&self.0)).is_some()
    }
}

impl Document {
    fn later(&self, task: impl FnOnce(&Self) + 'static) {
        self.tasks.borrow_mut().push_back(Box::new(task));
    }
}

/// The driver stands in front of this host, and answers for time and for reports.
impl Host for Document {
    fn apply(&self, changes: &Changes) {
        changes.decode().for_each(|change| self.apply_change(change));
        self.settle_portals();
        for field in self.unsettled.take() {
            self.restore(&field);
        }
        self.focused.borrow_mut().take_if(|focused| !self.body.contains(focused));
    }

    fn invoke(&self, block: u32, hole: u32, method: &str) {
        let element = self.block(block).element(hole);
        match method {
            "focus" => self.focus(Some(&element)),
            "select" if element.is_text_field() => self.focus(Some(&element)),
            "blur" if self.focused.borrow().as_ref() == Some(&element) => self.focus(None),
            "click" => _ = self.click(&element, &TestEvent::new("click")),
            _ => {}
        }
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn after_paint(&self) {}

    fn now(&self) -> f64 {
        0.0
    }

    fn wake_at(&self, _: Option<f64>) {}

    fn report(&self, _: Severity, _: &str) {}

    fn close(&self) {
        self.root.take();
        let left = self.blocks.take().iter().flatten().count() - 1;
        assert!(left == 0, "Hence closed a root without forgetting {left} of its blocks.");
    }
}

/// Blocks until a root is woken, or at most for `limit`. Returns how long that took.
pub(crate) async fn pause(limit: Duration) -> Duration {
    let start = Instant::now();
    std::thread::park_timeout(limit);
    start.elapsed()
}
