//! The deadlines that futures wait for, on one clock.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::{Rc, Weak};
use std::task::Waker;

use crate::host::Host;
use crate::visits;

/// What keeps time for [`Timers`]. The methods are those of [`Host`].
pub(super) trait Clock {
    fn now(&self) -> f64;

    fn wake_at(&self, time: Option<f64>);
}

impl Clock for dyn Host {
    fn now(&self) -> f64 {
        Host::now(self)
    }

    fn wake_at(&self, time: Option<f64>) {
        Host::wake_at(self, time);
    }
}

/// Dropping it cancels it.
pub(super) struct Timer {
    pub deadline: f64,
    pub waker: Cell<Option<Waker>>,
}

/// The clock is asked to keep only the earliest.
#[derive(Default)]
pub(super) struct Timers {
    waiting: Cell<BinaryHeap<Entry>>,
    started: Cell<u64>,
}

struct Entry {
    deadline: f64,
    /// Timers that end together are woken in the order that they started.
    number: u64,
    timer: Weak<Timer>,
}

impl Timers {
    /// Starts one that ends in `length` milliseconds.
    pub fn start(&self, length: f64, clock: &(impl Clock + ?Sized)) -> Rc<Timer> {
        let deadline = clock.now() + length;
        let timer = Rc::new(Timer { deadline, waker: Cell::new(None) });
        let mut waiting = self.waiting.take();
        if waiting.len() == waiting.capacity() {
            // Timers that were cancelled must not pile up behind a distant deadline. There is
            // room for as many again afterwards, so that pruning stays rare.
            for entry in std::mem::take(&mut waiting).into_vec() {
                if entry.timer.strong_count() > 0 {
                    waiting.push(entry);
                }
            }
            waiting.reserve(waiting.len());
        }
        if waiting.peek().is_none_or(|earliest| deadline < earliest.deadline) {
            clock.wake_at(Some(deadline));
        }
        let number = self.started.replace(self.started.get() + 1);
        waiting.push(Entry { deadline, number, timer: Rc::downgrade(&timer) });
        self.waiting.set(waiting);
        timer
    }

    pub fn wake_expired(&self, clock: &(impl Clock + ?Sized)) {
        let waiting = self.waiting.take();
        let is_idle = waiting.is_empty();
        self.waiting.set(waiting);
        if !is_idle {
            // Also when nothing expired: a browser's timer may fire a fraction early.
            clock.wake_at(self.wake_until(clock.now()));
        }
    }

    /// Wakes those that end by `time`, and returns the next deadline.
    pub fn wake_until(&self, time: f64) -> Option<f64> {
        loop {
            let mut waiting = self.waiting.take();
            let next = waiting.peek().map(|entry| (entry.deadline, entry.timer.upgrade()));
            let is_over = next.as_ref().is_some_and(|(end, timer)| *end <= time || timer.is_none());
            if is_over {
                waiting.pop();
            }
            // A waker may be anyone's, and may start a timer.
            self.waiting.set(waiting);
            let (deadline, timer) = next?;
            if !is_over {
                return Some(deadline);
            }
            if let Some(waker) = timer.and_then(|timer| timer.waker.take()) {
                waker.wake();
            }
        }
    }
}

/// The earliest is the greatest, since that is what a heap gives first.
impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        visits::note();
        other.deadline.total_cmp(&self.deadline).then(other.number.cmp(&self.number))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Eq for Entry {}
