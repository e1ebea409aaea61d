//! Batching, reducers, context and external stores.

use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "updates are batched" => view! { <Batch/> },
        "a child and its parent update together" => view! { <Parent/> },
        "a reducer takes actions in order" => view! { <Digits/> },
        "state set in a layout effect" => stepped(|n| view! { <LayoutEcho n=n/> }),
        "state set in an effect" => stepped(|n| view! { <Echo n=n/> }),
        "state set during render" => stepped(|n| view! { <Derived n=n/> }),
        "state set after unmount" => stepped(|n| view! { {(n != 1).then(|| view! { <Batch/> })} }),
        "context passes a skipped parent" => {
            stepped(|n| view! { <Provider value={n / 2}><Skipped/></Provider> })
        }
        "the nearest provider wins" => stepped(|n| {
            view! {
                <Consumer name="outside"/>
                <Provider value=n>
                    <Provider value=7><Consumer name="inner"/></Provider>
                    <Consumer name="outer"/>
                </Provider>
            }
        }),
        "a store renders only changed selections" => view! { <Whole source=0/> <Tens/> },
        "a new source subscribes again" => stepped(|n| view! { <Whole source=n/> }),
        "a store changes before the subscription" => view! { <Writer/> <Whole source=0/> },
        _ => return None,
    })
}

#[component]
fn Batch() -> Element {
    let (a, set_a) = use_state(|| 0);
    let (b, set_b) = use_state(|| 0);
    let both = move || {
        set_a.set(a + 1);
        set_a.set(a + 1);
        set_b.update(|b| *b += 1);
        set_b.update(|b| *b *= 10);
        say!("handler sees [{}]", stage::screen());
    };
    view! {
        <Button id="both" on_press=both/>
        <Button id="later" on_press=move || stage::when_answered("1", both)/>
        <Button id="same" on_press=move || set_a.set(a)/>
        <Loud name="sum" value={a + b}/>
    }
}

#[component]
fn Parent() -> Element {
    let (n, set_n) = use_state(|| 0);
    say!("render parent {n}");
    view! { <div on:click=move |_| set_n.set(n + 1)>{(n < 2).then(|| view! { <Child n=n/> })}</div> }
}

#[component]
fn Child(n: i32) -> Element {
    let (own, set_own) = use_state(|| 0);
    say!("render child {n} {own}");
    view! { {n} {own} <Button id="child" on_press=move || set_own.set(own + 1)/> }
}

#[component]
fn Digits() -> Element {
    let append = |number: &mut i32, digit: i32| {
        *number = *number * 10 + digit;
        Update::render()
    };
    let (number, dispatch) = use_reducer(|| 0, append);
    view! {
        <Button id="send" on_press=move || (1..4).for_each(|digit| dispatch.send(digit))/>
        <Loud name="number" value={*number}/>
    }
}

#[component]
fn LayoutEcho(n: i32) -> Element {
    let (echo, set_echo) = use_state(|| -1);
    use_layout_effect(n, move |&n| set_echo.set(n));
    view! { <Loud name="source" value=n/> <Loud name="echo" value=echo/> }
}

#[component]
fn Echo(n: i32) -> Element {
    let (echo, set_echo) = use_state(|| -1);
    use_effect(n, move |&n| set_echo.set(n));
    view! { <Loud name="source" value=n/> <Loud name="echo" value=echo/> }
}

#[component]
fn Derived(n: i32) -> Element {
    let (seen, set_seen) = use_state(|| -1);
    say!("render derived {n} {seen}");
    if seen != n {
        set_seen.set(n);
    }
    use_probe("derived", seen);
    view! { <Loud name="child" value=seen/> }
}

#[component]
fn Skipped() -> Element {
    say!("render skipped");
    view! { <Consumer name="a"/> <Loud name="bystander"/> <Consumer name="b"/> }
}

#[component]
pub fn Consumer(name: &'static str) -> Element {
    let value = use_context::<i32>().unwrap_or(-1);
    say!("consume {name} {value}");
    view! { <Probe name=name value=value/> }
}

#[component]
fn Whole(source: i32) -> Element {
    let value = use_stage_store(source, |value| value);
    say!("render whole {value}");
    view! { <p>{value}</p> }
}

#[component]
fn Tens() -> Element {
    let value = use_stage_store(9, |value| value / 10);
    say!("render tens {value}");
    view! { <p>{value}</p> }
}

#[component]
fn Writer() -> Element {
    use_layout_effect((), |_| stage::write(5));
    Element::none()
}
