//! What the screen does while a transition renders or waits.

use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};
use crate::state::Consumer;
use crate::transitions::{page, tabs};

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "text, attributes and effects wait" => tabs(|n| {
            view! { <h1 title=n>"tab" {n}</h1> <Wait>{page(n)}</Wait> <Probe name="title" value=n/> }
        }),
        "list items wait" => tabs(|n| {
            let rows = (0..=n).rev().map(|row| view! { <p key=row>"row" {row}</p> });
            view! { {rows} <Wait>{page(n)}</Wait> }
        }),
        "context waits, also for a reader that mounts meanwhile" => {
            let readers = stepped(|step| {
                view! { <Reader/> {(step > 0).then(|| view! { <Reader/> })} }
            });
            tabs(
                move |n| view! { <Provider value=n>{readers.clone()} <Wait>{page(n)}</Wait></Provider> },
            )
        }
        "text stays until what replaces it is ready" => tabs(|n| {
            let content = if n == 0 { "text".into() } else { page(n) };
            view! { <Wait><div>{content}</div></Wait> }
        }),
        "a waiting component goes on rendering" => tabs(|n| view! { <Wait><Owner id=n/></Wait> }),
        "an urgent update hides what a transition waits behind" => {
            stepped(|step| tabs(move |n| view! { <Wait><Data id={n + step * 5}/></Wait> }))
        }
        "transitions with no state in common end apart" => {
            view! { {tabs(|n| view! { <Wait>{page(n)}</Wait> })} <Second/> }
        }
        "transitions with a state in common end together" => view! { <Entangled/> },
        "an error ends a transition" => tabs(|n| {
            let old = stepped(|step| view! { <Catch><Bomb armed={step == 1}/></Catch> });
            view! { <Wait>{if n == 0 { old } else { page(n) }}</Wait> }
        }),
        "a transition yields" => tabs(|n| (0..3).map(|_| view! { <Slow n=n/> }).collect()),
        "a deferred value is current in a transition" => tabs(|n| view! { <Deferred n=n/> }),
        "a deferred value lags until it commits" => stepped(|n| view! { <Results n=n/> }),
        "a handler sees the props on screen" => tabs(|n| {
            let tell = move || say!("tab {n}");
            view! { <Button id="tell" on_press=tell/> <Wait>{page(n)}</Wait> }
        }),
        "a reducer's state waits" => view! { <Reduced/> },
        "a new boundary's fallback suspends" => tabs(|n| {
            let inner = view! { <Suspense fallback=view! { <Data id=2/> }><Data id=1/></Suspense> };
            view! { <Wait><Consumer name="reader"/> {(n == 1).then_some(inner)}</Wait> }
        }),
        _ => return None,
    })
}

#[component]
fn Reader() -> Element {
    view! { <p>"read" {use_context::<i32>()}</p> }
}

#[component]
fn Owner(id: i32) -> hence::Result {
    let (count, set_count) = use_state(|| 0);
    use_answer(id)?;
    Ok(view! { <p>"own" {count} <Button id="own" on_press=move || set_count.set(count + 1)/></p> })
}

#[component]
fn Second() -> Element {
    let (n, set_n) = use_state(|| 0);
    view! {
        <Button id="second" on_press=move || hence::start_transition(|| set_n.set(1))/>
        <p key=n>"second" {n}</p>
    }
}

#[component]
fn Slow(n: i32) -> Element {
    if n > 0 {
        stage::work();
    }
    view! { <p>{n}</p> }
}

#[component]
fn Deferred(n: i32) -> Element {
    let deferred = use_deferred_value(n);
    view! { <p>{n} {deferred}</p> }
}

#[component]
fn Results(n: i32) -> Element {
    let deferred = use_deferred_value(n);
    view! { <p>{if deferred == n { "fresh" } else { "stale" }}</p> <Wait><Data id=deferred/></Wait> }
}

#[component]
fn Entangled() -> Element {
    let ((id, set_id), (shared, set_shared)) = (use_state(|| 0), use_state(|| 0));
    let (other, set_other) = use_state(|| 0);
    let raise = move |set: SetState<i32>| {
        start_transition(|| [set, set_shared].into_iter().for_each(|set| set.update(|n| *n += 1)));
    };
    view! {
        <Button id="slow" on_press=move || raise(set_id)/>
        <Button id="quick" on_press=move || raise(set_other)/>
        <p>"shared" {shared} "other" {other}</p>
        <Wait><Data id=id/></Wait>
    }
}

#[component]
fn Reduced() -> Element {
    let (id, dispatch) = use_reducer(
        || 0,
        |id, step: i32| {
            *id += step;
            Update::render()
        },
    );
    view! {
        <Button id="send" on_press=move || start_transition(|| dispatch.send(1))/>
        <Counter name="a"/> <p>"id" {*id}</p> <Wait><Data id={*id}/></Wait>
    }
}
