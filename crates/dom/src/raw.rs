//! The way to and from `web_sys`.
//!
//! This crate names no type of `web_sys` or `js_sys`: merely linking them adds a kilobyte to a
//! module and doubles its first build. `JsCast` covers them all.

use std::any::Any;

use hence_runtime::__private::{IntoProperty, Value};
use hence_runtime::event::Event;
use hence_runtime::scope::Scope;
use hence_runtime::{HostElement, PortalTarget};
use wasm_bindgen::{JsCast, JsValue};

use crate::host::{Browser, DomEvent};
use crate::js;

/// Gives the browser's own object behind an event or an element.
///
/// Only Hence implements it.
pub trait Raw: Sealed {
    /// The object as a `T`, such as `web_sys::DragEvent` or `web_sys::HtmlCanvasElement`.
    ///
    /// It is `None` if the object is not a `T`, if the element has been removed, and outside a
    /// browser.
    fn raw<T: JsCast>(&self) -> Option<T>;
}

pub trait Sealed {}
impl Sealed for Event {}
impl Sealed for HostElement {}

impl Raw for Event {
    fn raw<T: JsCast>(&self) -> Option<T> {
        let DomEvent(event) = (self.source() as &dyn Any).downcast_ref()?;
        event.clone().dyn_into().ok()
    }
}

impl Raw for HostElement {
    fn raw<T: JsCast>(&self) -> Option<T> {
        let (host, block, hole) = self.location()?;
        let Browser(root) = (host.inner().unwrap_or(host) as &dyn Any).downcast_ref()?;
        js::element_at(*root, block as i32, hole as i32).dyn_into().ok()
    }
}

/// The node that the root of `scope` is mounted in, or `undefined` if it has none.
pub fn container_of(scope: &Scope) -> JsValue {
    let host = scope.host().map(|host| host.inner().unwrap_or(host) as &dyn Any);
    match host.and_then(|host| host.downcast_ref()) {
        Some(Browser(root)) => js::element_at(*root, 0, 0),
        None => JsValue::UNDEFINED,
    }
}

/// The end of `node`, as where a `Portal` goes: `<Portal to=portal_target(&dialog)>`.
pub fn portal_target(node: &impl JsCast) -> PortalTarget {
    PortalTarget::object(node.as_ref().clone())
}

pub struct JsObject;

impl IntoProperty<JsObject> for JsValue {
    fn into_property(self) -> Value {
        Value::object(self)
    }
}

impl IntoProperty<JsObject> for &JsValue {
    fn into_property(self) -> Value {
        Value::object(self.clone())
    }
}
