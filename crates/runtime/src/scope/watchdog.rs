//! In debug builds, warns of loops that leave the page alive but get nowhere.
//!
//! The [loop limit](super::loop_limit) stops a loop that would never return. One that goes through a future or
//! a transition does return, and may be an animation or a long job, so it is never stopped. Two
//! kinds are reported:
//!
//! - **Restarts.** A component's future ends and has it render. That render changes nothing on the
//!   page and starts another future, a hundred times in a row. Deps that never equal the last do so.
//! - **Spinning.** Futures or transitions follow one another for five seconds, with nothing shown
//!   and nothing waited for.
//!
//! In a release build all of this is empty.

#[cfg(debug_assertions)]
mod debug;
#[cfg(not(debug_assertions))]
mod release;

#[cfg(debug_assertions)]
pub(crate) use debug::{Restarts, Watchdog};
#[cfg(not(debug_assertions))]
pub(crate) use release::{Restarts, Watchdog};

use crate::scope::Scope;

/// Why a component has work to do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reason {
    /// It has started a future or a transition, or its future has woken itself.
    OwnDoing,
    /// Something that it waited for has happened.
    Awaited,
}

/// In a debug build, a number that is the same throughout one flush of the root of `scope`.
pub fn flush_number(scope: &Scope) -> u32 {
    scope.0.as_ref().map_or(0, |instance| instance.inbox.watchdog.flush_number())
}
