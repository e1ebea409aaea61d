//! The functions of `js/root.js`.

use wasm_bindgen::prelude::*;

include!(concat!(env!("OUT_DIR"), "/import_from_js.rs"));

/// The root and the reason, then the block, hole, entry and event of a handler.
pub type Entry = Closure<dyn Fn(u32, u32, u32, u32, JsValue) -> bool>;

import_from_js! {
    pub fn select(selector: &str) -> JsValue;
    pub fn open(root: u32, container: &JsValue, entry: &Entry) -> u32;
    pub fn close(root: u32);
    pub fn crash(message: &str);
    pub fn report(root: u32, severity: u32, message: &str);
    #[wasm_bindgen(js_name = setFallback)]
    pub fn set_fallback(root: u32, fallback: &JsValue);
    pub fn stash(object: &JsValue);
    pub fn apply(root: u32, words: &[u32], text: &str);
    pub fn wake(root: u32);
    #[wasm_bindgen(js_name = afterPaint)]
    pub fn after_paint(root: u32);
    pub fn now() -> f64;
    #[wasm_bindgen(js_name = wakeAt)]
    pub fn wake_at(root: u32, time: f64);
    #[wasm_bindgen(js_name = elementAt)]
    pub fn element_at(root: u32, block: u32, hole: u32) -> JsValue;
    pub fn invoke(object: &JsValue, method: &str);
    #[wasm_bindgen(js_name = readText)]
    pub fn read_text(event: &JsValue, field: &str) -> String;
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
