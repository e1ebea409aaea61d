//! [`use_window_event`].

use std::cell::Cell;
use std::rc::Rc;

use hence_runtime::__private::Timing;
use hence_runtime::event::Event;
use hence_runtime::scope::Scope;
use wasm_bindgen::prelude::*;

use crate::host::DomEvent;

// Imported here rather than from `js/`, all of which every app ships.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = addEventListener)]
    fn add_listener(name: &str, listener: &JsValue);
    #[wasm_bindgen(js_name = removeEventListener)]
    fn remove_listener(name: &str, listener: &JsValue);
}

/// Calls the latest `handler` for each event of this name that reaches the window, such as
/// `resize`, `online` or `keydown`, until the component unmounts.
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
    if listening.get() == Some(name) || !cfg!(target_family = "wasm") {
        return slot.cancel();
    }
    slot.schedule(Box::new(move || {
        let listener = Closure::<dyn Fn(JsValue)>::new(move |event| {
            handler.call(Event::new(Rc::new(DomEvent(event))).into());
        });
        add_listener(name, listener.as_ref());
        listening.set(Some(name));
        Some(Box::new(move || remove_listener(name, listener.as_ref())))
    }));
}
