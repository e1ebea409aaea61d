//! What `js/mount.js` and `js/hydrate.js` export.

use wasm_bindgen::prelude::*;

// Numbers are `i32` because wasm-bindgen then imports the function with no wrapper.
#[cfg_attr(not(feature = "hydrate"), wasm_bindgen(module = "/bundle/mount.js"))]
#[cfg_attr(feature = "hydrate", wasm_bindgen(module = "/bundle/hydrate.js"))]
extern "C" {
    #[wasm_bindgen(js_name = freeNumber)]
    pub fn free_number() -> i32;
    pub fn open(root: i32, target: &JsValue, table: &JsValue, entry: i32) -> i32;
    pub fn close(root: i32);
    pub fn crash(table: &JsValue, message: &str);
    pub fn report(root: i32, severity: i32, message: &str);
    #[wasm_bindgen(js_name = setFallback)]
    pub fn set_fallback(root: i32, fallback: &JsValue);
    pub fn stash(object: &JsValue);
    #[wasm_bindgen(js_name = stash)]
    pub fn stash_number(number: f64);
    #[cfg(not(feature = "hydrate"))]
    pub fn apply(root: i32, words: &[u32], text: &str);
    #[cfg(feature = "hydrate")]
    #[wasm_bindgen(js_name = applyOrAdopt)]
    pub fn apply(root: i32, words: &[u32], text: &str);
    #[cfg(feature = "hydrate")]
    #[wasm_bindgen(js_name = startHydrating)]
    pub fn start_hydrating(root: i32, target: &JsValue, warns: bool) -> JsValue;
    #[cfg(feature = "hydrate")]
    #[wasm_bindgen(js_name = carriedText)]
    pub fn carried_text(root: i32, key: &str) -> Option<String>;
    #[cfg(feature = "hydrate")]
    #[wasm_bindgen(js_name = finishHydrating)]
    pub fn finish_hydrating(root: i32);
    pub fn wake(root: i32);
    #[wasm_bindgen(js_name = afterPaint)]
    pub fn after_paint(root: i32);
    #[wasm_bindgen(js_name = afterInput)]
    pub fn after_input(root: i32);
    #[wasm_bindgen(js_name = hasInput)]
    pub fn has_input() -> bool;
    pub fn now() -> f64;
    #[wasm_bindgen(js_name = wakeAt)]
    pub fn wake_at(root: i32, time: f64);
    #[wasm_bindgen(js_name = elementAt)]
    pub fn element_at(root: i32, block: i32, hole: i32) -> JsValue;
    #[wasm_bindgen(js_name = currentEvent)]
    pub fn current_event() -> JsValue;
    #[wasm_bindgen(js_name = listenToWindow)]
    pub fn listen_to_window(root: i32, name: &str, handler: &JsValue) -> JsValue;
    pub fn invoke(object: &JsValue, method: &str);
    #[wasm_bindgen(js_name = readText)]
    pub fn read_text(event: &JsValue, field: &str, buffer: &mut [u8]) -> usize;
    #[wasm_bindgen(js_name = readNumber)]
    pub fn read_number(event: &JsValue, field: &str) -> f64;
}

#[wasm_bindgen]
extern "C" {
    pub type DocumentFragment;

    #[wasm_bindgen(constructor)]
    pub fn new() -> DocumentFragment;
}

#[cfg(debug_assertions)]
#[wasm_bindgen(module = "/js/overlay.js")]
extern "C" {
    #[wasm_bindgen(js_name = showOverlay)]
    pub fn show_overlay(message: &str);
}

#[cfg(not(debug_assertions))]
pub fn show_overlay(_message: &str) {}
