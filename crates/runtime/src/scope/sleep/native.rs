//! Waits on the system's clock, for a future that no root runs.
//!
//! The executor may be any, so the wakes come from a thread that lives while a future sleeps.

use std::collections::BTreeMap;
use std::future::poll_fn;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, Waker};
use std::thread;
use std::time::{Duration, Instant};

static SLEEPERS: Mutex<Sleepers> =
    Mutex::new(Sleepers { wakers: BTreeMap::new(), started: 0, has_thread: false });

/// Tells the thread that the earliest deadline may be another.
static CHANGED: Condvar = Condvar::new();

struct Sleepers {
    wakers: BTreeMap<(Instant, u64), Waker>,
    started: u64,
    has_thread: bool,
}

fn sleepers() -> MutexGuard<'static, Sleepers> {
    SLEEPERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends after `length` milliseconds, or never if the clock cannot count that far.
pub fn wait(length: f64) -> impl Future<Output = ()> {
    let length = Duration::try_from_secs_f64(length / 1e3).ok();
    let alarm = length.and_then(|length| Instant::now().checked_add(length)).map(Alarm::new);
    let mut is_first = true;
    poll_fn(move |context| {
        let Some(alarm) = &alarm else { return Poll::Pending };
        if !std::mem::take(&mut is_first) && Instant::now() >= alarm.deadline {
            return Poll::Ready(());
        }
        alarm.set(context.waker());
        Poll::Pending
    })
}

struct Alarm {
    deadline: Instant,
    number: u64,
}

impl Alarm {
    fn new(deadline: Instant) -> Self {
        let mut sleepers = sleepers();
        sleepers.started += 1;
        Self { deadline, number: sleepers.started }
    }

    fn set(&self, waker: &Waker) {
        let mut sleepers = sleepers();
        let replaced = sleepers.wakers.insert((self.deadline, self.number), waker.clone());
        let has_thread = sleepers.has_thread
            || thread::Builder::new().name("hence-sleep".into()).spawn(ring).is_ok();
        sleepers.has_thread = has_thread;
        // A waker's own code runs outside the lock.
        drop(sleepers);
        drop(replaced);
        CHANGED.notify_one();
        if !has_thread {
            // The system has refused a thread, so the executor must keep asking.
            waker.wake_by_ref();
        }
    }
}

impl Drop for Alarm {
    fn drop(&mut self) {
        let waker = sleepers().wakers.remove(&(self.deadline, self.number));
        if waker.is_some() {
            CHANGED.notify_one();
        }
    }
}

fn ring() {
    while let Some(waker) = next_due() {
        // One executor's panic must not leave all the others asleep.
        _ = std::panic::catch_unwind(|| waker.wake());
    }
}

/// Blocks until a deadline has passed. It is `None` once there are no more.
fn next_due() -> Option<Waker> {
    let mut sleepers = sleepers();
    while let Some(first) = sleepers.wakers.first_entry() {
        let left = first.key().0.saturating_duration_since(Instant::now());
        if left.is_zero() {
            return Some(first.remove());
        }
        sleepers = CHANGED.wait_timeout(sleepers, left).unwrap_or_else(PoisonError::into_inner).0;
    }
    sleepers.has_thread = false;
    None
}
