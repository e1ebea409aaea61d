//! `use_reducer` and `Update`.

use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::sleep;
use hence_testing::{RenderedHook, Setup, advance, render, render_hook, settle, test};

use crate::support::{NOTHING, Reply, log, logged};

enum Action {
    Push(i32),
    Return(Update<Action>),
}

fn reduce(state: &mut Vec<i32>, action: Action) -> Update<Action> {
    match action {
        Action::Push(number) => {
            state.push(number);
            Update::render()
        }
        Action::Return(update) => update,
    }
}

type Numbers = RenderedHook<(Rc<Vec<i32>>, Dispatch<Action>)>;

fn numbers() -> (Numbers, Dispatch<Action>) {
    let hook = render_hook(|| use_reducer(Vec::new, reduce));
    let dispatch = hook.current().1;
    (hook, dispatch)
}

fn push_reply(reply: &Reply) -> impl Future<Output = Action> + use<> {
    let reply = reply.clone();
    async { Action::Push(reply.receive().await) }
}

fn latest(name: &'static str, reply: &Reply) -> Action {
    Action::Return(Update::skip().latest(name, push_reply(reply)))
}

#[test]
fn the_state_is_copied_only_while_a_snapshot_is_held() {
    struct Counted(i32);

    impl Clone for Counted {
        fn clone(&self) -> Self {
            log("copied");
            Self(self.0)
        }
    }

    let held = Rc::new(std::cell::Cell::new(None));
    let holder = held.clone();
    let hook = render_hook(move || {
        let (state, dispatch) = use_reducer(
            || Counted(0),
            |state, ()| {
                state.0 += 1;
                Update::render()
            },
        );
        if state.0 == 1 {
            holder.set(Some(state.clone()));
        }
        (state.0, dispatch)
    });
    let dispatch = hook.current().1;
    dispatch.send(());
    assert_eq!(logged(), NOTHING);
    dispatch.send(());
    dispatch.send(());
    assert_eq!(logged(), ["copied"]);
    assert_eq!((held.take().unwrap().0, hook.current().0), (1, 3));
}

#[test]
fn an_update_renders_or_skips_with_or_without_effects() {
    let hook = render_hook(|| {
        let dispatch = use_reducer(Vec::new, reduce).1;
        use_effect(EveryRender, |_| log("committed"));
        dispatch
    });
    logged();
    let outcome = |update| {
        hook.current().send(Action::Return(update));
        logged()
    };
    assert_eq!(outcome(Update::skip()), NOTHING);
    assert_eq!(outcome(Update::render()), ["committed"]);
    assert_eq!(outcome(Update::skip().effect(|_| log("effect"))), ["effect"]);
    let both = Update::render().effect(|_| log("first")).effect(|_| log("second"));
    assert_eq!(outcome(both), ["committed", "first", "second"]);
}

#[test]
fn an_effect_or_a_future_sends_the_next_action() {
    let (hook, dispatch) = numbers();
    let update = Update::skip().future(async { Action::Push(2) });
    dispatch.send(Action::Return(update.effect(|dispatch| dispatch.send(Action::Push(1)))));
    assert_eq!(*hook.current().0, [1, 2]);
}

#[test]
fn the_reducer_of_the_latest_render_is_used() {
    let hook = render_hook(|| {
        let (step, set_step) = use_state(|| 1);
        let (total, add) = use_reducer(
            || 0,
            move |total, ()| {
                *total += step;
                Update::render()
            },
        );
        (*total, add, set_step)
    });
    hook.current().2.set(5);
    hook.current().1.send(());
    assert_eq!(hook.current().0, 5);
}

#[test]
fn latest_drops_the_earlier_future_of_its_name_only() {
    let (hook, dispatch) = numbers();
    let [old, new, other] = Default::default();
    dispatch.send(latest("a", &old));
    dispatch.send(latest("b", &other));
    settle();
    dispatch.send(latest("a", &new));
    settle();
    assert!(!old.is_awaited());
    new.send(2);
    other.send(3);
    old.send(1);
    assert_eq!(*hook.current().0, [2, 3]);
}

#[test]
fn latest_never_delivers_a_result_that_was_already_on_its_way() {
    let (hook, dispatch) = numbers();
    let [old, new] = Default::default();
    dispatch.send(latest("a", &old));
    settle();
    // The old future completes in the very flush that reduces the new request.
    dispatch.send(latest("a", &new));
    old.send(1);
    assert!(hook.current().0.is_empty());
    new.send(2);
    assert_eq!(*hook.current().0, [2]);
}

