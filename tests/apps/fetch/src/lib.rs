//! Runs the table of HTTP cases in a browser, and shows a component that listens to the window.

mod cases;

use hence::fetch::Client;
use hence::prelude::*;

/// Runs every case against the page's own origin, and gives the outcomes as JSON.
#[wasm_bindgen]
pub async fn run_cases(other_origin: String) -> String {
    cases::run(&Client::new(), &other_origin).await
}

/// The text at `url`, or the error.
#[wasm_bindgen]
pub async fn fetch_text(url: String) -> String {
    hence::fetch::get(&url).text().await.unwrap_or_else(|error| error.to_string())
}

#[component]
fn Listener(name: &'static str, on_heard: Callback<String>) -> Element {
    let (count, set_count) = use_state(|| 1);
    use_window_event(name, move |event: KeyboardEvent| {
        on_heard.call(format!("{count}:{}:{} ", event.name(), event.key()));
        set_count.set(count + 1);
    });
    Element::none()
}

#[component]
fn Page() -> Element {
    let (name, set_name) = use_state(|| Some("keydown"));
    let (heard, set_heard) = use_state(String::new);
    let hear = move |text: String| set_heard.update(move |heard| *heard += &text);
    view! {
        <button on:click=move || set_name.set(Some("keyup"))>"Switch"</button>
        <button on:click=move || set_name.set(None)>"Remove"</button>
        <output>{heard}</output>
        {name.map(|name| view! { <Listener name=name on_heard=hear/> })}
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <Page/> })?;
    Ok(())
}
