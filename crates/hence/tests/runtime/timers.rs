//! The hooks that wait, on the test's clock.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence_testing::{RenderedHook, Setup, advance, render_hook, test};

use crate::support::{NOTHING, log, logged};

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// A timer hook whose delay, and the label that its closure logs, the test can change.
struct Timer {
    hook: RenderedHook<SetState<(Option<Duration>, char)>>,
    log: Rc<RefCell<String>>,
}

impl Timer {
    fn new(use_timer: fn(Option<Duration>, Box<dyn Fn()>), delay: Duration) -> Self {
        let log = Rc::new(RefCell::new(String::new()));
        let shared = log.clone();
        let hook = render_hook(move || {
            let ((delay, label), set) = use_state(|| (Some(delay), 'a'));
            let log = shared.clone();
            use_timer(delay, Box::new(move || log.borrow_mut().push(label)));
            set
        });
        Self { hook, log }
    }

    fn set(&self, delay: Option<u64>, label: char) {
        self.hook.current().set((delay.map(ms), label));
    }

    fn calls_within(&self, milliseconds: u64) -> String {
        advance(ms(milliseconds));
        self.log.take()
    }
}

#[test]
fn an_interval_keeps_its_beat_through_renders_and_calls_the_latest_closure() {
    let timer = Timer::new(use_interval, ms(100));
    assert_eq!(timer.calls_within(250), "aa");
    timer.set(Some(100), 'b');
    assert_eq!(timer.calls_within(50), "b");
}

#[test]
fn an_interval_restarts_pauses_and_ends_with_its_component() {
    let timer = Timer::new(use_interval, ms(100));
    advance(ms(90));
    timer.set(Some(50), 'a');
    assert_eq!(timer.calls_within(49), "");
    assert_eq!(timer.calls_within(51), "aa");
    timer.set(None, 'a');
    assert_eq!(timer.calls_within(1000), "");
    timer.set(Some(50), 'a');
    assert_eq!(timer.calls_within(50), "a");
    timer.hook.unmount();
    assert_eq!(timer.calls_within(1000), "");
}

#[test]
fn an_interval_of_zero_ticks_each_millisecond() {
    assert_eq!(Timer::new(use_interval, ms(0)).calls_within(3), "aaa");
}

#[test]
fn a_timeout_fires_once_unless_it_is_cancelled_or_unmounted() {
    let timer = Timer::new(use_timeout, ms(100));
    assert_eq!(timer.calls_within(99), "");
    timer.set(Some(100), 'b');
    assert_eq!(timer.calls_within(1), "b");
    assert_eq!(timer.calls_within(1000), "");
    timer.set(Some(20), 'c');
    advance(ms(10));
    timer.set(None, 'c');
    assert_eq!(timer.calls_within(1000), "");
    timer.set(Some(20), 'd');
    advance(ms(10));
    timer.hook.unmount();
    assert_eq!(timer.calls_within(1000), "");
}

#[test]
fn a_debounced_value_skips_whatever_did_not_last() {
    let hook = render_hook(|| {
        let (value, set) = use_state(|| 0);
        (use_debounced(value, ms(100)), set)
    });
    let after = |value, milliseconds| {
        hook.current().1.set(value);
        advance(ms(milliseconds));
        hook.current().0
    };
    assert_eq!(
        [after(1, 99), after(2, 99), after(2, 1), after(3, 50), after(2, 500)],
        [0, 0, 2, 2, 2]
    );
}

#[test]
fn an_async_effect_is_dropped_by_new_deps_and_by_unmounting() {
    let hook = render_hook(|| {
        let (name, set_name) = use_state(|| String::from("a"));
        use_async_effect(name, async |name| {
            hence::sleep(ms(100)).await;
            log(name);
        });
        set_name
    });
    advance(ms(50));
    hook.current().set("b".into());
    advance(ms(100));
    assert_eq!(logged(), ["b"]);
    hook.current().set("c".into());
    advance(ms(50));
    hook.unmount();
    advance(ms(100));
    assert_eq!(logged(), NOTHING);
}

#[test]
fn a_loop_through_a_future_or_a_transition_takes_one_step_for_each_paint() {
    #[hook]
    fn use_future_loop() -> u32 {
        let (count, set_count) = use_state(|| 0);
        use_async_effect(count, async move |count| set_count.set(count + 1));
        count
    }

    #[hook]
    fn use_transition_loop() -> u32 {
        let (count, set_count) = use_state(|| 0);
        use_layout_effect(count, move |count| start_transition(|| set_count.set(count + 1)));
        count
    }

    for looping in [use_future_loop, use_transition_loop] {
        let hook = Setup::new().manual_paint().render_hook(looping);
        for paints in 0..2 * hence::RENDER_LOOP_LIMIT {
            assert_eq!(hook.current(), paints);
            hook.paint();
        }
    }
}
