//! A form and a keyed list. `tests.rs` tests them without a browser.

mod notebook;

use hence::prelude::*;
use notebook::{Action, Notebook, reduce};

/// A list of notes, and a field that adds to it.
#[component]
pub fn Notes(
    /// The notes to start with.
    #[prop(default)]
    initial: Vec<String>,
) -> Element {
    let (notebook, dispatch) = use_reducer(|| Notebook::new(initial), reduce);
    let field = use_node_ref();
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch.send(Action::Add);
        field.focus();
    };
    let notes = notebook.notes.iter().enumerate().map(|(index, note)| {
        let id = note.id;
        // The button is about to go, and would take the keyboard focus with it.
        let remove = move |event: MouseEvent| {
            dispatch.send(Action::Remove(id));
            if event.click_count() == 0 {
                field.focus();
            }
        };
        view! {
            <li key=id data-testid=format!("note-{index}")>
                <span>{&note.text}</span>
                <button aria-label=format!("Remove {}", note.text) on:click=remove>
                    <Icon path="M5 5l10 10M15 5L5 15"/>
                </button>
            </li>
        }
    });
    let summary = match notebook.notes.len() {
        0 => "No notes yet".into(),
        1 => "1 note".into(),
        count => format!("{count} notes"),
    };
    view! {
        <div class="notes">
            <form on:submit=add>
                <input
                    node_ref=field
                    aria-label="New note"
                    placeholder="Add new note here"
                    autocomplete="off"
                    value=&notebook.draft
                    on:input=move |event| dispatch.send(Action::Type(event.value()))
                />
                <button aria-label="Add note" data-testid="add-note-button">
                    <Icon path="M10 4v12M4 10h12"/>
                </button>
            </form>
            <ul>{notes}</ul>
            <p role="status">{summary}</p>
        </div>
    }
}

#[component]
fn Icon(path: &'static str) -> Element {
    view! { <svg viewBox="0 0 20 20" aria-hidden="true"><path d=path/></svg> }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    let initial = vec!["Water the tomatoes".into(), "Return the library books".into()];
    hence::mount("#root", view! { <Notes {initial}/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
