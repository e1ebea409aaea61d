//! What `store.js` holds: an exported store.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::convert::{Problem, problem};

type Read = fn() -> Result<JsValue, Problem>;
type Send = fn(JsValue) -> Result<(), Problem>;
type Subscribe = fn(Box<dyn Fn()>);

/// An exported store.
#[wasm_bindgen(skip_typescript)]
pub struct HenceStore {
    read: Read,
    send: Send,
    subscribe: Subscribe,
}

impl HenceStore {
    /// Takes functions, so that this crate need not link stores.
    pub fn new(read: Read, send: Send, subscribe: Subscribe) -> Self {
        Self { read, send, subscribe }
    }
}

#[wasm_bindgen]
impl HenceStore {
    /// A copy of the state.
    #[wasm_bindgen(skip_typescript)]
    pub fn read(&self) -> Result<JsValue, JsValue> {
        (self.read)()
    }

    /// Reduces an action, or sets the value.
    #[wasm_bindgen(skip_typescript)]
    pub fn send(&self, action: JsValue) -> Result<(), JsValue> {
        (self.send)(action)
    }

    /// Calls `changed` after every change, for ever.
    #[wasm_bindgen(skip_typescript)]
    pub fn subscribe(&self, changed: Function) {
        (self.subscribe)(Box::new(move || drop(changed.call0(&JsValue::UNDEFINED))));
    }
}

/// The `send` of a derived value.
pub fn refuse_action(_: JsValue) -> Result<(), Problem> {
    Err(problem("", "a derived value takes no actions".into()))
}
