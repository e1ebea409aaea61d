//! [`Mismatch`]: where and how JSON differs from a type.

use std::fmt::{self, Display};

use serde::de::{Error, Expected, Unexpected};

use crate::FetchError;

/// Its path grows at the front while the error travels outwards, so success pays nothing for it.
#[derive(Debug)]
pub struct Mismatch(Box<(String, String)>);

impl Mismatch {
    pub fn new(expected: &dyn Expected, found: &str) -> Self {
        Self::custom(format_args!("expected {expected}, found {found}"))
    }

    pub fn in_item(mut self, index: usize) -> Self {
        self.0.0 = format!("[{index}]{}", self.0.0);
        self
    }

    pub fn in_field(mut self, name: &str) -> Self {
        self.0.0 = [".", name, &self.0.0].concat();
        self
    }
}

impl Error for Mismatch {
    fn custom<T: Display>(message: T) -> Self {
        Self(Box::new((String::new(), message.to_string())))
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let found = match found {
            Unexpected::Unit => "null",
            Unexpected::Bool(_) => "a boolean",
            Unexpected::Signed(_) | Unexpected::Unsigned(_) | Unexpected::Float(_) => "a number",
            Unexpected::Char(_) | Unexpected::Str(_) => "a string",
            Unexpected::Seq => "an array",
            Unexpected::Map => "an object",
            Unexpected::Other(other) => other,
            _ => "something else",
        };
        Self::new(expected, found)
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        match found {
            Unexpected::Signed(number) => Self::new(expected, &number.to_string()),
            Unexpected::Unsigned(number) => Self::new(expected, &number.to_string()),
            Unexpected::Str(text) => Self::new(expected, &["`", text, "`"].concat()),
            other => Self::invalid_type(other, expected),
        }
    }

    fn missing_field(name: &'static str) -> Self {
        Self::custom("the field is missing").in_field(name)
    }
}

impl Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.1)
    }
}

impl std::error::Error for Mismatch {}

impl From<Mismatch> for FetchError {
    fn from(mismatch: Mismatch) -> Self {
        let (path, message) = *mismatch.0;
        Self::Decode { path: path.strip_prefix('.').unwrap_or(&path).into(), message }
    }
}
