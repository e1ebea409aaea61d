//! The page's `stage.js`.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = stage)]
extern "C" {
    pub fn log(line: &str);
    pub fn screen() -> String;
    pub fn focused() -> String;
    pub fn status(key: &str) -> String;
    #[wasm_bindgen(js_name = whenAnswered)]
    fn call_when_answered(key: &str, then: JsValue);
    pub fn work();
    pub fn read() -> i32;
    pub fn write(value: i32);
    pub fn subscribe(listener: &Closure<dyn Fn()>);
    pub fn unsubscribe(listener: &Closure<dyn Fn()>);
}

pub fn when_answered(key: &str, then: impl FnOnce() + 'static) {
    call_when_answered(key, Closure::once_into_js(then));
}

macro_rules! say {
    ($($format:tt)+) => {
        $crate::stage::log(&format!($($format)+))
    };
}
pub(crate) use say;
