//! Loops are stopped or reported, and long work is left alone. `scheduling.test.js` has the rest.

use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use hence::prelude::*;
use hence_testing::{Screen, Setup, advance, render, test};

#[track_caller]
fn assert_reported(screen: &Screen, start: &str) {
    let problems = screen.take_problems();
    assert!(problems.len() == 1 && problems[0].message.starts_with(start), "{problems:?}");
}

/// Lets other work run, and wakes its future `wakes` times.
async fn pause(wakes: u32) {
    let mut is_first = true;
    poll_fn(|context| {
        if !std::mem::take(&mut is_first) {
            return Poll::Ready(());
        }
        (0..wakes).for_each(|_| context.waker().wake_by_ref());
        Poll::Pending
    })
    .await;
}

/// Each action leads to `fan_out` more, by way of `through`.
#[component]
fn Breeder(through: &'static str, fan_out: usize) -> Element {
    let own = use_ref(|| None::<Dispatch<()>>);
    let breed = move |dispatch: Dispatch<()>| (0..fan_out).for_each(|_| dispatch.send(()));
    let reduce = move |(): &mut (), ()| {
        match through {
            "effect" => return Update::render().effect(breed),
            "future" => return (0..fan_out).fold(Update::render(), |it, _| it.future(async {})),
            "reducer" => breed(own.get().unwrap().unwrap()),
            _ => start_transition(|| breed(own.get().unwrap().unwrap())),
        }
        Update::render()
    };
    let (_, dispatch) = use_reducer(|| (), reduce);
    own.set(Some(dispatch));
    use_effect((), move |()| dispatch.send(()));
    "alive".into()
}

#[test]
fn work_that_multiplies_is_stopped_with_one_report() {
    for (through, fan_out) in [("effect", 2), ("effect", 9), ("future", 2), ("reducer", 2)] {
        let screen = render(view! { <Breeder {through} {fan_out}/> });
        assert_reported(&screen, "<Breeder> was stopped");
        assert_eq!(screen.text(), "alive");
    }
}

#[test]
fn transitions_that_multiply_are_stopped() {
    let screen = render(view! { <Breeder through="transition" fan_out=40/> });
    assert_reported(&screen, "<Breeder> was stopped");
}

#[test]
fn updates_from_outside_do_not_hide_work_that_multiplies() {
    let screen = Setup::new().manual_paint().render(Element::none());
    for tick in 0..30 {
        screen.rerender(view! { {tick} <Breeder through="effect" fan_out=2/> });
    }
    assert_reported(&screen, "<Breeder> was stopped");
}

#[test]
fn a_large_burst_and_a_long_chain_are_not_stopped() {
    /// Each action counts down to zero, through futures.
    #[component]
    fn Chains(count: u32, length: u32) -> Element {
        let (done, dispatch) = use_reducer(
            || 0,
            |done, left: u32| {
                *done += u32::from(left == 0);
                left.checked_sub(1)
                    .map_or(Update::render(), |it| Update::skip().future(async move { it }))
            },
        );
        use_effect((), move |()| (0..count).for_each(|_| dispatch.send(length)));
        (*done).into()
    }

    for (count, length) in [(25_000, 1), (100, 50), (1, 2000)] {
        let screen = render(view! { <Chains {count} {length}/> });
        assert_eq!(screen.text(), count.to_string());
        assert_eq!(screen.take_problems(), []);
    }
}

#[test]
fn an_effect_that_renders_its_root_for_ever_is_stopped() {
    #[component]
    fn Echo(again: Render<(), ()>) -> Element {
        use_layout_effect(EveryRender, move |_| again.call(()));
        "alive".into()
    }

    fn show(root: hence::host::Root) {
        root.clone().render(view! { <Echo again=move |()| show(root.clone())/> });
    }

    let screen = render(Element::none());
    show(screen.root());
    assert_reported(&screen, if cfg!(debug_assertions) { "<Echo> was stopped" } else { "<root>" });
    screen.unmount();
    assert_eq!(screen.html(), "");
}

#[test]
fn a_future_that_is_woken_twice_is_polled_once() {
    let polls = Rc::new(Cell::new(0));
    let counted = polls.clone();
    let hook = hence_testing::render_hook(move || {
        let polls = counted.clone();
        use_async_effect((), async move |()| {
            pause(2).await;
            poll_fn(|_| {
                polls.set(polls.get() + 1);
                Poll::<()>::Pending
            })
            .await;
        });
    });
    hook.current();
    assert_eq!(polls.get(), 1);
}

#[test]
fn animations_polls_and_long_jobs_are_not_reported() {
    #[component]
    fn Busy() -> Element {
        let (ticks, set_ticks) = use_state(|| 0);
        let (steps, set_steps) = use_state(|| 0);
        use_interval(Duration::from_millis(16), move || set_ticks.update(|ticks| *ticks += 1));
        use_async_effect(ticks, async |_| pause(1).await);
        use_async_effect(steps, async move |&steps| set_steps.set(500.min(steps + 1)));
        Element::from(if steps == 500 { "done" } else { "" })
    }

    let screen = render(view! { <Busy/> });
    advance(Duration::from_secs(8));
    assert_eq!((&*screen.text(), screen.take_problems()), ("done", vec![]));
}

#[cfg(all(debug_assertions, not(target_family = "wasm")))]
#[test]
#[should_panic(expected = "The last future or transition was <Spinner>'s.")]
fn a_future_that_wakes_itself_for_ever_fails_the_test_by_name() {
    #[component]
    fn Spinner() -> Element {
        use_async_effect((), async |()| {
            loop {
                pause(2).await;
            }
        });
        Element::none()
    }

    render(view! { <Spinner/> }).text();
}

#[cfg(all(debug_assertions, feature = "fetch"))]
mod resources {
    use hence::fetch::{FetchError, use_resource, use_suspending_resource};

    use hence_testing::test;

    use super::*;

    async fn load(delay: u64) -> Result<u32, FetchError> {
        if delay > 0 {
            hence::sleep(Duration::from_millis(delay)).await;
        }
        Ok(7)
    }

    #[component]
    fn Suspending(deps: f64, delay: u64) -> hence::Result {
        Ok((*use_suspending_resource(deps, move |_| load(delay))?.0).into())
    }

    #[component]
    fn Loading(deps: f64, delay: u64) -> Element {
        use_resource(deps, move |_| load(delay)).0.latest().copied().unwrap_or(0).into()
    }

    #[test]
    fn deps_that_never_equal_the_last_are_reported_and_can_be_mended() {
        for (name, delay) in
            [("Suspending", 0), ("Suspending", 10), ("Loading", 0), ("Loading", 10)]
        {
            let page = |deps| match name {
                "Loading" => view! { <Loading {deps} {delay}/> },
                _ => view! { <Suspense><Suspending {deps} {delay}/></Suspense> },
            };
            let screen = render(page(f64::NAN));
            advance(Duration::from_secs(3));
            assert_reported(&screen, &format!("<{name}> is in a loop"));
            screen.rerender(page(1.0));
            advance(Duration::from_secs(1));
            assert_eq!(screen.text(), "7");
        }
    }

    #[test]
    fn a_poll_that_always_gets_the_same_answer_is_not_reported() {
        #[component]
        fn Polling() -> Element {
            let (answer, reload) = use_resource((), |()| load(1));
            use_interval(Duration::from_millis(10), move || reload.call(()));
            answer.latest().copied().unwrap_or(0).into()
        }

        let screen = render(view! { <Polling/> });
        advance(Duration::from_secs(3));
        assert_eq!((&*screen.text(), screen.take_problems()), ("7", vec![]));
    }
}
