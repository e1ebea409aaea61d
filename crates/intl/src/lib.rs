//! Translations that the compiler checks, in ICU MessageFormat and react-intl's files.
//!
//! Applications get this as `hence::intl`, with the cargo feature `intl`; only that path is stable.
//!
//! ```
//! use hence::intl::intl_element;
//! # let unread = 2;
//! let text = intl_element!("{unread, plural, one {# message} other {# messages}}", unread);
//! ```
//!
//! A value of the wrong type does not compile:
//!
//! ```compile_fail,E0277
//! hence::intl::intl!("{unread, plural, other {#}}", unread = "two");
//! ```
//!
//! ```compile_fail,E0277
//! hence::intl::intl!("{sent, date}", sent = 5);
//! ```
//!
//! ```compile_fail,E0277
//! hence::intl::intl_string!("Hello, {name}", name = hence::Element::none());
//! ```
//!
//! ```compile_fail,E0277
//! hence::intl::intl_element!("<b>Hello</b>", b = "bold");
//! ```
//!
//! A browser formats with its own `Intl`, and native code with ICU4X.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod catalogue;
mod current;
mod formats;
mod hydration;
mod intl;
mod locale;
mod message;
mod number;
mod provider;
mod render;
mod service;
mod timestamp;
mod value;

// Both have the same items. All else is written once.
#[cfg(target_family = "wasm")]
#[path = "browser.rs"]
mod platform;
#[cfg(not(target_family = "wasm"))]
#[path = "native/mod.rs"]
mod platform;

pub use catalogue::{Catalogue, CatalogueError};
pub use current::use_intl;
pub use formats::{DateTimeStyle, ListKind, TimeUnit};
pub use hence_intl_macros::{catalogue, intl, intl_element, intl_string};
pub use intl::Intl;
pub use locale::direction;
pub use message::Message;
pub use number::Number;
pub use provider::IntlProvider;
pub use timestamp::Timestamp;

/// What generated code names. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::catalogue::compiled;
    pub use crate::message::{Text, constant, message, string};
    pub use crate::value::{content, date, number, tag, text};
}
