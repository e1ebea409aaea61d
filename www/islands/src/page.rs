//! The page around the islands. These work only in a browser, so call them from effects and handlers.

use hence::prelude::*;

#[wasm_bindgen(module = "/js/page.js")]
extern "C" {
    pub fn data(id: &str, name: &str) -> Option<String>;
    pub fn fragment() -> String;
    #[wasm_bindgen(js_name = setFragment)]
    pub fn set_fragment(id: &str);
    #[wasm_bindgen(js_name = setShown)]
    pub fn set_shown(id: &str, is_shown: bool);
    pub fn focus(id: &str);
    pub fn theme() -> String;
    #[wasm_bindgen(js_name = setTheme)]
    pub fn set_theme(scheme: &str);
}
