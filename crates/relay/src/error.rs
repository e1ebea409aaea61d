//! What can go wrong.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use hence_fetch::FetchError;

use crate::Value;

/// Why there is no data.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum RelayError {
    /// A hook is waiting for the network. Pass it on with `?` to show the nearest `Suspense`.
    Pending,
    /// The network or HTTP failed. The store is as it was.
    Fetch(FetchError),
    /// The answer has errors and no data. The store is as it was.
    Server(FieldErrors),
    /// The answer has data, which is now in the store, and errors that no `@catch` took.
    Partial(FieldErrors),
    /// The answer is not JSON, or does not fit the operation. The store is as it was.
    Malformed {
        /// Where in `data`, such as `stories.edges.2.node`. It is empty for the answer as a whole.
        path: String,
        /// What was wrong there.
        message: String,
    },
    /// A field with `@required` is null.
    #[non_exhaustive]
    Required {
        /// The name of the fragment or operation.
        definition: &'static str,
        /// The field, such as `poster.name`.
        path: &'static str,
    },
    /// The store lacks a field that cannot be null, or holds a value that does not fit its type.
    #[non_exhaustive]
    Missing {
        /// The name of the fragment or operation that reads it.
        definition: &'static str,
        /// The name of the field, if one is to blame.
        field: Option<&'static str>,
    },
    /// The socket of a subscription closed, and only
    /// [`WebSocket::reconnect`](crate::WebSocket::reconnect) starts the subscription again.
    Closed {
        /// The WebSocket close code, such as 4403.
        code: u16,
        /// What the server gave as the reason.
        reason: String,
    },
    /// No `RelayProvider` is around the component, or the environment has been dropped.
    NoEnvironment,
}

impl RelayError {
    pub(crate) fn malformed(parts: &[&str]) -> Self {
        Self::Malformed { path: String::new(), message: parts.concat() }
    }

    pub(crate) fn missing(definition: &'static str) -> Self {
        Self::Missing { definition, field: None }
    }

    /// Puts a step in front of the path.
    pub(crate) fn under(mut self, step: &str) -> Self {
        if let Self::Malformed { path, .. } = &mut self {
            *path = [step, if path.is_empty() { "" } else { "." }, path].concat();
        }
        self
    }

    /// What the server said, for [`RelayError::Server`] and [`RelayError::Partial`].
    pub fn server_errors(&self) -> &[ServerError] {
        match self {
            Self::Server(errors) | Self::Partial(errors) => errors,
            _ => &[],
        }
    }

    /// The HTTP status outside 200 to 299 that a [`RelayError::Fetch`] or a [`RelayError::Server`]
    /// came with, such as 401.
    pub fn status(&self) -> Option<u16> {
        match self {
            Self::Fetch(error) => error.status(),
            _ => self.server_errors().first()?.status,
        }
    }
}

impl From<FetchError> for RelayError {
    fn from(error: FetchError) -> Self {
        Self::Fetch(error)
    }
}

impl fmt::Display for RelayError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut write = |parts: &[&str]| parts.iter().try_for_each(|it| formatter.write_str(it));
        match self {
            Self::Pending => write(&["waiting for data"]),
            Self::Fetch(error) => error.fmt(formatter),
            Self::Server(errors) | Self::Partial(errors) => errors.fmt(formatter),
            Self::Malformed { path, message } => {
                let at = if path.is_empty() { "" } else { " at " };
                write(&["the answer cannot be read", at, path, ": ", message])
            }
            Self::Required { definition, path } => {
                write(&[definition, " requires ", path, ", which is null"])
            }
            Self::Missing { definition, field: Some(field) } => {
                write(&[definition, " reads the field `", field, "`, which the store lacks"])
            }
            Self::Missing { definition, field: None } => {
                write(&["the store lacks valid data for ", definition])
            }
            Self::Closed { code, reason } => {
                let code = crate::json::integer((*code).into());
                let colon = if reason.is_empty() { "" } else { ": " };
                write(&["the socket closed with code ", &code, colon, reason])
            }
            Self::NoEnvironment => write(&["there is no environment: add a <RelayProvider>"]),
        }
    }
}

impl std::error::Error for RelayError {}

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
    /// That of the answer, if HTTP called it a failure.
    pub(crate) status: Option<u16>,
}

impl ServerError {
    /// Any value will do: an error that is badly formed is still an error.
    pub(crate) fn from_value(error: &Value) -> Self {
        let message = error.get("message").unwrap_or(error);
        Self {
            message: message.as_str().map_or_else(|| message.to_json(), String::from),
            path: error.get("path").map_or(&[][..], Value::items).to_vec(),
            extensions: error.get("extensions").cloned().unwrap_or_default(),
            status: None,
        }
    }
}

/// One or more errors, as a slice. It is what `@catch` gives.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldErrors(pub(crate) Rc<[ServerError]>);

impl FieldErrors {
    pub(crate) fn from_values(errors: &[Value]) -> Self {
        Self::with_status(errors, None)
    }

    pub(crate) fn with_status(errors: &[Value], status: Option<u16>) -> Self {
        Self(
            errors.iter().map(|it| ServerError { status, ..ServerError::from_value(it) }).collect(),
        )
    }
}

impl Deref for FieldErrors {
    type Target = [ServerError];

    fn deref(&self) -> &[ServerError] {
        &self.0
    }
}

impl fmt::Display for FieldErrors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, error) in self.iter().enumerate() {
            formatter.write_str(if index == 0 { "" } else { "; " })?;
            formatter.write_str(&error.message)?;
        }
        Ok(())
    }
}

impl std::error::Error for FieldErrors {}

/// A string that is none of an exact enum's values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseEnumError {
    enum_name: &'static str,
    value: String,
}

/// For the `FromStr` of a generated enum.
pub fn unknown_enum_value(enum_name: &'static str, value: &str) -> ParseEnumError {
    ParseEnumError { enum_name, value: value.into() }
}

impl fmt::Display for ParseEnumError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "`{}` has no value `{}`", self.enum_name, self.value)
    }
}

impl std::error::Error for ParseEnumError {}
