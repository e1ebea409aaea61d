//! What a library needs when its code is called from outside the tree, or has something to report.

use std::rc::Rc;

use super::running::{self, Entered};
use super::{Instance, Scope};
use crate::host::{Host, Severity};

impl Scope {
    /// The scope around the tree that is rendering, or running a handler, an effect or a future.
    ///
    /// What is [provided](Scope::provide) to it is shared by one root, and on a server by one request.
    pub fn current_root() -> Self {
        Self(running::instance().and_then(|instance| instance.inbox.root.get()))
    }

    /// Runs `work` on the component's behalf, wherever the call comes from: it finds the
    /// component's context and root. In a render of that root it stays part of the render.
    pub fn enter<R>(&self, work: impl FnOnce() -> R) -> R {
        let _entered = self.instance().and_then(Instance::enter);
        work()
    }

    /// Gives a warning that starts with the component's name, also once it has unmounted.
    pub fn warn(&self, problem: &str) {
        if let Some(instance) = &self.0 {
            instance.inbox.report(Severity::Warning, instance.props().name(), problem);
        }
    }

    /// The host that shows the component.
    pub fn host(&self) -> Option<&dyn Host> {
        Some(&*self.instance()?.inbox.host)
    }

    /// Reports an error that the app survives. Returns `false` if there is no host to tell.
    pub fn report_error(&self, message: &str) -> bool {
        self.host().map(|host| host.report(Severity::Error, message)).is_some()
    }

    /// Has the component render if `is_needed` says so when its turn comes, which is after the
    /// components around it have rendered. If it renders anyway or unmounts, nothing is asked.
    ///
    /// The question is about the screen. A transition that has rendered the component does so
    /// again without asking.
    pub fn request_render_if(&self, is_needed: Box<dyn FnOnce() -> bool>) {
        if let Some(instance) = self.instance() {
            instance.inbox.request_check(instance, is_needed);
        }
    }
}

impl Instance {
    /// See [`Scope::enter`].
    pub fn enter(self: &Rc<Self>) -> Option<Entered> {
        let is_in_render = Scope::is_rendering()
            && running::instance().is_some_and(|it| Rc::ptr_eq(&it.inbox, &self.inbox));
        (!is_in_render).then(|| Entered::outside_render(Some(self.clone())))
    }
}
