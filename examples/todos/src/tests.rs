use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use hence::prelude::*;
use hence::router::{History, Router};
use hence_testing::{Screen, by, render, test};

use crate::Todos;
use crate::storage::{BACKUP_KEY, KEY, Problem, Storage};

/// Holds values of up to 200 bytes.
#[derive(Default)]
struct Memory(RefCell<HashMap<String, String>>);

impl Storage for Memory {
    fn get(&self, key: &str) -> Result<Option<String>, Problem> {
        Ok(self.0.borrow().get(key).cloned())
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Problem> {
        if value.len() > 200 {
            return Err(Problem::Refused);
        }
        self.0.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }
}

fn open(storage: &Rc<Memory>, url: &str) -> Screen {
    render(view! { <Router history=History::memory(url)><Todos storage=storage.clone()/></Router> })
}

fn add(screen: &Screen, lines: &str) {
    screen.get(by::label("New to-do")).type_text(lines);
}

fn titles(screen: &Screen) -> Vec<String> {
    screen.query_all(by::role("checkbox")).iter().map(|item| item.name()).collect()
}

#[test]
fn items_are_added_filtered_cleared_and_found_again() {
    let storage = Rc::default();
    let screen = open(&storage, "/");
    add(&screen, " Tea \n  \nMilk\nEggs\n");
    screen.get(by::role("checkbox").named("Milk")).click();
    assert_eq!(screen.get(by::role("status")).text(), "2 left");
    screen.get(by::role("link").named("Active")).click();
    assert_eq!(titles(&screen), ["Tea", "Eggs"]);
    assert_eq!(titles(&open(&storage, "/done")), ["Milk"]);

    screen.get(by::role("button").named("Clear done")).click();
    screen.get(by::role("button").named("Remove Tea")).click();
    assert_eq!(titles(&open(&storage, "/no-such-filter")), ["Eggs"]);
}

#[test]
fn enter_and_leaving_save_an_edit_and_escape_does_not() {
    let screen = open(&Rc::default(), "/");
    add(&screen, "Tea\n");
    let edit = screen.get(by::text("Edit"));
    for (title, key, kept) in [
        ("Chai", "Escape", "Tea"),
        ("Chai", "Enter", "Chai"),
        (" ", "Enter", "Chai"),
        ("Maté", "Tab", "Maté"),
    ] {
        edit.click();
        screen.focused().unwrap().fill(title);
        screen.press(key);
        assert_eq!(titles(&screen), [kept]);
        assert!(edit.is_focused(), "after {key}");
    }
}

#[test]
fn a_value_that_cannot_be_read_is_reported_and_kept() {
    let item = |id: u32| format!(r#"{{"id":{id},"title":"Tea","is_done":false}}"#);
    let (repeated, last) = (format!("[{0},{0}]", item(1)), format!("[{}]", item(u32::MAX)));
    for bad in ["", "[{", "null", "[1]", &repeated, &last] {
        let storage = Rc::new(Memory::default());
        storage.set(KEY, bad).unwrap();
        let screen = open(&storage, "/");
        assert!(screen.get(by::role("alert")).text().contains("could not be read"), "{bad}");
        add(&screen, "Milk\n");
        assert_eq!(storage.get(BACKUP_KEY), Ok(Some(bad.into())));
        assert_eq!(titles(&open(&storage, "/")), ["Milk"]);
    }
}

#[test]
fn full_storage_is_reported_until_a_save_works() {
    let screen = open(&Rc::default(), "/");
    add(&screen, &("w".repeat(200) + "\n"));
    assert!(screen.get(by::role("alert")).text().contains("not saved"));
    screen.get(by::text("Remove")).click();
    assert_eq!(screen.query(by::role("alert")), None);
}
