//! Controlled and uncontrolled fields.

use hence::prelude::*;

use crate::page::{Props, log};

pub fn view(name: &str, props: &Props) -> Option<Element> {
    let options = || props.list("options").into_iter();
    Some(match name {
        "text-field" => view! { <TextField props=props.clone()/> },
        "number-field" => view! { <NumberField/> },
        "choices" => view! { <Choices locked=props.flag("locked")/> },
        "on-change" => view! { <OnChange/> },
        "select" => view! {
            <select id="one" value=props.text("value")>
                {options().map(|name| view! { <option key=name value=&name>{&name}</option> })}
            </select>
            <select id="many" value=props.list("values") multiple>
                <optgroup label="All">{options().map(|name| view! { <option>{name}</option> })}</optgroup>
            </select>
            <select id="spread" value=props.text("value")>
                {options().map(|name| view! { <option {..attributes! { value=name }}/> })}
            </select>
            <select id="pieces" value=props.text("value")>
                {options().map(|name| view! { <option>{name} {""}</option> })}
            </select>
        },
        "live" => view! {
            <input id="text" value=props.text("text")/>
            <textarea value=props.text("text")/>
            <input id="box" type="checkbox" checked=props.flag("on") indeterminate=props.flag("on")/>
            <select><option>"a"</option><option selected=props.flag("on")>"b"</option></select>
            <video id="toggled" muted=props.flag("on")/>
            <video id="fixed" muted/>
            <input id="range" value=props.number("value") type="range" max=props.number("max")/>
            <input id="start" default_value=150 type="range" max=props.number("max")/>
        },
        "attributes" => view! {
            <button disabled=props.flag("on") aria-expanded=props.flag("on") title=props.maybe("title")
                class="a" class:b=props.flag("on") style:color=props.maybe("colour")/>
        },
        "uncontrolled" => view! {
            <form title=props.text("title")>
                <input default_value="start"/>
                <textarea default_value="notes"/>
                <input type="checkbox" default_checked/>
                <button type="reset">"Reset"</button>
            </form>
        },
        _ => return None,
    })
}

/// Refuses digits, and with `upper` makes capitals.
#[component]
fn TextField(props: Props) -> Element {
    let (text, set_text) = use_state(|| props.text("initial"));
    let is_upper = props.flag("upper");
    let edit = move |event: InputEvent| {
        let text = event.value();
        if !text.contains(|letter: char| letter.is_ascii_digit()) {
            set_text.set(if is_upper { text.to_uppercase() } else { text });
        }
    };
    view! {
        <form title=props.text("title")>
            {match &*props.text("kind") {
                "textarea" => view! { <textarea id="field" value=&text on:input=edit/> },
                "spread" => view! { <input {..attributes! { id="field" value=&text on:input=edit }}/> },
                _ => view! { <input id="field" value=&text on:input=edit/> },
            }}
            <input type="hidden" name="elements"/>
            <output>{text}</output>
            <button type="reset">"Reset"</button>
        </form>
    }
}

#[component]
fn NumberField() -> Element {
    let (number, set_number) = use_state(|| None::<f64>);
    view! {
        <input type="number" step="any" value=number on:input=move |event| set_number.set(event.value().parse().ok())/>
        <output>{number}</output>
    }
}

#[component]
fn Choices(locked: bool) -> Element {
    let (is_on, set_on) = use_state(|| false);
    let (size, set_size) = use_state(|| "s".to_owned());
    let (toppings, set_toppings) = use_state(|| vec!["ham".to_owned()]);
    log("render");
    let choose = move |event: InputEvent| {
        if !locked {
            set_size.set(event.value());
        }
    };
    view! {
        <input type="checkbox" checked=is_on on:change=move |event| if !locked { set_on.set(event.checked()) }/>
        {["s", "m", "l"].map(|name| view! {
            <input type="radio" name="size" id=name value=name checked={size == name} on:change=choose/>
        })}
        <select id="one" value=&size on:change=choose>
            <option>"s"</option><option>"m"</option><option>"l"</option>
        </select>
        <select id="many" multiple value=&toppings on:change=move |event| if !locked { set_toppings.set(event.values()) }>
            <option>"ham"</option><option>"egg"</option>
        </select>
        <output>{format!("{is_on} {size} {}", toppings.join("+"))}</output>
    }
}

/// Fields whose state follows `change`: their own, or their form's.
#[component]
fn OnChange() -> Element {
    let (own, set_own) = use_state(String::new);
    let (shared, set_shared) = use_state(String::new);
    view! {
        <div on:input=|| log("input")>
            <input id="own" value=&own on:change=move |event| set_own.set(event.value())/>
            <form on:change=move |event| set_shared.set(event.value())><input id="shared" value=&shared/></form>
            <output>{own} "/" {shared}</output>
        </div>
    }
}
