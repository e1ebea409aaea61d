//! Keeps the list between visits, and the same in every tab.

use std::rc::Rc;

use hence::prelude::*;
use wasm_bindgen::JsValue;

use crate::list::{Action, Todo, parse, reduce};

pub const KEY: &str = "hence-todos";
/// Where a value that cannot be read is copied before it is written over.
pub const BACKUP_KEY: &str = "hence-todos-unreadable";

/// The browser's `localStorage`, or a test's stand-in for it.
pub trait Storage {
    fn get(&self, key: &str) -> Result<Option<String>, Problem>;
    fn set(&self, key: &str, value: &str) -> Result<(), Problem>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Problem {
    Unreadable,
    Refused,
}

impl From<Problem> for Element {
    fn from(problem: Problem) -> Self {
        match problem {
            Problem::Unreadable => view! {
                "The saved list could not be read. A copy will be kept in localStorage as "
                <code>{BACKUP_KEY}</code> "."
            },
            Problem::Refused => {
                "The browser's storage is full or off, so changes are not saved.".into()
            }
        }
    }
}

/// The list, the way to change it, and what went wrong with saving it.
#[hook]
pub fn use_saved_todos(
    storage: Rc<dyn Storage>,
) -> (Rc<Vec<Todo>>, Dispatch<Action>, Option<Problem>) {
    let first = use_memo((), |_| load(&*storage));
    let (todos, dispatch) = use_reducer(|| Result::clone(&first).unwrap_or_default(), reduce);
    let (problem, set_problem) = use_state(|| first.as_ref().as_ref().err().copied());

    // Only changes made here are saved. Writing back another tab's could undo its next one.
    let known = use_ref(|| todos.to_vec());
    let reader = storage.clone();
    use_window_event("storage", move |_: Event| {
        if let Ok(theirs) = load(&*reader) {
            known.set(theirs.clone());
            dispatch.send(Action::Replace(theirs));
        }
    });
    use_layout_effect(todos.clone(), move |todos| {
        if known.get().as_ref() != Some(todos) {
            known.set(todos.to_vec());
            set_problem.set(save(&*storage, todos).err());
        }
    });
    (todos, dispatch, problem)
}

fn load(storage: &dyn Storage) -> Result<Vec<Todo>, Problem> {
    storage.get(KEY)?.map_or(Ok(Vec::new()), |json| parse(&json).ok_or(Problem::Unreadable))
}

fn save(storage: &dyn Storage, todos: &[Todo]) -> Result<(), Problem> {
    if let Some(unreadable) = storage.get(KEY)?.filter(|json| parse(json).is_none()) {
        storage.set(BACKUP_KEY, &unreadable)?;
    }
    storage.set(KEY, &miniserde::json::to_string(todos))
}

pub struct LocalStorage;

#[wasm_bindgen(js_namespace = localStorage)]
extern "C" {
    #[wasm_bindgen(catch, js_name = getItem)]
    fn get_item(key: &str) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch, js_name = setItem)]
    fn set_item(key: &str, value: &str) -> Result<(), JsValue>;
}

impl Storage for LocalStorage {
    fn get(&self, key: &str) -> Result<Option<String>, Problem> {
        get_item(key).map_err(|_| Problem::Refused)
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Problem> {
        set_item(key, value).map_err(|_| Problem::Refused)
    }
}
