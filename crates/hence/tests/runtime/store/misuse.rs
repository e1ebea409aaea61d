//! Whatever is written from wherever, nothing panics or hangs.

use std::cell::RefCell;
use std::rc::Rc;

use hence::prelude::*;
use hence::store::{Derived, Global, Store, Subscription, use_selector, use_store};
use hence_testing::{Screen, by, render, render_hook};

use crate::support::{log, logged};

/// Runs `work` as a click, and gives what was reported.
fn problems_of(work: impl Fn() + 'static) -> Vec<String> {
    // Any use of a store has the runtime start to note which root is at work.
    Store::new(0).set(1);
    let screen = render(view! { <button on:click=move |_| work()/> });
    screen.get(by::role("button")).click();
    messages(&screen)
}

fn messages(screen: &Screen) -> Vec<String> {
    screen.take_problems().into_iter().map(|problem| problem.message).collect()
}

#[track_caller]
fn assert_only(problems: &[String], part: &str) {
    assert!(!problems.is_empty() && problems.iter().all(|it| it.contains(part)), "{problems:?}");
}

#[hence_testing::test]
fn an_update_may_read_and_write_its_own_store() {
    let store = Store::new(1);
    let (inner, source) = (store.clone(), store.clone());
    let double = Derived::new(move || source.get() * 2);
    store.update(move |value| {
        inner.update(|value| *value *= 10);
        *value += inner.get() + double.get();
    });
    assert_eq!(store.get(), 40);
    store.with(|value| store.set(value + 1));
    assert_eq!(store.get(), 41);
}

#[hence_testing::test]
fn a_read_during_a_change_in_place_is_reported_and_leaves_nothing_wrong() {
    let store = Store::new(1);
    let (outer, source) = (store.clone(), store.clone());
    let double = Derived::new(move || source.get() * 2);
    store.set(2);
    let inner = double.clone();
    let problems = problems_of(move || {
        let inner = inner.clone();
        outer.update_in_place(move |value| *value += 1 + inner.get());
    });
    assert_only(&problems, "being changed in place");
    assert_eq!((store.get(), double.get()), (3, 6));
}

#[hence_testing::test]
fn a_derived_value_may_write_even_to_its_source() {
    let store = Store::new(0);
    let source = store.clone();
    let clamped = Derived::new(move || {
        source.set(source.get().min(10));
        source.get()
    });
    let _subscription = clamped.subscribe(|value| log(value));
    store.set(50);
    assert_eq!((store.get(), clamped.get()), (10, 10));
    assert_eq!(logged().last().unwrap(), "10");
}

#[hence_testing::test]
fn a_subscriber_may_write_subscribe_and_unsubscribe() {
    let store = Store::new(0);
    let held: Rc<RefCell<Vec<Subscription>>> = Rc::default();
    let (inner, others) = (store.clone(), held.clone());
    let first = store.subscribe(move |_| {
        others.replace(vec![inner.subscribe(|value| log(format!("new {value}")))]);
        inner.set(2);
    });
    held.replace(vec![first, store.subscribe(|_| log("dropped before its turn"))]);
    store.set(1);
    assert_eq!(logged(), ["new 2"]);
}

#[hence_testing::test]
fn a_selector_may_write() {
    let store = Store::new(0);
    let source = store.clone();
    let hook = render_hook(move || {
        let inner = source.clone();
        use_selector(&source, move |&value| {
            inner.set(value.min(10));
            value
        })
    });
    store.set(50);
    assert_eq!(hook.current(), 10);
}

#[hence_testing::test]
fn a_value_may_use_stores_as_it_is_dropped() {
    struct Noisy(Store<u32>);

    impl Drop for Noisy {
        fn drop(&mut self) {
            self.0.update(|drops| *drops += 1);
        }
    }

    let drops = Store::new(0);
    let store = Store::new(Noisy(drops.clone()));
    store.replace(Noisy(drops.clone()));
    drop(store);
    assert_eq!(drops.get(), 2);
}

