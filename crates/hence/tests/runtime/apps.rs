//! Whole apps, written as someone who knows React would write them.

use hence::prelude::*;
use hence_testing::{Screen, by, render, test};

#[derive(Clone, PartialEq)]
struct Todo {
    id: u32,
    title: String,
    is_done: bool,
}

enum Action {
    Add(String),
    Toggle(u32),
    Rename(u32, String),
    ClearDone,
}

fn reduce(todos: &mut Vec<Todo>, action: Action) -> Update<Action> {
    match action {
        Action::Add(title) => {
            let id = todos.last().map_or(0, |last| last.id + 1);
            todos.push(Todo { id, title, is_done: false });
        }
        Action::Toggle(id) => todos.iter_mut().for_each(|todo| todo.is_done ^= todo.id == id),
        Action::Rename(id, title) if title.is_empty() => todos.retain(|todo| todo.id != id),
        Action::Rename(id, title) => {
            todos
                .iter_mut()
                .filter(|todo| todo.id == id)
                .for_each(|todo| todo.title = title.clone());
        }
        Action::ClearDone => todos.retain(|todo| !todo.is_done),
    }
    Update::render()
}

#[component]
fn Item(todo: Todo, dispatch: Dispatch<Action>) -> Element {
    let (is_editing, set_editing) = use_state(|| false);
    let Todo { id, title, is_done } = todo;
    let edit = move || set_editing.set(true);
    let save = move |title: String| {
        dispatch.send(Action::Rename(id, title.trim().into()));
        set_editing.set(false);
    };
    view! {
        <li class:done=is_done>
            <input type="checkbox" aria-label=&title checked=is_done on:change=move || dispatch.send(Action::Toggle(id))/>
            <span on:dblclick=edit>{&title}</span>
            {is_editing.then(|| view! {
                <input aria-label="Edit" autofocus default_value=&title
                    on:blur=move |event| save(event.value())
                    on:keydown=move |event| match event.key().as_str() {
                        "Enter" => save(event.value()),
                        "Escape" => set_editing.set(false),
                        _ => {}
                    }/>
            })}
        </li>
    }
}

#[component]
fn Choice<T: Copy + PartialEq>(
    options: Vec<T>,
    value: T,
    label: Render<T, &'static str>,
    on_pick: Callback<T>,
) -> Element {
    view! {
        {options.into_iter().map(|option| view! {
            <button aria-pressed={option == value} on:click=move || on_pick.call(option)>{label.call(option)}</button>
        })}
    }
}

#[component]
fn Todos() -> Element {
    let (todos, dispatch) = use_reducer(Vec::new, reduce);
    let (filter, set_filter) = use_state(|| None::<bool>);
    let field = use_node_ref();
    let (draft, set_draft) = use_state(String::new);
    let add = use_callback({
        let title = draft.trim().to_owned();
        move |event: SubmitEvent| {
            event.prevent_default();
            dispatch.send(Action::Add(title.clone()));
            set_draft.set(String::new());
        }
    });
    let clear = move || {
        dispatch.send(Action::ClearDone);
        field.focus();
    };
    let shown = todos.iter().filter(|todo| filter.is_none_or(|is_done| todo.is_done == is_done));
    view! {
        <form on:submit=add>
            <input aria-label="New" autofocus node_ref=field value=draft on:input=move |event| set_draft.set(event.value())/>
        </form>
        <ul>{shown.map(|todo| view! { <Item key=todo.id todo=todo.clone() {dispatch}/> })}</ul>
        <Choice options=vec![None, Some(false), Some(true)] value=filter
            label=|filter| filter.map_or("All", |is_done| if is_done { "Done" } else { "Active" })
            on_pick=move |filter| set_filter.set(filter)/>
        <button on:click=clear>"Clear"</button>
    }
}

fn titles(screen: &Screen) -> Vec<String> {
    screen.query_all(by::role("listitem")).iter().map(|item| item.text()).collect()
}

#[test]
fn todos_are_edited_in_a_field_that_takes_the_focus() {
    let screen = render(view! { <Todos/> });
    screen.focused().unwrap().type_text("a\nb\n");
    let edit = |title, keys: &[&str]| {
        screen.get(by::text(title)).double_click();
        keys.iter().for_each(|key| screen.press(key));
        assert!(screen.query(by::label("Edit")).is_none());
        titles(&screen)
    };
    assert_eq!(edit("a", &["1", "Enter"]), ["a1", "b"]);
    assert_eq!(edit("a1", &["2", "Escape"]), ["a1", "b"]);
    assert_eq!(edit("a1", &["3", "Tab"]), ["a13", "b"]);
    assert_eq!(edit("b", &["Backspace", "Enter"]), ["a13"]);
}

#[test]
fn todos_are_filtered_and_cleared() {
    let screen = render(view! { <Todos/> });
    screen.get(by::label("New")).type_text("a\nb\n");
    let click = |name| {
        screen.get(by::role("button").named(name)).click();
        titles(&screen)
    };
    assert_eq!(click("Active"), ["a", "b"]);
    screen.get(by::label("a")).click();
    assert_eq!(titles(&screen), ["b"]);
    assert_eq!(click("Done"), ["a"]);
    assert!(click("Clear").is_empty());
    assert!(screen.get(by::label("New")).is_focused());
    assert_eq!(click("All"), ["b"]);
}

#[test]
fn a_view_takes_borrowed_fields() {
    struct Field {
        hint: Option<String>,
        is_invalid: bool,
    }

    let input =
        |Field { hint, is_invalid }: &Field| view! { <input title=hint aria-invalid=is_invalid/> };
    let screen = render(input(&Field { hint: Some("Name".into()), is_invalid: true }));
    let field = screen.get(by::role("textbox"));
    assert_eq!(field.attribute("title").as_deref(), Some("Name"));
    assert_eq!(field.attribute("aria-invalid").as_deref(), Some("true"));
}
