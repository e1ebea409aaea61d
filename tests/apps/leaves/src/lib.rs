//! A list of leaves that each count their own clicks.

use hence::prelude::*;

#[component]
fn Leaf() -> Element {
    let (clicks, set_clicks) = use_state(|| 0);
    view! { <button on:click=move |_| set_clicks.set(clicks + 1)>{clicks}</button> }
}

/// Shows `count` leaves.
#[wasm_bindgen]
pub fn grow(count: u32) -> Result<(), JsError> {
    hence::mount("#root", (0..count).map(|key| view! { <Leaf key=key/> }).collect())?;
    Ok(())
}
