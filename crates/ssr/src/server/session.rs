//! One request's tree, and all that is kept apart for it.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Instant;

use hence_hooks::Provider;
use hence_macros::view;
use hence_router::History;
use hence_runtime::Element;
use hence_runtime::page::{Mounted, Shown};
use hence_runtime::root::ServerRoot;
use hence_runtime::scope::Scope;
use hence_runtime::view::{Comparison, Component, component};
use hence_store::Globals;
use hence_style::Collector;

use super::RenderError;
use super::host::Server;
use crate::head::Head;
use crate::html::{self, Gaps, Splices, Surroundings};

pub struct Session {
    root: ServerRoot,
    host: Rc<Server>,
    pub history: History,
    pub styles: Rc<Collector>,
    pub head: Rc<Head>,
}

impl Session {
    /// Renders all that can be rendered without waiting.
    pub fn start(url: &str, id_prefix: &str, app: Box<dyn FnOnce() -> Element>) -> Self {
        let host = Rc::new(Server::new());
        let writer = host.clone();
        let write_leaf = Box::new(move |leaf: Shown<'_>| writer.write_leaf(leaf));
        let session = Self {
            root: ServerRoot::new(host.clone(), id_prefix.into(), write_leaf),
            host,
            history: History::request(url),
            styles: Rc::default(),
            head: Rc::default(),
        };
        let scope = session.root.scope();
        scope.provide(Rc::new(Globals::new()));
        scope.provide(session.styles.clone());
        scope.provide(session.head.clone());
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
                return Err(RenderError::Suspended(name.into()));
            }
            let (mut out, mut splices) = Default::default();
            let (leaves, around) = (self.host.leaves.borrow(), Surroundings::default());
            html::write(&mut out, tree, &leaves, Mounted::ROOT, &around, gaps, Some(&mut splices));
            Ok((out, splices))
        })?
    }

    fn discard(&self) {
        self.enter(|| self.root.discard());
    }

    /// The texts that components have sent with the page, by key.
    pub fn take_carried(&self) -> Vec<(String, String)> {
        self.root.take_carried()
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
        self.host.wait(deadline).await;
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
        self.host.release_buffer();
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
