//! Two roots that share a store, which JavaScript can also write to and subscribe to.

use hence::prelude::*;
use hence::store::{Derived, Global, Store, Subscription, use_selector, use_store};

static COUNT: Global<Store<u32>> = Global::new(Store::default);
static DOUBLE: Global<Derived<u32>> = Global::new(|| Derived::new(|| COUNT.get() * 2));

#[hook]
fn use_render_count() -> u32 {
    let renders = use_ref(|| 0);
    let count = renders.get().unwrap_or(0) + 1;
    renders.set(count);
    count
}

#[component]
fn Count() -> Element {
    let count = *use_store(&COUNT);
    view! { <button data-testid="count" on:click=|_| add()>{count}</button> }
}

#[component]
fn Double() -> Element {
    let double = *use_store(&DOUBLE);
    view! { <p data-testid="double" data-renders=use_render_count()>{double}</p> }
}

#[component]
fn Tens() -> Element {
    let tens = use_selector(&COUNT, |count| count / 10);
    view! { <p data-testid="tens" data-renders=use_render_count()>{tens}</p> }
}

/// Adds one to the count.
#[wasm_bindgen]
pub fn add() {
    COUNT.update(|count| *count += 1);
}

/// Subscribed until JavaScript frees it.
#[wasm_bindgen]
pub struct Watcher {
    _subscription: Subscription,
}

/// Calls `listener` with each new double.
#[wasm_bindgen]
pub fn watch(listener: js_sys::Function) -> Watcher {
    let tell = move |&double: &u32| _ = listener.call1(&listener, &double.into());
    Watcher { _subscription: DOUBLE.subscribe(tell) }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#left", view! { <Count/> })?;
    hence::mount("#right", view! { <Double/> <Tens/> })?;
    Ok(())
}
