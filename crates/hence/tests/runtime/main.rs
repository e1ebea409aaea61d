//! The runtime and its hooks, on the in-memory host and on the browser's.

mod apps;
mod context;
mod depth;
#[cfg(all(debug_assertions, not(target_family = "wasm")))]
mod growth;
mod hiding;
mod lifetime;
mod long_lists;
mod loops;
#[cfg(not(target_family = "wasm"))]
mod memory;
mod operations;
mod outside;
#[cfg(not(target_family = "wasm"))]
mod queries;
mod random;
mod reducer;
mod rendering;
#[cfg(feature = "store")]
mod store;
mod support;
mod timers;
mod transitions;
