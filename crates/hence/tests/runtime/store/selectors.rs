//! Which components render, and what they see.

use hence::prelude::*;
use hence::store::{Derived, Store, use_selector, use_store};
use hence_testing::{Setup, by, render, render_hook, settle};

use crate::support::{log, logged};

#[component]
fn Row(list: Store<Vec<i32>>, index: usize) -> Element {
    let value = use_selector(&list, move |list| list[index]);
    log(format!("row {index}"));
    view! { <li>{value}</li> }
}

#[component]
fn List(list: Store<Vec<i32>>) -> Element {
    let length = use_selector(&list, Vec::len);
    log("list");
    view! { <ul>{(0..length).map(|index| view! { <Row list=list.clone() {index}/> })}</ul> }
}

#[hence_testing::test]
fn only_components_whose_selection_changed_render_in_any_root() {
    let list = Store::new(vec![1, 2, 3]);
    let first = render(view! { <List list=list.clone()/> });
    let second = render(view! { <Row list=list.clone() index=1/> });
    logged();
    list.update(|list| list[1] = 5);
    assert_eq!([first.text(), second.text()], ["153", "5"]);
    assert_eq!(logged(), ["row 1", "row 1"]);
    list.update(|list| list[2] = 7);
    assert_eq!([first.text(), second.text()], ["157", "5"]);
    assert_eq!(logged(), ["row 2"]);
}

#[hence_testing::test]
fn a_selector_does_not_run_for_a_row_that_is_about_to_go() {
    let list = Store::new(vec![1, 2, 3]);
    let screen = render(view! { <List list=list.clone()/> });
    logged();
    list.set(vec![1]);
    assert_eq!(screen.text(), "1");
    assert_eq!(logged(), ["list"]);
}

#[hence_testing::test]
fn new_props_select_afresh_and_the_old_store_is_left() {
    let (old, new) = (Store::new(vec![1, 2]), Store::new(vec![3, 4]));
    let screen = render(view! { <Row list=old.clone() index=0/> });
    screen.rerender(view! { <Row list=new.clone() index=1/> });
    logged();
    old.set(Vec::new());
    new.set(vec![0, 4]);
    assert_eq!((screen.text(), logged().len()), ("4".into(), 0));
    new.set(vec![0, 6]);
    assert_eq!(screen.text(), "6");
}

#[hence_testing::test]
fn the_writes_of_one_event_run_a_derived_value_once_and_render_once() {
    #[component]
    fn Doubled(count: Store<i32>, double: Derived<i32>) -> Element {
        let double = *use_store(&double);
        log("render");
        let add = move |_| (0..3).for_each(|_| count.update(|count| *count += 1));
        view! { <button on:click=add>{double}</button> }
    }

    let count = Store::new(0);
    let source = count.clone();
    let double = Derived::new(move || {
        log("derive");
        source.get() * 2
    });
    let screen = render(view! { <Doubled {count} {double}/> });
    logged();
    screen.get(by::role("button")).click();
    assert_eq!(screen.text(), "6");
    assert_eq!(logged(), ["derive", "render"]);
}

#[hence_testing::test]
fn a_write_that_is_undone_renders_nothing_and_a_second_selector_is_not_missed() {
    let pair = Store::new((0, 0));
    let source = pair.clone();
    let hook = render_hook(move || {
        (use_selector(&source, |pair| pair.0), use_selector(&source, |pair| pair.1))
    });
    pair.set((1, 1));
    pair.set((0, 0));
    assert_eq!(hook.renders(), 1);
    for next in [(1, 0), (1, 1), (2, 2), (2, 3)] {
        pair.set(next);
        assert_eq!(hook.current(), next);
    }
    assert_eq!(hook.renders(), 5);
}

#[hence_testing::test]
fn a_write_in_the_middle_of_a_pass_does_not_tear_the_commit() {
    #[component]
    fn Reader(store: Store<i32>) -> Element {
        let value = *use_store(&store);
        use_layout_effect(value, |value| log(format!("committed {value}")));
        value.into()
    }

    #[component]
    fn Writer(store: Store<i32>) -> Element {
        store.set(1);
        Element::none()
    }

    let store = Store::new(0);
    let _screen = Setup::new().on_apply(|_| log("apply")).render(view! {
        <Reader store=store.clone()/> <Writer store=store.clone()/> <Reader {store}/>
    });
    assert_eq!(logged(), ["apply", "committed 1", "committed 1"]);
}

#[hence_testing::test]
fn content_behind_a_fallback_comes_back_up_to_date() {
    #[component]
    fn Gate(is_open: Store<bool>, children: Element) -> hence::Result {
        let is_open = *use_store(&is_open);
        if is_open { Ok(children) } else { Err(hence::scope::Scope::current().suspend().into()) }
    }

    let (is_open, list) = (Store::new(true), Store::new(vec![1]));
    let screen = render(view! {
        <Suspense fallback="...">
            <Gate is_open=is_open.clone()><Row list=list.clone() index=0/></Gate>
        </Suspense>
    });
    is_open.set(false);
    settle();
    list.set(vec![2]);
    settle();
    is_open.set(true);
    assert_eq!(screen.text(), "2");
}

#[hence_testing::test]
fn a_store_outlives_its_readers() {
    let list = Store::new(vec![1]);
    let screen = render(view! { <List list=list.clone()/> });
    list.set(vec![2]);
    screen.unmount();
    logged();
    list.set(vec![3]);
    settle();
    assert_eq!((list.get(), logged().len()), (vec![3], 0));
}
