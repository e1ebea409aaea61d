//! A text field that filters slow rows. `bench/peers/typing-react` is the same app in React.

use std::rc::Rc;

use hence::prelude::*;

#[wasm_bindgen(raw_module = "../rows.js")]
extern "C" {
    fn burn();
}

#[component]
fn Row(label: Rc<str>, query: Rc<str>) -> Element {
    burn();
    let found = label.split_once(&*query);
    view! { {found.map(|(before, after)| view! { <li>{before}<mark>{&*query}</mark>{after}</li> })} }
}

#[component]
fn Results(labels: Rc<[Rc<str>]>, query: Rc<str>) -> Element {
    let rows = labels.iter().enumerate().map(|(id, label)| {
        view! { <Row key=id label=label.clone() query=query.clone()/> }
    });
    view! { <ul data-query={&*query}>{rows}</ul> }
}

#[component]
fn Search(labels: Rc<[Rc<str>]>) -> Element {
    let (query, set_query) = use_state(String::new);
    let deferred = use_deferred_value(Rc::<str>::from(query.as_str()));
    view! {
        <input aria-label="Search" value=query on:input=move |event| set_query.set(event.value())/>
        <Results labels=labels query=deferred/>
    }
}

/// Shows the field, and a row for each label.
#[wasm_bindgen]
pub fn show(labels: Vec<String>) -> Result<(), JsError> {
    let labels: Rc<[Rc<str>]> = labels.into_iter().map(Rc::from).collect();
    hence::mount("#root", view! { <Search labels=labels/> })?;
    Ok(())
}
