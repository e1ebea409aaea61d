//! [`Root`]: one mounted tree, as its host drives it.

use std::rc::Rc;

use super::{Host, Mounted};
use crate::Element;
use crate::event::Event;
use crate::scheduler::{Effects, SERVER, Scheduler};
use crate::scope::Scope;

/// One mounted tree. It lives until [`Root::unmount`], however many of these handles are dropped.
///
/// Any method may be called at any time, also from a handler, an effect or [`Host::apply`]. Work
/// that cannot start at once is done before the call that is under way returns.
#[derive(Clone)]
pub struct Root(Rc<Scheduler>);

/// What became of an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delivery {
    /// The handler, if there is one, has run.
    Done,
    /// The tree is being changed. Try again afterwards, if the block still exists.
    Later,
}

impl Root {
    /// An empty tree. `number` must differ from that of every other root on the page.
    pub fn new(host: Rc<dyn Host>, number: u32) -> Self {
        Self(Scheduler::new(host, number))
    }

    /// An empty tree for a server. It runs no effects and gives its host no changes: read it with
    /// [`Root::inspect`], and end it with [`Root::discard`].
    pub fn on_server(host: Rc<dyn Host>) -> Self {
        crate::usage::pages::note();
        Self::new(host, SERVER)
    }

    /// The first [`Root::render`] of a tree that a server has rendered. The host's first update
    /// then only creates, in document order. There is none if nothing is shown.
    pub fn hydrate(&self, element: Element) {
        self.0.hydrating(|| self.render(element));
    }

    /// Reads the tree. It is `None` during a render, and once the root has closed.
    pub fn inspect<R>(&self, read: impl FnOnce(Mounted<'_>) -> R) -> Option<R> {
        self.0.inspect(read)
    }

    /// Frees a [server's](Root::on_server) tree and drops its futures, also after a panic.
    pub fn discard(&self) {
        self.0.discard();
    }

    /// The scope around the whole tree, where a host can provide context before the first render.
    pub fn scope(&self) -> Scope {
        self.0.root_scope()
    }

    /// In a debug build, the last component to keep the root busy with a future or a transition.
    pub fn busy_component(&self) -> Option<&'static str> {
        self.0.watchdog.suspect()
    }

    /// Shows `element`, keeping the state of whatever it has in common with the last one.
    pub fn render(&self, element: Element) {
        self.0.set_element(element);
        self.flush();
    }

    /// Removes the tree, runs its clean-ups and closes the host.
    pub fn unmount(&self) {
        self.0.request_close();
        self.flush();
    }

    /// Polls woken futures, then renders and commits until nothing is left but effects.
    pub fn flush(&self) {
        self.0.flush(Effects::AfterPaint);
    }

    /// Runs the effects and transitions that waited for [`Host::after_paint`].
    pub fn painted(&self) {
        self.0.flush(Effects::Painted);
    }

    /// Runs the handler in a hole; `entry` picks one out of a spread. Updates are queued until the
    /// host calls [`Root::finish_event`], as it must.
    pub fn call_handler(&self, block: u32, hole: u32, entry: u32, event: Event) -> Delivery {
        self.0.call_handler([block, hole], entry, event)
    }

    /// Renders what an event's handlers queued, in one batch, and runs the effects.
    pub fn finish_event(&self) {
        self.0.flush(Effects::AtOnce);
    }
}
