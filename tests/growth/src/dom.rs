//! Workloads for the DOM host and hydration.

use hence::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

const ROWS: &str = "rows beside text, each replaced in its own commit";
const BOUNDARIES: &str = "unmounting Suspense boundaries";
const LINES: &str = "hydrating lines of one text";

pub const WORKLOADS: &[(&str, usize)] = &[(ROWS, 1_000), (BOUNDARIES, 2_000), (LINES, 2_000)];

pub fn prepare(name: &str, size: usize) -> Option<Box<dyn FnOnce()>> {
    let document = web_sys::window()?.document()?;
    let container = document.get_element_by_id("root")?;
    // The browser's layout is not what is measured.
    container.set_attribute("hidden", "").ok()?;
    Some(match name {
        ROWS => {
            let rows = (0..size).map(|_| view! { <Flip/> });
            hence::mount(&container, view! { <div>{size} {rows}</div> }).ok()?;
            let first = container.query_selector("b").ok()?;
            let rows: Vec<_> =
                std::iter::successors(first, |it| it.next_element_sibling()).collect();
            Box::new(move || rows.iter().for_each(|row| row.unchecked_ref::<HtmlElement>().click()))
        }
        BOUNDARIES => {
            let rows = (0..size).map(|_| view! { <Suspense fallback="…"><Flip/></Suspense> });
            let root = hence::mount(&container, rows.collect()).ok()?;
            Box::new(move || root.unmount())
        }
        _ => {
            let lines: Vec<_> = (0..size).map(|line| format!("line {line}\n")).collect();
            container.set_inner_html(&format!("<pre>{}</pre>", lines.concat()));
            Box::new(move || {
                assert!(hence::hydrate(&container, view! { <pre>{lines}</pre> }).is_ok())
            })
        }
    })
}

#[component]
fn Flip() -> Element {
    let (is_flipped, set_flipped) = use_state(|| false);
    if is_flipped {
        view! { <i/> }
    } else {
        view! { <b on:click=move || set_flipped.set(true)/> }
    }
}
