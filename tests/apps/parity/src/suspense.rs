//! Suspense, with urgent updates.

use hence::prelude::*;

use crate::parts::*;

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "effects wait for the content" => view! {
            <Probe name="around"><Wait><Probe name="beside"/><Data id=1><Probe name="inside"/></Data></Wait></Probe>
        },
        "siblings appear together" => view! { <Wait><Data id=1/>"and"<Data id=2/></Wait> },
        "sibling boundaries appear apart" => view! {
            <Wait name="left"><Data id=1/></Wait>
            <Wait name="right"><Data id=2/></Wait>
        },
        "nested boundaries, outer first" | "nested boundaries, inner first" => view! {
            <Wait name="outer"><Data id=1/><Wait name="inner"><Data id=2/></Wait></Wait>
        },
        "a waterfall keeps one fallback" => view! { <Wait><Data id=1><Data id=2/></Data></Wait> },
        "suspending again keeps state" | "an answer that is no longer wanted" => stepped(|n| {
            view! { <Wait><Counter name="a"/><Data id=n><Counter name="b"/></Data></Wait> }
        }),
        "suspended content is removed" => stepped(|n| {
            view! { <Wait>{(n == 0).then(|| view! { <Data id=1/> })}<Counter name="a"/></Wait> }
        }),
        "a fallback suspends" => view! {
            <Wait><Suspense fallback=view! { <Data id=1/> }><Data id=2/></Suspense></Wait>
        },
        "a portal hides with its boundary" => stepped(|n| {
            view! { <Wait><Portal to="aside"><Counter name="a"/></Portal><Data id=n/></Wait> }
        }),
        "a request fails" => {
            view! { <Catch><Wait><Probe name="beside"/><Data id=1/></Wait></Catch> }
        }
        "boundaries move while they wait" => stepped(|n| {
            let rows = (0..3).map(|row| (row + n) % 3).map(|id| {
                view! {
                    <Suspense key=id fallback="wait"><Data id=id/>"end"</Suspense>
                }
            });
            view! { <div>{rows} "last"</div> }
        }),
        _ => return None,
    })
}
