//! One `static`, and a value for each request.

use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::sleep;
use hence::store::{Derived, Global, Globals, Store, use_store};
use hence_testing::{Screen, Setup, advance, by, render};

static TRAIL: Global<Store<Vec<u64>>> = Global::new(Store::default);
static SHOWN: Global<Derived<String>> =
    Global::new(|| Derived::new(|| format!("{:?}", TRAIL.get())));

/// Leaves its number from an effect, a reducer, a future and a handler.
#[component]
fn Request(number: u64) -> Element {
    let mark = move || TRAIL.update(move |trail| trail.push(number));
    let (_, dispatch) = use_reducer(
        || (),
        move |_, is_first: bool| {
            if !is_first {
                return Update::skip();
            }
            mark();
            Update::skip().future(async move {
                sleep(Duration::from_millis(number * 7 % 13)).await;
                mark();
                false
            })
        },
    );
    use_effect((), move |_| {
        mark();
        dispatch.send(true);
    });
    let shown = use_store(&SHOWN);
    view! { <button on:click=move |_| mark()>{shown.as_str()}</button> }
}

fn isolated(globals: Globals, number: u64) -> Screen {
    Setup::new().provide(Rc::new(globals)).render(view! { <Request {number}/> })
}

#[hence_testing::test]
fn interleaved_roots_with_their_own_globals_share_nothing() {
    let screens: Vec<_> = (0..50).map(|number| isolated(Globals::new(), number)).collect();
    advance(Duration::from_secs(1));
    for (number, screen) in screens.iter().enumerate() {
        screen.get(by::role("button")).click();
        assert_eq!(screen.text(), format!("{:?}", [number; 4]));
    }
    assert_eq!(SHOWN.get(), "[]");
}

#[hence_testing::test]
fn roots_share_the_threads_globals_by_default() {
    static COUNT: Global<Store<u32>> = Global::new(Store::default);

    #[component]
    fn Counter() -> Element {
        let count = *use_store(&COUNT);
        view! { <button on:click=|| COUNT.update(|count| *count += 1)>{count}</button> }
    }

    let screens = [render(view! { <Counter/> }), render(view! { <Counter/> })];
    screens[0].get(by::role("button")).click();
    assert_eq!((screens[1].text(), COUNT.get()), ("1".into(), 1));
}

#[hence_testing::test]
fn a_derived_value_stays_with_the_globals_it_was_made_in() {
    let (ours, theirs) = (Globals::new(), Globals::new());
    let (trail, shown) = ours.enter(|| (TRAIL.handle(), SHOWN.handle()));
    theirs.enter(|| {
        TRAIL.set(vec![2]);
        trail.set(vec![1]);
        assert_eq!([shown.get(), SHOWN.get()], ["[1]", "[2]"]);
        drop(ours);
        trail.set(vec![3]);
        assert_eq!(shown.get(), "[]");
    });
}
