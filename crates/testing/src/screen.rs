//! Rendering: [`render`], its options, and the [`Screen`] that it gives.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;
use std::time::Duration;

use hence_runtime::Element;
use hence_runtime::host::Changes;
use hence_runtime::root::Root;
use hence_runtime::scope::Scope;

use crate::driver::{Driver, Observer, Pace, in_app, settle};
use crate::{Node, Problem, html};

/// Shows `element` on a new page, and runs its effects.
#[track_caller]
pub fn render(element: Element) -> Screen {
    Setup::new().render(element)
}

type Preparation = Box<dyn FnOnce(&Scope)>;

/// The options of [`render`] and [`render_hook`](crate::render_hook).
#[must_use = "finish with `render` or `render_hook`"]
pub struct Setup {
    wrappers: Vec<Box<dyn Fn(Element) -> Element>>,
    preparations: Vec<Preparation>,
    portal_targets: Vec<String>,
    timeout: Duration,
    pace: Pace,
    observer: Option<Observer>,
}

impl Default for Setup {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Setup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Setup").field("timeout", &self.timeout).finish_non_exhaustive()
    }
}

impl Setup {
    /// The defaults.
    pub fn new() -> Self {
        Self {
            wrappers: Vec::new(),
            preparations: Vec::new(),
            portal_targets: Vec::new(),
            timeout: Duration::from_secs(5),
            pace: Pace::default(),
            observer: None,
        }
    }

    /// Puts providers or boundaries around whatever is rendered. The first wrapper is outermost.
    pub fn wrap(mut self, wrapper: impl Fn(Element) -> Element + 'static) -> Self {
        self.wrappers.push(Box::new(wrapper));
        self
    }

    /// Provides `value` at the root, for hooks that look with [`Scope::find`]. `use_context` reads
    /// a `Provider`, so use [`Setup::wrap`] for that.
    pub fn provide<T: 'static>(mut self, value: Rc<T>) -> Self {
        self.preparations.push(Box::new(|scope| scope.provide(value)));
        self
    }

    /// Adds `<div id=...>` to the page, for a portal to go to. `body` is always there.
    pub fn portal_target(mut self, id: impl Into<String>) -> Self {
        self.portal_targets.push(id.into());
        self
    }

    /// How long `find` and `wait_for` wait. The default is five seconds.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// Holds back what waits for a paint (transitions, and effects that no event caused) until
    /// [`Screen::paint`], so that a test can look at the frame before.
    pub fn manual_paint(mut self) -> Self {
        self.pace.manual_paint = true;
        self
    }

    /// Has a transition render one component and then wait for [`Screen::run_slice`], so that a test
    /// can act in the middle of its render.
    pub fn manual_slices(mut self) -> Self {
        self.pace.manual_slices = true;
        self
    }

    /// Calls `observer` with each update, once it has been applied.
    pub fn on_apply(mut self, observer: impl Fn(&Changes) + 'static) -> Self {
        self.observer = Some(Box::new(observer));
        self
    }

    /// Shows `element` on a new page, and runs its effects.
    #[track_caller]
    pub fn render(self, element: Element) -> Screen {
        let driver = Driver::new(self.timeout, self.pace, self.observer);
        for id in &self.portal_targets {
            driver.page.add_portal_target(id);
        }
        for prepare in self.preparations {
            prepare(&driver.root().scope());
        }
        let screen =
            Screen { body: Node { dom: driver.page.body(), driver }, wrappers: self.wrappers };
        screen.rerender(element);
        screen
    }
}

/// A page with something rendered on it. It has the queries of its body, which is a [`Node`].
///
/// Dropping it unmounts. That fails the test if an error was reported and not
/// [taken](Screen::take_problems).
#[must_use = "dropping a screen unmounts it"]
pub struct Screen {
    body: Node,
    wrappers: Vec<Box<dyn Fn(Element) -> Element>>,
}

impl Screen {
    /// Shows `element` instead, keeping the state of whatever it has in common with the last one.
    #[track_caller]
    pub fn rerender(&self, element: Element) {
        let element = self.wrappers.iter().rfold(element, |inner, wrap| wrap(inner));
        in_app(|| self.driver.root().render(element));
        settle();
    }

    /// Removes the tree, runs its clean-ups and drops its futures.
    #[track_caller]
    pub fn unmount(&self) {
        in_app(|| self.driver.root().unmount());
        settle();
    }

    /// What was rendered, then what portals added to the page, as indented HTML.
    #[track_caller]
    pub fn html(&self) -> String {
        settle();
        html::page(&self.driver.page)
    }

    /// The element that has the keyboard focus.
    #[track_caller]
    pub fn focused(&self) -> Option<Node> {
        settle();
        self.driver.page.focused().map(|dom| self.at(dom))
    }

    /// Lets one frame pass. Only a screen with [`Setup::manual_paint`] needs this.
    #[track_caller]
    pub fn paint(&self) {
        settle();
        self.driver.paint();
        settle();
    }

    /// Lets a transition render its next component, or commit. Returns `false` if none was waiting
    /// to. Only a screen with [`Setup::manual_slices`] needs this.
    #[track_caller]
    pub fn run_slice(&self) -> bool {
        settle();
        let has_run = self.driver.run_slice();
        settle();
        has_run
    }

    /// The warnings and errors that have been reported since the last call.
    #[track_caller]
    pub fn take_problems(&self) -> Vec<Problem> {
        settle();
        self.driver.log.problems.take()
    }

    /// The `href` of each link and the `action` of each form that would have left the page, since
    /// no handler prevented it. The page stays.
    pub fn navigations(&self) -> Vec<String> {
        self.driver.log.navigations.borrow().clone()
    }

    /// The runtime's root.
    pub fn root(&self) -> Root {
        self.driver.root().clone()
    }
}

impl fmt::Debug for Screen {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.html())
    }
}

impl Deref for Screen {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.body
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // A panic may have left the tree half changed. Where panics abort, as on wasm, the thread
        // says that it is panicking ever after the first test that did.
        if cfg!(panic = "unwind") && std::thread::panicking() {
            return;
        }
        self.unmount();
        self.driver.page.close();
        let (errors, warnings): (Vec<_>, Vec<_>) =
            self.take_problems().into_iter().partition(|problem| problem.is_error);
        for warning in warnings {
            eprintln!("Hence: {warning}");
        }
        let errors: Vec<_> = errors.into_iter().map(|error| error.message).collect();
        assert!(
            errors.is_empty(),
            "The app reported errors. If the test expects them, call `take_problems`.\n\n{}",
            errors.join("\n")
        );
    }
}
