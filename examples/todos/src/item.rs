//! One row, whose title can be edited in place.

use hence::prelude::*;

use crate::list::{Action, Todo};

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Shown,
    Editing,
    /// A key ended the edit, so the focus goes back to the button that began it.
    Returned,
}

#[component]
pub fn Item(todo: Todo, dispatch: Dispatch<Action>) -> Element {
    let (mode, set_mode) = use_state(|| Mode::Shown);
    let (field, edit_button) = (use_node_ref(), use_node_ref());
    use_layout_effect(mode, move |mode| match mode {
        Mode::Shown => {}
        Mode::Editing => {
            field.focus();
            field.select();
        }
        Mode::Returned => edit_button.focus(),
    });

    let save = move |title, next| {
        dispatch.send(Action::Rename(todo.id, title));
        set_mode.set(next);
    };
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        _ if event.is_composing() => {}
        "Enter" => {
            // Or the same key would press the button that gets the focus.
            event.prevent_default();
            save(event.value(), Mode::Returned);
        }
        "Escape" => set_mode.set(Mode::Returned),
        _ => {}
    };
    view! {
        <li class:done=todo.is_done>
            {if mode == Mode::Editing {
                view! {
                    <input
                        type="text"
                        aria-label="Title"
                        default_value=&todo.title
                        node_ref=field
                        on:keydown=on_key
                        on:blur=move |event| save(event.value(), Mode::Shown)
                    />
                }
            } else {
                view! {
                    <label>
                        <input
                            type="checkbox"
                            checked=todo.is_done
                            on:change=move || dispatch.send(Action::Toggle(todo.id))
                        />
                        {&todo.title}
                    </label>
                }
            }}
            <button
                aria-label=format!("Edit {}", todo.title)
                node_ref=edit_button
                on:click=move || set_mode.set(Mode::Editing)
            >
                "Edit"
            </button>
            <button
                aria-label=format!("Remove {}", todo.title)
                on:click=move || dispatch.send(Action::Remove(todo.id))
            >
                "Remove"
            </button>
        </li>
    }
}
