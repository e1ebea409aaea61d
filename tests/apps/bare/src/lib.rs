//! A page without Hence, for the tests of the test harness.

use wasm_bindgen::prelude::*;

/// The cargo profile that this module was built with.
#[wasm_bindgen]
pub fn profile() -> String {
    if cfg!(debug_assertions) { "dev" } else { "release" }.into()
}
