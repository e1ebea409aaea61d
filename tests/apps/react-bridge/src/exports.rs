//! Rust inside React.

use std::collections::BTreeMap;
use std::rc::Rc;

use hence::prelude::*;
use hence::react::export;

use crate::note;

#[export]
#[derive(Clone, Debug, PartialEq)]
struct Order {
    order_id: u64,
    lines: Vec<Line>,
    stock: BTreeMap<String, u8>,
    gift_note: Option<String>,
    #[js(type = "number")]
    discount: Percent,
}

type Percent = u8;

#[export]
#[derive(Clone, Debug, PartialEq)]
enum Line {
    FreeSample,
    Item { unit_price: f64 },
}

#[export]
#[component]
fn Echo(order: Rc<Order>, label: Option<String>, on_echo: Option<Callback<Order>>) -> Element {
    note("render");
    let text = format!("{order:?} {label:?}");
    view! { <button on:click=move || on_echo.into_iter().for_each(|it| it.call((*order).clone()))>{text}</button> }
}

#[export]
#[component]
fn Tally(
    #[prop(default = 1)] step: i32,
    #[prop(default)] on_change: Callback<i32>,
    #[prop(default)] on_mount: Callback,
    children: Element,
) -> Element {
    note("render");
    let (count, set_count) = use_state(|| 0);
    use_layout_effect((), move |()| {
        note("mount");
        on_mount.call(());
        || note("clean up")
    });
    let add = move |_| {
        set_count.set(count + step);
        on_change.call(count + step);
    };
    view! { <button id="tally" on:click=add>{count}</button> <div>{children}</div> }
}

#[export]
#[component]
fn Rows(#[prop(into)] names: Vec<String>, cell: Render<String>) -> Element {
    view! { {names.into_iter().map(|name| view! { <tr key=name.clone()><td>{cell.call(name)}</td></tr> })} }
}

#[export]
#[component]
fn Faulty(fault: String) -> hence::Result<Element> {
    assert!(fault != "render", "broken render");
    if fault == "error" {
        "x".parse::<u8>()?;
    }
    Ok(view! { <button on:click=|| panic!("broken handler")>"Break"</button> })
}

#[export]
#[component]
fn Anything(
    value: Option<wasm_bindgen::JsValue>,
    #[prop(attributes = "p")] rest: Attributes,
) -> Element {
    view! { <p {..rest}>{if value.is_some() { "some" } else { "none" }}</p> }
}
