//! Renders in the background, and content that is hidden.

use hence::Activity;
use hence::prelude::*;
use hence::scope::Scope;
use js_sys::Date;

use crate::page::{Props, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    let hidden = props.flag("hidden");
    Some(match name {
        "filter" => view! { <Filter/> },
        "suspended" => {
            view! { <Suspense fallback="wait"><Fragile/><Gate is_shut=hidden/></Suspense> }
        }
        "activity" => view! { <Activity {hidden}><Fragile/></Activity> },
        _ => return None,
    })
}

#[component]
fn Filter() -> Element {
    let (query, set_query) = use_state(String::new);
    let deferred = use_deferred_value(query.clone());
    use_layout_effect(deferred.clone(), |query| log(&format!("results for '{query}'")));
    view! {
        <input value=&query on:input=move |event| set_query.set(event.value())/>
        <output>{if deferred == query { "fresh" } else { "stale" }}</output>
        <Rows query=deferred/>
    }
}

#[component]
fn Rows(query: String) -> Element {
    (0..400).map(|index| view! { <Row {index} query=query.clone()/> }).collect()
}

/// The rows take four seconds in all for the query `a`, and no time for another.
#[component]
fn Row(index: u32, query: String) -> Element {
    let end = Date::now() + if query == "a" { 10.0 } else { 0.0 };
    while Date::now() < end {}
    if query == "a" && index == 3 {
        log("rendering 'a'");
    }
    view! { <p>{query}</p> }
}

/// It has state that only the document keeps.
#[component]
fn Fragile() -> Element {
    view! {
        "text"
        <div id="scroller" style="height: 20px; overflow: auto"><p style="height: 200px">"long"</p></div>
        <dialog></dialog>
        <iframe></iframe>
    }
}

#[component]
fn Gate(is_shut: bool) -> hence::Result {
    if is_shut { Err(Scope::current().suspend().into()) } else { Ok(Element::none()) }
}
