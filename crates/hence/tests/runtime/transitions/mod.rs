//! Background renders: their slices, and what they keep. The parity suite compares them with React.

mod abandoned;
mod together;

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::scope::Scope;
use hence_testing::{Screen, Setup, advance, by, render, test};

use crate::support::{NOTHING, Page, log, logged};

const SECOND: Duration = Duration::from_secs(1);

type Setters = Rc<Cell<Option<[SetState<i32>; 2]>>>;

#[component]
fn App(setters: Setters, show: Render<[i32; 2]>) -> Element {
    let ((first, set_first), (second, set_second)) = (use_state(|| 0), use_state(|| 0));
    setters.set(Some([set_first, set_second]));
    view! { <Suspense fallback="wait">{show.call([first, second])}</Suspense> }
}

/// Shows two states, once what is there at first has loaded, and gives their setters.
pub fn app(
    setup: Setup,
    show: impl Fn([i32; 2]) -> Element + 'static,
) -> (Screen, [SetState<i32>; 2]) {
    let setters = Setters::default();
    let screen = setup.render(view! { <App setters=setters.clone() show=Render::new(show)/> });
    advance(Duration::ZERO);
    logged();
    (screen, setters.get().unwrap())
}

#[component]
fn Row(index: usize, value: i32) -> Element {
    log(format!("row{index}={value}"));
    value.into()
}

fn rows(value: i32) -> Element {
    (0..3).map(|index| view! { <Row {index} {value}/> }).collect()
}

#[component]
fn Clicker() -> Element {
    let (count, set_count) = use_state(|| 0);
    view! { <button on:click=move || set_count.set(count + 1)>"+" {count}</button> }
}

#[component]
fn Bomb(is_armed: bool) -> hence::Result {
    if is_armed { Err("boom".into()) } else { Ok("safe".into()) }
}

fn finish(screen: &Screen) {
    while screen.run_slice() {}
}

#[test]
fn input_is_handled_between_slices_and_the_render_goes_on_where_it_was() {
    let (screen, [set, _]) =
        app(Setup::new().manual_slices(), |[n, _]| view! { {rows(n)} <Clicker/> });
    start_transition(|| set.set(1));
    while logged().is_empty() {
        assert!(screen.run_slice());
    }
    screen.get(by::role("button")).click();
    assert_eq!(screen.text(), "000+1");
    finish(&screen);
    assert_eq!(logged(), ["row1=1", "row2=1"]);
    assert_eq!(screen.text(), "111+1");
}

#[test]
fn a_newer_update_abandons_the_render() {
    let (screen, [set, _]) = app(Setup::new().manual_slices(), |[n, _]| rows(n));
    start_transition(|| set.set(1));
    while logged().is_empty() {
        assert!(screen.run_slice());
    }
    start_transition(|| set.set(2));
    while screen.run_slice() {
        assert!(["000", "222"].contains(&&*screen.text()));
    }
    assert_eq!(logged(), ["row0=2", "row1=2", "row2=2"]);
    assert_eq!(screen.text(), "222");
}

#[test]
fn a_quick_transition_does_not_wait_for_a_slow_render() {
    #[component]
    fn Slow(setter: Setters) -> Element {
        let (value, set) = use_state(|| 0);
        setter.set(Some([set; 2]));
        (0..50).map(|index| view! { <Row {index} {value}/> }).collect()
    }

    let slow = Setters::default();
    let inside = slow.clone();
    let (screen, [quick, _]) = app(
        Setup::new().manual_slices(),
        move |[n, _]| view! { {n} <Slow setter=inside.clone()/> },
    );
    start_transition(|| slow.get().unwrap()[0].set(1));
    screen.run_slice();
    start_transition(|| quick.set(7));
    (0..20).for_each(|_| assert!(screen.run_slice()));
    assert_eq!(screen.text(), format!("7{}", "0".repeat(50)));
    finish(&screen);
    assert_eq!(screen.text(), format!("7{}", "1".repeat(50)));
}

/// How many rows of this cost render in each slice.
fn slice_lengths(count: usize, cost: u64) -> Vec<usize> {
    /// Futures are polled between slices, so its own marks the end of one.
    #[component]
    fn Slow(value: i32, cost: u64) -> Element {
        log("row");
        advance(Duration::from_millis(cost * value as u64));
        use_memo(value, |_| Scope::current().spawn(async { log("|") }));
        Element::none()
    }

    let (_screen, [set, _]) = app(Setup::new(), move |[value, _]| {
        (0..count).map(|_| view! { <Slow {value} {cost}/> }).collect()
    });
    start_transition(|| set.set(1));
    logged().split(|line| line == "|").map(<[_]>::len).filter(|&length| length > 0).collect()
}

#[test]
fn a_slice_lasts_five_milliseconds() {
    assert_eq!(slice_lengths(12, 1), [5, 5, 2]);
    assert_eq!(slice_lengths(3, 9), [1, 1, 1]);
}

