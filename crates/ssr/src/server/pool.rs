//! The threads that trees live on. A tree cannot move between threads, and a handler's task does.

use std::sync::LazyLock;
use std::thread::available_parallelism;

use tokio::task::JoinHandle;
use tokio_util::task::LocalPoolHandle;

use super::RenderError;

static POOL: LazyLock<LocalPoolHandle> =
    LazyLock::new(|| LocalPoolHandle::new(available_parallelism().map_or(1, usize::from)));

/// Work on one of the threads. Dropping this drops the work.
#[derive(Debug)]
pub struct Job<T>(JoinHandle<Result<T, RenderError>>);

impl<T: Send + 'static> Job<T> {
    pub fn start<F>(work: impl FnOnce() -> F + Send + 'static) -> Self
    where
        F: Future<Output = Result<T, RenderError>> + 'static,
    {
        Self(POOL.spawn_pinned(work))
    }

    pub async fn finish(mut self) -> Result<T, RenderError> {
        (&mut self.0).await.unwrap_or_else(|error| match error.try_into_panic() {
            Ok(payload) => Err(RenderError::from_panic(&*payload)),
            Err(error) => Err(RenderError::Failed(error.to_string())),
        })
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.0.abort();
    }
}
