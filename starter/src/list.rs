//! The app's state, and what each action does to it.

use hence::prelude::*;

#[derive(Clone, Default)]
pub struct List {
    pub draft: String,
    pub tasks: Vec<Task>,
    last_id: u32,
}

#[derive(Clone)]
pub struct Task {
    pub id: u32,
    pub title: String,
    pub is_done: bool,
}

pub enum Action {
    Edit(String),
    Add,
    Toggle(u32),
}

impl List {
    pub fn left(&self) -> usize {
        self.tasks.iter().filter(|task| !task.is_done).count()
    }
}

pub fn reduce(list: &mut List, action: Action) -> Update<Action> {
    match action {
        Action::Edit(draft) => list.draft = draft,
        Action::Add if list.draft.trim().is_empty() => return Update::skip(),
        Action::Add => {
            list.last_id += 1;
            list.tasks.push(Task {
                id: list.last_id,
                title: list.draft.trim().into(),
                is_done: false,
            });
            list.draft.clear();
        }
        Action::Toggle(id) => {
            if let Some(task) = list.tasks.iter_mut().find(|task| task.id == id) {
                task.is_done = !task.is_done;
            }
        }
    }
    Update::render()
}
