//! Workloads for stores and derived values.

use std::collections::HashSet;

use hence::prelude::*;
use hence::store::{Derived, Store, use_selector};

const ROWS: &str = "rows that select from a store and write to it in an effect";
const DERIVED: &str = "values derived from one store, changed and dropped";
const IN_PLACE: &str = "`update_in_place` on each item of a list";

pub const WORKLOADS: &[(&str, usize)] = &[(ROWS, 2_000), (DERIVED, 2_000), (IN_PLACE, 10_000)];

pub fn prepare(name: &str, size: usize) -> Option<Box<dyn FnOnce()>> {
    let workload = match name {
        ROWS => rows,
        DERIVED => derived,
        IN_PLACE => in_place,
        _ => return None,
    };
    Some(Box::new(move || workload(size)))
}

#[component]
fn Row(seen: Store<HashSet<usize>>, id: usize) -> Element {
    let is_seen = use_selector(&seen, move |seen| seen.contains(&id));
    use_effect((), move |()| seen.update_in_place(move |seen| _ = seen.insert(id)));
    view! { <p>{if is_seen { "seen" } else { "new" }}</p> }
}

fn rows(count: usize) {
    let seen = Store::default();
    let rows = (0..count).map(|id| view! { <Row seen=seen.clone() {id}/> });
    hence::mount("#root", rows.collect()).expect("the page has a root");
}

fn derived(count: usize) {
    let store = Store::new(0);
    let derive = |offset| {
        let store = store.clone();
        Derived::new(move || store.get() + offset)
    };
    let values: Vec<_> = (0..count).map(derive).collect();
    store.set(1);
    assert!(values.iter().map(Derived::get).eq(1..=count));
}

fn in_place(count: usize) {
    let list = Store::new(vec![0; count]);
    (0..count).for_each(|at| list.update_in_place(move |list| list[at] += 1));
    assert_eq!(list.get(), vec![1; count]);
}
