//! What a host is written against: something that shows a tree, such as a browser or a test.
//!
//! A host holds *blocks*, each named by a number. A block is a copy of a [`Template`], a text
//! node, or a container with the one hole 0. Block 0 is the root's container.

mod changes;
pub mod clock;
mod decode;
mod operations;
mod root;
pub(crate) mod template;

use std::any::Any;
use std::task::Waker;

pub use changes::{Changes, Place};
pub use decode::{Change, Datum};
pub use root::{Delivery, Root};
pub use template::{HoleKind, Template, Token};

pub use crate::tree::{Boundary, Filled, Mounted, Progress, Shown};

/// How bad a reported problem is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// Probably a mistake. Only debug builds look for these.
    Warning,
    /// Something was stopped or refused, and the app goes on.
    Error,
    /// An error that no boundary caught. The root unmounts.
    Fatal,
}

/// A host's own event. Fields and methods have their DOM names.
pub trait EventSource: Any {
    /// A text field, such as `key` or `target.value`; empty if there is none. It is UTF-8 bytes so
    /// that only an app that reads text ships the check.
    ///
    /// `target.selectedOptions` is the value of each chosen option, each followed by NUL.
    fn text(&self, field: &str) -> Vec<u8>;

    /// A numeric field, or a boolean one as 0 or 1; 0 if there is none.
    fn number(&self, field: &str) -> f64;

    /// Calls `preventDefault` or `stopPropagation`.
    fn call(&self, method: &str);
}

/// Shows a tree and wakes its [`Root`].
pub trait Host: Any {
    /// Applies one update, in order.
    fn apply(&self, changes: &Changes);

    /// Calls a method without arguments, such as `focus`, on the element that has this hole.
    fn invoke(&self, block: u32, hole: u32, method: &str);

    /// A waker that has [`Root::flush`] called soon, though not from within `wake`.
    fn waker(&self) -> Waker;

    /// Has [`Root::painted`] called once the user has seen what was applied.
    fn after_paint(&self);

    /// Milliseconds on a clock that never goes back.
    fn now(&self) -> f64;

    /// Has [`Root::flush`] called at this time. It replaces the last request; `None` only cancels.
    fn wake_at(&self, time: Option<f64>);

    /// Tells the developer of a problem.
    fn report(&self, severity: Severity, message: &str);

    /// The root has unmounted, and will not call the host again.
    fn close(&self);

    /// For a [server](Root::on_server): appends the HTML of text, or of a block with no parts, to a
    /// buffer of the host's, and says where. It is `None` if that depends on what is around it.
    #[cfg(not(target_family = "wasm"))]
    fn write_leaf(&self, _leaf: Shown<'_>) -> Option<std::ops::Range<usize>> {
        None
    }

    /// The host that has the nodes, if this one only stands in front of it.
    fn inner(&self) -> Option<&dyn Host> {
        None
    }
}
