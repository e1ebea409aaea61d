//! How props are passed, defaulted and compared.

use std::fmt::Display;
use std::num::ParseIntError;
use std::rc::Rc;

use hence::prelude::*;

use crate::page::{Page, blocks, note, notes};

/// What the components in `element` noted as they rendered.
fn noted(element: Element) -> Vec<String> {
    blocks(element);
    notes()
}

#[component]
fn Mixed(
    name: String,
    count: Option<u8>,
    #[prop(default)] flag: bool,
    #[prop(default = "anon")] user: Rc<str>,
    #[prop(into, default = 5)] size: i64,
    #[prop(into)] hint: Option<String>,
) -> Element {
    note(format!("{name} {count:?} {flag} {user} {size} {hint:?}"));
    Element::none()
}

#[test]
fn props_are_required_optional_defaulted_or_converted() {
    let (name, borrowed) = (String::from("short"), "borrowed");
    let view = view! {
        <Mixed name="a"/>
        <Mixed hint="h" size=2u8 user="ann" flag count=3 name="b".into()/>
        <Mixed name="cd".chars().rev().collect() count=None hint=None/>
        <Mixed count=Some(1) {name} hint=borrowed/>
    };
    assert_eq!(
        noted(view),
        [
            "a None false anon 5 None",
            r#"b Some(3) true ann 2 Some("h")"#,
            "dc None false anon 5 None",
            r#"short Some(1) false anon 5 Some("borrowed")"#,
        ],
    );
}

