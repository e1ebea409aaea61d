//! Hence's hooks and built-in components.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod activity;
mod context;
mod effect;
mod error_boundary;
mod external_store;
mod memo;
mod reducer;
mod refs;
mod state;
mod structure;
mod suspense;
mod timers;
mod transition;
mod update;

pub use activity::Activity;
pub use context::{Provider, use_context};
pub use effect::{EveryRender, IntoCleanUp, use_async_effect, use_effect, use_layout_effect};
pub use error_boundary::{Caught, ErrorBoundary, use_throw};
pub use external_store::use_external_store;
pub use memo::{use_callback, use_id, use_memo};
pub use reducer::{Dispatch, use_reducer};
pub use refs::{NodeRef, ValueRef, use_handle_ref, use_imperative_handle, use_node_ref, use_ref};
pub use state::{SetState, use_state};
pub use structure::{Fragment, Portal};
pub use suspense::Suspense;
pub use timers::{use_debounced, use_interval, use_timeout};
pub use transition::{Transition, use_deferred_value, use_transition};
pub use update::Update;

/// Gives a wrapper of a [`Handle`](hence_runtime::scope::Handle) the traits of one, whatever its
/// type parameter has.
macro_rules! handle_traits {
    ($name:ident) => {
        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $name<T> {}

        impl<T> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<T> Eq for $name<T> {}

        impl<T> std::fmt::Debug for $name<T> {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(stringify!($name))
            }
        }
    };
}
use handle_traits;
