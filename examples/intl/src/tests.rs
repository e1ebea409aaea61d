use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::App;

#[test]
fn the_count_and_the_price_follow_the_language() {
    let screen = render(view! { <App/> });
    let unread = screen.get(by::test_id("unread"));
    assert_eq!(unread.text(), "You have 1 unread message");
    screen.get(by::label("Language")).select("de");
    screen.get(by::label("Messages")).fill("1200");
    assert_eq!(unread.text(), "Du hast 1.200 ungelesene Nachrichten");
    assert!(screen.get(by::test_id("price")).text().starts_with("1.249,50"));
}

#[test]
fn a_count_that_is_not_whole_is_refused() {
    let screen = render(view! { <App/> });
    screen.get(by::label("Messages")).fill("-2");
    assert!(screen.get(by::role("alert")).text().starts_with("Enter a whole number"));
    assert_eq!(screen.get(by::test_id("unread")).text(), "You have 1 unread message");
}
