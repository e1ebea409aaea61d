//! Typed styles: CSS that is checked, flattened, prefixed and minified when the app is compiled.
//!
//! `css!` gives a [`Class`], or a [`Style`] if it has run-time values. `global_css!` gives a
//! [`GlobalStyle`], and `styled!` declares a component. A rule is *used* when one of these becomes
//! an attribute or is rendered. In a browser it then joins the sheet of the root's document or
//! shadow tree.
//!
//! # For hosts
//!
//! A host that writes HTML gives each root a [`Collector`] of its own, before the first render:
//!
//! ```
//! # use std::rc::Rc;
//! # use hence_style::Collector;
//! # fn serve(root: hence_runtime::__private::host::Root, app: hence_runtime::Element) {
//! let styles = Rc::new(Collector::new());
//! root.scope().provide(styles.clone());
//! root.render(app);
//! let for_the_head = styles.take_element(Some("the nonce"));
//! // After each later render of a stream, this has only what is new, or is empty.
//! let for_the_chunk = styles.take_element(Some("the nonce"));
//! # }
//! ```
//!
//! Nothing is kept outside the collector, so requests that share a thread share no rule. For that
//! reason a view that is built before its root exists has nowhere to put its rules: build the
//! app's view inside a component.
//!
//! The browser needs no call. When a rule is first used there, the `<style>` in the head becomes
//! the page's sheet, and those that were streamed are sorted into it and removed. Run-time values
//! are `style:--name` properties in a spread; hydration must set them again, since a content
//! security policy may have blocked the server's `style` attribute.

extern crate hence_runtime as hence;

#[cfg(target_family = "wasm")]
mod browser;
mod class;
mod collector;
mod color;
mod rule;
mod value;

pub use class::{Class, GlobalStyle, Style};
pub use collector::Collector;
pub use color::{Color, ParseColorError};
#[cfg(feature = "macros")]
pub use hence_style_macros::{css, global_css, styled};
pub use value::{Angle, Image, Length, deg, em, percent, px, rem, url, vh, vw};

/// What generated code names. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::class::{class, global, spread, style};
    pub use crate::rule::Rule;
    pub use crate::value::{Fits, Place, value};
}
