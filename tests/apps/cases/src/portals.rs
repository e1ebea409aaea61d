//! Portals to targets that come late, and to other documents and shadow trees.

use hence::prelude::*;

use crate::events::Popup;
use crate::page::{Props, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    Some(match name {
        "late-portal" => view! {
            <section on:click=|| log("section")>
                <Portal to=props.text("to")><button>"In"</button> {props.text("text")}</Portal>
            </section>
            <svg><Portal to="#layer"><circle/></Portal></svg>
            <Targets key=props.text("to") name=props.text("to")/>
        },
        "elsewhere" => view! {
            <section on:click=|| log("section")>
                <Portal to=hence::portal_target(&props.raw("target"))><Guest/></Portal>
            </section>
        },
        _ => return None,
    })
}

#[component]
fn Targets(name: String) -> Element {
    view! { <div id=name.trim_start_matches('#')/> <svg><g id="layer"/></svg> }
}

#[component]
fn Guest() -> Element {
    let (text, set_text) = use_state(String::new);
    let (is_open, set_open) = use_state(|| false);
    let button = use_node_ref();
    let open = move |event: MouseEvent| {
        let casts = [
            event.raw::<web_sys::MouseEvent>().is_some(),
            event.raw::<web_sys::KeyboardEvent>().is_some(),
            button.get().and_then(|it| it.raw::<web_sys::HtmlButtonElement>()).is_some(),
        ];
        log(&format!("{casts:?}"));
        set_open.set(true);
    };
    view! {
        <button node_ref=button on:click=open>"Open"</button>
        <select multiple on:change=|event| log(&event.values().join("+"))>
            <option>"ham"</option><option selected>"egg"</option>
        </select>
        <input value=text on:input=move |event| set_text.set(event.value().to_uppercase())/>
        <guest-element/>
        {is_open.then(|| view! {
            <Popup on_close=move |()| set_open.set(false)/>
            <Portal to="#nested"><i>"Nested"</i></Portal>
        })}
    }
}
