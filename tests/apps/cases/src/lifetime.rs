//! Unmounting, batching, leaks and limits.

use std::time::Duration;

use hence::prelude::*;
use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::page::{Props, call_hook, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    Some(match name {
        "nothing" => Element::none(),
        "request" => view! { <Request/> },
        "batch" => view! { <Batch/> },
        "churn" => view! { <Churn turn=props.number("turn")/> },
        "runaway" => view! { <Runaway is_layout=props.flag("layout")/> },
        "siblings" => view! {
            <ul>{(0..props.number("count")).map(|index| view! { <li key=index on:click=move || log(&index.to_string())>{index}</li> })}</ul>
        },
        "nested" => view! { <Nested depth=props.number("depth") text=props.text("text")/> },
        _ => return None,
    })
}

/// Holds the function that aborts a fetch.
struct AbortOnDrop(Function);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.call0(&JsValue::NULL).unwrap_throw();
    }
}

#[component]
fn Request() -> Element {
    let (_, dispatch) = use_reducer(
        || (),
        |(), action: &'static str| {
            log(action);
            match action {
                "start" => Update::render().future(async {
                    let _request = AbortOnDrop(call_hook("fetch", &JsValue::NULL).unchecked_into());
                    hence::sleep(Duration::from_secs(3600)).await;
                    "timed out"
                }),
                _ => Update::render(),
            }
        },
    );
    let (_, set_count) = use_state(|| 0);
    use_layout_effect((), move |()| {
        let late = move || {
            dispatch.send("late");
            set_count.update(|_| log("late update"));
        };
        call_hook("keep", &Closure::<dyn Fn()>::new(late).into_js_value());
    });
    view! { <button on:click=move || dispatch.send("start")>"Load"</button> }
}

#[component]
fn Batch() -> Element {
    let (count, set_count) = use_state(|| 1);
    log(&format!("render {count}"));
    let add = move |_: MouseEvent| {
        set_count.update(|count| *count += 1);
        set_count.update(|count| *count *= 10);
        set_count.update(|count| *count += 3);
    };
    view! { <button title=count on:click=add>{count}</button> <output>{count}</output> }
}

/// Each turn has new handlers, effects, futures, keys and portal content.
#[component]
fn Churn(turn: u32) -> Element {
    let (_, dispatch) = use_reducer(
        || (),
        |(), ()| Update::skip().latest("wait", hence::sleep(Duration::from_secs(3600))),
    );
    use_effect(turn, move |_| dispatch.send(()));
    let (field, label) = (use_node_ref(), format!("{turn:07}"));
    let held = label.clone();
    view! {
        <button on:click=move || log(&held)>"Turn " {&label}</button>
        <input key=turn node_ref=field value=&label on:input=|| ()/>
        <Portal to="#outside"><p key=turn {..attributes! { on:keydown=|| () }}>{label}</p></Portal>
    }
}

#[component]
fn Runaway(is_layout: bool) -> Element {
    let (count, set_count) = use_state(|| 0);
    use_layout_effect(EveryRender, move |_| {
        if is_layout {
            set_count.set(count + 1);
        }
    });
    use_effect(EveryRender, move |_| {
        if !is_layout {
            set_count.set(count + 1);
        }
    });
    view! { <button on:click=|| log("alive")>{count}</button> }
}

#[component]
fn Nested(depth: u32, text: String) -> Element {
    match depth {
        0 => view! { <button on:click=|| log("deep")>{text}</button> },
        _ => view! { <div><Nested depth=depth - 1 text=text/></div> },
    }
}
