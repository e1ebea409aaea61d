//! What a render gives.

use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll};

use tokio::sync::mpsc::UnboundedReceiver;

use super::pool::Job;

/// A finished page, from [`Renderer::render`](super::Renderer::render).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Page {
    /// 200, or what the router's `NotFound` or `Redirect` has made it.
    pub status: u16,
    /// The `Location` header of a redirect, which has no HTML.
    pub redirect: Option<String>,
    /// The document with the app in it; without a document, what goes inside the app's element.
    pub html: String,
    /// The title, the meta tags and the `<style>`. A document has them already.
    pub head: String,
    /// The rules that the page uses. A document has them already.
    pub css: String,
    /// It is `false` if time ran out, so that the page has a fallback in it.
    pub is_complete: bool,
}

/// A page whose shell is ready, from [`Renderer::stream`](super::Renderer::stream).
#[derive(Debug)]
#[non_exhaustive]
pub struct Streamed {
    /// 200, or what a `NotFound` or `Redirect` in the shell has made it.
    pub status: u16,
    /// The `Location` header of a redirect, which has no HTML.
    pub redirect: Option<String>,
    /// The shell's title, meta tags and `<style>`. A document has them already.
    pub head: String,
    /// The shell, then each boundary as it resolves.
    pub chunks: Chunks,
}

/// The HTML of a [`Streamed`] page, as a `Stream` that axum's `Body::from_stream` takes.
///
/// Dropping it, as a server does when its client has gone, ends the render and drops its futures.
#[derive(Debug)]
#[must_use = "dropping it ends the render"]
pub struct Chunks {
    pub(super) receiver: UnboundedReceiver<String>,
    pub(super) _job: Job<()>,
}

impl Chunks {
    /// The next piece of HTML, or `None` after the last.
    pub async fn next(&mut self) -> Option<String> {
        self.receiver.recv().await
    }
}

impl futures_core::Stream for Chunks {
    type Item = Result<String, Infallible>;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        self.receiver.poll_recv(context).map(|chunk| chunk.map(Ok))
    }
}
