//! Typed styles: CSS that is checked, flattened and prefixed when the app is compiled.
//!
//! `css!` gives a [`Class`], or a [`Style`] if it has run-time values. `global_css!` gives a
//! [`GlobalStyle`], and `styled!` declares a component. A rule is *used* when one of these becomes
//! an attribute or is rendered. In a browser it then joins the sheet of the root's document or
//! shadow tree.
//!
//! Applications get this as `hence::style`, with the cargo feature `style`.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

#[cfg(target_family = "wasm")]
mod browser;
mod class;
mod collector;
mod color;
mod global;
mod rule;
mod value;

pub use class::{Class, Style};
pub use collector::Collector;
pub use color::{Color, ParseColorError};
pub use global::GlobalStyle;
#[cfg(feature = "macros")]
pub use hence_style_macros::{css, global_css, styled};
pub use value::{Angle, Image, Length, deg, em, percent, px, rem, url, vh, vw};

/// What generated code and the server name. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::class::{class, spread, style};
    pub use crate::global::global;
    pub use crate::rule::Rule;
    pub use crate::value::{Fits, Place, value};
}