#[test]
fn any_name_can_be_a_prop() {
    #[component]
    fn Odd(
        r#type: &'static str,
        aria_label: Option<String>,
        mut value: u8,
        build: u8,
        _unused: u8,
        _pair @ (left, right): (u8, u8),
    ) -> Element {
        value += build;
        note(format!("{type} {aria_label:?} {value} {left}{right}"));
        Element::none()
    }
    let view = view! { <Odd type="t" aria-label="l" value=1 build=2 unused=0 pair=(4, 5)/> };
    assert_eq!(noted(view), [r#"t Some("l") 3 45"#]);
}

mod shop {
    use hence::prelude::*;

    #[derive(Clone, PartialEq)]
    pub struct Item {
        pub id: String,
    }

    /// Has the name of its prop's type.
    #[component]
    pub fn Item(
        /// What to show.
        item: Item,
    ) -> Element {
        view! { <li>{item.id}</li> }
    }
}

#[test]
fn a_component_is_named_by_path_or_by_one_import() {
    use shop::Item;
    let item = Item { id: "a".into() };
    let view = view! {
        <Item key=item.id item=item/>
        <shop::Item item=Item { id: "b".into() }></shop::Item>
    };
    assert_eq!(blocks(view), ["<li #('a') >", "<li #('b') >"]);
}

#[test]
fn children_default_to_nothing() {
    #[component]
    fn Card(
        children: Element,
        #[prop(default)] title: Element,
        footer: Option<Element>,
    ) -> Element {
        note(format!("{title:?} {children:?} {footer:?}"));
        Element::none()
    }
    let view = view! {
        <Card/>
        <Card title="Hi" footer="Bye">"text"</Card>
        <Card title=1 footer=view! { <hr/> }><b/>{2}</Card>
    };
    assert_eq!(
        noted(view),
        [
            "Element::none() Element::none() None",
            r#""Hi" "text" Some("Bye")"#,
            r#""1" [<b>, "2"] Some(<hr>)"#
        ],
    );
}

#[component]
fn List<T>(items: Vec<T>, children: Render<T>, empty: Option<Render>) -> Element
where
    T: Clone + PartialEq,
{
    match empty {
        Some(empty) if items.is_empty() => empty.call(()),
        _ => items.into_iter().map(|item| children.call(item)).collect(),
    }
}

#[test]
fn generics_are_inferred_or_given() {
    #[component]
    fn Repeat<T: Display + Clone, const N: usize>(value: T, parts: [u8; N]) -> Element {
        format!("{value}{}", parts.len()).into()
    }
    fn doubled(number: u8) -> Element {
        (number * 2).into()
    }
    let view = view! {
        <List items=vec!["abc"]>{|item| view! { <b>{item.len()}</b> }}</List>
        <List<u8> items=Vec::new() children=doubled empty=|| "none".into()/>
        <List items=vec![4] children=doubled empty=None/>
        <Repeat value="x" parts=[0, 0]/>
    };
    assert_eq!(blocks(view), ["<b #(3) >", "text('none')", "text(8)", "text('x2')"]);
}

#[component]
fn Picker(
    on_pick: Callback<String>,
    on_close: Option<Callback>,
    #[prop(default)] on_hover: Callback<u8>,
) -> Element {
    note("render");
    view! {
        <button on:click=move |_| on_pick.call("Oslo".into()) on:blur=on_close on:mouseover=move |_| on_hover.call(1)/>
    }
}

#[test]
fn a_new_closure_replaces_the_old_without_a_render() {
    let page = Page::new();
    page.render(view! { <Picker on_pick=|city| note(city.len())/> });
    for event in ["click", "blur", "mouseover"] {
        page.fire(event);
    }
    assert_eq!(notes(), ["render", "4"]);

    page.render(view! { <Picker on_pick=|city| note(city.to_uppercase()) on_hover=note/> });
    page.fire("click");
    page.fire("mouseover");
    assert_eq!(notes(), ["OSLO", "1"]);
}

#[test]
fn an_optional_callback_renders_when_it_comes_or_goes() {
    let page = Page::new();
    page.render(view! { <Picker on_pick=note on_close=None/> });
    page.render(view! { <Picker on_pick=note on_close=|| note("first")/> });
    page.render(view! { <Picker on_pick=note on_close=|()| note("second")/> });
    page.fire("blur");
    assert_eq!(notes(), ["render", "render", "second"]);
}

#[test]
fn callbacks_are_passed_on() {
    #[component]
    fn Outer(on_pick: Callback<String>, on_close: Option<Callback>) -> Element {
        view! { <Picker {on_pick} {on_close}/> }
    }
    let page = Page::new();
    page.render(view! { <Outer on_pick=note on_close=|| note("closed")/> });
    page.fire("click");
    page.fire("blur");
    assert_eq!(notes(), ["render", "Oslo", "closed"]);
}

/// Whether a component with one prop of this type renders again when `first` gives way to `second`.
macro_rules! renders_again {
    ($prop:ty, $first:expr, $second:expr) => {{
        #[component]
        fn Probe(_value: $prop) -> Element {
            note("render");
            Element::none()
        }
        let page = Page::new();
        page.render(view! { <Probe value=$first/> });
        page.render(view! { <Probe value=$second/> });
        notes().len() == 2
    }};
}

#[test]
fn props_compare_by_the_best_means_they_have() {
    #[derive(Clone)]
    struct Opaque;

    assert!(!renders_again!(String, "a", "a"));
    assert!(renders_again!(String, "a", "b"));
    assert!(renders_again!(Opaque, Opaque, Opaque));

    // NaN differs from itself, so only the pointer can say that these are the same.
    let nan = Rc::new(f64::NAN);
    assert!(!renders_again!(Rc<f64>, nan.clone(), nan.clone()));
    assert!(!renders_again!(Option<Rc<f64>>, nan.clone(), nan.clone()));
    assert!(renders_again!(Option<Rc<f64>>, nan.clone(), None));
    assert!(!renders_again!(Rc<f64>, Rc::new(1.0), Rc::new(1.0)));

    let shared: Rc<dyn Display> = Rc::new(1);
    assert!(!renders_again!(Rc<dyn Display>, shared.clone(), shared.clone()));
    assert!(renders_again!(Rc<dyn Display>, shared.clone(), Rc::new(1)));

    let element = view! { <b/> };
    assert!(!renders_again!(Element, element.clone(), element.clone()));
    assert!(renders_again!(Element, element.clone(), view! { <b/> }));

    let render = Render::new(|number| number);
    assert!(!renders_again!(Render<u8, u8>, render.clone(), render.clone()));
    assert!(renders_again!(Render<u8, u8>, |number| number, |number| number));
}

#[test]
fn a_component_may_recurse_and_fail() {
    #[component]
    fn Countdown(from: String) -> Result<Element, ParseIntError> {
        let from: u8 = from.parse()?;
        Ok(
            view! { {from} {(from > 1).then(|| view! { <Countdown from=(from - 1).to_string()/> })} },
        )
    }
    assert_eq!(blocks(view! { <Countdown from="2"/> }), ["text(2)", "text(1)"]);
    assert!(blocks(view! { <Countdown from="x"/> }).concat().contains("invalid digit"));
}

#[test]
fn hooks_may_be_called_wherever_every_render_reaches() {
    #[hook]
    fn use_number(number: u8) -> Option<u8> {
        Some(use_state(|| number).0)
    }

    #[component]
    fn Reached(use_cache: bool) -> Result<Element, &'static str> {
        let early = |limit: u8| {
            if limit > 9 {
                return None;
            }
            limit.checked_sub(1)?.checked_sub(1)
        };
        let mut total = 'found: {
            if use_number(1).is_some() && use_cache {
                break 'found 1;
            }
            0
        };
        for number in use_number(2).into_iter().chain(early(5)) {
            total += number;
        }
        total += match use_number(4) {
            Some(number) if use_cache => number,
            _ => 0,
        };
        let shown = view! { <b title=use_number(5)>{format!("{:?}", use_number(total))}</b> };
        let last = use_number(6).ok_or("none")?;
        Ok(view! { {shown} {last} })
    }
    assert_eq!(blocks(view! { <Reached use_cache/> }), ["<b @title(5) #('Some(10)') >", "text(6)"]);
}
