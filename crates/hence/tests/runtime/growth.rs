//! Ten times the work takes at most fifteen times the operations.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::scope::Scope;
use hence::{Activity, sleep};
use hence_runtime::visits;
use hence_testing::{Screen, advance, render, render_hook, settle};

use crate::support::{Reply, use_loaded};

fn cost(work: impl FnOnce()) -> u64 {
    settle();
    let before = visits::count();
    work();
    settle();
    visits::count() - before
}

#[track_caller]
fn assert_linear(cost_at: impl Fn(usize) -> u64) {
    let (small, large) = (cost_at(200), cost_at(2000));
    assert!(small >= 200, "only {small} operations were counted");
    assert!(large <= 15 * small, "{small} operations, then {large}");
}

type Setters = Rc<RefCell<Vec<SetState<usize>>>>;

/// Shows what `show` makes of its state.
#[component]
fn Row(setters: Setters, show: Render<usize>) -> Element {
    let (value, set) = use_state(|| 0);
    use_memo((), |()| setters.borrow_mut().push(set));
    use_effect(value, |_| {});
    show.call(value)
}

fn rows(size: usize, show: fn(usize) -> Element) -> (Element, impl Fn(usize, usize)) {
    let setters = Setters::default();
    let rows = (0..size)
        .map(|key| view! { <Row key=key setters=setters.clone() show=Render::new(show)/> });
    (rows.collect(), move |row: usize, value| setters.borrow()[row].set(value))
}

fn mounted_rows(size: usize, show: fn(usize) -> Element) -> (Screen, impl Fn(usize, usize)) {
    let (rows, set) = rows(size, show);
    (render(view! { <div>{rows}</div> }), set)
}

fn unless_zero(value: usize) -> Element {
    if value == 0 {
        Element::none()
    } else {
        view! { <p>{value}</p> }
    }
}

fn one_by_one(size: usize, change: impl Fn(usize)) -> u64 {
    cost(|| {
        for index in 0..size {
            change(index);
            settle();
        }
    })
}

#[test]
fn two_rows_that_change_together() {
    assert_linear(|size| {
        let (screen, set) = mounted_rows(size, Element::from);
        let cost = one_by_one(size, |turn| [0, size - 1].into_iter().for_each(|it| set(it, turn)));
        assert_eq!(screen.text(), format!("{0}{1}{0}", size - 1, "0".repeat(size - 2)));
        cost
    });
}

#[test]
fn empty_rows_that_appear_one_by_one() {
    assert_linear(|size| {
        let (screen, set) = mounted_rows(size, unless_zero);
        let cost = one_by_one(size, |row| set(row, 1));
        assert_eq!(screen.text(), "1".repeat(size));
        cost
    });
}

#[test]
fn a_component_before_a_list_of_empty_rows() {
    assert_linear(|size| {
        let ((first, set), (rest, _)) = (rows(1, unless_zero), rows(size, unless_zero));
        let screen = render(view! { {first} {rest} "end" });
        let cost = one_by_one(size, |turn| set(0, turn % 2));
        assert_eq!(screen.text(), "1end");
        cost
    });
}

#[test]
fn boundaries_that_resolve_one_by_one() {
    #[component]
    fn Gate(setters: Setters) -> hence::Result {
        let (value, set) = use_state(|| 0);
        use_memo((), |()| setters.borrow_mut().push(set));
        if value == 0 { Err(Scope::current().suspend().into()) } else { Ok(value.into()) }
    }

    assert_linear(|size| {
        let setters = Setters::default();
        let boundary = |_| view! { <Suspense><Gate setters=setters.clone()/></Suspense> };
        let screen = render((0..size).map(boundary).collect());
        let cost = one_by_one(size, |row| setters.borrow()[row].set(1));
        assert_eq!(screen.text(), "1".repeat(size));
        cost
    });
}

#[test]
fn timers_that_end_one_by_one() {
    #[component]
    fn Late(delay: usize) -> Element {
        let (is_done, set_done) = use_state(|| false);
        use_timeout(Duration::from_millis(delay as u64), move || set_done.set(true));
        usize::from(is_done).into()
    }

    assert_linear(|size| {
        let screen = render((1..=size).map(|delay| view! { <Late {delay}/> }).collect());
        let cost = cost(|| advance(Duration::from_secs(5)));
        assert_eq!(screen.text(), "1".repeat(size));
        cost
    });
}

