//! Nothing is left behind, in Hence or in `leptos_reactive`.

use std::rc::Rc;

use hence::prelude::*;
use hence::store::{Derived, Global, Globals, Store, use_selector};
use hence_testing::{Setup, render};

use crate::memory::assert_flat;

static COUNT: Global<Store<u32>> = Global::new(Store::default);
static DOUBLE: Global<Derived<u32>> = Global::new(|| Derived::new(|| COUNT.get() * 2));

#[component]
fn Reader() -> Element {
    use_selector(&DOUBLE, |double| *double).into()
}

#[test]
fn derived_values_and_subscribers_come_and_go_on_a_store_that_never_changes() {
    assert_flat(|| {
        let derived = Derived::new(|| DOUBLE.get() + COUNT.get());
        let _subscription = derived.subscribe(|_| {});
    });
}

#[test]
fn a_derived_value_reads_ever_new_stores() {
    let current = Store::new(Store::new(0));
    let source = current.clone();
    let value = Derived::new(move || source.get().get() + Derived::new(|| COUNT.get()).get());
    assert_flat(|| {
        current.set(Store::new(1));
        assert_eq!(value.get(), 1);
    });
}

#[test]
fn readers_mount_and_unmount_with_a_check_waiting() {
    let screen = render(Element::none());
    assert_flat(|| {
        screen.rerender(view! { <Reader/> });
        COUNT.update(|count| *count += 1);
        screen.rerender(Element::none());
    });
}

#[test]
fn each_request_takes_its_globals_with_it() {
    assert_flat(|| {
        let globals = Globals::new();
        let screen = Setup::new().provide(Rc::new(globals.clone())).render(view! { <Reader/> });
        globals.enter(|| COUNT.set(2));
        assert_eq!(screen.text(), "4");
    });
}
