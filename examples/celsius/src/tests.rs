//! Runs natively, and in a browser when built for wasm.

use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::Converter;

#[test]
fn converts_on_each_key() {
    let screen = render(view! { <Converter/> });
    let (celsius, fahrenheit) =
        (screen.get(by::label("Celsius")), screen.get(by::test_id("fahrenheit")));
    assert_eq!(fahrenheit.text(), "?°F");
    celsius.type_text("100");
    assert_eq!(fahrenheit.text(), "212.00°F");
    celsius.press("Backspace");
    assert_eq!(fahrenheit.text(), "50.00°F");
    celsius.clear();
    assert_eq!(fahrenheit.text(), "?°F");
}

#[test]
fn leaves_the_text_as_it_was_typed() {
    let screen = render(view! { <Converter/> });
    let celsius = screen.get(by::label("Celsius"));
    celsius.type_text(" −17,5 ");
    assert_eq!(celsius.value(), " −17,5 ");
    assert_eq!(screen.get(by::test_id("fahrenheit")).text(), "0.50°F");
}

#[test]
fn names_the_cause_of_an_error() {
    let screen = render(view! { <Converter/> });
    let celsius = screen.get(by::label("Celsius"));
    celsius.fill("warm");
    assert_eq!(screen.get(by::test_id("fahrenheit")).text(), "error");
    assert_eq!(celsius.attribute("aria-invalid").as_deref(), Some("true"));
    screen.get(by::role("status")).get(by::text(by::containing("not a number")));
}
