//! A to-do list: a reducer, typed routes, a custom hook and `localStorage`.

mod item;
mod list;
mod storage;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use hence::prelude::*;
use hence::router::{History, Link, Redirect, Routable, Router, use_route};

use item::Item;
use list::{Action, Todo};
use storage::{LocalStorage, Storage, use_saved_todos};

#[derive(Clone, Copy, PartialEq, Routable)]
enum Filter {
    #[route("/")]
    All,
    #[route("/active")]
    Active,
    #[route("/done")]
    Done,
}

impl Filter {
    fn shows(self, todo: &Todo) -> bool {
        match self {
            Self::All => true,
            Self::Active => !todo.is_done,
            Self::Done => todo.is_done,
        }
    }
}

#[component]
fn Todos(storage: Rc<dyn Storage>) -> Element {
    let (todos, dispatch, problem) = use_saved_todos(storage);
    let Some(filter) = use_route::<Filter>() else {
        return view! { <Redirect to=Filter::All/> };
    };
    let left = todos.iter().filter(|todo| !todo.is_done).count();
    let rows: Vec<_> = todos
        .iter()
        .filter(|todo| filter.shows(todo))
        .map(|todo| view! { <Item key=todo.id todo=todo.clone() {dispatch}/> })
        .collect();
    view! {
        <div class="todos">
            {problem.map(|problem| view! { <p role="alert">{problem}</p> })}
            <NewTodo on_add=move |title| dispatch.send(Action::Add(title))/>
            {if rows.is_empty() {
                view! { <p class="empty">"Nothing here."</p> }
            } else {
                view! { <ul>{rows}</ul> }
            }}
            <footer>
                <p role="status">{left} " left"</p>
                <nav aria-label="Filter">
                    <Link to=Filter::All>"All"</Link>
                    <Link to=Filter::Active>"Active"</Link>
                    <Link to=Filter::Done>"Done"</Link>
                </nav>
                <button disabled={left == todos.len()} on:click=move || dispatch.send(Action::ClearDone)>
                    "Clear done"
                </button>
            </footer>
        </div>
    }
}

#[component]
fn NewTodo(on_add: Callback<String>) -> Element {
    let (title, set_title) = use_state(String::new);
    view! {
        <form on:submit=move |event| {
            event.prevent_default();
            on_add.call(title.clone());
            set_title.set(String::new());
        }>
            <input
                type="text"
                aria-label="New to-do"
                placeholder="What needs doing?"
                value=&title
                on:input=move |event| set_title.set(event.value())
            />
            <button>"Add"</button>
        </form>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    let todos = view! { <Todos storage=Rc::new(LocalStorage)/> };
    hence::mount("#root", view! { <Router history=History::hash()>{todos}</Router> })?;
    Ok(())
}
