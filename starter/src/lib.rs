//! A to-do list: one component over one reducer.

mod list;

use hence::prelude::*;
use list::{Action, List, reduce};

#[component]
fn App() -> Element {
    let (list, dispatch) = use_reducer(List::default, reduce);
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch.send(Action::Add);
    };
    let rows = list.tasks.iter().map(|task| {
        let id = task.id;
        view! {
            <li key=id>
                <label>
                    <input
                        type="checkbox"
                        checked=task.is_done
                        on:change=move |_| dispatch.send(Action::Toggle(id))
                    />
                    {&task.title}
                </label>
            </li>
        }
    });
    view! {
        <form on:submit=add>
            <input
                aria-label="New task"
                placeholder="What needs doing?"
                value=&list.draft
                on:input=move |event| dispatch.send(Action::Edit(event.value()))
            />
            <button>"Add"</button>
        </form>
        <ul>{rows}</ul>
        <p role="status">{list.left()} " left to do"</p>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <App/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
