//! Runs natively, and in a browser when built for wasm.

mod components;
#[cfg(not(target_family = "wasm"))]
mod properties;
mod requests;
mod routes;
mod urls;
