//! A render that a newer update has replaced leaves nothing behind.

use hence_testing::test;

use super::*;

#[test]
fn the_error_of_an_abandoned_render_is_not_shown() {
    let (screen, [set, _]) = app(Setup::new(), |[id, _]| {
        let fallback = Render::new(|caught: Caught| caught.to_string().into());
        view! { <ErrorBoundary {fallback}><Bomb is_armed={id == 5}/></ErrorBoundary> <Page {id}/> }
    });
    start_transition(|| set.set(5));
    assert_eq!(screen.text(), "safepage0");
    start_transition(|| set.set(1));
    advance(SECOND);
    assert_eq!(screen.text(), "safepage1");
}

#[test]
fn state_set_by_an_abandoned_render_is_dropped() {
    #[component]
    fn Editor(id: i32) -> Element {
        let ((last, set_last), (text, set_text)) = (use_state(|| id), use_state(|| "typed"));
        if last != id {
            set_last.set(id);
            set_text.set("reset");
        }
        text.into()
    }

    let (screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Editor {id}/> <Page {id}/> });
    start_transition(|| set.set(5));
    assert_eq!(screen.text(), "typedpage0");
    start_transition(|| set.set(0));
    assert_eq!(screen.text(), "typedpage0");
}

#[test]
fn initial_state_does_not_come_from_an_abandoned_render() {
    #[component]
    fn Form(id: i32) -> Element {
        view! { "form" {use_state(|| id).0} }
    }

    let (screen, [set, _]) = app(
        Setup::new(),
        |[id, _]| view! { {(id > 0).then(|| view! { <Form {id}/> })} <Page {id}/> },
    );
    start_transition(|| set.set(5));
    logged();
    start_transition(|| set.set(1));
    advance(SECOND);
    assert_eq!(screen.text(), "form1page1");
}

#[test]
fn after_commit_runs_once_for_the_render_that_is_shown() {
    #[component]
    fn Later(id: i32) -> Element {
        Scope::current().after_commit(Box::new(move || log(format!("after {id}"))));
        Element::none()
    }

    let (_screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Later {id}/> <Page {id}/> });
    start_transition(|| set.set(5));
    logged();
    start_transition(|| set.set(1));
    logged();
    advance(SECOND);
    assert_eq!(logged(), ["after 1"]);
}

#[test]
fn the_error_of_a_deferred_value_goes_with_that_value() {
    #[component]
    fn Results(id: i32) -> Element {
        let id = use_deferred_value(id);
        let fallback = Render::new(|caught: Caught| caught.to_string().into());
        view! { <ErrorBoundary {fallback}><Bomb is_armed={id == 5}/></ErrorBoundary> <Page {id}/> }
    }

    for next in [0, 1] {
        let (screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Results {id}/> });
        set.set(5);
        assert_eq!(screen.text(), "safepage0");
        set.set(next);
        advance(SECOND);
        assert_eq!(screen.text(), format!("safepage{next}"));
    }
}

#[test]
fn a_value_that_builds_on_what_is_shown_has_all_of_that_and_nothing_else() {
    #[component]
    fn Highest(value: i32) -> Element {
        let scope = Scope::current();
        let (highest, _) = scope.use_hook(|| hence::scope::RenderCell::new(&scope, value));
        highest.set(value.max(highest.shown()));
        highest.get().into()
    }

    let (screen, [set, urgent]) =
        app(Setup::new(), |[id, other]| view! { <Highest value={id + other}/> <Page {id}/> });
    start_transition(|| set.set(50));
    logged();
    start_transition(|| set.set(1));
    logged();
    // The transition does not render between these two.
    for value in [9, 0] {
        urgent.set(value);
        screen.root().flush();
    }
    advance(SECOND);
    assert_eq!(screen.text(), "9page1");
}
