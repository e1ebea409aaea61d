//! The watchdog of a release build, which keeps and does nothing.

use super::Reason;
use crate::scope::instance::Instance;

pub(crate) struct Watchdog;

pub(crate) struct Flushing;

impl Watchdog {
    pub fn new() -> Self {
        Self
    }

    pub fn start_flush(&self) -> Flushing {
        Flushing
    }

    pub fn flush_number(&self) -> u32 {
        0
    }

    pub fn note_update(&self) {}

    pub fn note_shown(&self) {}

    pub fn note_step(&self, _: &Instance, _: Reason) {}

    pub fn note_answer(&self, _: &Instance) {}

    pub fn suspect(&self) -> Option<&'static str> {
        None
    }
}

pub(crate) struct Restarts;

impl Restarts {
    pub fn new() -> Self {
        Self
    }

    pub fn note_render(&self) {}

    pub fn note_start(&self, _: &Instance) -> bool {
        false
    }
}
