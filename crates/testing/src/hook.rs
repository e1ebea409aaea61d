//! Rendering a hook without writing a component for it.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use hence_runtime::Element;
use hence_runtime::view::{Comparison, Component, component};

use crate::{Screen, Setup, settle};

/// Calls `hook` as the body of a component that shows nothing.
#[track_caller]
pub fn render_hook<T: 'static>(hook: impl Fn() -> T + 'static) -> RenderedHook<T> {
    Setup::new().render_hook(hook)
}

impl Setup {
    /// Calls `hook` as the body of a component that shows nothing.
    #[track_caller]
    pub fn render_hook<T: 'static>(self, hook: impl Fn() -> T + 'static) -> RenderedHook<T> {
        let probe = Rc::new(Probe {
            hook: Box::new(hook),
            latest: RefCell::new(None),
            renders: Cell::new(0),
        });
        RenderedHook { screen: self.render(component(Caller(probe.clone()))), probe }
    }
}

/// A mounted hook. It has the methods of its [`Screen`] too, such as `wait_for` and `unmount`.
#[must_use = "dropping it unmounts the hook"]
pub struct RenderedHook<T> {
    screen: Screen,
    probe: Rc<Probe<T>>,
}

impl<T: 'static> RenderedHook<T> {
    /// What the hook returned last.
    #[track_caller]
    pub fn current(&self) -> T
    where
        T: Clone,
    {
        settle();
        self.probe.latest.borrow().clone().expect("the wrapper has not rendered its children")
    }

    /// How many times the hook has been called.
    #[track_caller]
    pub fn renders(&self) -> usize {
        settle();
        self.probe.renders.get()
    }

    /// Calls the hook again, as when its component gets new props.
    #[track_caller]
    pub fn rerender(&self) {
        self.screen.rerender(component(Caller(self.probe.clone())));
    }
}

impl<T: fmt::Debug> fmt::Debug for RenderedHook<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        settle();
        formatter.debug_tuple("RenderedHook").field(&self.probe.latest.borrow()).finish()
    }
}

impl<T> Deref for RenderedHook<T> {
    type Target = Screen;

    fn deref(&self) -> &Screen {
        &self.screen
    }
}

struct Probe<T> {
    hook: Box<dyn Fn() -> T>,
    latest: RefCell<Option<T>>,
    renders: Cell<usize>,
}

struct Caller<T>(Rc<Probe<T>>);

impl<T: 'static> Component for Caller<T> {
    fn name(&self) -> &'static str {
        "render_hook"
    }

    fn render(&self) -> Element {
        let Self(probe) = self;
        probe.renders.set(probe.renders.get() + 1);
        probe.latest.replace(Some((probe.hook)()));
        Element::none()
    }

    fn compare(&self, previous: &dyn Any) -> Comparison {
        if previous.is::<Self>() { Comparison::Changed } else { Comparison::OtherComponent }
    }
}
