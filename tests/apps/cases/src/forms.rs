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
        "message" => view! { <Message/> },
        "optional" => view! { <Optional/> },
        "prevented" => view! { <Prevented/> },
        "editable" => view! { <Editable/> },
        "draft" => view! {
            <input id="field" value=props.text("title") on:change=|event| log(&event.value())/>
            <input id="other"/>
        },
        "enter" => view! { <input on:keydown=|event| log(&event.is_composing().to_string())/> },
        "every-field" => view! { <EveryField clears=props.flag("clears")/> },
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
                <select><option>"S"</option><option selected>"M"</option><option>"L"</option></select>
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
        <button on:click=move || set_number.set(None)/>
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

/// Its button leaves the focus in the field.
#[component]
fn Message() -> Element {
    let (text, set_text) = use_state(String::new);
    view! {
        <input id="field" value=text on:input=move |event| set_text.set(event.value())/>
        <button on:mousedown=|event| event.prevent_default() on:click=move || set_text.set(String::new())>"Send"</button>
    }
}

#[component]
fn Optional() -> Element {
    let (count, set_count) = use_state(|| Some(1));
    let (is_set, set_is_set) = use_state(|| true);
    let clear = move || {
        set_count.set(None);
        set_is_set.set(false);
    };
    view! {
        <form>
            <input id="field" name="count" value=count on:input=move |event| set_count.set(event.value().parse().ok())/>
            <textarea name="note" value=is_set.then_some("note")/>
            <input type="checkbox" name="box" checked=is_set.then_some(true)/>
            <select name="size" value=is_set.then_some("l")><option>"s"</option><option>"l"</option></select>
            <button type="button" on:click=clear>"Clear"</button>
        </form>
    }
}

/// Follows clicks, and prevents them.
#[component]
fn Prevented() -> Element {
    let (is_on, set_on) = use_state(|| false);
    let toggle = move |event: MouseEvent| {
        event.prevent_default();
        set_on.set(!is_on);
    };
    view! {
        <input id="box" type="checkbox" checked=is_on on:click=toggle/>
        <input id="off" type="radio" name="state" checked=!is_on on:click=toggle/>
        <input id="on" type="radio" name="state" checked=is_on on:click=toggle/>
    }
}

#[component]
fn Editable() -> Element {
    let (texts, set_texts) = use_state(|| ["x"; 3].map(String::from));
    let follow = move |index: usize, property: &'static str| {
        move |event: InputEvent| {
            let event = Props(event.raw::<js_sys::Object>().unwrap().into());
            let text = Props(event.raw("target")).text(property);
            set_texts.update(move |texts| texts[index] = text);
        }
    };
    view! {
        <div id="text" contenteditable on:input=follow(0, "innerText")>{&texts[0]}</div>
        <div id="markup" contenteditable on:input=follow(1, "textContent") prop:textContent=&texts[1]/>
        <div id="beside" contenteditable on:input=follow(2, "textContent")>{&texts[2]}<br/></div>
    }
}

/// Fields with no form of their own: the test mounts them in one.
#[component]
fn EveryField(clears: bool) -> Element {
    let (text, set_text) = use_state(|| "1".to_owned());
    let (is_on, set_on) = use_state(|| false);
    let edit = move |event: InputEvent| set_text.set(event.value());
    let fields = view! {
        {["text", "password", "number"].map(|kind| view! { <input type=kind name=kind value=&text on:input=edit/> })}
        <textarea name="textarea" value=&text on:input=edit/>
        <input type="checkbox" name="box" checked=is_on on:change=move |event| set_on.set(event.checked())/>
        <select name="select" value=&text><option>"0"</option><option>"1"</option><option>"12"</option></select>
    };
    if clears {
        view! { <form on:reset=move || set_text.set("0".into())>{fields}</form> }
    } else {
        fields
    }
}
