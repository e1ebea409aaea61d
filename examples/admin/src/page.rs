//! Parts that the pages share.

use hence::fetch::FetchError;
use hence::prelude::*;

use crate::browser;

/// Names the page and its tab. It takes the focus, so that a screen reader announces a new page
/// and the keyboard goes on from there.
#[component]
pub fn Heading(#[prop(into)] title: String) -> Element {
    let heading = use_node_ref();
    use_layout_effect((), move |()| heading.focus());
    use_effect(title.clone(), |title| browser::set_title(title));
    view! { <h2 tabindex="-1" node_ref=heading>{title}</h2> }
}

pub fn loading() -> Element {
    view! { <p class="card empty" role="status">"Loading..."</p> }
}

pub fn failure(error: &FetchError, retry: Callback) -> Element {
    view! {
        <div class="problem" role="alert">
            <span>"This could not be loaded: " {error.to_string()} "."</span>
            <button type="button" on:click=retry>"Retry"</button>
        </div>
    }
}

pub fn count(number: usize, noun: &str) -> Element {
    view! { {number} " " {noun} {(number != 1).then_some("s")} }
}
