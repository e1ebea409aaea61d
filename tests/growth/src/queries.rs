//! Workloads for the queries of `hence-testing`.

use hence::prelude::*;
use hence_testing::{by, render};

const LABEL: &str = "`by::label` among fields";
const NAME: &str = "`by::role` and `named` among buttons";

pub const WORKLOADS: &[(&str, usize)] = &[(LABEL, 200), (NAME, 500)];

pub fn prepare(name: &str, size: usize) -> Option<Box<dyn FnOnce()>> {
    let (row, query): (fn(usize) -> Element, _) = match name {
        LABEL => (field, by::label("Field 7")),
        NAME => {
            (|n| view! { <button>"Button " {n}</button> }, by::role("button").named("Button 7"))
        }
        _ => return None,
    };
    let screen = render((0..size).map(row).collect());
    Some(Box::new(move || {
        screen.get(query);
        // To unmount it is no part of the query.
        std::mem::forget(screen);
    }))
}

fn field(n: usize) -> Element {
    let id = format!("field-{n}");
    view! { <label for=id.clone()>"Field " {n}</label> <input {id}/> }
}
