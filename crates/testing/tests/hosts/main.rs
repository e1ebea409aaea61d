//! Each test runs on the page in memory and in Chromium, which keeps the two alike.

mod fields;
mod focus;
mod forms;
mod pointer;
mod queries;
mod screens;
mod waiting;

use std::cell::RefCell;

use hence::prelude::*;

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn log(entry: impl ToString) {
    LOG.with_borrow_mut(|log| log.push(entry.to_string()));
    hence_testing::before_next_test(|| drop(LOG.take()));
}

/// What was logged since the last call.
fn logged() -> String {
    LOG.take().join(" ")
}

/// Logs the clicks, edits, submissions and changes of focus inside it.
#[component]
fn Spy(children: Element) -> Element {
    view! {
        <div
            on:click=|| log("click")
            on:input=|| log("input")
            on:change=|| log("change")
            on:focusin=|| log("focusin")
            on:focusout=|| log("focusout")
            on:submit=|event| {
                event.prevent_default();
                log("submit");
            }
        >
            {children}
        </div>
    }
}
