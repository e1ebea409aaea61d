use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::App;
use crate::list::{Action, List, reduce};

#[test]
fn a_blank_task_is_not_added() {
    let mut list = List::default();
    assert!(reduce(&mut list, Action::Edit("  ".into())).renders());
    assert!(!reduce(&mut list, Action::Add).renders());
    assert!(list.tasks.is_empty());
}

#[test]
fn tasks_are_added_and_ticked_off() {
    let screen = render(view! { <App/> });
    let field = screen.get(by::label("New task"));
    let status = screen.get(by::role("status"));

    field.type_text("Buy milk\nFeed the cat");
    screen.get(by::role("button").named("Add")).click();
    assert_eq!(field.value(), "");
    assert_eq!(status.text(), "2 left to do");

    screen.get(by::role("checkbox").named("Buy milk")).click();
    assert_eq!(status.text(), "1 left to do");
}
