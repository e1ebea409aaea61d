//! The core of Hence: elements, the component tree and its scheduler.
//!
//! This crate needs no browser. A [`host::Root`] renders components, compares the result with
//! what it rendered before, and hands its [`host::Host`] a flat list of changes. Applications use
//! the `hence` crate; this one is for those who write a hook ([`scope`]) or a host ([`host`]).
//!
//! Data goes one way: event, action queue, reducer, render, diff, change list, host, effects.

mod attributes;
mod callback;
mod component;
mod element;
mod error;
pub mod event;
mod hole;
pub mod host;
mod key;
mod node_ref;
#[doc(hidden)]
pub mod props;
mod queue;
mod scheduler;
pub mod scope;
mod tree;
mod url;
mod usage;
mod value;

pub use attributes::Attributes;
pub use callback::{Callback, Render};
pub use element::{Element, IntoElement};
pub use error::{Error, Result};
pub use node_ref::{HostElement, RefTarget};
pub use scheduler::{RENDER_LOOP_LIMIT, Sleep, sleep, start_transition};
pub use tree::DEPTH_LIMIT;
pub use value::{IntoAttribute, IntoText};

/// What generated code names. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::attributes::Attributes;
    pub use crate::callback::{Callback, EventProp, Render, callback_prop};
    pub use crate::component::{Comparison, Component, Rendered, component};
    pub use crate::element::{Element, IntoElement, block, child, fragment, literal};
    pub use crate::event as events;
    pub use crate::hole::{Hole, IntoProperty, class_if, class_part};
    pub use crate::host::template::Template;
    pub use crate::key::Key;
    pub use crate::props;
    pub use crate::value::{Value, append_integer};
}
