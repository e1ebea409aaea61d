//! Hence's browser host: it applies changes, delegates events and mounts.
//!
//! The DOM work is in `js/`, so that a whole update crosses from wasm in one call.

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

#[doc(hidden)]
pub use host::open_with;
#[cfg(feature = "hydrate")]
pub use hydrate::hydrate;
#[doc(hidden)]
pub use raw::container_of;
pub use raw::{Raw, inside};
pub use root::{MountError, MountTarget, Root, mount};
pub use window::use_window_event;
