//! Views whose cost in the DOM host must grow no faster than their size.

use hence::prelude::*;

use crate::page::Props;

pub fn view(name: &str, props: &Props) -> Option<Element> {
    let size = props.number("size");
    let rows = |row: fn() -> Element| (0..size).map(move |_| row());
    Some(match name {
        "rows-beside-text" => view! { <div>{size} {rows(|| view! { <Flip/> })}</div> },
        "texts-and-rows" => view! { <div>{rows(|| view! { <Flip has_text/> })}</div> },
        "boundaries" => rows(|| view! { <Suspense fallback="…"><Flip/></Suspense> }).collect(),
        "portals" => rows(|| view! { <Portal to="#outside"><Flip/></Portal> }).collect(),
        "late-portals" => view! {
            {rows(|| view! { <Portal to="#late"><Flip/></Portal> })}
            <div id="late"/>
        },
        "spreads-in-boundaries" => {
            let row = || view! { <Suspense><i {..attributes! { on:click=|| () }}/></Suspense> };
            rows(row).collect()
        }
        _ => return None,
    })
}

/// Changes its element when it is clicked.
#[component]
fn Flip(#[prop(default)] has_text: bool) -> Element {
    let (is_flipped, set_flipped) = use_state(|| false);
    let text = has_text.then_some(u8::from(is_flipped));
    if is_flipped {
        view! { {text} <i/> }
    } else {
        view! { {text} <b on:click=move || set_flipped.set(true)/> }
    }
}
