//! The smallest Hence app.

use hence::prelude::*;

/// A number, and buttons that change it by `step`.
#[component]
pub fn Counter(#[prop(default = 1)] step: i32) -> Element {
    let (count, set_count) = use_state(|| 0);
    view! {
        <div class="counter">
            <button on:click=move |_| set_count.set(count - step)>"-"</button>
            <output data-testid="count">{count}</output>
            <button on:click=move |_| set_count.set(count + step)>"+"</button>
        </div>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <Counter/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
