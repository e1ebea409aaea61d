//! [`RenderError`].

use std::any::Any;
use std::fmt;

/// Why there is no page. A server answers it with a 500, and should log it rather than show it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenderError {
    /// A component failed, and no `ErrorBoundary` is around it.
    Failed(String),
    /// A component or a future panicked with this message.
    Panicked(String),
    /// The component of this name was still waiting when time ran out, with no `Suspense` around
    /// it. `render_to_string` gives no time at all.
    Suspended(String),
    /// An option cannot be used, for this reason.
    InvalidOption(String),
}

impl RenderError {
    pub(super) fn from_panic(payload: &(dyn Any + Send)) -> Self {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        Self::Panicked(text.or(payload.downcast_ref().copied()).unwrap_or("no message").into())
    }
}

impl fmt::Display for RenderError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Failed(message) | Self::InvalidOption(message) => formatter.write_str(message),
            Self::Panicked(message) => write!(formatter, "the render panicked: {message}"),
            Self::Suspended(name) => write!(
                formatter,
                "<{name}> is still waiting for data, and no Suspense is around it"
            ),
        }
    }
}

impl std::error::Error for RenderError {}
