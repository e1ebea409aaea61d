//! The runtime and its hooks, on the in-memory host and on the browser's.

mod apps;
mod context;
mod lifetime;
#[cfg(not(target_family = "wasm"))]
mod memory;
mod operations;
#[cfg(not(target_family = "wasm"))]
mod queries;
mod random;
mod reducer;
mod rendering;
#[cfg(feature = "store")]
mod store;
mod support;
mod timers;
