//! Views for the tests of styles in a real browser.

pub mod compiler;

use std::rc::Rc;

use hence::prelude::*;
use hence::scope::Scope;
use hence::style::Collector;
use hence::style::{Class, Color, GlobalStyle, Length, css, global_css, px, styled};
use wasm_bindgen::JsValue;

const RED: Class = css! { color: #ff0000 };
const BLUE: Class = css! { color: #0000ff };
const PAGE: GlobalStyle = global_css! { [id] { color: #008000; margin-left: 7px } };

const CARD: Class = css!(
    r"
    font-size: 10px;
    padding: 1em;
    container-type: inline-size;
    animation: fade 100s;
    &:hover { color: #0ef }
    &:-moz-focusring { top: 0 }
    @media (max-width: 400px) { padding: 2em }
    & > b { @container (width > 500px) { font-weight: 300 } }
    @keyframes fade { from, to { opacity: 0.5 } }
    "
);

styled! {
    /// A button.
    Button(tone: Color, #[prop(default = px(4))] gap: Length) = <button type="button"> {
        color: $tone;
        padding: $gap;
        margin: 1px;
    }
}

styled! { Field = <input/> { width: 50px } }

#[component]
fn Form() -> Element {
    let (clicks, set_clicks) = use_state(|| 0);
    let field = use_node_ref();
    let attributes = attributes! {
        id="button" class="own" style:order=clicks aria-pressed={clicks > 0}
        on:click=move |_| {
            set_clicks.set(clicks + 1);
            field.focus();
        }
    };
    let extra = (clicks > 0).then_some(css! { margin: 9px });
    view! {
        <Button tone=Color::rgb(clicks, 0, 0) class=extra {..attributes}>"Go"</Button>
        <Field node_ref=field class="plain" id="field"/>
    }
}

#[component]
fn Tinted(id: &'static str, color: Option<Color>, children: Element) -> Element {
    view! { <div id=id {..css! { background-color: $color }}>{children}</div> }
}

#[component]
fn Part(name: String) -> Element {
    match name.as_str() {
        "red" => view! { <p id="red" class=RED/> },
        "blue" => view! { <p id="blue" class=BLUE/> },
        "page" => PAGE.into(),
        "card" => view! { <div id="card" class=CARD><b>"Card"</b></div> },
        "composed" => view! { <p id="red-blue" {..RED + BLUE}/> <p id="blue-red" {..BLUE + RED}/> },
        "joined" => view! { <p id="joined" class=[RED.name(), BLUE.name()].join(" ")/> },
        "form" => view! { <Form/> },
        "portal" => view! { <Portal to="body"><p id="portal" class=BLUE/></Portal> },
        "nested" => view! {
            <Tinted id="outer" color=Color::hex(0xff_00_00)>
                <Tinted id="none"/>
                <Tinted id="inner" color=Color::hex(0x00_00_ff)/>
            </Tinted>
        },
        "many" => view! {
            {(0..10_000).map(|n| view! { <Tinted id="many" color=Color::hex(n)/> })}
        },
        text => view! { <p id="text" {..css! { &::before { content: $text } }}/> },
    }
}

#[component]
fn Parts(names: Vec<String>, collector: Option<Rc<Collector>>) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| collector.map(|collector| scope.provide(collector)));
    view! { {names.into_iter().map(|name| view! { <Part name=name/> })} }
}

/// Mounts the named parts in `target`.
#[wasm_bindgen]
pub fn show(target: &JsValue, names: Vec<String>) -> Result<(), JsError> {
    hence::mount(target, view! { <Parts names=names/> })?;
    Ok(())
}

/// Mounts the named parts in `target`, and shows them through a portal to `elsewhere`.
#[wasm_bindgen]
pub fn show_elsewhere(
    target: &JsValue,
    elsewhere: &JsValue,
    names: Vec<String>,
) -> Result<(), JsError> {
    let (root, to) = (hence::Root::new(target)?, hence::portal_target(elsewhere));
    for count in 1..=names.len() {
        root.render(
            view! { <Portal to=to.clone()><Parts names=names[..count].to_vec()/></Portal> },
        );
    }
    Ok(())
}

/// Mounts a view that is built outside any component.
#[wasm_bindgen]
pub fn show_loose(target: &JsValue) -> Result<(), JsError> {
    hence::mount(target, view! { <p id="red" class=RED/> })?;
    Ok(())
}

/// The `<style>` elements that a server streams, if each part arrives after the last.
#[wasm_bindgen]
pub fn streamed(target: &JsValue, names: Vec<String>, nonce: &str) -> Result<Vec<String>, JsError> {
    let (root, collector) = (hence::Root::new(target)?, Rc::new(Collector::new()));
    let chunk = |name| {
        root.render(view! { <Parts names=vec![name] collector=collector.clone()/> });
        collector.take_element(Some(nonce))
    };
    Ok(names.into_iter().map(chunk).collect())
}
