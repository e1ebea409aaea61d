//! Runs natively, and in a browser when built for wasm.

use std::cell::RefCell;
use std::rc::Rc;

use calculator::Calculator;
use hence::prelude::*;
use hence_testing::{Screen, by, render, test};

fn click(screen: &Screen, names: &str) {
    for name in names.split(' ') {
        screen.get(by::role("button").named(name)).click();
    }
}

fn display(screen: &Screen) -> String {
    screen.get(by::role("status")).text()
}

#[test]
fn follows_precedence_and_reports_the_result() {
    let results = Rc::new(RefCell::new(Vec::new()));
    let record = results.clone();
    let screen = render(view! { <Calculator on_result=move |it| record.borrow_mut().push(it)/> });
    click(&screen, "3 add 5 multiply 6 subtract 2 divide 4 equals");
    assert_eq!(display(&screen), "32.5");
    assert_eq!(*results.borrow(), ["32.5"]);
}

#[test]
fn recovers_from_dividing_by_zero() {
    let screen = render(view! { <Calculator/> });
    click(&screen, "1 divide 0 equals");
    assert!(display(&screen).contains("zero"), "{}", screen.html());
    click(&screen, "7");
    assert_eq!(display(&screen), "7");
}

#[test]
fn takes_typed_keys() {
    let screen = render(view! { <Calculator/> });
    screen.get(by::role("group").named("Calculator")).focus();
    for key in [".", "1", "+", ".", "2", "Enter"] {
        screen.press(key);
    }
    assert_eq!(display(&screen), "0.3");
}

#[test]
fn enter_is_equals_after_a_click_but_presses_a_button_that_was_tabbed_to() {
    let screen = render(view! { <Calculator/> });
    click(&screen, "4 add 7");
    screen.press("Enter");
    assert_eq!(display(&screen), "11");
    screen.press("Tab");
    screen.press("Enter");
    assert_eq!(display(&screen), "8");
}
