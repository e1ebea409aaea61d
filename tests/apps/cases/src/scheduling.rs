//! Work that never ends, beside a field and a button that must go on working.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;
use std::time::Duration;

use hence::prelude::*;
use hence::scope::Scope;
use hence::sleep;
use hence::store::{Global, Store, use_selector};
use js_sys::{Date, Promise};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use crate::page::{Props, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    Some(match name {
        "busy" => {
            let cost = props.number("cost");
            let loops = props.list("loops").into_iter().map(|kind| work(kind, cost));
            view! { <Controls/> {loops} }
        }
        "sleeper" => view! { <Sleeper/> },
        "folded" => (0..props.number("depth"))
            .fold(props.text("text").into(), |inner, _| view! { <b>{inner}</b> }),
        _ => return None,
    })
}

fn work(kind: String, cost: u32) -> Element {
    match &*kind {
        "spinner" => view! { <Spinner/> },
        "reloader" => view! { <Reloader/> },
        "doubling effects" => view! { <Breeder uses_futures=false/> },
        "doubling futures" => view! { <Breeder uses_futures=true/> },
        _ => view! { <Counting {kind} {cost}/> },
    }
}

#[component]
fn Controls() -> Element {
    let (text, set_text) = use_state(String::new);
    let (clicks, set_clicks) = use_state(|| 0);
    view! {
        <input value=&text on:input=move |event| set_text.set(event.value())/>
        <button on:click=move || set_clicks.set(clicks + 1)>"Count"</button>
        <output>{text} {clicks}</output>
    }
}

/// Lets other futures run. It wakes itself twice, which must not count double.
async fn pause() {
    let mut is_first = true;
    poll_fn(|context| {
        if !std::mem::take(&mut is_first) {
            return Poll::Ready(());
        }
        (0..2).for_each(|_| context.waker().wake_by_ref());
        Poll::Pending
    })
    .await;
}

/// Whose turn it is, of `ping` and `pong`, which may be in different roots.
static RALLY: Global<Store<u32>> = Global::new(Store::default);

/// Counts for ever in the way that `kind` names, and takes `cost` milliseconds over each render.
#[component]
fn Counting(kind: String, cost: u32) -> Element {
    let (count, set_count) = use_state(|| 0_u32);
    let (_, set_echo) = use_state(|| 0);
    let step = move || set_count.update(|count| *count += 1);
    let end = Date::now() + f64::from(cost);
    while Date::now() < end {}

    let side = ["ping", "pong"].iter().position(|side| *side == kind);
    let rally = use_selector(&RALLY, move |rally| side.map(|_| *rally));
    use_interval((kind == "interval").then_some(Duration::from_millis(16)), step);
    // Its update has the passive effects run at once, without a paint between.
    use_layout_effect((kind.clone(), count, rally), move |(kind, count, rally)| match &**kind {
        "effects" | "ping" | "pong" => set_echo.set(rally.unwrap_or(*count) + 1),
        "transition" => start_transition(step),
        _ => {}
    });
    let once = use_ref(|| true);
    use_async_effect((kind.clone(), count, rally), async move |(kind, _, rally)| match &**kind {
        "effects" => step(),
        "ping" | "pong" if rally.map(|it| it as usize % 2) == side => {
            RALLY.update(|rally| *rally += 1);
            step();
        }
        "other executor" if once.update(std::mem::take) == Some(true) => spawn_local(async move {
            while once.get().is_some() {
                sleep(Duration::ZERO).await;
                step();
            }
        }),
        _ => {}
    });
    use_async_effect(kind, async move |kind| {
        loop {
            match &**kind {
                "self-waking" => pause().await,
                "no sleep" => sleep(Duration::ZERO).await,
                "promises" => _ = JsFuture::from(Promise::resolve(&JsValue::NULL)).await,
                _ => return,
            }
            step();
        }
    });
    view! { <p>{count}</p> }
}

#[component]
fn Spinner() -> Element {
    use_async_effect((), async |()| {
        loop {
            pause().await;
        }
    });
    Element::none()
}

/// Starts afresh on each render, as a suspending resource does whose deps are NaN.
#[component]
fn Reloader() -> hence::Result {
    let scope = Scope::current();
    let (task, _) = scope.use_hook(|| Cell::new(None));
    task.set(Some(scope.spawn(async { Scope::current().request_render() })));
    Err(scope.suspend().into())
}

#[component]
fn Breeder(uses_futures: bool) -> Element {
    let reduce = move |(): &mut (), ()| {
        let one_more = |update: Update<()>| match uses_futures {
            true => update.future(async {}),
            false => update.effect(|dispatch| dispatch.send(())),
        };
        one_more(one_more(Update::render()))
    };
    let (_, dispatch) = use_reducer(|| (), reduce);
    use_effect((), move |()| dispatch.send(()));
    Element::none()
}

#[component]
fn Sleeper() -> Element {
    use_effect((), |()| {
        for delay in [u64::MAX, 1 << 31, 300, 100] {
            spawn_local(async move {
                sleep(Duration::from_millis(delay)).await;
                log(&delay.to_string());
            });
        }
    });
    Element::none()
}
