//! What the views get from the test, and tell it.

#![cfg_attr(not(debug_assertions), allow(dead_code))]

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = log, js_name = push)]
    pub fn log(entry: &str);
}

/// Calls the function that the test has put in `hooks`, if it has.
pub fn call_hook(name: &str, argument: &JsValue) -> JsValue {
    let hook = Props(Props(js_sys::global().into()).raw("hooks")).raw(name);
    hook.dyn_ref::<Function>()
        .map_or(JsValue::UNDEFINED, |hook| hook.call1(&JsValue::NULL, argument).unwrap_throw())
}

/// A plain object.
#[derive(Clone, PartialEq)]
pub struct Props(pub JsValue);

impl Props {
    pub fn raw(&self, name: &str) -> JsValue {
        Reflect::get(&self.0, &name.into()).unwrap_or_default()
    }

    pub fn object(&self, name: &str) -> Option<JsValue> {
        Some(self.raw(name)).filter(|value| !value.is_undefined())
    }

    pub fn maybe(&self, name: &str) -> Option<String> {
        self.raw(name).as_string()
    }

    pub fn text(&self, name: &str) -> String {
        self.maybe(name).unwrap_or_default()
    }

    pub fn flag(&self, name: &str) -> bool {
        self.raw(name).is_truthy()
    }

    pub fn number(&self, name: &str) -> u32 {
        self.raw(name).as_f64().unwrap_or_default() as u32
    }

    pub fn list(&self, name: &str) -> Vec<String> {
        let items = self.raw(name).dyn_into::<Array>().unwrap_or_default();
        items.iter().filter_map(|item| item.as_string()).collect()
    }
}
