//! A query of a page ten times as large takes at most 15 times the work.
//!
//! The page in memory allocates for each look at an element, so bytes stand for those looks.

use std::panic::{AssertUnwindSafe, catch_unwind};

use hence::prelude::*;
use hence_testing::{by, render};

use crate::memory::assert_allocates_linearly;

fn fields(count: usize) -> Element {
    let row = |n| {
        let (id, heading) = (format!("field-{n}"), format!("heading-{n}"));
        view! {
            <label for=id.clone()>"For " {n}</label> <input {id} form="form"/>
            <label>"Around " {n} <input id="same"/></label>
            <h2 id=heading.clone()>"Heading " {n}</h2> <textarea aria-labelledby=heading/>
            <button>"Button " {n}</button>
        }
    };
    view! { <form id="form"><button>"Send"</button></form> {(0..count).map(row)} }
}

#[test]
fn by_each_kind_of_label() {
    for text in ["For 7", "Around 7", "Heading 7"] {
        assert_allocates_linearly(20, |count| _ = render(fields(count)).get(by::label(text)));
    }
}

#[test]
fn by_role_and_name() {
    for (role, name) in [("button", "Button 7"), ("textbox", "For 7"), ("textbox", "Heading 7")] {
        let query = by::role(role).named(name);
        assert_allocates_linearly(20, |count| _ = render(fields(count)).get(query.clone()));
    }
}

#[test]
fn a_failure_that_lists_every_name() {
    assert_allocates_linearly(20, |count| {
        let screen = render(fields(count));
        assert!(catch_unwind(AssertUnwindSafe(|| screen.get(by::role("link")))).is_err());
    });
}

#[test]
fn the_controls_that_name_their_form() {
    assert_allocates_linearly(20, |count| {
        let screen = render(fields(count));
        screen.get(by::text("Send")).click();
        assert_eq!(screen.navigations().len(), 1);
    });
}

#[test]
fn the_choice_among_many_options() {
    assert_allocates_linearly(100, |count| {
        let options =
            (0..count).map(|n| view! { <option selected={n == 7}>"Option " {n}</option> });
        let screen = render(view! { <select>{options}</select> });
        let html = screen.get(by::display_value("Option 7")).html();
        assert_eq!(html.matches("selected").count(), 1);
    });
}
