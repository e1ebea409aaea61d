//! Content that is hidden in the document, by `Suspense` or by `Activity`.

use hence::Activity;
use hence::prelude::*;

use crate::parts::*;
use crate::transitions::tabs;

pub fn scenario(name: &str) -> Option<Element> {
    let odd = |n: i32| n % 2 == 1;
    Some(match name {
        "suspended content keeps its scroll position, modal state and frames" => {
            stepped(|n| view! { <Wait><Fragile/><Data id=n/></Wait> })
        }
        "suspended text and styles come back" => stepped(|n| {
            let display = if n == 0 { "flex" } else { "grid" };
            view! { <Wait>"text" {n} <p style:display=display>"styled"</p> <Data id=n/></Wait> }
        }),
        "an activity keeps its scroll position, modal state and frames" => {
            stepped(move |n| view! { <Activity hidden=odd(n)><Fragile/></Activity> })
        }
        "an activity keeps state and undoes effects" => stepped(move |n| {
            view! { <Activity hidden=odd(n)><Probe name="outer"><Counter name="a"/></Probe></Activity> }
        }),
        "an activity detaches refs" => stepped(move |n| {
            view! { <Activity hidden=odd(n)><Referred/></Activity> }
        }),
        "an activity starts hidden" => stepped(move |n| {
            view! { <Activity hidden={!odd(n)}><Counter name="a"/></Activity> }
        }),
        "an activity changes while hidden" => stepped(|n| {
            let rows = (0..=n).map(|row| view! { <p key=row>"row" {row}</p> });
            view! { <Activity hidden={n == 1 || n == 2}>{rows} <Probe name="a" value=n/></Activity> }
        }),
        "activities nest" => stepped(move |n| {
            view! {
                <Activity hidden={n == 2 || n == 3}>
                    <Counter name="a"/>
                    <Activity hidden={n == 1 || n == 2}><Counter name="b"/></Activity>
                </Activity>
            }
        }),
        "an activity hides its portals" => stepped(move |n| {
            view! { <Activity hidden=odd(n)><Portal to="aside"><Counter name="a"/></Portal></Activity> }
        }),
        "a hidden activity loads without a fallback"
        | "an activity is shown before it has loaded" => stepped(
            |n| view! { <Wait><p>"page"</p><Activity hidden={n == 0}><Data id=1/></Activity></Wait> },
        ),
        "a transition waits for an activity that it shows" => tabs(
            |n| view! { <Wait><p>"tab" {n}</p><Activity hidden={n == 0}><Data id=1/></Activity></Wait> },
        ),
        _ => return None,
    })
}

/// What only the document remembers. The stage's `disturb` and `inspect` know these ids.
#[component]
fn Fragile() -> Element {
    view! {
        <div id="scroller"><p>"long"</p></div>
        <dialog id="modal"></dialog>
        <iframe id="frame"></iframe>
    }
}

#[component]
fn Referred() -> Element {
    let tell = use_callback(|element| say_ref("p", element));
    view! { <p node_ref=tell>"referred"</p> }
}
