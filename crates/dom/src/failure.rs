//! Makes a panic loud and tidy, since stable wasm cannot catch one.

use std::panic::{self, PanicHookInfo};

use hence_runtime::scope::running_component;

use crate::js;

pub fn report_panics() {
    // A debug build keeps the hook that is there, which may be a test runner's. To take it in a
    // release build would link the standard library's, which prints nothing here.
    let previous = cfg!(debug_assertions).then(panic::take_hook);
    panic::set_hook(Box::new(move |panic| {
        let message = describe(panic);
        js::crash(&wasm_bindgen::function_table(), &message);
        js::show_overlay(&message);
        if let Some(previous) = previous.as_ref().filter(|_| cfg!(debug_assertions)) {
            previous(panic);
        }
    }));
}

fn describe(panic: &PanicHookInfo<'_>) -> String {
    let message = panic.to_string();
    match running_component() {
        Some(component) => format!("<{component}> {message}"),
        None => message,
    }
}
