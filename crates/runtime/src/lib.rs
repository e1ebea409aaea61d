//! The core of Hence: elements, the component tree and its scheduler.
//!
//! This crate needs no browser. A root renders components, compares the result with what it
//! rendered before, and hands its host a flat list of changes.
//!
//! Data goes one way: event, action queue, reducer, render, diff, change list, host, effects. The
//! modules are layers, and each imports only from those before it: [`view`], [`host`], [`scope`],
//! `tree`, `transition`, [`page`], [`root`].
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

pub mod host;
pub mod page;
mod queue;
mod rc_cell;
pub mod root;
pub mod scope;
mod transition;
mod tree;
mod usage;
pub mod view;
pub mod visits;
mod weak_list;

pub use scope::{Callback, HostElement, RENDER_LOOP_LIMIT, RefTarget, Sleep, sleep};
pub use transition::{defer_render, outside_transition, start_transition};
pub use tree::{DEPTH_LIMIT, hideable};
pub use view::{
    Attributes, Element, Error, IntoAttribute, IntoElement, IntoText, PortalTarget, Render, Result,
    event,
};

/// What the macros expand to. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::scope::callback::{Callback, callback_prop};
    pub use crate::scope::interrupt::Rendered;
    pub use crate::view::attributes::Attributes;
    pub use crate::view::closure::{EventProp, Render};
    pub use crate::view::component::{Comparison, Component, component};
    pub use crate::view::element::{Element, IntoElement, block, child, fragment, literal};
    pub use crate::view::event as events;
    pub use crate::view::hole::{Hole, class_if, class_part};
    pub use crate::view::key::Key;
    pub use crate::view::template::Template;

    pub mod props {
        pub use crate::view::props::*;
    }
}
