//! Ten times the readers, writes or derived values take at most 15 times the work.

use std::collections::HashSet;

use hence::prelude::*;
use hence::store::{Derived, ReducerStore, Store, use_selector};
use hence_testing::{render, settle};

use crate::memory::assert_allocates_linearly;

fn rows(count: usize, row: impl Fn(usize) -> Element) {
    assert_eq!(render((0..count).map(row).collect()).text(), "y".repeat(count));
}

fn mark(is_seen: bool) -> Element {
    if is_seen { "y" } else { "n" }.into()
}

#[test]
fn rows_that_select_and_write_in_an_effect() {
    #[component]
    fn Row(seen: Store<HashSet<usize>>, id: usize) -> Element {
        let is_seen = use_selector(&seen, move |seen| seen.contains(&id));
        use_effect((), move |()| seen.update_in_place(move |seen| _ = seen.insert(id)));
        mark(is_seen)
    }

    assert_allocates_linearly(200, |count| {
        let seen = Store::default();
        rows(count, |id| view! { <Row seen=seen.clone() {id}/> });
    });
}

#[test]
fn writes_to_rows_that_are_to_render_anyway() {
    #[component]
    fn Row(total: Store<usize>, id: usize, is_last: bool) -> Element {
        let is_counted = use_selector(&total, move |total| *total > id);
        let scope = hence::scope::Scope::current();
        use_effect((), move |()| {
            scope.request_render();
            if is_last {
                (0..=id).for_each(|_| total.update(|total| *total += 1));
            }
        });
        mark(is_counted)
    }

    assert_allocates_linearly(200, |count| {
        let total = Store::new(0);
        rows(count, |id| view! { <Row total=total.clone() {id} is_last={id + 1 == count}/> });
    });
}

#[test]
fn rows_with_a_derived_value_each() {
    #[component]
    fn Row(total: Store<usize>, is_counted: Derived<bool>) -> Element {
        use_effect((), move |()| total.update(|total| *total += 1));
        mark(use_selector(&is_counted, |it| *it))
    }

    assert_allocates_linearly(200, |count| {
        let total = Store::new(0);
        rows(count, |id| {
            let source = total.clone();
            view! { <Row total=total.clone() is_counted=Derived::new(move || source.get() > id)/> }
        });
    });
}

#[test]
fn a_change_in_place_to_each_item_of_a_large_value() {
    assert_allocates_linearly(200, |count| {
        let list = ReducerStore::in_place(vec![0; count], |list, at: usize| list[at] += 1);
        let _subscription = list.subscribe(|_| {});
        for at in 0..count {
            list.send(at);
            settle();
        }
        assert_eq!(list.get(), vec![1; count]);
    });
}
