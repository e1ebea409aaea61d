//! One request's tree, and all that is kept apart for it.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Wake, Waker};
use std::time::{Duration, Instant};

use hence_hooks::__private::Globals;
use hence_hooks::Provider;
use hence_macros::view;
use hence_router::History;
use hence_runtime::__private::host::{Changes, Host, Mounted, Root, Severity, Shown};
use hence_runtime::__private::{Comparison, Component, Luggage, component};
use hence_runtime::Element;
use hence_runtime::scope::Scope;
use hence_style::Collector;
use tokio::sync::Notify;

use super::RenderError;
use crate::head::Head;
use crate::html::{self, Gaps, Splices, Surroundings};

/// The largest buffer that a thread keeps.
const SPARE_LIMIT: usize = 4 << 20;

thread_local! {
    /// The last render's buffer. Fresh pages from the system would cost as much as the render.
    static SPARE: Cell<String> = const { Cell::new(String::new()) };
}

pub struct Session {
    root: Root,
    host: Rc<Server>,
    pub history: History,
    pub styles: Rc<Collector>,
    pub head: Rc<Head>,
    pub luggage: Rc<Luggage>,
}

impl Session {
    /// Renders all that can be rendered without waiting.
    pub fn start(url: &str, id_prefix: &str, app: Box<dyn FnOnce() -> Element>) -> Self {
        let host = Rc::new(Server {
            start: Instant::now(),
            woken: Arc::default(),
            alarm: Cell::new(None),
            failure: RefCell::new(None),
            leaves: RefCell::new(SPARE.try_with(Cell::take).unwrap_or_default()),
        });
        let session = Self {
            root: Root::on_server(host.clone()),
            host,
            history: History::request(url),
            styles: Rc::default(),
            head: Rc::default(),
            luggage: Rc::new(Luggage::new(id_prefix.into(), None)),
        };
        let scope = session.root.scope();
        scope.provide(Rc::new(Globals::new()));
        scope.provide(session.styles.clone());
        scope.provide(session.head.clone());
        scope.provide(session.luggage.clone());
        let app = component(App { build: Cell::new(Some(app)), view: Default::default() });
        session.root.render(view! { <Provider value=session.history.clone()>{app}</Provider> });
        session
    }

    /// Fails once the root has.
    pub fn inspect<R>(&self, read: impl FnOnce(Mounted<'_>) -> R) -> Result<R, RenderError> {
        self.root.inspect(read).ok_or_else(|| {
            RenderError::Failed(self.host.failure.borrow().clone().unwrap_or_default())
        })
    }

    /// The whole tree. It fails if a component is suspended that has no fallback to stand for it.
    pub fn html(&self, gaps: Option<&mut Gaps>) -> Result<String, RenderError> {
        let (outline, splices) = self.outline(gaps)?;
        Ok(splices.join(outline, &self.host.leaves.borrow()))
    }

    /// As [`Session::html`], but the text can take the memory that the tree had.
    pub fn into_html(self) -> Result<String, RenderError> {
        let (outline, splices) = self.outline(None)?;
        self.discard();
        Ok(splices.join(outline, &self.host.leaves.borrow()))
    }

    fn outline(&self, gaps: Option<&mut Gaps>) -> Result<(String, Splices), RenderError> {
        self.inspect(|tree| {
            if let Some(name) = tree.suspended(false) {
                return Err(RenderError::Suspended(name));
            }
            let (mut out, mut splices) = Default::default();
            let (leaves, around) = (self.host.leaves.borrow(), Surroundings::default());
            html::write(&mut out, tree, &leaves, Mounted::ROOT, &around, gaps, Some(&mut splices));
            Ok((out, splices))
        })?
    }

    fn discard(&self) {
        self.enter(|| {
            self.luggage.clear();
            self.root.discard();
        });
    }

    /// Appends one part of the tree.
    pub fn write(
        &self,
        out: &mut String,
        tree: Mounted<'_>,
        part: u32,
        around: &Surroundings,
        gaps: Option<&mut Gaps>,
    ) {
        html::write(out, tree, &self.host.leaves.borrow(), part, around, gaps, None);
    }

    /// Waits until a future or a timer is ready, and renders what follows from that. Returns
    /// `false` once `deadline` has passed.
    pub async fn advance(&self, deadline: Instant) -> bool {
        let alarm = self.host.alarm.get().and_then(|milliseconds| {
            let delay = Duration::try_from_secs_f64(milliseconds / 1e3).ok()?;
            self.host.start.checked_add(delay)
        });
        let until = alarm.map_or(deadline, |alarm| alarm.min(deadline));
        // A future that is always ready must not keep the thread from its other requests.
        tokio::task::yield_now().await;
        _ = tokio::time::timeout_at(until.into(), self.host.woken.0.notified()).await;
        self.root.flush();
        Instant::now() < deadline
    }

    /// Runs the app's own code outside a render, with this request's stores.
    pub fn enter<R>(&self, work: impl FnOnce() -> R) -> R {
        let globals = self.root.scope().find::<Globals>().unwrap_or_default();
        globals.enter(work)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.discard();
        let mut buffer = self.host.leaves.take();
        if buffer.capacity() <= SPARE_LIMIT {
            buffer.clear();
            _ = SPARE.try_with(|spare| spare.set(buffer));
        }
    }
}

/// Builds the app's view inside the root, where its styles and stores are the request's.
struct App {
    build: Cell<Option<Box<dyn FnOnce() -> Element>>>,
    view: RefCell<Element>,
}

impl Component for App {
    fn name(&self) -> &'static str {
        "root"
    }

    fn render(&self) -> Element {
        Scope::current().mark_as_provider();
        if let Some(build) = self.build.take() {
            drop(self.view.replace(build()));
        }
        self.view.borrow().clone()
    }

    fn compare(&self, _: &dyn Any) -> Comparison {
        Comparison::Changed
    }
}

struct Server {
    start: Instant,
    woken: Arc<Woken>,
    alarm: Cell<Option<f64>>,
    failure: RefCell<Option<String>>,
    /// The HTML that the runtime has had written ahead.
    leaves: RefCell<String>,
}

#[derive(Default)]
struct Woken(Notify);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.notify_one();
    }
}

impl Host for Server {
    fn apply(&self, _: &Changes) {}

    fn invoke(&self, _block: u32, _hole: u32, _method: &str) {}

    fn waker(&self) -> Waker {
        self.woken.clone().into()
    }

    fn after_paint(&self) {}

    fn now(&self) -> f64 {
        self.start.elapsed().as_secs_f64() * 1e3
    }

    fn wake_at(&self, time: Option<f64>) {
        self.alarm.set(time);
    }

    fn report(&self, severity: Severity, message: &str) {
        match severity {
            Severity::Fatal => _ = self.failure.borrow_mut().get_or_insert_with(|| message.into()),
            Severity::Error | Severity::Warning => eprintln!("Hence: {message}"),
        }
    }

    fn close(&self) {}

    fn write_leaf(&self, leaf: Shown<'_>) -> Option<Range<usize>> {
        let leaves = &mut *self.leaves.borrow_mut();
        let start = leaves.len();
        html::write_leaf(leaves, leaf).then_some(start..leaves.len())
    }
}
