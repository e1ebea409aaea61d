//! `Provider` and `use_context`.

use hence::prelude::*;
use hence_testing::{render, test};

use crate::support::{NOTHING, log, logged};

#[component]
fn Reader() -> Element {
    let value = use_context::<i32>();
    log(format!("read {value:?}"));
    format!("{value:?} ").into()
}

#[component]
fn Skipped() -> Element {
    log("between");
    view! { <div><Reader/></div> }
}

#[test]
fn the_nearest_provider_of_the_type_wins_also_through_a_portal() {
    let screen = render(view! {
        <Reader/>
        <Provider value=1>
            <Provider value=2><Provider value="other"><Reader/></Provider></Provider>
            <Reader/>
            <Portal to="body"><Reader/></Portal>
        </Provider>
        <Reader/>
    });
    assert_eq!(screen.text(), "None Some(2) Some(1) None Some(1)");
}

#[test]
fn a_new_value_reaches_readers_under_a_skipped_component() {
    let page = |value: i32| view! { <Provider {value}><Skipped/></Provider> };
    let screen = render(page(1));
    logged();
    screen.rerender(page(1));
    assert_eq!(logged(), NOTHING);
    screen.rerender(page(2));
    assert_eq!(logged(), ["read Some(2)"]);
}

#[test]
fn a_reader_behind_an_inner_provider_or_one_that_has_gone_does_not_render() {
    let page = |value: i32| {
        view! {
            <Provider {value}>
                <Provider value=0><Reader/></Provider>
                {(value == 1).then(|| view! { <Reader/> })}
            </Provider>
        }
    };
    let screen = render(page(1));
    logged();
    screen.rerender(page(2));
    screen.rerender(page(3));
    assert_eq!(logged(), NOTHING);
}

#[test]
fn a_reader_with_new_props_and_a_new_value_renders_once() {
    #[component]
    fn Both(prop: i32) -> Element {
        let value = use_context::<i32>();
        log(format!("{prop} {value:?}"));
        Element::none()
    }

    let page = |value: i32| view! { <Provider {value}><Both prop=value/></Provider> };
    render(page(1)).rerender(page(2));
    assert_eq!(logged(), ["1 Some(1)", "2 Some(2)"]);
}
