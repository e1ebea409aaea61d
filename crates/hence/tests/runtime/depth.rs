//! No depth of nesting overflows the stack.

use std::rc::Rc;

use hence::prelude::*;
use hence_testing::{render, test};

use crate::support::{OnDrop, log, logged};

#[component]
fn Wrapper(children: Element) -> Element {
    children
}

#[derive(Clone, PartialEq)]
struct Tab(Option<Box<Element>>);

#[component]
fn Tabs(tabs: Vec<Tab>) -> Element {
    tabs.len().into()
}

/// Every way in which one element can hold another.
const NESTINGS: [fn(Element) -> Element; 9] = [
    |inner| view! { <div>{inner}</div> },
    |inner| view! { "a" {inner} },
    |inner| [inner.clone(), inner].into_iter().collect(),
    |inner| std::iter::once(inner.keyed("key")).collect(),
    |inner| view! { <Wrapper>{inner}</Wrapper> },
    |inner| view! { <Tabs tabs=vec![Tab(Some(Box::new(inner)))]/> },
    |inner| view! { <Portal to="body">{inner}</Portal> },
    |inner| view! { <i on:click=move || _ = &inner/> },
    |inner| view! { <i {..attributes! { on:click=move || _ = &inner }}/> },
];

#[test]
fn an_element_of_any_depth_is_cloned_compared_and_dropped() {
    for nest in NESTINGS {
        let last = OnDrop(|| log("dropped"));
        let core = view! { <i on:click=move || _ = &last/> };
        let element = (0..20_000).fold(core, |inner, _| nest(inner));
        assert!(element == element.clone());
        assert!(element != nest(element.clone()));
        drop(element);
        assert_eq!(logged(), ["dropped"]);
    }
}

#[test]
fn a_deep_list_is_described_down_to_some_level() {
    let nest = |depth| (0..depth).fold(Element::from("x"), |it, _| std::iter::once(it).collect());
    assert_eq!(format!("{:?}", nest(2)), r#"[["x"]]"#);
    assert_eq!(format!("{:?}", nest(20_000)), format!("{}..{}", "[".repeat(32), "]".repeat(32)));
}

#[test]
fn deep_lists_mount_update_and_unmount() {
    let token = Rc::new(());
    let nest = |text: &str| {
        let token = token.clone();
        let core = view! { <b on:click=move || _ = &token>{text}</b> };
        (0..20_000).fold(core, |inner, _| std::iter::once(inner).collect())
    };
    let screen = render(nest("old"));
    screen.rerender(nest("new"));
    assert_eq!(screen.html(), "<b>new</b>");
    screen.unmount();
    assert_eq!(Rc::strong_count(&token), 1);
}

#[cfg(not(target_family = "wasm"))]
#[test]
fn a_panic_in_one_drop_does_not_keep_later_elements_alive() {
    let bomb = OnDrop(|| std::panic::resume_unwind(Box::new(())));
    let element = std::panic::AssertUnwindSafe(view! { <i on:click=move || _ = &bomb/> });
    assert!(std::panic::catch_unwind(move || drop(element)).is_err());

    let last = OnDrop(|| log("dropped"));
    drop((0..100).fold(view! { <i on:click=move || _ = &last/> }, |inner, _| NESTINGS[0](inner)));
    assert_eq!(logged(), ["dropped"]);
}
