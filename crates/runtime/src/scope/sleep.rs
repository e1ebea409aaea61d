//! [`sleep`]: on a root's clock, which a test can move by hand, or else on the platform's.

#[cfg(target_family = "wasm")]
#[path = "sleep/browser.rs"]
mod platform;
#[cfg(not(target_family = "wasm"))]
#[path = "sleep/native.rs"]
mod platform;

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};
use std::time::Duration;

use super::inbox::Inbox;
use super::tasks::Tasks;
use super::timers::Timer;
use crate::scope::Scope;

type Wait = Pin<Box<dyn Future<Output = ()>>>;

thread_local! {
    static IS_SKIPPED: Cell<bool> = const { Cell::new(false) };
}

/// Waits for `duration`, counted from the first poll.
///
/// In a component's future, such as one that a reducer returns or that of `use_async_effect`, it
/// follows that root's clock, which a test can move. Under any other executor it takes real time.
pub fn sleep(duration: Duration) -> Sleep {
    Sleep { outside: Some(wait_outside), ..sleep_in_root(duration) }
}

/// [`sleep`] for a future that only its component polls, so that no second clock is shipped.
pub fn sleep_in_root(duration: Duration) -> Sleep {
    // Whole and fractional parts apart, so that whole milliseconds stay exact.
    let length = duration.as_secs() as f64 * 1e3 + f64::from(duration.subsec_nanos()) / 1e6;
    Sleep { state: State::New(length), outside: None }
}

/// Calls `poll`, during which a [`sleep`] that starts outside any component is ready at once.
pub fn without_sleeping<T>(poll: impl FnOnce() -> T) -> T {
    struct Restore(bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            IS_SKIPPED.set(self.0);
        }
    }

    let _restore = Restore(IS_SKIPPED.replace(true));
    poll()
}

fn wait_outside(length: f64) -> Option<Wait> {
    (!IS_SKIPPED.get()).then(|| Box::pin(platform::wait(length)) as Wait)
}

/// The future of [`sleep`].
#[must_use = "a future does nothing until it is awaited"]
pub struct Sleep {
    state: State,
    outside: Option<fn(f64) -> Option<Wait>>,
}

enum State {
    /// It will last this many milliseconds.
    New(f64),
    InRoot(Rc<Inbox>, Rc<Timer>),
    Outside(Wait),
    Over,
}

impl std::fmt::Debug for Sleep {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Sleep")
    }
}

impl Sleep {
    fn start_outside(&self, length: f64) -> State {
        self.outside.and_then(|wait| wait(length)).map_or(State::Over, State::Outside)
    }
}

impl Future for Sleep {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        match &self.state {
            // Even a sleep of no length is pending once, so a loop around it lets others run.
            &State::New(length) => {
                self.state = start_in_root(length).unwrap_or_else(|| self.start_outside(length));
            }
            State::InRoot(inbox, timer) => {
                let left = timer.deadline - inbox.host.now();
                if left <= 0.0 {
                    self.state = State::Over;
                } else if inbox.is_closing.get() {
                    // A future that is shared may outlive the root that first polled it.
                    self.state = self.start_outside(left);
                }
            }
            State::Outside(_) | State::Over => {}
        }
        match &mut self.state {
            State::InRoot(_, timer) => {
                timer.waker.set(Some(context.waker().clone()));
                Poll::Pending
            }
            State::Outside(wait) => wait.as_mut().poll(context),
            State::New(_) | State::Over => Poll::Ready(()),
        }
    }
}

fn start_in_root(length: f64) -> Option<State> {
    let inbox = Scope::current().instance()?.inbox.clone();
    let timer = Tasks::of(&inbox)?.timers.start(length, &*inbox.host);
    Some(State::InRoot(inbox, timer))
}
