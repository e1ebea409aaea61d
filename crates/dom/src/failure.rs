//! Makes a panic loud and tidy, since stable wasm cannot catch one.

use std::panic::{self, PanicHookInfo};

use hence_runtime::scope::Scope;

use crate::js;

/// Adds to the panic hook that is there, which may be a test runner's or an error tracker's.
pub fn report_panics() {
    let previous = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let message = describe(panic);
        js::crash(&message);
        js::show_overlay(&message);
        previous(panic);
    }));
}

fn describe(panic: &PanicHookInfo<'_>) -> String {
    let message = panic.to_string();
    match cfg!(debug_assertions).then(|| Scope::current().name()).flatten() {
        Some(component) => format!("<{component}> {message}"),
        None => message,
    }
}
