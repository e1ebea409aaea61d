//! What state that lives outside the tree needs from it.

use std::rc::Rc;

use super::{Entered, Instance, Scope, at_work};
use crate::host::Severity;
use crate::usage;

/// Says whether a component must render after all.
pub(crate) type Check = Box<dyn FnOnce() -> bool>;

impl Scope {
    /// The scope around the tree that is rendering, or running a handler, an effect or a future.
    #[doc(hidden)]
    pub fn current_root() -> Self {
        Self(at_work().and_then(|instance| instance.scheduler.root_scope().0))
    }

    /// Runs `work` on the component's behalf, wherever the call comes from: it finds the
    /// component's context and root. In a render of that root it stays part of the render.
    #[doc(hidden)]
    pub fn enter<R>(&self, work: impl FnOnce() -> R) -> R {
        let _entered = self.instance().and_then(Instance::enter);
        work()
    }

    /// Gives a warning that starts with the component's name, also once it has unmounted.
    #[doc(hidden)]
    pub fn warn(&self, problem: &str) {
        if let Some(instance) = &self.0 {
            instance.scheduler.report(Severity::Warning, instance.props().name(), problem);
        }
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
    /// See [`Scope::enter`].
    pub fn enter(self: &Rc<Self>) -> Option<Entered> {
        let is_in_render = Scope::is_rendering()
            && at_work().is_some_and(|it| Rc::ptr_eq(&it.scheduler, &self.scheduler));
        (!is_in_render).then(|| Entered::outside_render(Some(self.clone())))
    }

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
