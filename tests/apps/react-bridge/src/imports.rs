//! React inside Rust.

use hence::prelude::*;
use hence::react::{export, import};

use crate::note;

#[export]
#[derive(Clone, PartialEq)]
struct Style {
    font_weight: u32,
}

#[export]
struct Change {
    target: Target,
}

#[export]
struct Target {
    value: String,
}

#[import("/kit.js")]
fn Themed(prefix: Option<String>, style: Option<Style>, on_render: Option<Callback>) -> Element;

#[import("/kit.js")]
fn Panel(theme: &'static str, is_open: bool, children: Element) -> Element;

#[import("/kit.js", name = "default")]
fn Field(value: String, aria_label: &'static str, on_change: Callback<Change>) -> Element;

#[import("/kit.js", name = "Tabs.Root")]
fn Tabs() -> Element;

#[export]
#[component]
fn Form() -> Element {
    let (text, set_text) = use_state(|| String::from("ad"));
    let (is_open, set_open) = use_state(|| true);
    let (has_rendered, set_rendered) = use_state(|| false);
    view! {
        <Field value=text.clone() aria_label="Name" on_change=move |it| set_text.set(it.target.value)/>
        <h1 data-rendered=has_rendered>
            <Themed
                prefix={(text != "ad").then(|| text.clone())}
                style={Style { font_weight: 700 }}
                on_render=move || set_rendered.set(true)
            />
        </h1>
        <button id="toggle" on:click=move || set_open.set(!is_open)>"Toggle"</button>
        <Panel theme="inner" {is_open}><Inside {text}/></Panel>
        <Tabs/>
    }
}

#[component]
fn Inside(text: String) -> Element {
    let (clicks, set_clicks) = use_state(|| 0);
    use_effect((), |()| || note("inside gone"));
    view! { <button id="inside" on:click=move || set_clicks.set(clicks + 1)>{text} {clicks}</button> <Themed/> }
}

#[import("/kit.js")]
fn Tally() -> Element;

#[export]
#[component]
fn Hideable(is_hidden: bool) -> Element {
    view! { <hence::Activity hidden=is_hidden><Tally/></hence::Activity> }
}

/// Mounts the form with no React around it, until the result is called.
#[wasm_bindgen]
pub fn mount_alone() -> Result<wasm_bindgen::JsValue, JsError> {
    let root = hence::mount("#root", view! { <Form/> })?;
    Ok(wasm_bindgen::closure::Closure::once_into_js(move || root.unmount()))
}
