//! Takes time out of the host's hands: the test decides when to flush, paint and move the clock.

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::task::{Wake, Waker};
use std::thread::{self, Thread};
use std::time::Duration;

use hence_runtime::host::{Changes, Host, Severity, clock};
use hence_runtime::root::Root;

use crate::platform::Page;
use crate::user::Editing;

/// A future that wakes itself for ever would otherwise hang the test.
const ROUND_LIMIT: u32 = 100_000;

thread_local! {
    /// The test's screens. They settle together, since one may change state that another shows.
    static DRIVERS: RefCell<Vec<Weak<Driver>>> = const { RefCell::new(Vec::new()) };
    static NOW: Cell<f64> = const { Cell::new(0.0) };
    /// How many calls into the app are under way. It cannot be settled from inside one.
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static RESETS: RefCell<Vec<Box<dyn FnOnce()>>> = const { RefCell::new(Vec::new()) };
}

pub(crate) type Observer = Box<dyn Fn(&Changes)>;

/// Something that the runtime would have written to the console.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// What went wrong.
    pub message: String,
    /// Whether it is an error rather than a warning.
    pub is_error: bool,
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// What a page tells the test.
#[derive(Default)]
pub(crate) struct Log {
    pub problems: RefCell<Vec<Problem>>,
    pub navigations: RefCell<Vec<String>>,
}

impl Log {
    pub fn error(&self, message: String) {
        self.problems.borrow_mut().push(Problem { message, is_error: true });
    }
}

/// One screen's page and root.
pub(crate) struct Driver {
    pub page: Page,
    pub log: Rc<Log>,
    pub editing: RefCell<Option<Editing>>,
    pub timeout: Duration,
    pace: Pace,
    requests: Rc<Requests>,
    root: OnceCell<Root>,
}

/// What the test does by hand.
#[derive(Clone, Copy, Default)]
pub(crate) struct Pace {
    pub manual_paint: bool,
    pub manual_slices: bool,
}

/// What the root has asked its host for.
struct Requests {
    flush: Arc<Signal>,
    paint: Cell<bool>,
    slice: Cell<bool>,
    timer: Cell<Option<f64>>,
}

struct Signal {
    is_raised: AtomicBool,
    test: Thread,
}

impl Wake for Signal {
    fn wake(self: Arc<Self>) {
        self.is_raised.store(true, SeqCst);
        self.test.unpark();
    }
}

impl Driver {
    pub fn new(timeout: Duration, pace: Pace, observer: Option<Observer>) -> Rc<Self> {
        clock::follow(elapsed);
        let log = Rc::new(Log::default());
        let flush = Arc::new(Signal { is_raised: AtomicBool::new(false), test: thread::current() });
        let driver = Rc::new(Self {
            page: Page::new(log.clone()),
            log: log.clone(),
            editing: RefCell::new(None),
            timeout,
            pace,
            requests: Rc::new(Requests {
                flush,
                paint: Cell::new(false),
                slice: Cell::new(false),
                timer: Cell::new(None),
            }),
            root: OnceCell::new(),
        });
        // Roots are numbered within the test, so that `use_id` gives the same on every run.
        let number = DRIVERS.with_borrow_mut(|drivers| {
            let free = drivers.iter().position(|driver| driver.strong_count() == 0);
            let index = free.unwrap_or(drivers.len());
            drivers.resize(drivers.len().max(index + 1), Weak::new());
            drivers[index] = Rc::downgrade(&driver);
            index as u32 + 1
        });
        let requests = driver.requests.clone();
        let root = driver.page.open(|inner| {
            Root::new(Rc::new(PacedHost { inner, requests, log, pace, observer }), number)
        });
        driver.root.get_or_init(|| root);
        driver
    }

    pub fn root(&self) -> &Root {
        self.root.get().expect("a driver is made with its root")
    }

    /// Tells the root of a paint, if it is waiting for one.
    pub fn paint(&self) -> bool {
        let is_wanted = self.requests.paint.take();
        if is_wanted {
            in_app(|| self.root().painted());
        }
        is_wanted
    }

    /// Has a transition go on, if one is waiting to.
    pub fn run_slice(&self) -> bool {
        let is_wanted = self.requests.slice.take();
        if is_wanted {
            in_app(|| self.root().resume());
        }
        is_wanted
    }

