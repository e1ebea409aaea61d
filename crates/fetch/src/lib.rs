//! Typed HTTP, the same in a browser (on `fetch`) and natively (on `reqwest`).
//!
//! Applications get this as `hence::fetch`, with the `fetch` feature.
//!
//! ```
//! # use hence_fetch as fetch;
//! async fn tags(user: &str) -> Result<Vec<String>, fetch::FetchError> {
//!     fetch::get("/api/users").segment(user).segment("tags").query("limit", 10).json().await
//! }
//! ```
//!
//! Nothing is sent until the future is awaited, and dropping it aborts the request.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod client;
mod error;
mod json;
mod multipart;
mod outgoing;
mod percent;
mod request;
mod resource;
mod response;

// Both give `send` and `decode_text`. All else is written once.
#[cfg(target_family = "wasm")]
#[path = "browser.rs"]
mod platform;
#[cfg(not(target_family = "wasm"))]
#[path = "native.rs"]
mod platform;

pub use client::{Client, ClientProvider};
pub use error::FetchError;
pub use hence_json::JSON_DEPTH_LIMIT;
pub use multipart::Multipart;
pub use outgoing::{BODY_LIMIT, Credentials, Outgoing, REQUEST_TIMEOUT};
pub use request::{Request, delete, get, head, patch, post, put, request};
pub use resource::{Resource, use_resource, use_suspending_resource};
pub use response::Response;
