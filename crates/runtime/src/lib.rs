//! The core of Hence: elements, the component tree and its scheduler.
//!
//! This crate needs no browser. A root renders components, compares the result with what it
//! rendered before, and hands its host a flat list of changes.
//!
//! Data goes one way: event, action queue, reducer, render, diff, change list, host, effects.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

mod attributes;
mod callback;
mod component;
mod element;
mod error;
pub mod event;
mod halt;
mod hole;
mod host;
mod key;
mod node_ref;
mod props;
mod queue;
mod scheduler;
pub mod scope;
mod tree;
mod url;
mod usage;
mod value;
mod visits;

pub use attributes::Attributes;
pub use callback::{Callback, Render};
pub use element::{Element, IntoElement};
pub use error::{Error, Result};
pub use node_ref::{HostElement, RefTarget};
pub use scheduler::{RENDER_LOOP_LIMIT, Sleep, sleep, start_transition};
pub use tree::{DEPTH_LIMIT, PortalTarget};
pub use value::{IntoAttribute, IntoText};

/// What generated code and Hence's other crates name. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::attributes::Attributes;
    pub use crate::callback::{Callback, EventProp, Render, callback_prop};
    pub use crate::component::{Comparison, Component, Rendered, component};
    pub use crate::element::{Element, IntoElement, block, child, fragment, literal, short_list};
    pub use crate::event as events;
    pub use crate::halt::{is_halted, set_halted};
    pub use crate::hole::{Hole, IntoProperty, class_if, class_part};
    pub use crate::host::template::Template;
    pub use crate::key::Key;
    pub use crate::scheduler::{sleep_in_root, without_sleeping};
    pub use crate::scope::blame::running_component;
    pub use crate::scope::effect::{CleanUp, EffectSlot, Timing};
    pub use crate::scope::interrupt::{ErrorSink, SuspenseSink};
    pub use crate::scope::page::Luggage;
    pub use crate::value::{Value, append_integer};

    pub mod host {
        pub use crate::host::*;
    }

    pub mod visits {
        pub use crate::visits::{count, note};
    }

    pub mod props {
        pub use crate::props::*;
    }
}
