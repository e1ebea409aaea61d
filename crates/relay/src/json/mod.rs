//! JSON text, to and from [`Value`](crate::Value).
//!
//! An answer goes from its bytes to the store without crossing to JavaScript and back. Only floats
//! do cross: Rust's own parsing and printing of them would add tens of kilobytes to a module.

mod build;
mod print;

pub(crate) use print::{integer, push_integer};
