//! What `store.js` holds: an exported store.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

use crate::convert::{Problem, problem};

type Read = fn() -> Result<JsValue, Problem>;
type Write = fn(JsValue) -> Result<(), Problem>;
type Subscribe = fn(Box<dyn Fn()>);

/// An exported store.
#[wasm_bindgen(skip_typescript)]
pub struct HenceStore {
    read: Read,
    send: Write,
    subscribe: Subscribe,
}

impl HenceStore {
    /// Takes functions, so that this crate need not link stores.
    pub fn new(read: Read, send: Write, subscribe: Subscribe) -> Self {
        Self { read, send, subscribe }
    }
}

#[wasm_bindgen]
impl HenceStore {
    /// `[a copy of the state]`, or `[undefined, problem]`.
    #[wasm_bindgen(skip_typescript)]
    pub fn read(&self) -> Array {
        match (self.read)() {
            Ok(state) => Array::of1(&state),
            Err(problem) => Array::of2(&JsValue::UNDEFINED, &problem),
        }
    }

    /// Reduces an action, or sets the value. Returns what is wrong with it, if anything.
    #[wasm_bindgen(skip_typescript)]
    pub fn send(&self, action: JsValue) -> JsValue {
        (self.send)(action).err().unwrap_or_default()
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
