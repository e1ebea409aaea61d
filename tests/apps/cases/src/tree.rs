//! Namespaces, keys, moves, text and custom elements.

use hence::prelude::*;

use crate::page::{Props, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    let items = || props.list("items").into_iter();
    Some(match name {
        "namespaces" => view! {
            <Link id="html-link"/>
            <svg viewBox=props.text("box")>
                <Dot/>
                <Link id="svg-link"/>
                <use xlink:href=props.maybe("use")/>
                <foreignObject><div id="static-div"/><Link id="foreign-link"/></foreignObject>
                <g id="layer"/>
            </svg>
            <math><mi>"x"</mi><Power/><mtext><Link id="math-link"/></mtext></math>
            <Portal to="#layer"><Link id="portal-link"/></Portal>
        },
        "unparsable" => view! {
            <table><tr><td>{props.text("text")}</td></tr></table>
            <p><div>{props.text("text")}</div></p>
            <a href="#a"><a href="#b">{props.text("text")}</a></a>
        },
        "keys" => {
            let item = |name: String| match &*props.text("kind") {
                "integer" => view! { <Item key=name.as_bytes()[0] name=name/> },
                "tuple" => view! { <Item key=(-1, &name) name=name/> },
                "fragment" => {
                    view! { <Fragment key=name><i>{&name}</i><Item name=name/></Fragment> }
                }
                _ => {
                    let is_hidden = props.list("hidden").contains(&name);
                    view! { <Item key=name name=name is_hidden=is_hidden/> }
                }
            };
            view! { <div>"[" {items().map(item)} "]"</div> }
        }
        "rows" => view! {
            {props.maybe("message").map(|message| view! { <p>{message}</p> })}
            <ul>{items().map(|name| view! {
                <li key=name on:focusin=|| log("focusin") on:focusout=|| log("focusout")>
                    <input id=&name default_value="hello"/>
                    <div id=format!("{name}-rich") contenteditable>"hello"</div>
                    <shadow-field id=format!("{name}-shadow")/>
                </li>
            })}</ul>
        },
        "strings" => view! {
            {items().map(|text| view! { <p title=&text>{&text}</p> <b>"<" {&text} ">"</b> })}
        },
        "custom" => view! {
            <data-view
                prop:model=props.object("model")
                prop:count=3
                open=props.flag("open")
                on:valueChanged=|event| log(&event.name())
                on:value-changed=|event| log(&event.name())
            />
            {items().map(|text| view! { <p title=&text>{&text}</p> })}
        },
        "sentence" => view! {
            <p id="alone">{props.text("name")}</p>
            <p id="beside">"Hello, " {props.maybe("name")} "!"</p>
            <p id="adjacent">{props.text("name")} {props.number("count")} <b>"new"</b></p>
            <p id="before">{props.flag("icon").then(|| view! { <i>"*"</i> })} "Save"</p>
            <p id="list">{items().map(|name| Element::from(name.clone()).keyed(name))}</p>
        },
        "texts" => {
            let (count, note) = (props.number("count"), props.maybe("note"));
            view! {
                <p>"a " {count} " b " {note.clone()} {count}</p>
                <p>{note.clone()} "c" {note.map(|note| view! { <i>{note}</i> })} "d" {props.text("empty")} "e"</p>
                <p>{items().map(|name| Element::from(name.clone()).keyed(name))} "."</p>
                <p>{format!("{count} alone")}</p>
            }
        }
        "list" => view! { <ul>{items().map(|name| view! { <li key=name>{name}</li> })}</ul> },
        // Each name in `names` hides the property of that name on the forms, or on `document`.
        "clobbered" => {
            let fields = || {
                props
                    .list("names")
                    .into_iter()
                    .map(|name| view! { <input type="hidden" name=name/> })
            };
            view! {
                {props.list("names").into_iter().map(|name| view! { <img attr:name=name alt=""/> })}
                <section>{items().map(|name| view! {
                    <form key=name id=&name title=props.maybe("title") style:color=props.maybe("colour") on:click=|| log("form")>
                        <span>{fields()}</span>
                        <input type="hidden" name="firstChild"/>
                        <input type="hidden" name="nextSibling"/>
                        <input type="hidden" name="parentNode"/>
                        <input type="hidden" name="lastChild"/>
                        <input type="hidden" name="appendChild"/>
                        <input type="hidden" name="append"/>
                        <input type="hidden" name="namespaceURI"/>
                        {props.maybe("title")}
                        <button type="button" on:click=|| log("button")>{&name}</button>
                        {props.list("notes").into_iter().map(|note| view! { <em key=note>{&note}</em> })}
                    </form>
                })}</section>
                {props.flag("portal").then(|| view! { <Portal to="#outside"><u>"out"</u></Portal> })}
            }
        }
        _ => return None,
    })
}

#[component]
fn Dot() -> Element {
    view! { <circle r=4/> }
}

#[component]
fn Link(id: &'static str) -> Element {
    view! { <a id=id href="#top"/> }
}

#[component]
fn Power() -> Element {
    view! { <msup><mn>"2"</mn><mn>"3"</mn></msup> }
}

/// Shows its name, then the name that it mounted with.
#[component]
fn Item(name: String, #[prop(default)] is_hidden: bool) -> Element {
    let (first, _) = use_state(|| {
        log(&format!("mount {name}"));
        name.clone()
    });
    if is_hidden {
        Element::none()
    } else {
        view! { <b>{name} {first}</b> }
    }
}
