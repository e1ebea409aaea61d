//! [`use_window_event`].

use std::cell::Cell;
use std::rc::Rc;

use hence_runtime::__private::Timing;
use hence_runtime::event::Event;
use hence_runtime::scope::Scope;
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
    let slot = scope.use_effect_slot(Timing::Layout);
    let (listening, _) = scope.use_hook(|| Cell::new(None));
    let root = scope.host().and_then(root_number).filter(|_| cfg!(target_family = "wasm"));
    let Some(root) = root.filter(|_| listening.get() != Some(name)) else { return slot.cancel() };
    slot.schedule(Box::new(move || {
        let listener = Closure::<dyn Fn(JsValue)>::new(move |event| {
            handler.call(Event::new(Rc::new(DomEvent(event))).into());
        });
        let controller = js::listen_to_window(root, name, listener.as_ref());
        listening.set(Some(name));
        Some(Box::new(move || {
            js::invoke(&controller, "abort");
            drop(listener);
        }))
    }));
}
