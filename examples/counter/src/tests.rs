//! Runs natively, and in a browser when built for wasm.

use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::Counter;

#[test]
fn counts_up_and_below_zero() {
    let screen = render(view! { <Counter/> });
    let count = screen.get(by::test_id("count"));
    assert_eq!(count.text(), "0");
    screen.get(by::role("button").named("+")).click();
    assert_eq!(count.text(), "1");
    screen.get(by::role("button").named("-")).double_click();
    assert_eq!(count.text(), "-1");
}

#[test]
fn keeps_its_count_when_the_step_changes() {
    let screen = render(view! { <Counter step=5/> });
    let plus = screen.get(by::role("button").named("+"));
    plus.press("Enter");
    screen.rerender(view! { <Counter step=10/> });
    plus.press("Space");
    assert_eq!(screen.get(by::role("status")).text(), "15");
}
