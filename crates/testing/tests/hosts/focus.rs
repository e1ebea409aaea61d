use hence::prelude::*;
use hence_testing::{Screen, by, render, test};

use crate::{Spy, logged};

fn focus_after(screen: &Screen, key: &str) -> String {
    screen.press(key);
    screen.focused().map(|node| node.name()).unwrap_or_default()
}

#[test]
fn tab_visits_what_can_be_focused_in_order() {
    let screen = render(view! {
        <button>"b"</button>
        <button disabled>"no"</button>
        <button tabindex="-1">"no"</button>
        <div hidden><button>"no"</button></div>
        <input type="radio" name="r" aria-label="no"/>
        <input type="radio" name="r" aria-label="c" checked/>
        <a href="/" tabindex="1">"a"</a>
    });
    let stops = ["Tab", "Tab", "Tab", "Tab", "Shift+Tab"].map(|key| focus_after(&screen, key));
    assert_eq!(stops, ["a", "b", "c", "", "c"]);
}

#[test]
fn arrows_move_the_choice_among_radio_buttons() {
    let radios =
        ["a", "b", "c"].map(|name| view! { <input type="radio" name="r" aria-label=name/> });
    let screen = render(view! { {radios} });
    screen.get(by::label("a")).press("Space");
    assert_eq!(focus_after(&screen, "ArrowUp"), "c");
    let checked: Vec<_> =
        screen.get_all(by::role("radio")).iter().map(|it| it.is_checked()).collect();
    assert_eq!(checked, [false, false, true]);
}

#[test]
fn a_ref_moves_the_focus_and_a_click_on_nothing_drops_it() {
    #[component]
    fn Search() -> Element {
        let field = use_node_ref();
        use_layout_effect((), move |_| field.focus());
        view! { <input node_ref=field/> <p>"Nothing"</p> }
    }

    let screen = render(view! { <Spy><Search/></Spy> });
    assert!(screen.get(by::role("textbox")).is_focused());
    screen.get(by::text("Nothing")).click();
    assert_eq!(logged(), "focusin focusout click");
    assert_eq!(screen.focused(), None);
}

#[test]
fn the_focus_follows_a_moved_row_and_goes_with_a_removed_one() {
    let rows =
        |keys: &str| keys.chars().map(|key| view! { <button key=key>{key}</button> }).collect();
    let screen = render(rows("abc"));
    screen.get(by::text("a")).focus();
    screen.rerender(rows("bca"));
    assert_eq!(screen.focused(), Some(screen.get(by::text("a"))));
    screen.rerender(rows("bc"));
    assert_eq!(screen.focused(), None);
}

#[test]
fn autofocus_acts_once_for_each_new_element() {
    let page = |key: u32, autofocus: bool| {
        view! { <button>"Other"</button> <input {key} {autofocus} node_ref=|_| {}/> }
    };
    let screen = render(page(0, false));
    let has_focus = |key, autofocus| {
        screen.get(by::role("button")).focus();
        screen.rerender(page(key, autofocus));
        screen.get(by::role("textbox")).is_focused()
    };
    assert!(!has_focus(0, true), "the element is not new");
    assert!(has_focus(1, true));
    assert!(!has_focus(1, true), "it has had its turn");
    assert!(!has_focus(2, false));
    assert!(has_focus(3, true));

    screen.rerender(view! { <textarea autofocus {..attributes! { rows=2 }}/> });
    assert!(screen.get(by::role("textbox")).is_focused());
}
