//! What shows a tree: a browser, a test, or something of your own.
//!
//! A [`Host`] holds *blocks*, each named by a number. A block is a copy of a [`Template`], a text
//! node, or a container with the one hole 0. Block 0 is the root's container. A [`Root`] renders
//! components and gives its host [`Changes`] to those blocks, and the host calls the root back with
//! events.
//!
//! A library that only needs the browser's side of a root has [`container_of`] and [`finish_event`].

pub use hence_dom::{container_of, finish_event};
pub use hence_runtime::host::{
    Change, Changes, Datum, EventSource, HoleKind, Host, Place, Severity, Template, Token,
};
pub use hence_runtime::root::{Delivery, Root};
