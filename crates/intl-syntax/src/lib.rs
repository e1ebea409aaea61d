//! Reads ICU messages and catalogue files, for `hence-intl`, its macros and its command-line tool.
//!
//! All three share these readers, so what compiles or passes `hence-intl check` also runs. Those of
//! messages ship in every translated app, and so keep clear of `core::fmt`, float parsing and hash maps.
//!
//! This crate is not a stable API, and may change in any release. Depend on `hence` instead.

pub mod arguments;
pub mod catalogue;
mod encoding;
pub mod json;
#[cfg(feature = "locale")]
pub mod locale;
pub mod message;
#[cfg(feature = "source")]
pub mod source;
pub mod style;

#[cfg(test)]
mod tests;
