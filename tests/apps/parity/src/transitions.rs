//! Transitions and deferred values.

use hence::prelude::*;

use crate::parts::*;
use crate::state::Consumer;

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "the pending flag shows first" | "two transitions before a paint" => {
            tabs(|n| view! { <Probe name="tab" value=n/> })
        }
        "old content stays and works"
        | "a later transition supersedes"
        | "a transition back cancels"
        | "an urgent update overtakes"
        | "an urgent update goes back" => tabs(|n| view! { <Wait>{page(n)}</Wait> }),
        "a transition needs no boundary" => tabs(page),
        "new props suspend in place" => {
            tabs(|n| view! { <Wait><Data id=n><Counter name="a"/></Data></Wait> })
        }
        "a transition waits through a waterfall" => tabs(|n| {
            let second = view! { <Data id={n * 2}/> };
            view! { <Wait><Data key=n id=n>{second}</Data></Wait> }
        }),
        "a waterfall in place" => tabs(|n| view! { <Wait><Gate id=n/></Wait> }),
        "a new boundary shows its fallback" => tabs(|n| view! { <Wait key=n>{page(n)}</Wait> }),
        "an urgent update suspends meanwhile" => view! {
            {tabs(|n| view! { <Wait>{page(n)}</Wait> })}
            {stepped(|n| view! { <Wait name="other"><Data id={n * 5}/></Wait> })}
        },
        "a transition fails" => tabs(|n| view! { <Catch><Wait>{page(n)}</Wait></Catch> }),
        "a held page has a portal" => tabs(|n| {
            view! {
                <Wait>
                    <Fragment key=n><Portal to="aside"><p>"far" {n}</p></Portal><Data id=n/></Fragment>
                </Wait>
            }
        }),
        "a waiting transition is unmounted" => {
            stepped(|n| view! { {(n != 1).then(|| tabs(|n| view! { <Wait>{page(n)}</Wait> }))} })
        }
        "a deferred value lags" => stepped(|n| view! { <Lagging n=n/> }),
        "a deferred value suspends" => stepped(|n| view! { <Search n=n/> }),
        "a transition waits for every sibling" => tabs(|n| {
            view! {
                <Wait>{page(n)} {(n == 0).then(|| view! { <hr/> })} {(n == 1).then(|| view! { <Data id=2/> })}</Wait>
            }
        }),
        "a transition starts behind a fallback" => {
            tabs(|n| view! { <Wait><Data id={2 - n}/></Wait> })
        }
        "old content is spared the new context" | "old content catches up when it stays" => {
            routed()
        }
        "a waiting component spares its children too" | "an urgent update overtakes in place" => {
            tabs(|n| {
                view! {
                    <Provider value=n><Catch><Wait><LazyRoute id=n/></Wait></Catch></Provider>
                }
            })
        }
        "a busy page" => tabs(|n| {
            let rows = (0..3).map(|row| (row + n) % 3).map(|row| {
                view! {
                    <Suspense key=row fallback="wait"><Data key=n id={row + n}/></Suspense>
                }
            });
            view! {
                <Provider value=n>
                    <Wait>
                        <div>{rows} <Gate id=n/> {(n == 1).then(|| view! { <Portal to="aside"><Data id=3/></Portal> })}</div>
                        <Consumer name="reader"/>
                        <LazyRoute id=n/>
                    </Wait>
                </Provider>
            }
        }),
        "a replaced component is no longer waited for" | "a replaced component is wanted again" => {
            tabs(|n| view! { <Wait><Data key={n / 2} id=n/></Wait> })
        }
        "hidden children are spared the new context" => stepped(|n| {
            view! {
                <Provider value=n><Catch><Wait><LazyRoute id=n/></Wait></Catch></Provider>
            }
        }),
        _ => return None,
    })
}

pub fn tabs(show: impl Fn(i32) -> Element + 'static) -> Element {
    view! { <Tabs show=Render::new(show)/> }
}

pub fn page(n: i32) -> Element {
    view! { <Data key=n id=n><Counter name="a"/></Data> }
}

/// Has no text of its own, and learns from one answer what to ask next.
#[component]
fn Gate(id: i32) -> hence::Result {
    use_answer(id)?;
    Ok(page(id * 2))
}

#[component]
fn Lagging(n: i32) -> Element {
    let deferred = use_deferred_value(n);
    view! { <Loud name="now" value=n/> <Loud name="late" value=deferred/> }
}

#[component]
fn Search(n: i32) -> Element {
    let deferred = use_deferred_value(n);
    view! { <Probe name="query" value=n/> <Wait><Data id=deferred/></Wait> }
}

fn routed() -> Element {
    tabs(|n| view! { <Provider value=n><Catch><Wait><Route key=n id=n/></Wait></Catch></Provider> })
}

/// Like a page that reads its route's parameters, it fails under any other route.
#[component]
fn Route(id: i32) -> hence::Result {
    let route = use_context::<i32>();
    let (count, set_count) = use_state(|| 0);
    use_answer(id)?;
    if route != Some(id) {
        return Err("lost".into());
    }
    Ok(view! { <p>"route" {id} <Button id="own" on_press=move || set_count.set(count + 1)/></p> })
}

#[component]
fn LazyRoute(id: i32) -> hence::Result {
    use_answer(id)?;
    Ok(view! { <Route key=id id=id/> <Echo/> })
}

#[component]
fn Echo() -> Element {
    let route = use_context::<i32>();
    view! { <p>"echo" {route}</p> }
}
