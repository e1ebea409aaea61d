//! Handlers that record what reaches them.

use hence::prelude::*;
use wasm_bindgen::JsValue;

use crate::page::{Props, call_hook, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    // Records the event under `label`, and stops it there if the test says so.
    let note = |label: &'static str| {
        let (stops, owner) = (props.text("stop") == label, props.text("owner"));
        move |event: Event| {
            log(&format!("{owner}{label} {}", event.name()));
            if stops {
                event.stop_propagation();
            }
        }
    };
    let click = |label| {
        let note = note(label);
        move |event: MouseEvent| note(Event::clone(&event))
    };
    Some(match name {
        "phases" => view! {
            <div on:click:capture=click("outer-capture") on:click=click("outer")>
                <button on:click:capture=click("inner-capture") on:click=click("inner")><b>"Go"</b></button>
                <button on:click=click("sibling")>"Other"</button>
            </div>
        },
        "unbubbled" => {
            let all = |label| {
                let names = props.list("events");
                names.iter().fold(Attributes::new(), |all, name| all.on(name, note(label)))
            };
            view! {
                <div {..all("parent")}>
                    <input on:focus=|| log("input focus") on:blur=|| log("input blur")/>
                    <p on:mouseenter=|| log("p mouseenter") on:mouseleave=|| log("p mouseleave")><b>"Hover"</b></p>
                    <div id="scroller" style="height: 50px; overflow: auto" on:scroll=note("scroller")>
                        <div style="height: 500px"/>
                    </div>
                    <details on:toggle=|event| log(&format!("details {}", event.new_state()))><summary>"More"</summary></details>
                    <img alt="" src=props.maybe("image") on:load=note("img") on:error=note("img")/>
                    <audio src=props.maybe("sound") on:loadedmetadata=note("audio") on:volumechange=note("audio")/>
                </div>
            }
        }
        "capture-focus" => view! {
            <div on:focus:capture=|| log("div") on:focus=|| log("never")><input on:focus=|| log("input")/></div>
        },
        "prevent" => {
            let is_on = props.flag("prevent");
            let prevent = move |event: &Event| {
                if is_on {
                    event.prevent_default();
                }
                log(&format!("{} {}", event.name(), event.default_prevented()));
            };
            view! {
                <form action="#sent" on:submit=move |event| prevent(&event)><input/></form>
                <div id="pad" style="height: 3000px" on:wheel=move |event| prevent(&event) on:touchstart=move |event| prevent(&event)/>
            }
        }
        "portal" => view! {
            <section on:click=click("section") on:click:capture=click("section-capture")>
                <div id="own" on:click=click("own")/>
                <Portal to=props.text("to")><button on:click=click("button")>"In portal"</button></Portal>
            </section>
        },
        "host" => view! {
            <div on:click=click("host") on:input=|| ()><div id="slot"/><input hidden value=props.text("owner")/></div>
        },
        "spread" => {
            let mut extra = Attributes::new();
            if let Some(title) = props.maybe("title") {
                extra = extra.set("title", title);
            }
            for name in props.list("events") {
                extra = extra.on(&name, note("spread"));
            }
            view! { <button on:click=click("own") {..extra}>"Go"</button> }
        }
        "passive" => view! {
            <div id="pad" style="height: 3000px" on:wheel:passive=|| log("passive") {..attributes! { on:touchstart:passive:capture=|| () }}>
                {props.flag("blocks").then(|| view! { <b on:wheel=|| ()/> })}
            </div>
        },
        "menu" => view! { <Menu/> },
        "self-removal" => view! { <SelfRemoval/> },
        "editor" => view! { <Editor/> },
        "order" => view! { <Order/> },
        _ => return None,
    })
}

#[component]
fn SelfRemoval() -> Element {
    let (is_shown, set_shown) = use_state(|| true);
    view! {
        <div on:click=|| log("parent")>
            {is_shown.then(|| view! { <button id="remove" on:click=move || set_shown.set(false)>"Remove"</button> })}
            {is_shown.then(|| view! {
                <button id="early" on:click:capture=move || set_shown.set(false)>"Remove early"</button>
            })}
            <button id="unmount" on:click=|| drop(call_hook("unmount", &JsValue::NULL))>"Unmount"</button>
        </div>
    }
}

/// Enter removes the focused field, and a layout effect then focuses the button.
#[component]
fn Editor() -> Element {
    let (is_editing, set_editing) = use_state(|| true);
    let button = use_node_ref();
    use_layout_effect(is_editing, move |&is_editing| {
        if !is_editing {
            log("layout effect");
            button.focus();
        }
    });
    let seen = |label: &str| {
        log(&format!(
            "{label}{}",
            call_hook("look", &JsValue::NULL).as_string().unwrap_or_default()
        ))
    };
    view! {
        <div on:focusout=move || seen("focusout") on:custom:gone=move || seen("gone")>
            {is_editing.then(|| view! {
                <input on:blur=move || seen("blur") on:keyup=move |event| if event.key() == "Enter" { set_editing.set(false) }/>
            })}
            <noisy-element state=if is_editing { "editing" } else { "done" }/>
            <button node_ref=button on:focus=move || seen("focus")>{if is_editing { "editing" } else { "done" }}</button>
        </div>
    }
}

/// The order that docs/events.md gives.
#[component]
fn Order() -> Element {
    let (count, set_count) = use_state(|| 0);
    let (field, other) = (use_node_ref(), use_node_ref());
    let click_other = move || other.get().inspect(|other| other.click());
    log(&format!("render {count}"));
    use_layout_effect(count, |count| log(&format!("layout {count}")));
    use_effect(count, move |&count| {
        log(&format!("effect {count}"));
        if count == 11 {
            click_other();
            log("effect end");
        }
    });
    view! {
        <div on:click=|| log("parent")>
            <button id="start" on:click=move || {
                set_count.update(|count| *count += 1);
                field.focus();
                click_other();
                log("handler end");
            }>{count}</button>
            <input node_ref=field on:focus=|| log("focus")/>
        </div>
        <button node_ref=other on:click=move || {
            log("other");
            set_count.update(|count| *count += 10);
        }/>
    }
}

#[component]
fn Menu() -> Element {
    let (is_open, set_open) = use_state(|| false);
    view! {
        <button on:click=move || set_open.set(true)>"Open"</button>
        {is_open.then(|| view! { <Popup on_close=move |()| set_open.set(false)/> })}
    }
}

#[component]
pub fn Popup(on_close: Callback) -> Element {
    use_window_event("click", move |_: Event| on_close.call(()));
    use_window_event("resize", |_: Event| log("resize"));
    view! { <menu/> }
}
