//! Waits on JavaScript's clock, for a future that no root runs.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

use wasm_bindgen::prelude::*;

use crate::scope::timers::{Clock, Timers};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn performance_now() -> f64;
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, delay: f64) -> JsValue;
    #[wasm_bindgen(js_name = clearTimeout)]
    fn clear_timeout(timeout: &JsValue);

    type FunctionTable;
    #[wasm_bindgen(method)]
    fn get(table: &FunctionTable, index: usize) -> JsValue;
}

thread_local! {
    static TIMERS: Timers = Timers::default();
    static TIMEOUT: Cell<Option<JsValue>> = const { Cell::new(None) };
}

/// Ends after `length` milliseconds.
pub fn wait(length: f64) -> impl Future<Output = ()> {
    let timer = TIMERS.with(|timers| timers.start(length, &Page));
    let mut is_first = true;
    poll_fn(move |context| {
        if !std::mem::take(&mut is_first) && Page.now() >= timer.deadline {
            return Poll::Ready(());
        }
        timer.waker.set(Some(context.waker().clone()));
        Poll::Pending
    })
}

struct Page;

impl Clock for Page {
    fn now(&self) -> f64 {
        performance_now()
    }

    fn wake_at(&self, time: Option<f64>) {
        // A function pointer is an index into the module's table. `Closure` would add a kilobyte.
        let table: FunctionTable = wasm_bindgen::function_table().unchecked_into();
        let callback = table.get(ring as extern "C" fn() as usize);
        // A longer delay overflows, and fires at once.
        let delay = |time: f64| (time - self.now()).ceil().min(i32::MAX.into());
        if let Some(last) = TIMEOUT.replace(time.map(|time| set_timeout(&callback, delay(time)))) {
            clear_timeout(&last);
        }
    }
}

extern "C" fn ring() {
    TIMERS.with(|timers| timers.wake_expired(&Page));
}