    /// Does one thing that is due, and returns whether there was one.
    fn step(&self) -> bool {
        let has_expired = self.requests.timer.get().is_some_and(|time| time <= NOW.get());
        if has_expired {
            self.requests.timer.set(None);
        }
        if self.requests.flush.is_raised.swap(false, SeqCst) || has_expired {
            self.root().flush();
            return true;
        }
        self.page.run_task()
            || (!self.pace.manual_paint && self.paint())
            || (!self.pace.manual_slices && self.run_slice())
    }
}

/// Runs the app's code, which may itself look at a screen.
pub(crate) fn in_app<T>(run: impl FnOnce() -> T) -> T {
    struct Leave;

    impl Drop for Leave {
        fn drop(&mut self) {
            DEPTH.set(DEPTH.get().saturating_sub(1));
        }
    }

    DEPTH.set(DEPTH.get() + 1);
    let _leave = Leave;
    run()
}

fn drivers() -> Vec<Rc<Driver>> {
    DRIVERS.with_borrow(|drivers| drivers.iter().filter_map(Weak::upgrade).collect())
}

/// Does all the work that is ready: renders, effects, transitions and woken futures.
///
/// Every query, reading and action does this itself. Call it before looking at something other
/// than a screen, such as a log that effects write.
#[track_caller]
pub fn settle() {
    if DEPTH.get() > 0 {
        return;
    }
    let has_settled =
        in_app(|| (0..ROUND_LIMIT).any(|_| !drivers().iter().any(|driver| driver.step())));
    if !has_settled {
        let busy = drivers().iter().find_map(|driver| driver.root().busy_component());
        let hint = busy.map(|name| format!(" The last future or transition was <{name}>'s."));
        panic!(
            "The app is still busy after {ROUND_LIMIT} rounds of work.{}",
            hint.unwrap_or_default()
        );
    }
}

/// Moves the clock behind `hence::sleep` and `Timestamp::now` forward at once, firing each timer at
/// its own time.
#[track_caller]
pub fn advance(duration: Duration) {
    clock::follow(elapsed);
    settle();
    let end = NOW.get() + duration.as_nanos() as f64 / 1e6;
    for _ in 0..ROUND_LIMIT {
        NOW.set(next_timer().map_or(end, |time| time.min(end)));
        settle();
        if NOW.get() >= end {
            return;
        }
    }
    panic!("More than {ROUND_LIMIT} timers fire within {duration:?}.");
}

fn elapsed() -> f64 {
    NOW.get()
}

fn next_timer() -> Option<f64> {
    drivers().iter().filter_map(|driver| driver.requests.timer.get()).reduce(f64::min)
}

/// Forgets the last test's screens: on wasm, a test that fails drops nothing.
pub fn start_test() {
    DRIVERS.take();
    DEPTH.set(0);
    NOW.set(0.0);
    clock::follow(elapsed);
    clock::restart();
    RESETS.take().into_iter().for_each(|reset| reset());
}

/// Calls `reset` before the next test on this thread starts, to put thread-local state back.
///
/// In a browser all tests share one thread. Natively each has its own, so `reset` is not called.
pub fn before_next_test(reset: impl FnOnce() + 'static) {
    if cfg!(target_family = "wasm") {
        RESETS.with_borrow_mut(|resets| resets.push(Box::new(reset)));
    }
}

/// Leaves the tree to the platform's host, and keeps the clock and the reports.
struct PacedHost {
    inner: Rc<dyn Host>,
    requests: Rc<Requests>,
    log: Rc<Log>,
    pace: Pace,
    observer: Option<Observer>,
}

impl Host for PacedHost {
    fn apply(&self, changes: &Changes) {
        self.inner.apply(changes);
        if let Some(observer) = &self.observer {
            observer(changes);
        }
    }

    fn invoke(&self, block: u32, hole: u32, method: &str) {
        self.inner.invoke(block, hole, method);
    }

    fn waker(&self) -> Waker {
        self.requests.flush.clone().into()
    }

    fn after_paint(&self) {
        self.requests.paint.set(true);
    }

    fn after_input(&self) {
        self.requests.slice.set(true);
    }

    fn has_input(&self) -> bool {
        self.pace.manual_slices
    }

    fn now(&self) -> f64 {
        NOW.get()
    }

    fn wake_at(&self, time: Option<f64>) {
        self.requests.timer.set(time);
    }

    fn report(&self, severity: Severity, message: &str) {
        let is_error = severity != Severity::Warning;
        self.log.problems.borrow_mut().push(Problem { message: message.into(), is_error });
    }

    fn close(&self) {
        self.requests.timer.set(None);
        self.inner.close();
    }

    fn inner(&self) -> Option<&dyn Host> {
        Some(&*self.inner)
    }
}
