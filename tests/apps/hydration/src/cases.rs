//! One tree for each named test.

use std::time::Duration;

use hence::Activity;
use hence::fetch::{FetchError, use_suspending_resource};
use hence::prelude::*;
use hence::ssr::{Meta, Title};

const IS_BROWSER: bool = cfg!(target_family = "wasm");
const SIDE: &str = if IS_BROWSER { "browser" } else { "server" };
const MARKUP: &str = "</script></style></noscript></title><!--<img src=x onerror=alert(1)>\"'";

pub fn named(name: &str) -> Element {
    match name {
        "texts" => {
            let (empty, text) = ("", "b");
            view! { <p>"a" {empty} {text} {["c", "d"]} "e" {empty}</p> }
        }
        "differs" => view! {
            <h1 title=SIDE>{SIDE}</h1>
            {if IS_BROWSER { view! { <b>"new"</b> } } else { view! { <i><u>"old"</u></i> } }}
            <p>"text" <div>"block"</div></p>
            <input/>
        },
        "activity" => view! { <Switched/> },
        "form" => view! { <Form/> },
        "markup" => view! {
            <Title text=MARKUP/>
            <Meta name="description" content=MARKUP/>
            <a href=" javascript:alert(1)".to_owned() title=MARKUP style:color=MARKUP>{MARKUP}</a>
            <noscript><b title=MARKUP/></noscript>
            <style>"div > a { top: 1px }"</style>
            <div dangerous_inner_html="<em>raw</em>"/>
            <Loaded label=MARKUP delay=1/>
        },
        "data" => view! {
            <Suspense fallback="slow…">
                <Loaded label="slow" delay=120>
                    <Suspense fallback="inner…"><Loaded label="inner" delay=10/></Suspense>
                </Loaded>
            </Suspense>
            <table>
                <Suspense fallback=view! { <tr><td>"row…"</td></tr> }>
                    <Gate><tr><td><Loaded label="row" delay=10/></td></tr></Gate>
                </Suspense>
            </table>
            <svg><Suspense><Gate><circle r="1"/></Gate></Suspense></svg>
        },
        "missed" => view! { <Missed/> },
        "portal" => view! { <Layers/> },
        _ => Element::none(),
    }
}

async fn load(label: &str, delay: u64) -> Result<String, FetchError> {
    hence::sleep(Duration::from_millis(delay)).await;
    Ok([label, " from the ", SIDE].concat())
}

#[component]
fn Loaded(label: &'static str, delay: u64, children: Element) -> hence::Result<Element> {
    let id = use_id();
    let (text, reload) = use_suspending_resource((), move |()| load(label, delay))?;
    Ok(view! { <button id=id on:click=reload>{text.as_str()}</button> {children} })
}

#[component]
fn Gate(children: Element) -> hence::Result<Element> {
    use_suspending_resource((), |()| load("", 40))?;
    Ok(children)
}

#[component]
fn Switched() -> Element {
    let (is_first, set_first) = use_state(|| true);
    view! {
        <button on:click=move || set_first.set(!is_first)>"Switch"</button>
        <Activity hidden={!is_first}><p>"first"</p></Activity>
        <Activity hidden=is_first><p>"second"</p></Activity>
    }
}

#[component]
fn Form() -> Element {
    let (name, set_name) = use_state(|| "Dr ".to_owned());
    let (size, set_size) = use_state(|| "m".to_owned());
    let (gift, set_gift) = use_state(|| false);
    let (strays, set_strays) = use_state(|| 0);
    view! {
        <input name="name" value=name.clone() on:input=move |event| set_name.set(event.value())/>
        <select value=size.clone() on:change=move |event| set_size.set(event.value())>
            <option>"s"</option><option>"m"</option>
        </select>
        <input type="checkbox" checked=gift on:change=move |event| set_gift.set(event.checked())/>
        <div on:input=move |_| set_strays.update(|count| *count += 1)>
            <input type="range"/><input type="color"/><textarea default_value="a\r\nb"/>
            <select><option disabled>"a"</option><option>"b"</option></select>
        </div>
        <output>{format!("{name}|{size}|{gift}|{strays}")}</output>
    }
}

#[component]
fn Layers() -> Element {
    let (clicks, set_clicks) = use_state(|| 0);
    let field = use_node_ref();
    use_effect((), move |()| field.focus());
    view! {
        <div on:click=move |_| set_clicks.set(clicks + 1)>
            {(clicks == 0).then(|| view! { <Title text="Unclicked"/><Meta name="a" content="b"/> })}
            <Portal to="#outside"><button>{clicks}</button></Portal>
            <input node_ref=field/>
        </div>
    }
}

/// Lists the events that its elements have had.
#[component]
fn Missed() -> Element {
    let (heard, set_heard) = use_state(Vec::<String>::new);
    let note = move |label: &'static str| {
        let names = "load error loadedmetadata volumechange close focus mouseenter scroll input";
        let add = move |entry| set_heard.update(move |heard| heard.push(entry));
        let all = Attributes::new().on("toggle", move |event: hence::event::ToggleEvent| {
            add(format!("{label} {}", event.new_state()))
        });
        names
            .split(' ')
            .fold(all, |all, name| all.on(name, move |_: Event| add(format!("{label} {name}"))))
    };
    let text = String::from("x");
    view! {
        <img alt="" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>" {..note("good")}/>
        <img alt="" src="data:image/png," {..note("bad")}/>
        <iframe srcdoc="a" {..note("frame")}/>
        <audio muted src="data:audio/wav;base64,UklGRiUAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQEAAACA" {..note("sound")}/>
        <details id="shut" {..note("shut")}><summary>"Shut"</summary></details>
        <details id="open" open {..note("open")}><summary>"Open"</summary></details>
        <details {..note("untouched")}/>
        <div id="scroller" style="height: 20px; overflow: auto" {..note("scroller")}><p style="height: 99px"/></div>
        <div id="editor" contenteditable {..note("editor")}>{text}</div>
        <output>{heard.join(",")}</output>
    }
}
