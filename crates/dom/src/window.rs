//! [`use_window_event`].

use std::rc::Rc;

use hence_runtime::event::Event;
use hence_runtime::scope::Scope;
use hence_runtime::scope::Timing;
use wasm_bindgen::prelude::*;

use crate::host::{DomEvent, root_number};
use crate::js;

/// Calls the latest `handler` for each event of this name that reaches the window, such as
/// `resize`, `online` or `keydown`, until the component unmounts.
///
/// It does not hear the event that mounted the component. It does hear events that bubble to the
/// window of a frame in which the root has a portal.
///
/// The handler takes an [`Event`] or one of its kinds. Outside a browser it is never called.
pub fn use_window_event<E: From<Event> + 'static>(
    name: &'static str,
    handler: impl Fn(E) + 'static,
) {
    let scope = Scope::current();
    let handler = scope.use_callback(handler);
    let root = scope.host().and_then(root_number).filter(|_| cfg!(target_family = "wasm"));
    scope.use_effect(Timing::Layout, name, move |name| {
        let root = root?;
        let listener = Closure::<dyn Fn(JsValue)>::new(move |event| {
            handler.call(Event::new(Rc::new(DomEvent(event))).into());
        });
        let controller = js::listen_to_window(root, name, listener.as_ref());
        Some(Box::new(move || {
            js::invoke(&controller, "abort");
            drop(listener);
        }))
    });
}