#[test]
fn after_five_seconds_a_render_stops_yielding() {
    assert_eq!(slice_lengths(9, 1000), [1, 1, 1, 1, 1, 4]);
}

#[test]
fn a_request_goes_on_through_urgent_renders() {
    for is_keyed in [false, true] {
        let (screen, [set, urgent]) = app(Setup::new(), move |[id, other]| {
            view! { {other} <Page key={is_keyed.then_some(id)} {id}/> }
        });
        start_transition(|| set.set(3));
        for tick in 1..3 {
            advance(SECOND);
            urgent.set(tick);
            assert_eq!(screen.text(), format!("{tick}page0"));
        }
        advance(SECOND);
        assert_eq!((screen.text(), logged()), ("2page3".into(), vec!["request 3".into()]));
    }
}

#[test]
fn a_request_that_is_superseded_is_dropped_and_going_back_makes_none() {
    for is_keyed in [false, true] {
        let (screen, [set, _]) =
            app(Setup::new(), move |[id, _]| view! { <Page key={is_keyed.then_some(id)} {id}/> });
        start_transition(|| set.set(3));
        assert_eq!(logged(), ["request 3"]);
        start_transition(|| set.set(2));
        assert_eq!(logged(), ["abort 3", "request 2"]);
        start_transition(|| set.set(0));
        assert_eq!((screen.text(), logged()), ("page0".into(), vec!["abort 2".into()]));
    }
}

#[test]
fn an_urgent_update_takes_over_the_request_of_the_transition_that_it_overtakes() {
    let (screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Page {id}/> });
    start_transition(|| set.set(2));
    advance(SECOND);
    set.set(2);
    assert_eq!(screen.text(), "wait");
    advance(SECOND);
    assert_eq!((screen.text(), logged()), ("page2".into(), vec!["request 2".into()]));
}

#[test]
fn unmounting_drops_the_request_of_a_waiting_transition() {
    let (screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Page key=id {id}/> });
    start_transition(|| set.set(2));
    assert_eq!(logged(), ["request 2"]);
    screen.unmount();
    assert_eq!(logged(), ["abort 2"]);
}

#[test]
fn a_reducers_effect_waits_for_its_transition_or_for_the_next_urgent_action() {
    #[component]
    fn Reduced(out: Rc<Cell<Option<Dispatch<i32>>>>) -> Element {
        let reduce = |id: &mut i32, step: i32| {
            *id += step;
            Update::render().effect(move |_| log(format!("effect {step}")))
        };
        let (id, dispatch) = use_reducer(|| 0, reduce);
        out.set(Some(dispatch));
        view! { {*id} <Suspense fallback="wait"><Page id={*id}/></Suspense> }
    }

    let out = Rc::new(Cell::new(None));
    let screen = render(view! { <Reduced out=out.clone()/> });
    logged();
    let dispatch = out.get().unwrap();
    start_transition(|| dispatch.send(1));
    assert_eq!((screen.text(), logged()), ("0page0".into(), vec!["request 1".into()]));
    advance(SECOND);
    assert_eq!((screen.text(), logged()), ("1page1".into(), vec!["effect 1".into()]));

    start_transition(|| dispatch.send(2));
    assert_eq!(logged(), ["request 3"]);
    dispatch.send(0);
    assert_eq!(logged(), ["effect 2", "effect 0"]);
    assert_eq!(screen.text(), "3wait");
}

#[test]
fn two_transitions_that_change_different_contexts_both_reach_what_the_other_mounts() {
    #[component]
    fn Reader(id: i32) -> Element {
        view! { "read" {use_context::<i32>()} <Page {id}/> }
    }

    #[component]
    fn Opener(out: Setters) -> Element {
        let (id, set) = use_state(|| 0);
        out.set(Some([set; 2]));
        view! { {(id > 0).then(|| view! { <Reader {id}/> })} }
    }

    // Either may end first.
    for (context, opened, halfway) in [(2, 1, "page0read0page1"), (1, 2, "page1")] {
        let out = Setters::default();
        let opener = view! { <Opener out=out.clone()/> };
        let (screen, [set, _]) = app(Setup::new(), move |[id, _]| {
            view! { <Provider value=id><Page {id}/> {opener.clone()}</Provider> }
        });
        start_transition(|| set.set(context));
        logged();
        start_transition(|| out.get().unwrap()[0].set(opened));
        advance(SECOND);
        assert_eq!(screen.text(), halfway);
        advance(SECOND);
        assert_eq!(screen.text(), format!("page{context}read{context}page{opened}"));
    }
}

#[test]
fn a_callback_that_a_render_calls_is_that_of_the_same_transition() {
    #[component]
    fn Caller(on_render: Callback, shared: Callback, value: i32) -> Element {
        on_render.call(());
        shared.call(());
        value.into()
    }

    #[component]
    fn Giver(value: i32) -> Element {
        let shared = use_callback(move |()| log(format!("shared {value}")));
        view! { <Caller on_render=move || log(format!("prop {value}")) {shared} {value}/> }
    }

    let (_screen, [set, _]) = app(Setup::new(), |[value, _]| view! { <Giver {value}/> });
    start_transition(|| set.set(1));
    assert_eq!(logged(), ["prop 1", "shared 1"]);
}

