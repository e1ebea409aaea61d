//! Error boundaries.

use hence::prelude::*;

use crate::parts::*;

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "an error on mount" => view! {
            <Catch><Probe name="before"/><Bomb armed/><Probe name="after"/></Catch>
            <Counter name="outside"/>
        },
        "an error on update, and reset" => stepped(|n| {
            view! { <Catch><Counter name="a"/><Probe name="b" value=n/><Bomb armed={n == 1}/></Catch> }
        }),
        "the nearest boundary catches" => stepped(|n| {
            view! {
                <Catch name="outer">
                    <Counter name="a"/>
                    <Catch name="inner"><Bomb armed={n == 1}/></Catch>
                    <Bomb armed={n == 2}/>
                </Catch>
            }
        }),
        "an error in a fallback goes outwards" => stepped(|n| {
            view! {
                <Catch name="outer">
                    <Catch name="inner" also=view! { <Bomb armed/> }><Bomb armed={n == 1}/></Catch>
                </Catch>
            }
        }),
        "a new key resets a boundary" => {
            stepped(|n| view! { <Catch key=n><Bomb armed={n == 0}/></Catch> })
        }
        "an error in a portal" => stepped(|n| {
            view! { <Catch><Portal to="aside"><Counter name="a"/><Bomb armed={n == 1}/></Portal></Catch> }
        }),
        "an error in an effect" => {
            stepped(|n| view! { <Catch><Fuse n=n/><Probe name="b" value=n/></Catch> })
        }
        "an error in the last clean-up" => stepped(|n| {
            view! { <Catch>{(n == 0).then(|| view! { <Leaver/> })}<Counter name="a"/></Catch> }
        }),
        "two errors at once" => {
            stepped(|n| view! { <Catch><Bomb armed={n == 1}/><Dud n=n/></Catch> })
        }
        "a retry in a transition" => view! { <Retry/> },
        _ => return None,
    })
}

#[component]
fn Fuse(n: i32) -> Element {
    let throw = use_throw();
    use_effect(n, move |&n| {
        if n == 1 {
            throw.call("late".into());
        }
    });
    view! { <p>{n}</p> }
}

#[component]
fn Leaver() -> Element {
    let throw = use_throw();
    use_effect((), move |_| move || throw.call("leaving".into()));
    view! { <p>"here"</p> }
}

#[component]
fn Dud(n: i32) -> hence::Result {
    if n == 1 { Err("fizz".into()) } else { Ok(Element::none()) }
}

#[component]
fn Retry() -> Element {
    let (id, set_id) = use_state(|| 1);
    let fallback = Render::new(move |caught: Caught| {
        let (message, reset) = (caught.to_string(), caught.reset);
        let retry = move || {
            set_id.set(2);
            hence::start_transition(|| reset.call(()));
        };
        view! { <p>{message} <Button id="retry" on_press=retry/></p> }
    });
    view! { <Wait><ErrorBoundary fallback=fallback><Data id=id/></ErrorBoundary></Wait> }
}
