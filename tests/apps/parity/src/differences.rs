//! Where Hence differs on purpose. `docs/react-differences.md` lists these.

use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};
use crate::transitions::{page, tabs};

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "another view rebuilds" => stepped(|n| match n {
            0 => view! { <div class="off"><Counter name="a"/></div> },
            _ => view! { <div class="on"><Counter name="a"/></div> },
        }),
        "skipping needs no memo" => stepped(|_| view! { <Plain/> }),
        "change is native" => view! { <input id="field" on:change=|_| say!("change")/> },
        "focus does not bubble" => view! { <p on:focus=|_| say!("focus")><input id="field"/></p> },
        "removals clean up first" => stepped(|n| {
            view! {
                <Probe name="stays" value=n/>
                <Fragment>{(n == 0).then(|| view! { <Probe name="goes"/> })}</Fragment>
            }
        }),
        "a portal keeps state when it moves" => stepped(|n| {
            view! { <Portal to={if n == 0 { "aside" } else { "body" }}><Counter name="a"/></Portal> }
        }),
        "hidden content leaves the document" | "hiding leaves layout effects alone" => {
            stepped(|n| view! { <Wait><Probe name="a"/><Data id=n/></Wait> })
        }
        "state survives a first suspension" => view! { <Wait><Initial/><Data id=1/></Wait> },
        "without a boundary the rest shows" => view! { <Probe name="a"/><Data id=1/> },
        "a transition commits text at once" => {
            tabs(|n| view! { <Probe name="title" value=n/><Wait>{page(n)}</Wait> })
        }
        "a transition commits list items at once" => tabs(|n| {
            let rows = (0..=n).map(|row| view! { <p key=row>"row" {row}</p> });
            view! { {rows} <Wait>{page(n)}</Wait> }
        }),
        "a waiting component is frozen" => tabs(|n| view! { <Wait><Owner id=n/></Wait> }),
        "a waiting component stays in its transition" => {
            stepped(|step| tabs(move |n| view! { <Wait><Data id={n + step * 5}/></Wait> }))
        }
        "updates are not rebased" => view! { <Rebased/> },
        "transitions in a root end together" => view! {
            {tabs(|n| view! { <Wait>{page(n)}</Wait> })}
            <Second/>
        },
        "a transition renders in one task" => {
            tabs(|n| (0..3).map(|_| view! { <Slow n=n/> }).collect())
        }
        "replaced content unmounts before the reveal" => {
            stepped(|n| view! { <Wait>{page(n)}</Wait> })
        }
        "a deferred value lags in a transition too" => tabs(|n| view! { <Deferred n=n/> }),
        "a store is subscribed before paint" => view! { <Probe name="a"/><Subscriber/> },
        "inner refs detach first" => view! {
            <div node_ref=|it| say_ref("outer", it)><p node_ref=|it| say_ref("inner", it)></p></div>
        },
        "an error does not end a transition" => tabs(|n| {
            let old = stepped(|step| view! { <Catch><Bomb armed={step == 1}/></Catch> });
            view! { <Wait>{if n == 0 { old } else { page(n) }}</Wait> }
        }),
        _ => return None,
    })
}

#[component]
fn Plain() -> Element {
    say!("render");
    Element::none()
}

#[component]
fn Initial() -> Element {
    let (first, _) = use_state(|| stage::status("1"));
    view! { <p>{first}</p> }
}

#[component]
fn Owner(id: i32) -> hence::Result {
    let (count, set_count) = use_state(|| 0);
    use_answer(id)?;
    Ok(view! { <p>"own" {count} <Button id="own" on_press=move || set_count.set(count + 1)/></p> })
}

#[component]
fn Rebased() -> Element {
    let (n, set_n) = use_state(|| 1);
    let both = move || {
        hence::start_transition(|| set_n.update(|n| *n += 1));
        set_n.update(|n| *n *= 10);
    };
    view! { <Button id="both" on_press=both/> {n} }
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
fn Subscriber() -> Element {
    use_stage_store(0, |value| value).into()
}