#[hence_testing::test]
fn endless_writes_are_stopped_and_the_store_works_afterwards() {
    fn twice_more(store: &Store<u32>) {
        let inner = store.clone();
        store.update(move |_| (0..2).for_each(|_| twice_more(&inner)));
    }

    let loops: [fn(&Store<u32>); 3] = [
        |store| {
            let inner = store.clone();
            let _subscription = store.subscribe(move |value| inner.set(value + 1));
            store.set(1);
        },
        |store| {
            let inner = store.clone();
            let derived = Derived::new(move || inner.set(inner.get() + 1));
            let _subscription = derived.subscribe(|()| {});
        },
        twice_more,
    ];
    for start in loops {
        let store = Store::new(0);
        let inner = store.clone();
        assert_only(&problems_of(move || start(&inner)), "stopped in a loop");
        store.set(7777);
        assert_eq!(store.get(), 7777);
    }
}

#[hence_testing::test]
fn endless_writes_from_a_selector_or_a_render_are_stopped() {
    #[component]
    fn Selecting(store: Store<u32>) -> Element {
        let inner = store.clone();
        use_selector(&store, move |value| inner.set(value + 1));
        Element::none()
    }

    #[component]
    fn Parent(store: Store<u32>) -> Element {
        let value = *use_store(&store);
        view! { <Child {store} {value}/> }
    }

    #[component]
    fn Child(store: Store<u32>, value: u32) -> Element {
        store.set(value + 1);
        Element::none()
    }

    for app in [view! { <Selecting store=Store::new(0)/> }, view! { <Parent store=Store::new(0)/> }]
    {
        assert_only(&messages(&render(app)), "stopped after 100 updates");
    }
}

#[hence_testing::test]
fn a_cycle_is_reported_and_heals_when_it_is_broken() {
    static CLOSED: Global<Store<bool>> = Global::new(Store::default);
    static A: Global<Derived<u32>> =
        Global::new(|| Derived::new(|| if CLOSED.get() { B.get() + 1 } else { 10 }));
    static B: Global<Derived<u32>> = Global::new(|| Derived::new(|| A.get() + 1));

    assert_eq!(B.get(), 11);
    for first in [&A, &B] {
        CLOSED.set(true);
        assert_only(&problems_of(move || _ = first.get()), "depends on itself");
        CLOSED.set(false);
        assert_eq!((B.get(), A.get()), (11, 10));
    }
}

#[hence_testing::test]
fn a_global_that_is_made_from_itself_gets_its_fallback() {
    static A: Global<Derived<u32>> = Global::with_fallback(|| Derived::new(|| B.get() + 1), || 40);
    static B: Global<Derived<u32>> = Global::new(|| Derived::new(|| A.get() + 1));

    assert_only(&problems_of(|| assert_eq!(A.get(), 42)), "while it was being made");
}

#[cfg(not(target_family = "wasm"))]
#[test]
fn a_panic_in_user_code_leaves_stores_working() {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    let store = Store::new(1);
    let source = store.clone();
    let inverse = Derived::new(move || 10 / source.get());
    let _subscription = inverse.subscribe(|value| log(value));
    assert!(catch_unwind(AssertUnwindSafe(|| store.update(|_| panic!("in an update")))).is_err());
    let in_place = || store.update_in_place(|_| panic!("in an update"));
    assert!(catch_unwind(AssertUnwindSafe(in_place)).is_err());
    assert_eq!(store.get(), 1);
    assert!(catch_unwind(AssertUnwindSafe(|| store.set(0))).is_err());
    store.set(5);
    assert_eq!(inverse.get(), 2);
    store.set(2);
    assert_eq!(logged().last().unwrap(), "5");
}

#[cfg(not(target_family = "wasm"))]
#[test]
fn a_thread_may_end_with_stores_in_its_thread_locals() {
    struct Last(Store<u32>, Derived<u32>);

    impl Drop for Last {
        fn drop(&mut self) {
            self.0.set(self.1.get() + 1);
        }
    }

    thread_local! {
        static LAST: RefCell<Option<Last>> = const { RefCell::new(None) };
    }
    static ONE: Global<Store<u32>> = Global::new(|| Store::new(1));
    static TWO: Global<Derived<u32>> = Global::new(|| Derived::new(|| ONE.get() * 2));

    // `LAST` is used first, so it is destroyed after everything that the stores need.
    let work = || LAST.with(|last| _ = last.replace(Some(Last(ONE.handle(), TWO.handle()))));
    std::thread::spawn(work).join().unwrap();
}
