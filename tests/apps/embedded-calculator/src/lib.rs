//! Two calculators inside another crate's form.

use calculator::Calculator;
use hence::prelude::*;

#[component]
fn Order() -> Element {
    let (log, set_log) = use_state(Vec::<String>::new);
    let note = move |line: String| set_log.update(|log| log.push(line));
    view! {
        <form on:submit=move |event| {
            event.prevent_default();
            note("submitted".into());
        }>
            <Calculator id_prefix="a-" on_result=note/>
            <Calculator id_prefix="b-"/>
            <p id="log">{log.join(" ")}</p>
        </form>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#order", view! { <Order/> })?;
    Ok(())
}