#[test]
fn a_timer_that_restarts_among_many_that_wait() {
    assert_linear(|size| {
        let hook = render_hook(|| {
            use_reducer(
                || (),
                |(), name: Option<String>| {
                    let wait = async {
                        sleep(Duration::from_secs(60)).await;
                        None
                    };
                    Update::skip().latest(name.unwrap_or_default(), wait)
                },
            )
        });
        let dispatch = hook.current().1;
        cost(|| (0..size).for_each(|name| dispatch.send(Some(name.to_string()))));
        one_by_one(size, |_| dispatch.send(None))
    });
}

#[test]
fn futures_of_one_reducer_that_answer_one_by_one() {
    enum Action {
        Ask(Reply),
        Answer(i32),
    }

    fn reduce(total: &mut i32, action: Action) -> Update<Action> {
        match action {
            Action::Ask(it) => Update::skip().future(async { Action::Answer(it.receive().await) }),
            Action::Answer(number) => {
                *total += number;
                Update::render()
            }
        }
    }

    assert_linear(|size| {
        let hook = render_hook(|| use_reducer(|| 0, reduce));
        let replies: Vec<_> = (0..size).map(|_| Reply::default()).collect();
        let dispatch = hook.current().1;
        replies.iter().for_each(|reply| dispatch.send(Action::Ask(reply.clone())));
        let cost = one_by_one(size, |index| replies[index * 7 % size].send(1));
        assert_eq!(*hook.current().0, size as i32);
        cost
    });
}

#[test]
fn a_context_that_changes_after_its_readers_have_gone() {
    #[component]
    fn Reader() -> Element {
        use_context::<usize>().unwrap_or_default().into()
    }

    let page = |value: usize, readers| {
        view! { <Provider {value}>{(0..readers).map(|_| view! { <Reader/> })}</Provider> }
    };
    assert_linear(|size| {
        let screen = render(page(0, size));
        let cost = one_by_one(size, |value| screen.rerender(page(value, 1)));
        assert_eq!(screen.text(), (size - 1).to_string());
        cost
    });
}

#[test]
fn urgent_changes_among_many_that_are_deferred() {
    assert_linear(|size| {
        let (screen, set) = mounted_rows(size, Element::from);
        let cost = cost(|| {
            start_transition(|| (0..size).for_each(|row| set(row, 1)));
            (0..size / 2).for_each(|row| set(row, 2));
        });
        assert_eq!(screen.text(), "2".repeat(size / 2) + &"1".repeat(size / 2));
        cost
    });
}

#[test]
fn rows_that_a_transition_waits_for_are_answered_one_by_one() {
    #[component]
    fn Answered(reply: Option<Reply>) -> hence::Result {
        let receive = |_| async { if let Some(reply) = reply { reply.receive().await } else { 0 } };
        Ok(use_loaded(0, receive)?.into())
    }

    assert_linear(|size| {
        let replies: Rc<Vec<_>> = Rc::new((0..size).map(|_| Reply::default()).collect());
        let (setters, all) = (Setters::default(), replies.clone());
        let show = Render::new(move |round: usize| {
            let reply = |reply: &Reply| (round > 0).then(|| reply.clone());
            all.iter()
                .map(|it| view! { <Answered key=(round, std::ptr::from_ref(it)) reply=reply(it)/> })
                .collect()
        });
        let screen = render(view! { <Row setters=setters.clone() show=show/> });
        let cost = cost(|| start_transition(|| setters.borrow()[0].set(1)))
            + one_by_one(size, |row| replies[row].send(1));
        assert_eq!(screen.text(), "1".repeat(size));
        cost
    });
}

#[test]
fn rows_change_one_by_one_in_transitions_or_while_hidden() {
    for hidden in [false, true] {
        assert_linear(|size| {
            let (rows, set) = rows(size, |value| view! { <p>{value}</p> });
            let page = |hidden| view! { <Activity {hidden}>{rows.clone()}</Activity> };
            let screen = render(page(false));
            screen.rerender(page(hidden));
            let cost = one_by_one(size, |row| start_transition(|| set(row, 1)));
            screen.rerender(page(false));
            assert_eq!(screen.text(), "1".repeat(size));
            cost
        });
    }
}
