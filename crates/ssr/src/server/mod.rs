//! The three ways to render: at once, when all data has arrived, and as it arrives.

mod document;
mod error;
mod head_elements;
mod host;
mod output;
mod pool;
mod respond;
mod session;

use std::borrow::Cow;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use hence_runtime::Element;
use tokio::sync::{mpsc, oneshot};

pub use error::RenderError;
pub use output::{Chunks, Page, Streamed};
use pool::Job;
use session::Session;

/// How long a render waits for data, unless [`Renderer::timeout`] says otherwise.
pub const RENDER_TIMEOUT: Duration = Duration::from_secs(10);

/// The script that puts streamed parts in place, to serve as a file: see
/// [`Renderer::stream_script`].
pub const STREAM_SCRIPT: &str = include_str!("../../js/stream.js");

/// The HTML of `app`, at once and on this thread. A `Suspense` that has to wait shows its fallback.
///
/// For a URL, styles, the head or data, use a [`Renderer`].
///
/// # Errors
///
/// If a component panics, or fails or suspends with no boundary around it.
pub fn render_to_string(app: impl FnOnce() -> Element + 'static) -> Result<String, RenderError> {
    // Nothing that a panic may have left half done outlives the session.
    catch_unwind(AssertUnwindSafe(|| Session::start("/", "", Box::new(app)).into_html()))
        .unwrap_or_else(|payload| Err(RenderError::from_panic(&*payload)))
}

/// Renders one request. It and its futures are `Send`, so any handler can await it.
///
/// The tree itself lives on one of a pool of threads, one for each core. Each has a tokio runtime,
/// so components can await timers, sockets and database pools.
#[must_use = "finish with `render` or `stream`, and await that"]
pub struct Renderer {
    app: Box<dyn FnOnce() -> Element + Send>,
    options: Options,
}

#[derive(Debug)]
struct Options {
    url: String,
    document: Option<Cow<'static, str>>,
    nonce: Option<String>,
    stream_script: Option<String>,
    id_prefix: String,
    timeout: Duration,
}

impl Renderer {
    /// `app` builds the view. The `Provider`s at its top need not be the browser's.
    pub fn new(app: impl FnOnce() -> Element + Send + 'static) -> Self {
        let options = Options {
            url: "/".into(),
            document: None,
            nonce: None,
            stream_script: None,
            id_prefix: String::new(),
            timeout: RENDER_TIMEOUT,
        };
        Self { app: Box::new(app), options }
    }

    /// The request's URL as it was sent, for the router, which reads its path and query. The
    /// default is `/`.
    pub fn url(mut self, url: impl ToString) -> Self {
        self.options.url = url.to_string();
        self
    }

    /// The HTML around the app. The app takes the place of `<!--app-->`, and the title, meta tags
    /// and styles go before `</head>`.
    pub fn document(mut self, html: impl Into<Cow<'static, str>>) -> Self {
        self.options.document = Some(html.into());
        self
    }

    /// The content security policy's nonce, for the styles and a stream's script.
    pub fn nonce(mut self, nonce: impl Into<String>) -> Self {
        self.options.nonce = Some(nonce.into());
        self
    }

    /// Where you serve [`STREAM_SCRIPT`]. A stream then has no inline script, and needs no nonce.
    pub fn stream_script(mut self, url: impl Into<String>) -> Self {
        self.options.stream_script = Some(url.into());
        self
    }

    /// Keeps the ids of two apps on one page apart. It may have ASCII letters, digits and `-`.
    pub fn id_prefix(mut self, prefix: impl Into<String>) -> Self {
        self.options.id_prefix = prefix.into();
        self
    }

    /// How long to wait for data. After that the futures are dropped, each `Suspense` that still
    /// waits keeps its fallback, and the browser loads what is missing.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.options.timeout = timeout;
        self
    }

    /// Waits until nothing is suspended. Dropping the future ends the render.
    ///
    /// # Errors
    ///
    /// If a component panics, fails with no boundary around it, or outlasts the timeout with none.
    pub async fn render(self) -> Result<Page, RenderError> {
        let deadline = self.options.deadline()?;
        let job = Job::start(move || async move {
            let session = Session::start(&self.options.url, &self.options.id_prefix, self.app);
            respond::whole(&session, &self.options, deadline).await
        });
        job.finish().await
    }

    /// Waits only for the shell: all that has no `Suspense` around it.
    ///
    /// The browser shows each part as it arrives, but hydrates only when the stream has ended.
    ///
    /// # Errors
    ///
    /// As [`Renderer::render`], for the shell. A later failure is printed, and ends the document
    /// with its fallbacks still there.
    pub async fn stream(self) -> Result<Streamed, RenderError> {
        let deadline = self.options.deadline()?;
        let (shell_sender, shell) = oneshot::channel();
        let (sender, receiver) = mpsc::unbounded_channel();
        let job = Job::start(move || async move {
            let session = Session::start(&self.options.url, &self.options.id_prefix, self.app);
            let mut has_begun = false;
            let begin = |page| has_begun = shell_sender.send(page).is_ok();
            let result = respond::stream(&session, &self.options, deadline, begin, sender).await;
            if let (Err(error), true) = (&result, has_begun) {
                eprintln!("Hence: {error}");
            }
            result
        });
        match shell.await {
            Ok(Page { status, redirect, head, .. }) => {
                Ok(Streamed { status, redirect, head, chunks: Chunks { receiver, _job: job } })
            }
            Err(unsent) => {
                Err(job.finish().await.err().unwrap_or(RenderError::Failed(unsent.to_string())))
            }
        }
    }
}

impl Options {
    /// Checks the options too.
    fn deadline(&self) -> Result<Instant, RenderError> {
        const YEAR: Duration = Duration::from_secs(365 * 24 * 60 * 60);
        if !self.id_prefix.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-') {
            let reason = "an id prefix may have only ASCII letters, digits and `-`";
            return Err(RenderError::InvalidOption(reason.into()));
        }
        Ok(Instant::now() + self.timeout.min(YEAR))
    }
}

impl fmt::Debug for Renderer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Renderer").field("url", &self.options.url).finish_non_exhaustive()
    }
}
