//! Refs to rendered elements.
//!
//! A `node_ref` hole holds an invisible component whose layout effect attaches the ref. Refs
//! therefore keep the order of effects, and an app with no ref ships no code for them.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use super::{Callback, Scope, Timing};
use crate::host::Host;
use crate::view::{Comparison, Component, Element, Hole, Render, component};

/// A rendered element, as a ref receives it. Once it is removed, its methods do nothing.
#[derive(Clone)]
pub struct HostElement(Rc<Attached>);

struct Attached {
    host: Rc<dyn Host>,
    /// The block and the hole that the ref is written in, while the element exists.
    at: Cell<Option<[u32; 2]>>,
}

impl HostElement {
    /// Gives the element the keyboard focus.
    pub fn focus(&self) {
        self.invoke("focus");
    }

    /// Takes the keyboard focus away.
    pub fn blur(&self) {
        self.invoke("blur");
    }

    /// Clicks the element. Its handlers run before this returns.
    pub fn click(&self) {
        self.invoke("click");
    }

    /// Selects a field's text.
    pub fn select(&self) {
        self.invoke("select");
    }

    /// Scrolls until the element is visible.
    pub fn scroll_into_view(&self) {
        self.invoke("scrollIntoView");
    }

    /// The host that made the element, and the block and hole that name it there.
    pub fn location(&self) -> Option<(&dyn Host, u32, u32)> {
        let [block, hole] = self.0.at.get()?;
        Some((&*self.0.host, block, hole))
    }

    fn invoke(&self, method: &str) {
        if let Some((host, block, hole)) = self.location() {
            host.invoke(block, hole, method);
        }
    }
}

impl PartialEq for HostElement {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for HostElement {}

impl fmt::Debug for HostElement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("HostElement")
    }
}

/// What `node_ref=` takes. A target that is equal to the last render's stays attached.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `node_ref`",
    note = "pass the result of `use_node_ref()`, or a closure that takes `Option<HostElement>`"
)]
pub trait RefTarget: Clone + PartialEq + 'static {
    /// Receives the element along with layout effects, and `None` before it goes.
    fn attach(&self, element: Option<HostElement>);
}

impl<T: RefTarget> RefTarget for Option<T> {
    fn attach(&self, element: Option<HostElement>) {
        if let Some(target) = self {
            target.attach(element);
        }
    }
}

impl RefTarget for Callback<Option<HostElement>> {
    fn attach(&self, element: Option<HostElement>) {
        self.call(element);
    }
}

impl RefTarget for Render<Option<HostElement>, ()> {
    fn attach(&self, element: Option<HostElement>) {
        self.call(element);
    }
}

impl Hole {
    /// A ref that is told of its element. Its `&` token comes after the element's children.
    pub fn node_ref(target: impl RefTarget) -> Self {
        Self::child(binding(target))
    }

    /// A ref written as a closure. Being new, it is detached and attached on every render.
    pub fn ref_callback(closure: impl Fn(Option<HostElement>) + 'static) -> Self {
        Self::node_ref(Render::new(closure))
    }
}

pub(crate) fn binding(target: impl RefTarget) -> Element {
    component(Binding(target))
}

struct Binding<T>(T);

impl<T: RefTarget> Component for Binding<T> {
    fn name(&self) -> &'static str {
        "node_ref"
    }

    fn render(&self) -> Element {
        let scope = Scope::current();
        let effect = scope.use_effect_slot(Timing::Layout);
        let (element, _) = scope.use_hook(|| {
            let host = scope.instance()?.inbox.host.clone();
            Some(HostElement(Rc::new(Attached { host, at: Cell::new(None) })))
        });
        if let (Some(element), Some(instance)) = ((*element).clone(), scope.0.clone()) {
            let target = self.0.clone();
            let attach = move || {
                element.0.at.set(Some(instance.hole.get()));
                target.attach(Some(element.clone()));
                let detach = move || {
                    target.attach(None);
                    element.0.at.set(None);
                };
                Some(Box::new(detach) as _)
            };
            scope.on_commit(move || effect.schedule(Box::new(attach)));
        }
        Element::none()
    }

    fn compare(&self, previous: &dyn Any) -> Comparison {
        match previous.downcast_ref::<Self>() {
            Some(previous) if previous.0 == self.0 => Comparison::Same,
            Some(_) => Comparison::Changed,
            None => Comparison::OtherComponent,
        }
    }
}
