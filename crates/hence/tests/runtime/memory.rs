//! Counts allocations: nothing is left behind, and an update costs the same in any size of tree.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::scope::Scope;
use hence::sleep;
use hence_testing::{Setup, advance, by, render, settle};

use crate::support::{Recorded, log, logged};

thread_local! {
    static MADE: Cell<usize> = const { Cell::new(0) };
    static BYTES_MADE: Cell<usize> = const { Cell::new(0) };
    /// This thread's live allocations, and their bytes.
    static LIVE: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes to the system's allocator unchanged, and counting allocates nothing.
#[allow(unsafe_code, reason = "an allocator is the only exact measure")]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        MADE.set(MADE.get() + 1);
        BYTES_MADE.set(BYTES_MADE.get() + layout.size());
        LIVE.set((LIVE.get().0 + 1, LIVE.get().1 + layout.size() as isize));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.set((LIVE.get().0 - 1, LIVE.get().1 - layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn allocations_during(work: impl FnOnce()) -> usize {
    let before = MADE.get();
    work();
    MADE.get() - before
}

#[track_caller]
pub fn assert_flat(round: impl Fn()) {
    // Tables and queues grow to their working size first.
    (0..32).for_each(|_| round());
    let before = LIVE.get();
    (0..256).for_each(|_| round());
    assert_eq!(LIVE.get(), before, "(allocations, bytes)");
}

/// Checks that `work` allocates at most 15 times the bytes at ten times the size.
#[track_caller]
pub fn assert_allocates_linearly(size: usize, work: impl Fn(usize)) {
    // The first run pays for what is set up once.
    let [_, small, large] = [size, size, 10 * size].map(|size| {
        let before = BYTES_MADE.get();
        work(size);
        BYTES_MADE.get() - before
    });
    assert!(large <= 15 * small, "{small} bytes, then {large}");
}

/// Uses every hook, and leaves a future, a timer and a transition under way.
#[component]
fn Busy(on_click: Callback) -> Element {
    let (count, set_count) = use_state(|| 0);
    let (_, dispatch) = use_reducer(String::new, |_, ()| {
        Update::render()
            .latest("wait", sleep(Duration::from_secs(3600)))
            .future(std::future::pending())
    });
    let (button, id, theme) = (use_node_ref(), use_id(), use_context::<&str>());
    let (_, transition) = use_transition();
    let (deferred, throw) = (use_deferred_value(count), use_throw());
    let squares = use_memo(count, |count| vec![count * count; 10]);
    let kept = use_ref(|| vec![throw]);
    let stored = use_external_store((), |_, changed| move || _ = changed, |_| 1);
    use_effect(count, move |_| {
        dispatch.send(());
        move || kept.set(Vec::new())
    });
    let click = use_callback(move |()| {
        on_click.call(());
        transition.start(|| set_count.set(count + 1));
    });
    view! {
        <button node_ref=button on:click=click {id}>{theme} {squares[0]} {stored}</button>
        <Portal to="body"><p {..attributes! { title="x" on:click=click }}>{deferred}</p></Portal>
        <Suspense fallback="...">{(count > 0).then(|| view! { <Never/> })}</Suspense>
        <ErrorBoundary fallback=|caught: Caught| caught.to_string().into()><Broken/></ErrorBoundary>
    }
}

#[component]
fn Never() -> hence::Result {
    use_effect((), |_| {});
    Err(Scope::current().suspend().into())
}

#[component]
fn Broken() -> hence::Result {
    Err("broken".into())
}

fn page(shows_it: bool) -> Element {
    view! { <Provider value="dark">{shows_it.then(|| view! { <Busy on_click=|| {}/> })}</Provider> }
}

#[test]
fn mounting_a_component_again_and_again() {
    let screen = render(page(false));
    assert_flat(|| {
        screen.rerender(page(true));
        screen.get(by::role("button")).click();
        screen.rerender(page(false));
    });
}

#[test]
fn mounting_a_root_again_and_again() {
    assert_flat(|| render(page(true)).get(by::role("button")).click());
}

#[test]
fn unmounting_a_root_with_a_transition_that_has_not_started() {
    assert_flat(|| {
        let screen = Setup::new().manual_paint().render(page(true));
        screen.get(by::role("button")).click();
    });
}

#[test]
fn replacing_keyed_rows_again_and_again() {
    let (screen, first) = (render(Element::none()), Cell::new(0));
    assert_flat(|| {
        first.set(first.get() + 7);
        let rows =
            (first.get()..first.get() + 20).map(|key| view! { <li key=key><b>{"x"}</b></li> });
        screen.rerender(view! { <ul>{rows}</ul> });
    });
}

#[test]
fn a_timer_that_ticks_for_ever() {
    #[component]
    fn Clock() -> Element {
        let (_, dispatch) =
            use_reducer(|| (), |_, ()| Update::render().future(sleep(Duration::from_secs(1))));
        use_effect((), move |_| dispatch.send(()));
        Element::none()
    }

    let _screen = render(view! { <Clock/> });
    assert_flat(|| advance(Duration::from_secs(1)));
}

#[test]
fn a_leaf_update_does_the_same_work_in_any_size_of_tree() {
    /// Counts every comparison of a row's props.
    #[derive(Clone)]
    struct Watched;

    impl PartialEq for Watched {
        fn eq(&self, _: &Self) -> bool {
            log("compared");
            true
        }
    }

    #[component]
    fn Row(id: usize, _watched: Watched, setter: Rc<Cell<Option<SetState<i32>>>>) -> Element {
        let (count, set_count) = use_state(|| 0);
        if id == 5 {
            setter.set(Some(set_count));
        }
        log(format!("row {id}"));
        view! { <li>{count}</li> }
    }

    let work = |size: usize| {
        let setter = Rc::new(Cell::new(None));
        let rows =
            (0..size).map(|id| view! { <Row key=id {id} watched=Watched setter=setter.clone()/> });
        let page = Recorded::new(view! { <ul>{rows}</ul> });
        logged();
        let allocations = allocations_during(|| {
            setter.get().unwrap().set(1);
            settle();
        });
        (logged(), page.updates(), allocations)
    };
    work(10);
    let small = work(10);
    assert_eq!(small.0, ["row 5"]);
    assert_eq!(small.1, [["set Int(1)"]]);
    assert_eq!(work(3000), small);
}

#[test]
fn urgent_updates_while_a_transition_waits_for_ever() {
    let screen = render(page(true));
    let button = screen.get(by::role("button"));
    button.click();
    assert_flat(|| {
        screen.rerender(
            view! { <Provider value="light">{Some(view! { <Busy on_click=|| {}/> })}</Provider> },
        );
        button.click();
        screen.rerender(page(true));
    });
}

#[test]
fn hiding_an_activity_again_and_again() {
    #[component]
    fn Ticking() -> Element {
        use_interval(Duration::from_secs(1), || {});
        view! { <p node_ref=use_node_ref()>"text"</p> }
    }

    let page = |hidden| view! { <hence::Activity {hidden}><Ticking/></hence::Activity> };
    let screen = render(page(false));
    assert_flat(|| [true, false].into_iter().for_each(|hidden| screen.rerender(page(hidden))));
}
