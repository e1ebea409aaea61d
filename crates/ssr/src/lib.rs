//! Server rendering: a tree as HTML, whole or streamed, and the page's title and meta tags.
//!
//! Applications get this as `hence::ssr`, with the cargo feature `ssr`. [`Title`] and [`Meta`] work
//! everywhere; the rest is for native code. In the browser, `hence::hydrate` adopts the page.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod head;
#[cfg(not(target_family = "wasm"))]
mod html;
#[cfg(not(target_family = "wasm"))]
mod server;

pub use head::{Meta, Title};
#[cfg(not(target_family = "wasm"))]
pub use server::{
    Chunks, Page, RENDER_TIMEOUT, RenderError, Renderer, STREAM_SCRIPT, Streamed, render_to_string,
};
