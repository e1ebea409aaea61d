//! What `@hence/react` asks of a whole module. Its `contract.js` says when the version must change.

use hence_dom::Root;
use wasm_bindgen::prelude::*;

/// As in the name of [`hence_contract_1`].
pub const VERSION: u32 = 1;

/// Opens a root that stays empty, so `sentinel` hears `hence:error` only if the whole module stops.
#[wasm_bindgen(skip_typescript)]
pub fn hence_contract_1(sentinel: &JsValue) {
    drop(Root::new(sentinel));
}

/// For when an exception has left Rust half way through a call. The panic's hook closes every root.
#[wasm_bindgen(skip_typescript)]
pub fn hence_stop(message: String) {
    std::panic::panic_any(message)
}
