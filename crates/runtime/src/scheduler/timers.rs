//! [`sleep`], on the host's clock, which a test can move by hand.

use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use super::Scheduler;
use super::tasks::Tasks;
use crate::host::Host;
use crate::scope::Scope;

/// Waits for `duration`, counted from the first poll.
///
/// It uses the clock of the component whose future awaits it, such as one that a reducer returns, or that
/// of `use_async_effect`. Under any other executor there is no such clock, and it is ready at once.
pub fn sleep(duration: Duration) -> Sleep {
    Sleep { duration, timer: None }
}

/// The future of [`sleep`].
#[must_use = "a future does nothing until it is awaited"]
pub struct Sleep {
    duration: Duration,
    timer: Option<(Rc<Scheduler>, Rc<Timer>)>,
}

impl std::fmt::Debug for Sleep {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Sleep")
    }
}

struct Timer {
    deadline: f64,
    waker: Cell<Option<Waker>>,
}

impl Future for Sleep {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        match &self.timer {
            Some((scheduler, timer)) if scheduler.host.now() >= timer.deadline => {
                return Poll::Ready(());
            }
            Some(_) => {}
            None => self.timer = start(self.duration),
        }
        let Some((_, timer)) = &self.timer else { return Poll::Ready(()) };
        timer.waker.set(Some(context.waker().clone()));
        Poll::Pending
    }
}

fn start(duration: Duration) -> Option<(Rc<Scheduler>, Rc<Timer>)> {
    let scheduler = Scope::current().instance()?.scheduler.clone();
    // Whole and fractional parts apart, so that whole milliseconds stay exact.
    let length = duration.as_secs() as f64 * 1e3 + f64::from(duration.subsec_nanos()) / 1e6;
    let timer = Rc::new(Timer { deadline: scheduler.host.now() + length, waker: Cell::new(None) });
    Tasks::of(&scheduler)?.timers.add(&timer, &*scheduler.host);
    Some((scheduler, timer))
}

/// One root's timers. The host is asked to keep only the earliest.
#[derive(Default)]
pub(super) struct Timers {
    waiting: RefCell<Vec<Weak<Timer>>>,
    earliest: Cell<Option<f64>>,
}

impl Timers {
    fn add(&self, timer: &Rc<Timer>, host: &dyn Host) {
        let mut waiting = self.waiting.borrow_mut();
        if waiting.len() == waiting.capacity() {
            // Timers that were cancelled must not pile up behind a distant deadline.
            waiting.retain(|timer| timer.strong_count() > 0);
        }
        waiting.push(Rc::downgrade(timer));
        if self.earliest.get().is_none_or(|earliest| timer.deadline < earliest) {
            self.earliest.set(Some(timer.deadline));
            host.wake_at(Some(timer.deadline));
        }
    }

    pub fn wake_expired(&self, host: &dyn Host) {
        let Some(earliest) = self.earliest.get() else { return };
        let now = host.now();
        if now >= earliest {
            let mut next: Option<f64> = None;
            for timer in self.waiting.take().iter().filter_map(Weak::upgrade) {
                if timer.deadline > now {
                    next = Some(next.map_or(timer.deadline, |next| next.min(timer.deadline)));
                    self.waiting.borrow_mut().push(Rc::downgrade(&timer));
                } else if let Some(waker) = timer.waker.take() {
                    waker.wake();
                }
            }
            self.earliest.set(next);
        }
        // Also when nothing expired: a browser's timer may fire a fraction early.
        host.wake_at(self.earliest.get());
    }
}
