//! What can go wrong.

use std::rc::Rc;

use crate::Value;

/// One entry of an answer's `errors`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ServerError {
    /// For a developer to read.
    pub message: String,
    /// The keys and indices that lead to the field that failed. It may be empty.
    pub path: Vec<Value>,
    /// Whatever else the server said, such as a `code`, or null.
    pub extensions: Value,
}

/// The errors that `@catch` caught. There is at least one.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldErrors(pub(crate) Rc<[ServerError]>);
