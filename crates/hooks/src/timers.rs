//! Hooks that wait. They use their root's clock, so a test's clock drives them.

use std::cell::Cell;
use std::time::Duration;

use hence_runtime::scope::sleep_in_root as sleep;

use crate::effect::use_future;
use crate::{use_callback, use_memo, use_state};

/// Any shorter, and a clock that moves only when nothing is due would never move.
const SHORTEST_PERIOD: Duration = Duration::from_millis(1);

/// Calls the latest `tick` each time that `period` has passed, until the component unmounts.
///
/// A new period starts the wait afresh, and `None` pauses. Each wait starts when the last tick
/// ends, so missed ticks are not made up.
pub fn use_interval(period: impl Into<Option<Duration>>, tick: impl Fn() + 'static) {
    let tick = use_callback(move |()| tick());
    use_future(period.into(), move |&period| async move {
        while let Some(period) = period {
            sleep(period.max(SHORTEST_PERIOD)).await;
            tick.call(());
        }
    });
}

/// Calls the latest `done` once, when `delay` has passed, unless the component has unmounted.
///
/// A new delay starts the wait afresh, and `None` cancels it.
pub fn use_timeout(delay: impl Into<Option<Duration>>, done: impl Fn() + 'static) {
    let done = use_callback(move |()| done());
    let delay = delay.into();
    // An `Activity` runs the effect again when it is shown.
    let is_done = use_memo(delay, |_| Cell::new(false));
    use_future(delay, move |&delay| async move {
        if let Some(delay) = delay.filter(|_| !is_done.get()) {
            sleep(delay).await;
            is_done.set(true);
            done.call(());
        }
    });
}

/// Gives `value` as it was when it last stayed the same for `delay`. At first it gives it at once.
pub fn use_debounced<T: Clone + PartialEq + 'static>(value: T, delay: Duration) -> T {
    let (settled, set_settled) = use_state(|| value.clone());
    let pending = (value != settled).then_some((value, delay));
    use_future(pending, move |pending| {
        let pending = pending.clone();
        async move {
            if let Some((value, delay)) = pending {
                sleep(delay).await;
                set_settled.set(value);
            }
        }
    });
    settled
}
