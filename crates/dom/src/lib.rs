//! Hence's browser host: it applies changes, delegates events and mounts.
//!
//! The DOM work is in `js/`, so that a whole update crosses from wasm in one call.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

#[cfg(feature = "allocator")]
mod allocator;
mod failure;
mod host;
#[cfg(feature = "hydrate")]
mod hydrate;
mod js;
mod raw;
mod root;
mod window;

pub use host::{finish_event, open_with};
#[cfg(feature = "hydrate")]
pub use hydrate::hydrate;
pub use raw::{Raw, container_of, portal_target};
pub use root::{MountError, MountTarget, Root, mount};
pub use window::use_window_event;
