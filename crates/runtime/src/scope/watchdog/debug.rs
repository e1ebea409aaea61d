//! The watchdog of a debug build.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Reason;
use crate::host::Severity;
use crate::scope::RENDER_LOOP_LIMIT;
use crate::scope::instance::Instance;

/// How many milliseconds of spinning are reported.
const PATIENCE: f64 = 5000.0;

// Shared by all roots, since a loop may pass through several.
thread_local! {
    /// Goes up whenever something is shown, or comes from outside.
    static PROGRESS: Cell<u64> = const { Cell::new(0) };
    static IS_FLUSHING: Cell<bool> = const { Cell::new(false) };
}

fn note_progress() {
    PROGRESS.set(PROGRESS.get() + 1);
}

#[derive(Default)]
pub(crate) struct Watchdog {
    flushes: Cell<u32>,
    spin: Cell<Option<Spin>>,
    /// The components that a future has had render in this flush.
    answered: RefCell<Vec<Weak<Instance>>>,
}

/// The steps that a root has taken since the last progress.
#[derive(Clone, Copy)]
struct Spin {
    progress: u64,
    start: f64,
    steps: u32,
    /// Who took the last one.
    component: &'static str,
    is_reported: bool,
}

/// Lasts as long as a flush.
pub(crate) struct Flushing(bool);

impl Drop for Flushing {
    fn drop(&mut self) {
        IS_FLUSHING.set(self.0);
    }
}

impl Watchdog {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn start_flush(&self) -> Flushing {
        self.flushes.set(self.flushes.get().wrapping_add(1));
        self.answered.take();
        Flushing(IS_FLUSHING.replace(true))
    }

    pub fn flush_number(&self) -> u32 {
        self.flushes.get()
    }

    /// Work has been queued.
    pub fn note_update(&self) {
        if !IS_FLUSHING.get() {
            note_progress();
        }
    }

    /// The page is about to change.
    pub fn note_shown(&self) {
        note_progress();
        for instance in self.answered.take().iter().filter_map(Weak::upgrade) {
            // Not back to zero: the change may be another component's, in the same flush by chance.
            instance.restarts.count.update(|count| count.saturating_sub(3));
        }
    }

    /// A future of `instance` is about to be polled, or it has started a transition.
    pub fn note_step(&self, instance: &Instance, reason: Reason) {
        if reason == Reason::Awaited {
            note_progress();
        }
        let (progress, now) = (PROGRESS.get(), instance.inbox.host.now());
        let component = instance.props().name();
        let fresh = Spin { progress, start: now, steps: 0, component, is_reported: false };
        let spin = self.spin.get().filter(|spin| spin.progress == progress).unwrap_or(fresh);
        let is_reported = spin.steps >= RENDER_LOOP_LIMIT && now - spin.start >= PATIENCE;
        let steps = spin.steps.saturating_add(1);
        self.spin.set(Some(Spin { steps, component, is_reported, ..spin }));
        if is_reported && !spin.is_reported {
            let problem = "has been in a loop for 5 seconds without showing or waiting for \
                           anything: a future wakes itself, or each future or transition starts \
                           the next. End the loop, or await `sleep` in it.";
            instance.inbox.report(Severity::Warning, component, problem);
        }
    }

    /// A future has ended, and has asked its own component to render.
    pub fn note_answer(&self, instance: &Rc<Instance>) {
        instance.restarts.renders.set(Some(0));
        self.answered.borrow_mut().push(Rc::downgrade(instance));
    }

    pub fn suspect(&self) -> Option<&'static str> {
        Some(self.spin.get()?.component)
    }
}

/// How often in a row a component has met the end of a future by starting another.
#[derive(Default)]
pub(crate) struct Restarts {
    count: Cell<u32>,
    /// How many renders there have been since an answer that no future has followed yet.
    renders: Cell<Option<u32>>,
    is_reported: Cell<bool>,
}

impl Restarts {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn note_render(&self) {
        self.renders.set(self.renders.get().map(|renders| renders.saturating_add(1)));
        if self.renders.get() > Some(1) {
            self.count.set(0);
        }
    }

    /// `instance` is starting a future. Returns whether it is in a loop.
    pub fn note_start(&self, instance: &Instance) -> bool {
        if self.renders.get() == Some(1) {
            self.renders.set(None);
            self.count.set(self.count.get().saturating_add(1));
            if self.count.get() >= RENDER_LOOP_LIMIT && !self.is_reported.replace(true) {
                let problem = "is in a loop: it has loaded 100 times in a row, and each answer \
                               only started the next load. Give its resource deps that equal \
                               those of the last render, which NaN or a new id never does.";
                instance.inbox.report(Severity::Warning, instance.props().name(), problem);
            }
        }
        self.count.get() >= RENDER_LOOP_LIMIT
    }
}
