use hence::prelude::*;
use hence_testing::{by, render, test};

use crate::{Spy, log, logged};

#[test]
fn each_key_is_an_edit_and_leaving_the_field_commits_them() {
    let screen = render(view! {
        <Spy><input on:keydown=|event| log(event.code()) on:keyup=|event| log(event.value())/></Spy>
    });
    let field = screen.get(by::role("textbox"));
    field.type_text("a1");
    assert_eq!(logged(), "focusin click KeyA input a Digit1 input a1");
    field.blur();
    assert_eq!(logged(), "change focusout");
}

#[test]
fn typing_respects_handlers_and_attributes() {
    let no_x = |event: KeyboardEvent| {
        if event.key() == "x" {
            event.prevent_default();
        }
    };
    let screen = render(view! {
        <input aria-label="Short" maxlength=3 on:keydown=no_x/>
        <input aria-label="Fixed" readonly value="set"/>
        <input aria-label="Mail" type="email"/>
        <input aria-label="Day" type="date"/>
        <textarea aria-label="Lines"/>
    });
    let typed = |label, text| {
        screen.get(by::label(label)).type_text(text);
        screen.get(by::label(label)).value()
    };
    assert_eq!(typed("Short", "ax😀b"), "a😀");
    assert_eq!(typed("Fixed", "more"), "set");
    assert_eq!(typed("Mail", " a b "), "a b");
    assert_eq!(typed("Day", "2030-01-3"), "");
    assert_eq!(typed("Day", "1"), "2030-01-31");
    assert_eq!(typed("Lines", "a\nb"), "a\nb");
    screen.press("Control+c");
    assert_eq!(screen.get(by::label("Lines")).value(), "a\nb");
}

