//! Makes a panic loud and tidy, since stable wasm cannot catch one.

use std::panic::{self, PanicHookInfo};

use hence_runtime::scope::{running_component, set_halted};
use hence_runtime::view::append_integer;

use crate::js;

pub fn report_panics() {
    // A debug build keeps the hook that is there, which may be a test runner's. To take it in a
    // release build would link the standard library's, which prints nothing here.
    let previous = cfg!(debug_assertions).then(panic::take_hook);
    panic::set_hook(Box::new(move |panic| {
        set_halted(true);
        let message = describe(panic);
        js::crash(&wasm_bindgen::function_table(), &message);
        js::show_overlay(&message);
        if let Some(previous) = previous.as_ref().filter(|_| cfg!(debug_assertions)) {
            previous(panic);
        }
    }));
}

/// As the standard library words it, but without the formatting code that that would link.
fn describe(panic: &PanicHookInfo<'_>) -> String {
    let mut message = String::new();
    if let Some(component) = running_component() {
        message = format!("<{component}> ");
    }
    message.push_str("panicked at ");
    if let Some(location) = panic.location() {
        message.push_str(location.file());
        for number in [location.line(), location.column()] {
            message.push(':');
            append_integer(&mut message, false, number.into());
        }
    }
    message.push_str(":\n");
    message.push_str(panic.payload_as_str().unwrap_or_default());
    message
}
