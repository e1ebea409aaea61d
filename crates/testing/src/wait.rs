//! Waiting for work that ends outside the test: on another thread, or in the browser.

use std::time::Duration;

use crate::driver::{advance, settle};
use crate::platform::pause;
use crate::{Node, Screen};

/// How often a wait looks again, if nothing wakes it sooner.
const INTERVAL: Duration = Duration::from_millis(5);

impl Node {
    /// Retries `check` until it gives something, or the screen's timeout has passed.
    pub(crate) async fn retry<T>(&self, mut check: impl FnMut() -> Option<T>) -> Option<T> {
        let mut waited = Duration::ZERO;
        settle();
        loop {
            let found = check();
            if found.is_some() || waited >= self.driver.timeout {
                return found;
            }
            // A stall on a busy machine must not fire the app's timeouts early.
            let elapsed = pause(INTERVAL).await.min(INTERVAL);
            waited += elapsed;
            advance(elapsed);
        }
    }
}

impl Screen {
    /// Waits until `condition` holds. Meanwhile the clock runs at its real pace.
    ///
    /// # Panics
    ///
    /// If it does not hold within the [timeout](crate::Setup::timeout).
    #[track_caller]
    pub fn wait_for(&self, mut condition: impl FnMut() -> bool) -> impl Future<Output = ()> {
        let caller = std::panic::Location::caller();
        async move {
            if self.retry(|| condition().then_some(())).await.is_none() {
                let timeout = self.driver.timeout;
                self.fail(&format!("{caller}: the condition did not hold within {timeout:?}."));
            }
        }
    }
}

/// Runs a future on this thread, as an `async` test does. For plain `#[test]` functions.
#[cfg(not(target_family = "wasm"))]
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    use std::sync::Arc;
    use std::task::{Context, Poll, Wake};
    use std::thread::{self, Thread};

    struct Unpark(Thread);

    impl Wake for Unpark {
        fn wake(self: Arc<Self>) {
            self.0.unpark();
        }
    }

    let waker = Arc::new(Unpark(thread::current())).into();
    let mut future = std::pin::pin!(future);
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return output,
            // A wait inside the future may have used up the wake.
            Poll::Pending => thread::park_timeout(INTERVAL),
        }
    }
}
