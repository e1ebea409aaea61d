//! The error type of components that can fail.

use crate::view::element::Element;

/// Any error. `?` converts other errors and strings to it, and `downcast_ref` gets them back.
pub type Error = Box<dyn std::error::Error>;

/// What a component returns if it uses `?`. An error goes to the nearest `ErrorBoundary`.
pub type Result<T = Element, E = Error> = std::result::Result<T, E>;
