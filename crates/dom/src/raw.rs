//! The way to and from `web_sys`.
//!
//! This crate names no type of `web_sys` or `js_sys`: merely linking them adds a kilobyte to a
//! module and doubles its first build. `JsCast` covers them all.

use std::any::Any;

use hence_runtime::event::Event;
use hence_runtime::scope::Scope;
use hence_runtime::view::{IntoProperty, Value};
use hence_runtime::{HostElement, PortalTarget};
use wasm_bindgen::prelude::*;

use crate::host::{DomEvent, root_number};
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
        cast(event.clone())
    }
}

impl Raw for HostElement {
    fn raw<T: JsCast>(&self) -> Option<T> {
        let (host, block, hole) = self.location()?;
        cast(js::element_at(root_number(host)?, block as i32, hole as i32))
    }
}

// Imported here rather than from `js/`, all of which every app ships.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = globalThis)]
    static GLOBAL: JsValue;
    #[wasm_bindgen(thread_local_v2, js_namespace = Symbol, js_name = toStringTag)]
    static CLASS_NAME: JsValue;
    #[wasm_bindgen(js_namespace = Reflect, js_name = get)]
    fn property(object: &JsValue, key: &JsValue) -> JsValue;
    #[wasm_bindgen(js_namespace = Object)]
    fn create(prototype: &JsValue) -> JsValue;
}

fn cast<T: JsCast>(object: JsValue) -> Option<T> {
    let fits = object.has_type::<T>() || local_twin(&object).is_some_and(|it| it.has_type::<T>());
    fits.then(|| object.unchecked_into())
}

/// A frame has classes of its own, so `instanceof` refuses its objects. This is an empty object of
/// our class with the same name.
fn local_twin(object: &JsValue) -> Option<JsValue> {
    let get = |from: &JsValue, key: &JsValue| {
        (from.is_object() || from.is_function()).then(|| property(from, key))
    };
    let name = CLASS_NAME.with(|key| get(object, key))?;
    let class = GLOBAL.with(|global| get(global, &name))?;
    Some(create(&get(&class, &"prototype".into()).filter(JsValue::is_object)?))
}

/// The node that the root of `scope` is mounted in, or `undefined` if it has none.
pub fn container_of(scope: &Scope) -> JsValue {
    scope.host().and_then(root_number).map_or(JsValue::UNDEFINED, |root| js::element_at(root, 0, 0))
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
