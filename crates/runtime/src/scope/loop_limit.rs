//! Stops updates that cause themselves for ever.

use std::cell::Cell;

use super::inbox::Inbox;
use super::{Instance, Scope, blame};
use crate::host::Severity;

/// How many updates in a row may each be caused by the one before, through effects, renders or
/// reducers. The next is dropped, with an error that names the component. An event, a timer or a
/// future starts a new count.
pub const RENDER_LOOP_LIMIT: u32 = 100;

/// The last change that is let through must still be shown, boundaries and all.
const EXTRA_RENDERS: u32 = 5;

/// A loop whose work doubles would never reach its hundredth round. So the changes that wait, times
/// the updates that led to them, are limited too: a million in the first round, and 10,000 in the last.
const WORK_LIMIT: usize = 1 << 20;

thread_local! {
    /// Shared by all roots, since a loop may pass through several.
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

/// How many updates led to the code that is running. Dropping it restores the count.
pub(crate) struct UpdateDepth(u32);

impl UpdateDepth {
    pub fn current() -> u32 {
        DEPTH.get()
    }

    pub fn enter(depth: u32) -> Self {
        Self(DEPTH.replace(depth))
    }

    pub fn keep() -> Self {
        Self(DEPTH.get())
    }

    pub fn deepen(&self) {
        DEPTH.set(DEPTH.get() + 1);
    }
}

impl Drop for UpdateDepth {
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}

impl Inbox {
    pub fn admits_change(&self, instance: &Instance) -> bool {
        limit_work(self.changes.len());
        let is_admitted = self.admits(instance, RENDER_LOOP_LIMIT);
        instance.is_stopped.set(!is_admitted);
        is_admitted
    }

    /// For a change in a transition, of which `waiting` are queued.
    pub fn admits_deferred(&self, instance: &Instance, waiting: usize) -> bool {
        limit_work(waiting);
        self.admits_render(instance)
    }

    pub fn admits_render(&self, instance: &Instance) -> bool {
        self.admits(instance, RENDER_LOOP_LIMIT + EXTRA_RENDERS)
    }

    fn admits(&self, instance: &Instance, limit: u32) -> bool {
        let is_looping = UpdateDepth::current() > limit;
        if is_looping && !instance.is_stopped.replace(true) {
            self.report_loop(instance);
        }
        !is_looping
    }

    fn report_loop(&self, instance: &Instance) {
        let cause = "was stopped after 100 updates in a row: an effect or a render sets its \
                     state every time.";
        // If a root is given new elements for ever, the one to name is whoever gives them.
        let culprit = blame::running_component().filter(|_| instance.depth == 0);
        self.report(Severity::Error, culprit.unwrap_or(instance.props().name()), cause);
    }
}

/// If too much is waiting, has the running code count as the last round of a loop. One more change
/// is let through, which carries that count to all that wait with it.
fn limit_work(waiting: usize) {
    let depth = UpdateDepth::current();
    if waiting.saturating_mul(depth as usize) > WORK_LIMIT {
        DEPTH.set(RENDER_LOOP_LIMIT.max(depth + 1));
    }
}

/// Reports a loop in the component `scope`, which a hook has stopped.
pub fn report_loop(scope: &Scope) {
    if let Some(instance) = scope.instance() {
        instance.inbox.report_loop(instance);
    }
}
