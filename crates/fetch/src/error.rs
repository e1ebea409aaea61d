//! [`FetchError`].

use std::fmt;
use std::sync::Arc;

use crate::Response;

/// Why a request gave no value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FetchError {
    /// The request was not sent, because its URL, method, a header or its body is not allowed.
    Invalid(String),
    /// No whole answer came: no connection, a body that was cut off, or a refusal by CORS. The
    /// text is the platform's own.
    Network(String),
    /// The whole answer did not come within the [timeout](crate::Request::timeout).
    Timeout,
    /// [`Request::abort_on`](crate::Request::abort_on) or the browser stopped the request.
    Aborted,
    /// The server answered with a status outside 200 to 299. For a test, make one
    /// with `FetchError::from(Response::new(404, ""))`.
    #[non_exhaustive]
    Status {
        /// Such as 404.
        status: u16,
        /// The answer's headers and body, which is cut at the [limit](crate::Request::limit).
        response: Arc<Response>,
    },
    /// The body is longer than the [limit](crate::Request::limit).
    #[non_exhaustive]
    TooLarge {
        /// In bytes.
        limit: usize,
    },
    /// The body is not the text or the type that was asked for.
    #[non_exhaustive]
    Decode {
        /// Where, such as `results[2].latitude`. It is empty for the body as a whole.
        path: String,
        /// What was wrong there.
        message: String,
    },
}

impl FetchError {
    /// The HTTP status, if that is what went wrong.
    pub fn status(&self) -> Option<u16> {
        match self {
            Self::Status { status, .. } => Some(*status),
            _ => None,
        }
    }

    pub(crate) fn invalid(parts: &[&str]) -> Self {
        Self::Invalid(parts.concat())
    }

    pub(crate) fn undecodable(parts: &[&str]) -> Self {
        Self::Decode { path: String::new(), message: parts.concat() }
    }

    pub(crate) fn bad_url(url: &str) -> Self {
        Self::invalid(&["`", url, "` is not a URL that can be fetched"])
    }

    /// It leaves the URL out, since errors get shown and logged.
    pub(crate) fn password_in_url() -> Self {
        Self::invalid(&["a URL cannot hold a user name or password; use a header"])
    }
}

impl From<Response> for FetchError {
    fn from(response: Response) -> Self {
        Self::Status { status: response.status(), response: Arc::new(response) }
    }
}

impl fmt::Display for FetchError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(cause) => write!(formatter, "the request was not sent: {cause}"),
            Self::Network(cause) => write!(formatter, "the network failed: {cause}"),
            Self::Timeout => formatter.write_str("the request timed out"),
            Self::Aborted => formatter.write_str("the request was aborted"),
            Self::Status { status, .. } => write!(formatter, "the server answered HTTP {status}"),
            Self::TooLarge { limit } => {
                write!(formatter, "the answer is over the limit of {limit} bytes")
            }
            Self::Decode { path, message } => {
                let at = if path.is_empty() { "" } else { " at " };
                write!(formatter, "the answer cannot be read{at}{path}: {message}")
            }
        }
    }
}

impl std::error::Error for FetchError {}
