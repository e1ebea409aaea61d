//! The list, and all that can happen to it.

use hence::prelude::*;
use miniserde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub struct Todo {
    /// Higher than that of the item before it.
    pub id: u32,
    pub title: String,
    pub is_done: bool,
}

pub enum Action {
    Add(String),
    Toggle(u32),
    Rename(u32, String),
    Remove(u32),
    ClearDone,
    Replace(Vec<Todo>),
}

pub fn reduce(todos: &mut Vec<Todo>, action: Action) -> Update<Action> {
    match action {
        // Renaming to nothing keeps the old title.
        Action::Add(title) | Action::Rename(_, title) if title.trim().is_empty() => {
            return Update::skip();
        }
        Action::Add(title) => {
            let id = todos.last().map_or(0, |last| last.id + 1);
            todos.push(Todo { id, title: title.trim().into(), is_done: false });
        }
        Action::Toggle(id) => edit(todos, id, |todo| todo.is_done = !todo.is_done),
        Action::Rename(id, title) => edit(todos, id, |todo| todo.title = title.trim().into()),
        Action::Remove(id) => todos.retain(|todo| todo.id != id),
        Action::ClearDone => todos.retain(|todo| !todo.is_done),
        Action::Replace(others) => *todos = others,
    }
    Update::render()
}

fn edit(todos: &mut [Todo], id: u32, change: impl FnOnce(&mut Todo)) {
    if let Some(todo) = todos.iter_mut().find(|todo| todo.id == id) {
        change(todo);
    }
}

/// `None` unless `json` is a list that the reducer could have made.
pub fn parse(json: &str) -> Option<Vec<Todo>> {
    let todos: Vec<Todo> = miniserde::json::from_str(json).ok()?;
    let has_room = todos.last().is_none_or(|last| last.id < u32::MAX / 2);
    (has_room && todos.is_sorted_by(|a, b| a.id < b.id)).then_some(todos)
}
