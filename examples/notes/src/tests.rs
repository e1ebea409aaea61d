//! Runs natively, and in a browser when built for wasm.

use hence::prelude::*;
use hence_testing::{Screen, assert_snapshot, by, render, test};

use crate::Notes;

fn notes(screen: &Screen) -> Vec<String> {
    screen.query_all(by::role("listitem")).iter().map(|note| note.text()).collect()
}

#[test]
fn shows_the_initial_notes() {
    let screen = render(view! { <Notes initial=vec!["Buy milk".into()]/> });
    assert_snapshot!("one_note", screen.html());
}

#[test]
async fn adds_a_note() {
    let screen = render(view! { <Notes/> });
    let field = screen.get(by::placeholder("Add new note here"));

    field.type_text("Call the plumber");
    screen.get(by::test_id("add-note-button")).click();

    assert_eq!(screen.find(by::test_id("note-0")).await.text(), "Call the plumber");
    assert_eq!(field.value(), "");
    assert!(field.is_focused());
}

#[test]
fn enter_adds_a_note_unless_it_is_blank() {
    let screen = render(view! { <Notes/> });
    screen.get(by::label("New note")).type_text("  \n<b>Tea</b>\n");
    assert_eq!(notes(&screen), ["<b>Tea</b>"]);
    assert_eq!(screen.get(by::role("status")).text(), "1 note");
    assert!(screen.navigations().is_empty());
}

#[test]
fn removes_one_of_two_equal_notes_by_keyboard() {
    let initial = ["Tea", "Jam", "Tea"].map(String::from).to_vec();
    let screen = render(view! { <Notes {initial}/> });
    screen.get(by::test_id("note-0")).get(by::role("button").named("Remove Tea")).press("Enter");
    assert_eq!(notes(&screen), ["Jam", "Tea"]);
    assert_eq!(screen.get(by::test_id("note-0")).text(), "Jam");
    assert!(screen.get(by::role("textbox")).is_focused());
}