#[test]
fn latest_never_starts_a_future_that_was_replaced_in_the_same_batch() {
    let (hook, dispatch) = numbers();
    for number in [1, 2] {
        dispatch.send(Action::Return(Update::skip().latest("a", async move {
            log(number);
            Action::Push(number)
        })));
    }
    assert_eq!(logged(), ["2"]);
    assert_eq!(*hook.current().0, [2]);
}

#[test]
fn cancel_drops_the_future() {
    let (hook, dispatch) = numbers();
    let reply = Reply::default();
    dispatch.send(latest("a", &reply));
    settle();
    reply.send(1);
    dispatch.send(Action::Return(Update::skip().cancel("a")));
    assert!(hook.current().0.is_empty());
    assert!(!reply.is_awaited());
}

#[test]
fn futures_die_with_their_component() {
    #[component]
    fn Waiting(start: Render<Dispatch<Action>, ()>) -> Element {
        let (_, dispatch) = use_reducer(Vec::new, reduce);
        use_layout_effect((), move |_| start.call(dispatch));
        Element::none()
    }

    // With no paint, the future has not even started.
    for setup in [Setup::new(), Setup::new().manual_paint()] {
        let reply = Rc::new(Reply::default());
        let awaited = reply.clone();
        let start = Render::new(move |dispatch: Dispatch<Action>| {
            dispatch.send(Action::Return(Update::skip().future(push_reply(&awaited))));
        });
        let screen = setup.render(view! { <Waiting {start}/> });
        assert!(reply.is_awaited());
        screen.rerender(Element::none());
        screen.paint();
        assert!(!reply.is_awaited());
    }
}

#[test]
fn timers_fire_in_order_at_their_own_times() {
    let (hook, dispatch) = numbers();
    for delay in [300, 100, 200] {
        dispatch.send(Action::Return(Update::skip().future(async move {
            sleep(Duration::from_millis(delay as u64)).await;
            Action::Push(delay)
        })));
    }
    advance(Duration::from_millis(199));
    assert_eq!(*hook.current().0, [100]);
    advance(Duration::from_millis(101));
    assert_eq!(*hook.current().0, [100, 200, 300]);
}

#[test]
fn a_long_chain_of_futures_is_not_taken_for_a_loop() {
    #[component]
    fn Countdown() -> Element {
        let (left, dispatch) = use_reducer(
            || 500,
            |left, ()| {
                *left -= 1;
                if *left > 0 { Update::render().future(async {}) } else { Update::render() }
            },
        );
        use_effect((), move |_| dispatch.send(()));
        (*left).into()
    }

    assert_eq!(render(view! { <Countdown/> }).text(), "0");
}

#[cfg(debug_assertions)]
#[hence_testing::test]
fn a_future_that_its_own_event_leaves_no_time_to_start_is_reported() {
    #[component]
    fn Editor(how: &'static str, on_close: Callback) -> Element {
        let reduce = move |(): &mut (), is_saved| {
            if is_saved {
                on_close.call(());
                return Update::skip();
            }
            let update = Update::skip().latest("save", async { true });
            match how {
                "effect" => update.effect(move |_| on_close.call(())),
                "cancelled" => update.cancel("save"),
                _ => update,
            }
        };
        let (_, dispatch) = use_reducer(|| (), reduce);
        let save = move |_: MouseEvent| {
            dispatch.send(false);
            if matches!(how, "handler" | "cancelled") {
                on_close.call(());
            }
        };
        view! { <button on:click=save>"Save and close"</button> }
    }

    #[component]
    fn Page(how: &'static str) -> Element {
        let (is_open, set_open) = use_state(|| true);
        view! { {is_open.then(|| view! { <Editor {how} on_close=move || set_open.set(false)/> })} }
    }

    for (how, count) in [("handler", 1), ("effect", 1), ("cancelled", 0), ("when saved", 0)] {
        let screen = hence_testing::render(view! { <Page {how}/> });
        screen.get(hence_testing::by::role("button")).click();
        assert_eq!(screen.html(), "", "{how}");
        let problems = screen.take_problems();
        assert_eq!(problems.len(), count, "{how}: {problems:?}");
        assert!(
            problems.iter().all(|it| !it.is_error && it.message.starts_with("<Editor> unmounted"))
        );
    }
}
