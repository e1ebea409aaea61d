//! What the scenarios are built from.

use hence::HostElement;
use hence::prelude::*;
use hence::scope::Scope;
use wasm_bindgen::closure::Closure;

use crate::stage::{self, say};

#[hook]
pub fn use_passive_probe(name: &'static str, value: i32) {
    use_effect(value, move |_| {
        say!("effect {name} {value}");
        move || say!("undo effect {name} {value}")
    });
}

#[hook]
pub fn use_probe(name: &'static str, value: i32) {
    use_layout_effect(value, move |_| {
        say!("layout {name} {value}");
        move || say!("undo layout {name} {value}")
    });
    use_passive_probe(name, value);
}

/// Logs its effects and their clean-ups.
#[component]
pub fn Probe(name: &'static str, #[prop(default)] value: i32, children: Element) -> Element {
    use_probe(name, value);
    view! { <div>{name} {value} {children}</div> }
}

/// Logs its renders too.
#[component]
pub fn Loud(name: &'static str, #[prop(default)] value: i32, children: Element) -> Element {
    say!("render {name} {value}");
    use_probe(name, value);
    view! { <div>{name} {value} {children}</div> }
}

#[component]
pub fn Button(#[prop(into)] id: String, on_press: Callback) -> Element {
    let name = id.clone();
    let press = move |_: MouseEvent| {
        say!("press {name}");
        on_press.call(());
    };
    view! { <button id=id on:click=press></button> }
}

/// Shows whether state was kept.
#[component]
pub fn Counter(name: &'static str) -> Element {
    let (count, set_count) = use_state(|| 0);
    use_passive_probe(name, count);
    view! { <p>{name} {count} <Button id=name on_press=move || set_count.set(count + 1)/></p> }
}

#[component]
fn Stepper(show: Render<i32>) -> Element {
    let (step, set_step) = use_state(|| 0);
    view! { <Button id="next" on_press=move || set_step.set(step + 1)/> {show.call(step)} }
}

/// Shows a number that `#next` raises.
pub fn stepped(show: impl Fn(i32) -> Element + 'static) -> Element {
    view! { <Stepper show=Render::new(show)/> }
}

/// Shows a number that `#go1` sets to 1 in a transition, and `#set1` urgently.
#[component]
pub fn Tabs(show: Render<i32>) -> Element {
    let (tab, set_tab) = use_state(|| 0);
    let (is_pending, transition) = use_transition();
    let buttons = (0..3).map(|to| {
        let go = move || transition.start(|| set_tab.set(to));
        view! {
            <Button id=format!("go{to}") on_press=go/>
            <Button id=format!("set{to}") on_press=move || set_tab.set(to)/>
        }
    });
    view! { <nav>{buttons} {is_pending.then_some("pending")}</nav> {show.call(tab)} }
}

/// Waits until the driver answers request `id`. Request 0 is answered from the start.
#[hook]
pub fn use_answer(id: i32) -> hence::Result<()> {
    let (scope, key) = (Scope::current(), id.to_string());
    use_memo(key.clone(), |key| {
        let scope = scope.clone();
        if stage::status(key) == "pending" {
            stage::when_answered(key, move || scope.request_render());
        }
    });
    match &*stage::status(&key) {
        "ready" => Ok(()),
        "failed" => Err(format!("no data{id}").into()),
        _ => Err(scope.suspend().into()),
    }
}

#[component]
pub fn Data(id: i32, children: Element) -> hence::Result {
    use_passive_probe("data", id);
    use_answer(id)?;
    Ok(view! { <section>"data" {id} {children}</section> })
}

/// A `Suspense` whose fallback is a [`Probe`].
#[component]
pub fn Wait(#[prop(default = "wait")] name: &'static str, children: Element) -> Element {
    view! { <Suspense fallback=view! { <Probe name=name/> }>{children}</Suspense> }
}

#[component]
pub fn Bomb(armed: bool) -> hence::Result {
    use_probe("bomb", 0);
    if armed { Err("boom".into()) } else { Ok(view! { <p>"safe"</p> }) }
}

/// An `ErrorBoundary` that logs, and that the button with its name resets.
#[component]
pub fn Catch(
    #[prop(default = "catch")] name: &'static str,
    #[prop(default)] also: Element,
    children: Element,
) -> Element {
    let fallback = Render::new(move |caught: Caught| {
        let (message, also) = (caught.to_string(), also.clone());
        view! { <Probe name=name>{message} <Button id=name on_press=caught.reset/> {also}</Probe> }
    });
    let on_error = move |caught: Caught| say!("{name} caught {caught}");
    view! { <ErrorBoundary fallback=fallback on_error=on_error>{children}</ErrorBoundary> }
}

#[hook]
pub fn use_stage_store(source: i32, select: fn(i32) -> i32) -> i32 {
    let subscribe = |&source: &i32, changed: Callback| {
        say!("subscribe {source}");
        let listener = Closure::<dyn Fn()>::new(move || changed.call(()));
        stage::subscribe(&listener);
        move || {
            say!("unsubscribe {source}");
            stage::unsubscribe(&listener);
        }
    };
    use_external_store(source, subscribe, move |_| select(stage::read()))
}

pub fn say_ref(name: &str, element: Option<HostElement>) {
    say!("{} {name}", if element.is_some() { "attach" } else { "detach" });
}
