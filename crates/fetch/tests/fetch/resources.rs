//! Both forms of resource, on the test's clock.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence_fetch::{Resource, use_resource, use_suspending_resource};
use hence_testing::{RenderedHook, advance, by, render, render_hook, test};

thread_local! {
    /// `+n` when the load of `n` starts, and `-n` when its future is dropped.
    static LOADS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

struct Running(u64);

impl Drop for Running {
    fn drop(&mut self) {
        LOADS.with_borrow_mut(|loads| loads.push(format!("-{}", self.0)));
    }
}

/// Gives `id` after that many milliseconds, and fails if it is odd.
async fn load(id: u64) -> Result<u64, String> {
    LOADS.with_borrow_mut(|loads| loads.push(format!("+{id}")));
    let _running = Running(id);
    hence::sleep(Duration::from_millis(id)).await;
    if id.is_multiple_of(2) { Ok(id) } else { Err(format!("{id} is odd")) }
}

fn loads() -> String {
    LOADS.take().join(" ")
}

fn wait(milliseconds: u64) {
    advance(Duration::from_millis(milliseconds));
}

fn resource(id: u64) -> RenderedHook<(Resource<u64, String>, Callback, SetState<u64>)> {
    LOADS.take();
    render_hook(move || {
        let (id, set_id) = use_state(|| id);
        let (resource, reload) = use_resource(id, load);
        // In every render, not only those that a test looks at.
        assert!(!matches!(&resource, Resource::Ready(value) if **value != id));
        (resource, reload, set_id)
    })
}

#[test]
fn loads_once_and_keeps_the_old_value_while_reloading() {
    let hook = resource(10);
    assert_eq!(hook.current().0, Resource::Loading(None));
    wait(10);
    hook.rerender();
    assert_eq!(hook.current().0, Resource::Ready(Rc::new(10)));
    assert_eq!((loads(), hook.renders()), ("+10 -10".into(), 3));

    hook.current().1.call(());
    assert_eq!(hook.current().0, Resource::Loading(Some(Rc::new(10))));
    wait(10);
    assert_eq!((hook.current().0.is_loading(), loads()), (false, "+10 -10".into()));
}

#[test]
fn a_slow_old_answer_never_replaces_a_newer_one() {
    let hook = resource(100);
    hook.current().2.set(10);
    wait(1000);
    assert_eq!(hook.current().0, Resource::Ready(Rc::new(10)));
    assert_eq!(loads(), "+100 -100 +10 -10");
}

#[test]
fn going_back_to_earlier_deps_loads_them_again() {
    let hook = resource(10);
    wait(10);
    hook.current().2.set(20);
    wait(5);
    hook.current().2.set(10);
    assert_eq!(hook.current().0, Resource::Loading(Some(Rc::new(10))));
    wait(100);
    assert_eq!(loads(), "+10 -10 +20 -20 +10 -10");
}

#[test]
fn a_failure_drops_the_old_value_and_unmounting_drops_the_load() {
    let hook = resource(10);
    wait(10);
    hook.current().2.set(5);
    wait(5);
    assert_eq!(hook.current().0, Resource::Failed("5 is odd".into()));
    hook.current().1.call(());
    assert_eq!(hook.current().0, Resource::Loading(None));
    hook.unmount();
    assert_eq!(loads(), "+10 -10 +5 -5 +5 -5");
}

#[component]
fn Sum(first: u64, second: u64) -> hence::Result {
    let first = use_suspending_resource(first, load);
    let second = use_suspending_resource(second, load);
    let ((first, reload), (second, _)) = (first?, second?);
    Ok(view! { <button on:click=reload>{*first + *second}</button> })
}

#[component]
fn Page(first: u64) -> Element {
    let (second, set_second) = use_state(|| 20);
    view! {
        <input aria-label="Next" type="button" on:click=move || hence::start_transition(move || set_second.set(40))/>
        <ErrorBoundary fallback=|caught: Caught| view! { "failed: " {caught.to_string()} }>
            <Suspense fallback="waiting"><Sum first=first second=second/></Suspense>
        </ErrorBoundary>
    }
}

#[test]
fn two_suspending_resources_load_together_and_reload_alone() {
    LOADS.take();
    let screen = render(view! { <Page first=10/> });
    wait(19);
    assert_eq!(screen.text(), "waiting");
    wait(1);
    screen.get(by::text("30")).click();
    assert_eq!(screen.text(), "waiting");
    wait(10);
    assert_eq!(screen.text(), "30");
    assert_eq!(loads(), "+10 +20 -10 -20 +10 -10");
}

#[test]
fn new_deps_while_suspended_drop_the_old_load() {
    let screen = render(view! { <Page first=100/> });
    screen.rerender(view! { <Page first=2/> });
    wait(20);
    assert_eq!(screen.text(), "22");
    wait(1000);
    assert_eq!(screen.text(), "22");
}

#[test]
fn a_transition_keeps_the_old_content_up() {
    let screen = render(view! { <Page first=10/> });
    wait(20);
    screen.get(by::role("button").named("Next")).click();
    wait(39);
    assert_eq!(screen.text(), "30");
    wait(1);
    assert_eq!(screen.text(), "50");
}

#[test]
fn a_suspending_failure_goes_to_the_boundary() {
    let screen = render(view! { <Page first=31/> });
    wait(31);
    assert_eq!(screen.text(), "failed: 31 is odd");
}
