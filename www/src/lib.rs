//! The example gallery and its demo server.
//!
//! `cargo xtask` lays each built example out as `<site>/<name>/`. This crate writes the pages
//! around them ([`Gallery`]) and serves the folder ([`Site`]), with the demo APIs under `/api/`.

mod api;
mod fallback;
mod gallery;
mod live;
mod server;

pub use gallery::Gallery;
pub use live::{Build, LiveReload};
pub use server::{Site, listen};
