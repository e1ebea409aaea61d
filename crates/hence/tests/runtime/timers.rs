//! `use_interval`, `use_timeout` and `use_debounced`, on the test's clock.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence_testing::{RenderedHook, advance, render_hook, test};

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
