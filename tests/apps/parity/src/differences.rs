//! Where Hence differs on purpose. `docs/react-differences.md` lists these.

use hence::Activity;
use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};
use crate::transitions::page;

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
        "hiding leaves layout effects alone" => {
            stepped(|n| view! { <Wait><Probe name="a"/><Data id=n/></Wait> })
        }
        "state survives a first suspension" => view! { <Wait><Initial/><Data id=1/></Wait> },
        "without a boundary the rest shows" => view! { <Probe name="a"/><Data id=1/> },
        "updates are not rebased" => view! { <Rebased/> },
        "replaced content unmounts before the reveal" => {
            stepped(|n| view! { <Wait>{page(n)}</Wait> })
        }
        "a store is subscribed before paint" => view! { <Probe name="a"/><Subscriber/> },
        "inner refs detach first" => view! {
            <div node_ref=|it| say_ref("outer", it)><p node_ref=|it| say_ref("inner", it)></p></div>
        },
        "hidden content updates at once" => stepped(|n| {
            view! { <Probe name="seen" value=n/> <Activity hidden><Loud name="unseen" value=n/></Activity> }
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
fn Rebased() -> Element {
    let (n, set_n) = use_state(|| 1);
    let both = move || {
        hence::start_transition(|| set_n.update(|n| *n += 1));
        set_n.update(|n| *n *= 10);
    };
    view! { <Button id="both" on_press=both/> {n} }
}

#[component]
fn Subscriber() -> Element {
    use_stage_store(0, |value| value).into()
}
