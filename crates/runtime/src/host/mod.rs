//! What a host is written against: something that shows a tree, such as a browser or a test.
//!
//! A host holds *blocks*, each named by a number. A block is a copy of a [`Template`], a text
//! node, or a container with the one hole 0. Block 0 is the root's container.

mod changes;
pub mod clock;
mod decode;
mod operations;
mod spread;

use std::any::Any;
use std::task::Waker;

pub use changes::{Changes, Place};
pub use decode::{Change, Datum};
pub(crate) use spread::Spread;

pub use crate::view::event::EventSource;
pub use crate::view::{HoleKind, Template, Token};

/// Whether this thread has started a transition. In an app that cannot, the optimiser knows the
/// answer, and drops the code of a host that depends on it.
#[inline(always)]
pub fn uses_transitions() -> bool {
    crate::usage::transitions::is_used()
}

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

/// Shows a tree and wakes its [`Root`](crate::root::Root).
pub trait Host: Any {
    /// Applies one update, in order.
    fn apply(&self, changes: &Changes);

    /// Calls a method without arguments, such as `focus`, on the element that has this hole.
    fn invoke(&self, block: u32, hole: u32, method: &str);

    /// A waker that has [`Root::flush`](crate::root::Root::flush) called soon, though not from within `wake`.
    fn waker(&self) -> Waker;

    /// Has [`Root::painted`](crate::root::Root::painted) called once the user has seen what was applied.
    fn after_paint(&self);

    /// Has [`Root::resume`](crate::root::Root::resume) called as soon as any input that waits has
    /// been handled. One call answers all the requests before it.
    fn after_input(&self) {
        self.after_paint();
    }

    /// Whether input is waiting, so that a transition should yield before its 5 ms are up. It is
    /// asked after each component.
    fn has_input(&self) -> bool {
        false
    }

    /// Milliseconds on a clock that never goes back.
    fn now(&self) -> f64;

    /// Has [`Root::flush`](crate::root::Root::flush) called at this time. It replaces the last request; `None` only cancels.
    fn wake_at(&self, time: Option<f64>);

    /// Tells the developer of a problem.
    fn report(&self, severity: Severity, message: &str);

    /// The root has unmounted, and will not call the host again.
    fn close(&self);

    /// The host that has the nodes, if this one only stands in front of it.
    fn inner(&self) -> Option<&dyn Host> {
        None
    }
}
