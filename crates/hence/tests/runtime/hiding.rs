//! Content that is hidden in the document. The parity suite compares it with React's.

use std::time::Duration;

use hence::Activity;
use hence::prelude::*;
use hence_testing::{Setup, advance, by, render, test};

use crate::support::{NOTHING, Page, Recorded, log, logged};
use crate::transitions::app;

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn content_that_suspends_again_is_hidden_where_it_stands() {
    let page = |id| view! { <Suspense fallback="wait"><p><b>"kept"</b></p><Page {id}/></Suspense> };
    let recorded = Recorded::new(page(0));
    recorded.updates();
    let kept = recorded.screen.get(by::text("kept"));
    assert_eq!(recorded.show(page(1)), ["hide", r#"set Text("")"#, r#"create Text("wait")"#]);
    assert_eq!(recorded.screen.text(), "wait");
    advance(SECOND);
    assert!(!recorded.updates().concat().contains(&"move".into()));
    assert_eq!(recorded.screen.text(), "keptpage1");
    assert!(recorded.screen.get(by::text("kept")) == kept);
}

#[test]
fn timers_stop_while_an_activity_is_hidden() {
    #[component]
    fn Ticker() -> Element {
        let (ticks, set_ticks) = use_state(|| 0);
        use_interval(SECOND, move || set_ticks.set(ticks + 1));
        ticks.into()
    }

    let page = |hidden| view! { <Activity {hidden}><Ticker/></Activity> };
    let screen = render(page(false));
    advance(2 * SECOND);
    screen.rerender(page(true));
    advance(5 * SECOND);
    assert_eq!(screen.text(), "");
    screen.rerender(page(false));
    advance(SECOND);
    assert_eq!(screen.text(), "3");
}

#[component]
fn Effects() -> Element {
    log("render");
    use_effect((), |()| {
        log("effect");
        || log("clean up")
    });
    view! { <p>"content"</p> }
}

#[test]
fn an_activity_that_starts_hidden_is_rendered_after_the_paint() {
    let page = |hidden| view! { <Activity {hidden}><Effects/></Activity> };
    let screen = Setup::new().manual_paint().render(page(true));
    assert_eq!(logged(), NOTHING);
    screen.paint();
    assert_eq!((screen.text(), logged()), ("".into(), vec!["render".into()]));
    screen.rerender(page(false));
    screen.paint();
    assert_eq!((screen.text(), logged()), ("content".into(), vec!["effect".into()]));
}

#[test]
fn unmounting_a_hidden_activity_cleans_up_no_second_time() {
    let page = |hidden| view! { <Activity {hidden}><Effects/></Activity> };
    let screen = render(page(false));
    logged();
    screen.rerender(page(true));
    assert_eq!(logged(), ["render", "clean up"]);
    screen.unmount();
    assert_eq!(logged(), NOTHING);
}

#[test]
fn a_field_takes_the_focus_only_when_it_is_first_shown() {
    let page = |hidden| {
        view! { <button>"other"</button> <Activity {hidden}><input aria-label="Name" autofocus/></Activity> }
    };
    let screen = render(page(false));
    assert!(screen.get(by::label("Name")).is_focused());
    screen.get(by::role("button")).click();
    screen.rerender(page(true));
    screen.rerender(page(false));
    assert!(screen.get(by::role("button")).is_focused());
}

#[test]
fn showing_an_activity_does_not_wait_for_a_request_that_it_replaces() {
    let (screen, [set, _]) = app(Setup::new(), |[n, _]| {
        view! { "tab" {n} <Activity hidden={n == 0}><Page id={if n == 0 { 1000 } else { n }}/></Activity> }
    });
    start_transition(|| set.set(1));
    advance(10 * SECOND);
    assert_eq!(screen.text(), "tab1page1");
}

#[test]
fn a_transition_does_not_wait_for_what_it_hides() {
    let (screen, [set, _]) = app(Setup::new(), |[id, _]| {
        view! { "tab" {id} <Activity hidden={id > 0}><Suspense><Page {id}/></Suspense></Activity> }
    });
    start_transition(|| set.set(100));
    advance(SECOND);
    assert_eq!(screen.text(), "tab100");
}

#[test]
fn a_timeout_that_is_done_stays_done_when_shown_again() {
    #[component]
    fn Once() -> Element {
        use_timeout(SECOND, || log("done"));
        Element::none()
    }

    let page = |hidden| view! { <Activity {hidden}><Once/></Activity> };
    let screen = render(page(false));
    advance(SECOND);
    assert_eq!(logged(), ["done"]);
    screen.rerender(page(true));
    screen.rerender(page(false));
    advance(SECOND);
    assert_eq!(logged(), NOTHING);
}

#[test]
fn a_node_ref_comes_back_with_its_activity() {
    #[component]
    fn Field() -> Element {
        let node = use_node_ref();
        use_effect((), move |()| log(node.get().is_some()));
        view! { <input node_ref=node/> }
    }

    let field = view! { <Field/> };
    let page = |hidden| view! { <Activity {hidden}>{field.clone()}</Activity> };
    let screen = render(page(false));
    screen.rerender(page(true));
    screen.rerender(page(false));
    assert_eq!(logged(), ["true", "true"]);
}

#[test]
fn hiding_in_a_transition_keeps_what_that_has_prepared() {
    #[component]
    fn Tab(id: i32) -> Element {
        use_effect((), |()| {});
        view! { <Page key=id {id}/> }
    }

    let (_screen, [set, _]) = app(Setup::new(), |[id, _]| {
        view! { <Activity hidden={id > 0}><Tab {id}/></Activity> }
    });
    start_transition(|| set.set(2));
    advance(SECOND);
    assert_eq!(logged().iter().filter(|it| it.starts_with("abort")).count(), 0);
}
