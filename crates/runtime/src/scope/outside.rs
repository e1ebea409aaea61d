//! What state that lives outside the tree needs from it.

use std::cell::Cell;
use std::rc::Rc;

use super::{Instance, Scope};
use crate::host::Severity;
use crate::scheduler::Scheduler;
use crate::usage;

/// Says whether a component must render after all.
pub(crate) type Check = Box<dyn FnOnce() -> bool>;

thread_local! {
    static AT_WORK: Cell<Option<Rc<Instance>>> = const { Cell::new(None) };
}

impl Scope {
    /// The scope around the tree that is rendering, or running a handler, an effect or a future.
    #[doc(hidden)]
    pub fn current_root() -> Self {
        usage::root_scopes::note();
        let root = swap_at_work(None);
        swap_at_work(root.clone());
        Self(root.or_else(|| Self::current().0?.scheduler.root_scope().0))
    }

    /// The host that shows the component.
    #[doc(hidden)]
    pub fn host(&self) -> Option<&dyn crate::host::Host> {
        Some(&*self.instance()?.scheduler.host)
    }

    /// Renders what is queued now, as the end of an event does, for a handler that the host did
    /// not call.
    #[doc(hidden)]
    pub fn finish_event(&self) {
        if let Some(instance) = self.instance() {
            instance.scheduler.flush(crate::scheduler::Effects::AtOnce);
        }
    }

    /// Reports an error that the app survives. Returns `false` if there is no host to tell.
    #[doc(hidden)]
    pub fn report_error(&self, message: &str) -> bool {
        self.instance().map(|it| it.scheduler.host.report(Severity::Error, message)).is_some()
    }

    /// Has the component render if `is_needed` says so when its turn comes, which is after the
    /// components around it have rendered. If it renders anyway or unmounts, nothing is asked.
    #[doc(hidden)]
    pub fn request_render_if(&self, is_needed: Box<dyn FnOnce() -> bool>) {
        usage::checks::note();
        if let Some(instance) = self.instance() {
            instance.scheduler.request_check(instance, is_needed);
        }
    }
}

impl Instance {
    /// Whether it needs to render, or has yet to be asked.
    pub fn may_render(&self) -> bool {
        self.needs_render.get() || (usage::checks::is_used() && !self.checks.is_empty())
    }

    /// Settles what [`Instance::may_render`] left open.
    pub fn must_render(&self) -> bool {
        self.needs_render.get()
            || (usage::checks::is_used() && self.checks.take().into_iter().any(|check| check()))
    }
}

/// Makes a root the one at work until it is dropped, also by a panic that unwinds.
pub(crate) struct AtWork(Option<Rc<Instance>>);

impl AtWork {
    #[inline(always)]
    pub fn start(scheduler: &Scheduler) -> Option<Self> {
        usage::root_scopes::is_used().then(|| Self(swap_at_work(scheduler.root_scope().0)))
    }
}

impl Drop for AtWork {
    fn drop(&mut self) {
        swap_at_work(self.0.take());
    }
}

fn swap_at_work(root: Option<Rc<Instance>>) -> Option<Rc<Instance>> {
    AT_WORK.try_with(|at_work| at_work.replace(root)).ok()?
}
