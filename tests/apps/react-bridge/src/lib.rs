//! What `tests/consumers.test.js` uses from React.

mod exports;
mod heap;
mod imports;
mod stores;

use hence::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Appends to the page's `log`.
    fn note(line: &str);
}
