//! The example gallery and its demo server.
//!
//! `cargo xtask` lays each built example out as `<site>/<name>/`. This crate writes the front page
//! of such a folder ([`write_gallery`]) and serves it ([`Site`]), with the demo APIs under `/api/`.

mod api;
mod fallback;
mod gallery;
mod live;
mod server;

pub use gallery::{Example, write_gallery};
pub use live::{Build, LiveReload};
pub use server::{Site, listen};
