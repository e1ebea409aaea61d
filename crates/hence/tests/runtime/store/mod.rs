//! Stores, derived values and selectors.

mod globals;
#[cfg(not(target_family = "wasm"))]
mod growth;
#[cfg(not(target_family = "wasm"))]
mod memory;
mod misuse;
mod selectors;
mod values;
