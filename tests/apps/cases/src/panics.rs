//! A component that panics where the test says, and has work under way when it does.

use std::time::Duration;

use hence::prelude::*;
use wasm_bindgen::prelude::*;

use crate::page::{Props, call_hook, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    Some(match name {
        "fragile" => view! { <Ticker/> <Fragile place=props.text("place")/> },
        "counter" => view! { <Counter label=props.text("label")/> },
        _ => return None,
    })
}

fn fail_in(place: &str, here: &str) {
    if place == here {
        panic!("broke in the {here} <b>");
    }
}

#[component]
fn Fragile(place: String) -> Element {
    let places = ["render", "handler", "reducer", "layout effect", "effect", "future"];
    let chosen = places.into_iter().find(|known| *known == place).unwrap_or_default();
    let (is_pressed, dispatch) = use_reducer(
        || false,
        move |is_pressed, ()| {
            fail_in(chosen, "reducer");
            *is_pressed = true;
            Update::render().future(async move {
                hence::sleep(Duration::from_millis(1)).await;
                fail_in(chosen, "future");
                std::future::pending().await
            })
        },
    );
    fail_in(&place, "first render");
    let armed = if *is_pressed { chosen } else { "" };
    fail_in(armed, "render");
    use_layout_effect(armed, |armed| fail_in(armed, "layout effect"));
    use_effect(armed, |armed| fail_in(armed, "effect"));
    view! {
        <div on:click=|| log("parent")>
            <button on:click=move || {
                fail_in(chosen, "handler");
                if chosen.is_empty() {
                    throwing();
                }
                dispatch.send(());
            }>"Break"</button>
        </div>
        <Portal to="#outside"><p>"In a portal"</p></Portal>
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = hooks)]
    fn throwing();
}

/// Renders on a timer of its own, and whenever the page calls the function that it is given.
#[component]
fn Ticker() -> Element {
    let (ticks, dispatch) = use_reducer(
        || 0,
        |ticks, ()| {
            *ticks += 1;
            log("tick");
            Update::render().latest("tick", hence::sleep(Duration::from_millis(20)))
        },
    );
    let tick = use_callback(move |()| {
        log("called");
        dispatch.send(());
    });
    use_window_event("resize", |_: Event| log("resized"));
    use_layout_effect((), move |()| {
        dispatch.send(());
        call_hook("keep", &Closure::<dyn Fn()>::new(move || tick.call(())).into_js_value());
    });
    view! { <output>{*ticks}</output> }
}

#[component]
fn Counter(label: String) -> Element {
    let (count, set_count) = use_state(|| 0);
    view! { <button on:click=move || set_count.set(count + 1)>{label} {count}</button> }
}
