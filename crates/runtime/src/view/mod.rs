//! What a component returns: elements, and the templates, holes, values and props in them.
//!
//! Everything here is an immutable description. Nothing knows that it is mounted, or where.

pub(crate) mod attributes;
pub(crate) mod closure;
pub(crate) mod component;
pub(crate) mod element;
pub(crate) mod error;
pub mod event;
pub(crate) mod hole;
pub(crate) mod key;
pub(crate) mod portal;
pub(crate) mod props;
pub(crate) mod template;
mod url;
pub(crate) mod value;

pub use attributes::{Attributes, spread_values};
pub use closure::Render;
pub use component::{Comparison, Component, component};
pub use element::{Element, IntoElement, short_list};
pub use error::{Error, Result};
pub use hole::{Hole, IntoProperty};
pub use portal::{Hiding, PortalTarget};
pub use template::{HoleKind, Template, Token};
pub use value::{IntoAttribute, IntoText, Value, append_integer};
