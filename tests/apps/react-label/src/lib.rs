//! Exports that import nothing from npm, so a page can load them without a bundler.

use hence::prelude::*;
use hence::react::export;

/// The benchmark has the same component in React.
#[export]
#[component]
fn Label(text: String, count: u32) -> Element {
    view! { <p><b>{text}</b> <span>{count}</span></p> }
}

#[export]
#[derive(Clone, Debug, Default, PartialEq)]
enum Size {
    #[default]
    Small,
    ExtraLarge,
}

#[export]
#[component]
fn Stepper(
    #[prop(default = 1)] step_size: i64,
    #[prop(default)]
    #[js(type = "string[]")]
    tags: Vec<String>,
    #[prop(default)] size: Size,
    is_loud: bool,
    // An element has a property of this name too.
    _is_connected: bool,
    on_value_change: Callback<i64>,
    footer: Element,
    children: Element,
) -> Element {
    let (value, set_value) = use_state(|| 0);
    let step = move |_| {
        set_value.set(value + step_size);
        on_value_change.call(value + step_size);
    };
    view! {
        <button on:click=step>{value}</button>
        <p>{format!("{step_size} {tags:?} {size:?} {is_loud}")}</p>
        <main>{children}</main>
        <footer>{footer}</footer>
    }
}