#[test]
fn a_controlled_field_shows_what_the_component_says() {
    #[component]
    fn Digits() -> Element {
        let (digits, set_digits) = use_state(String::new);
        let accept = move |event: InputEvent| {
            if event.value().chars().all(|it| it.is_ascii_digit()) {
                set_digits.set(event.value());
            }
        };
        view! { <input value=digits on:input=accept/> }
    }

    let screen = render(view! { <Digits/> });
    screen.get(by::role("textbox")).type_text("1a2");
    assert_eq!(screen.html(), r#"<input value="12">"#);
}

#[test]
fn a_field_that_commits_on_change_keeps_its_edits_until_then() {
    #[component]
    fn Shout() -> Element {
        let (text, set_text) = use_state(String::new);
        view! { <p on:change=move |event| set_text.set(event.value().to_uppercase())><input value=text/></p> }
    }

    let screen = render(view! { <Shout/> });
    let field = screen.get(by::role("textbox"));
    field.type_text("hi");
    assert_eq!(field.value(), "hi");
    field.press("Enter");
    assert_eq!(field.value(), "HI");
}

#[test]
fn a_number_can_be_typed_through_its_unfinished_forms() {
    #[component]
    fn Amount() -> Element {
        let (amount, set_amount) = use_state(|| None::<f64>);
        view! { <input type="number" value=amount on:input=move |event| set_amount.set(event.value().parse().ok())/> }
    }

    let screen = render(view! { <Amount/> });
    screen.get(by::role("spinbutton")).type_text("-1.x05");
    assert_eq!(screen.get(by::role("spinbutton")).value(), "-1.05");
}

#[test]
fn a_slider_keeps_to_its_range_and_step() {
    let screen = render(view! { <input type="range" min=0 max=1 step="0.1"/> });
    let slider = screen.get(by::role("slider"));
    assert_eq!(slider.value(), "0.5");
    for (wanted, shown) in [("0.33", "0.3"), ("7", "1")] {
        slider.fill(wanted);
        assert_eq!(slider.value(), shown);
    }
}

#[test]
fn a_slider_starts_in_the_middle_of_computed_bounds_or_at_its_default() {
    let max = 400;
    let screen = render(view! {
        <input type="range" {max}/>
        <input default_value=150 type="range" {max}/>
    });
    let values: Vec<_> = screen.get_all(by::role("slider")).iter().map(|it| it.value()).collect();
    assert_eq!(values, ["200", "150"]);
}

#[test]
fn controlled_toggles_and_selects_undo_what_is_not_accepted() {
    let (on, off) = (true, false);
    let screen = render(view! {
        <input type="checkbox" checked=off on:change=|event| log(event.checked())/>
        <input type="radio" name="size" aria-label="Small" checked=on/>
        <input type="radio" name="size" aria-label="Large" checked=off/>
        <select value="b" on:change=|event| log(event.value())>
            {["a", "b"].map(|value| view! { <option>{value}</option> })}
        </select>
    });
    let before = screen.html();
    screen.get(by::role("checkbox")).click();
    screen.get(by::label("Large")).click();
    screen.get(by::role("combobox")).select("a");
    assert_eq!(logged(), "true a");
    assert_eq!(screen.get(by::role("combobox")).value(), "b");
    assert_eq!(screen.html(), before);
}

#[test]
fn several_options_can_be_chosen_by_value_or_text() {
    #[component]
    fn Toppings() -> Element {
        let (chosen, set_chosen) = use_state(|| vec!["c".to_owned()]);
        view! {
            <select multiple value=&chosen on:change=move |event| set_chosen.set(event.values())>
                <option value="b">"Bacon"</option>
                <option value="c">"Cheese"</option>
                <option value="o">"Onion"</option>
            </select>
        }
    }

    let screen = render(view! { <Toppings/> });
    let toppings = screen.get(by::role("listbox"));
    assert_eq!(toppings.values(), ["c"]);
    toppings.select_all(&["Onion", "b"]);
    assert_eq!(toppings.values(), ["b", "o"]);
    toppings.select_all(&[]);
    assert!(toppings.values().is_empty());
}

#[test]
fn a_literal_controls_a_field_and_none_does_not() {
    let screen = render(view! {
        <input aria-label="Braced" value={"x"}/>
        <input aria-label="Quoted" value="x"/>
        <input type="checkbox" checked={false}/>
        <input type="checkbox" checked=true/>
        <input type="checkbox" checked={None::<bool>}/>
        <input type="checkbox" checked/>
    });
    for field in screen.get_all(by::role("textbox")) {
        field.type_text("y");
        assert_eq!(field.value(), "x");
    }
    let boxes = screen.get_all(by::role("checkbox"));
    boxes.iter().for_each(|field| field.click());
    let checked: Vec<_> = boxes.iter().map(|field| field.is_checked()).collect();
    assert_eq!(checked, [false, true, true, false]);
}

#[test]
fn none_empties_a_field_unless_it_answers_an_edit() {
    #[component]
    fn Count() -> Element {
        let (count, set_count) = use_state(|| None::<u32>);
        view! {
            <input value=count on:input=move |event| set_count.set(event.value().parse().ok())/>
            <button on:click=move || set_count.set(None)/>
        }
    }

    let screen = render(view! { <Count/> });
    let field = screen.get(by::role("textbox"));
    field.type_text("5x");
    assert_eq!(field.value(), "5x");
    field.press("Backspace");
    screen.get(by::role("button")).click();
    assert_eq!(field.value(), "");
}

#[test]
fn a_new_value_waits_for_the_change_that_the_user_has_begun() {
    #[component]
    fn Title() -> Element {
        let (title, set_title) = use_state(|| "one");
        view! { <p on:keyup=move || set_title.set("two")><input value=title on:change=|event| log(event.value())/></p> }
    }

    let screen = render(view! { <Title/> });
    let field = screen.get(by::role("textbox"));
    field.type_text("!");
    assert_eq!(field.value(), "one!");
    field.blur();
    assert_eq!((logged(), field.value()), ("one!".into(), "two".into()));
}

#[test]
async fn a_checkbox_follows_its_state_though_its_click_is_prevented() {
    #[component]
    fn Tick() -> Element {
        let (is_on, set_on) = use_state(|| false);
        let turn_on = move |event: MouseEvent| {
            event.prevent_default();
            set_on.set(true);
        };
        view! { <input type="checkbox" checked=is_on on:click=turn_on/> }
    }

    let screen = render(view! { <Tick/> });
    screen.get(by::role("checkbox")).click();
    // A browser undoes the click after its handlers, so the box is mended in the next task.
    screen.wait_for(|| screen.get(by::role("checkbox")).is_checked()).await;
}

#[test]
fn a_reset_returns_to_the_selected_option_and_keeps_the_state() {
    let screen = render(view! {
        <form>
            <select><option>"S"</option><option selected>"M"</option><option>"L"</option></select>
            <textarea value="kept"/>
            <button type="reset"/>
        </form>
    });
    screen.get(by::role("combobox")).select("L");
    screen.get(by::role("button")).click();
    let values = ["combobox", "textbox"].map(|role| screen.get(by::role(role)).value());
    assert_eq!(values, ["M", "kept"]);
}