#[test]
fn state_that_is_set_during_a_background_render_waits_with_it() {
    #[component]
    fn Follower(value: i32) -> Element {
        let (seen, set_seen) = use_state(|| 0);
        set_seen.set(value);
        view! { <Row index=0 value=seen/> }
    }

    let (screen, [set, _]) =
        app(Setup::new(), |[id, _]| view! { <Follower value=id/> <Page {id}/> });
    start_transition(|| set.set(1));
    assert_eq!(logged(), ["row0=1", "request 1"]);
    assert_eq!(screen.text(), "0page0");
    advance(SECOND);
    assert_eq!((screen.text(), logged()), ("1page1".into(), vec![]));
}

#[test]
fn a_loop_in_a_background_render_is_stopped_and_names_its_component() {
    #[component]
    fn Spinner(is_on: bool, through_state: bool) -> Element {
        let (count, set_count) = use_state(|| 0);
        match (is_on, through_state) {
            (true, true) => set_count.set(count + 1),
            (true, false) => Scope::current().request_render(),
            (false, _) => {}
        }
        if is_on { "on" } else { "off" }.into()
    }

    for (is_keyed, through_state) in [(false, false), (false, true), (true, false), (true, true)] {
        let (screen, [set, _]) = app(Setup::new(), move |[n, _]| {
            view! { <Spinner key={is_keyed.then_some(n)} is_on={n > 0} {through_state}/> }
        });
        start_transition(|| set.set(1));
        let problems = screen.take_problems();
        assert!(
            problems.len() == 1 && problems[0].message.starts_with("<Spinner> was"),
            "{problems:?}"
        );
        assert_eq!(screen.text(), "on");
    }
}

#[test]
fn endless_nesting_in_a_background_render_fails_the_root() {
    #[component]
    fn Abyss() -> Element {
        view! { <Abyss/> }
    }

    let (screen, [set, _]) =
        app(Setup::new(), |[n, _]| view! { {(n > 0).then(|| view! { <Abyss/> })} });
    start_transition(|| set.set(1));
    assert!(screen.take_problems()[0].message.starts_with("<Abyss> is nested more than 2000"));
    assert_eq!(screen.html(), "");
}

#[test]
fn an_error_in_the_background_shows_with_the_rest_of_its_transition() {
    let (screen, [set, _]) = app(Setup::new(), |[id, _]| {
        let fallback = Render::new(|caught: Caught| caught.to_string().into());
        let on_error = |caught: Caught| log(caught);
        view! { <ErrorBoundary {fallback} {on_error}><Bomb is_armed={id > 0}/></ErrorBoundary> <Page {id}/> }
    });
    start_transition(|| set.set(1));
    assert_eq!((screen.text(), logged()), ("safepage0".into(), vec!["request 1".into()]));
    advance(SECOND);
    assert_eq!((screen.text(), logged()), ("boompage1".into(), vec!["boom".into()]));
}

#[test]
fn on_commit_runs_once_for_the_render_that_is_shown() {
    #[component]
    fn Publisher(value: i32) -> Element {
        let scope = Scope::current();
        let place = if scope.is_in_transition() { "transition" } else { "urgent" };
        scope.on_commit(move || log(format!("{place} {value}")));
        Element::none()
    }

    let (_screen, [set, urgent]) =
        app(Setup::new(), |[id, other]| view! { <Publisher value={id + other}/> <Page {id}/> });
    start_transition(|| set.set(1));
    assert_eq!(logged(), ["request 1"]);
    urgent.set(10);
    assert_eq!(logged(), ["urgent 10"]);
    advance(SECOND);
    assert_eq!(logged(), ["transition 11"]);
    assert_eq!(logged(), NOTHING);
}

#[test]
#[cfg(feature = "store")]
fn a_write_to_a_store_reaches_the_screen_and_the_transition() {
    use hence::store::{Store, use_selector};

    #[component]
    fn Reader(store: Store<[i32; 2]>, index: i32) -> Element {
        use_selector(&store, move |values| values[index as usize]).into()
    }

    for is_keyed in [false, true] {
        let store = Store::new([1, 2]);
        let read = store.clone();
        let (screen, [set, _]) = app(Setup::new(), move |[id, _]| {
            view! { <Reader key={is_keyed.then_some(id)} store=read.clone() index=id/> <Page {id}/> }
        });
        start_transition(|| set.set(1));
        for values in [[1, 3], [4, 3], [4, 5]] {
            logged();
            store.set(values);
            assert_eq!(screen.text(), format!("{}page0", values[0]));
        }
        advance(SECOND);
        assert_eq!(screen.text(), "5page1");
        store.set([4, 6]);
        assert_eq!(screen.text(), "6page1");
    }
}
