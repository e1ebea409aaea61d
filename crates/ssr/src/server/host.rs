//! The runtime's host on a server: a clock, a waker and a place for failures.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::sync::Arc;
use std::task::{Wake, Waker};
use std::time::{Duration, Instant};

use hence_runtime::host::{Changes, Host, Severity};
use hence_runtime::page::Shown;
use tokio::sync::Notify;

use crate::html;

/// The largest buffer that a thread keeps.
const SPARE_LIMIT: usize = 4 << 20;

thread_local! {
    /// The last render's buffer. Fresh pages from the system would cost as much as the render.
    static SPARE: Cell<String> = const { Cell::new(String::new()) };
}

/// It keeps no nodes, since the HTML is written from the tree.
pub struct Server {
    start: Instant,
    woken: Arc<Woken>,
    alarm: Cell<Option<f64>>,
    pub failure: RefCell<Option<String>>,
    /// The HTML that the runtime has had written ahead.
    pub leaves: RefCell<String>,
}

impl Server {
    pub fn new() -> Self {
        Self {
            start: Instant::now(),
            woken: Arc::default(),
            alarm: Cell::new(None),
            failure: RefCell::new(None),
            leaves: RefCell::new(SPARE.try_with(Cell::take).unwrap_or_default()),
        }
    }

    /// Waits until a future or a timer is ready, or until `deadline`.
    pub async fn wait(&self, deadline: Instant) {
        let alarm = self.alarm.get().and_then(|milliseconds| {
            let delay = Duration::try_from_secs_f64(milliseconds / 1e3).ok()?;
            self.start.checked_add(delay)
        });
        let until = alarm.map_or(deadline, |alarm| alarm.min(deadline));
        // A future that is always ready must not keep the thread from its other requests.
        tokio::task::yield_now().await;
        _ = tokio::time::timeout_at(until.into(), self.woken.0.notified()).await;
    }

    /// Writes HTML ahead, and says where it is. It is `None` if that depends on what is around it.
    pub fn write_leaf(&self, leaf: Shown<'_>) -> Option<Range<usize>> {
        let leaves = &mut *self.leaves.borrow_mut();
        let start = leaves.len();
        html::write_leaf(leaves, leaf).then_some(start..leaves.len())
    }

    /// Leaves the buffer to the thread's next render.
    pub fn release_buffer(&self) {
        let mut buffer = self.leaves.take();
        if buffer.capacity() <= SPARE_LIMIT {
            buffer.clear();
            _ = SPARE.try_with(|spare| spare.set(buffer));
        }
    }
}

#[derive(Default)]
struct Woken(Notify);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.notify_one();
    }
}

impl Host for Server {
    fn apply(&self, _: &Changes) {}

    fn invoke(&self, _block: u32, _hole: u32, _method: &str) {}

    fn waker(&self) -> Waker {
        self.woken.clone().into()
    }

    fn after_paint(&self) {}

    fn now(&self) -> f64 {
        self.start.elapsed().as_secs_f64() * 1e3
    }

    fn wake_at(&self, time: Option<f64>) {
        self.alarm.set(time);
    }

    fn report(&self, severity: Severity, message: &str) {
        match severity {
            Severity::Fatal => _ = self.failure.borrow_mut().get_or_insert_with(|| message.into()),
            Severity::Error | Severity::Warning => eprintln!("Hence: {message}"),
        }
    }

    fn close(&self) {}
}
