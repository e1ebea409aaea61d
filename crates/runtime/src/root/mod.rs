//! [`Root`]: one mounted tree, as its host drives it.

mod commit;
mod flush;
#[cfg(not(target_family = "wasm"))]
mod server;

use std::rc::Rc;

use flush::{Reason, Scheduler};
#[cfg(not(target_family = "wasm"))]
pub use server::ServerRoot;

use crate::host::Host;
use crate::page::Page;
use crate::scope::Scope;
use crate::scope::inbox::Inbox;
use crate::view::Element;
use crate::view::event::Event;

/// One mounted tree. Its host keeps a clone, and ends it with [`Root::unmount`].
///
/// Any method may be called at any time, also from a handler, an effect or [`Host::apply`]. Work
/// that cannot start at once is done before the call that is under way returns.
#[derive(Clone)]
pub struct Root(Rc<Scheduler>);

/// What became of an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delivery {
    /// The handler, if there is one, has run.
    Done,
    /// The tree is being changed. Try again afterwards, if the block still exists.
    Later,
}

impl Root {
    /// An empty tree. `number` must differ from that of every other root on the page.
    pub fn new(host: Rc<dyn Host>, number: u32) -> Self {
        Self(Rc::new(Scheduler::new(Inbox::new(host, number))))
    }

    /// The first [`Root::render`] of a tree that a server has rendered. The host's first update
    /// then only creates, in document order. There is none if nothing is shown.
    ///
    /// `id_prefix` is the one that the server used, and `carried` finds by its key a text that the
    /// server [sent with the page](Scope::carry).
    pub fn hydrate(
        &self,
        element: Element,
        id_prefix: String,
        carried: impl Fn(&str) -> Option<String> + 'static,
    ) {
        self.0.with_tree(|tree| Page::hydrate(tree, id_prefix, Box::new(carried)));
        self.render(element);
    }

    /// The scope around the whole tree, where a host can provide context before the first render.
    pub fn scope(&self) -> Scope {
        Scope(self.0.inbox.root.get())
    }

    /// In a debug build, the last component to keep the root busy with a future or a transition.
    pub fn busy_component(&self) -> Option<&'static str> {
        self.0.inbox.watchdog.suspect()
    }

    /// Shows `element`, keeping the state of whatever it has in common with the last one.
    pub fn render(&self, element: Element) {
        self.0.inbox.set_element(element);
        self.flush();
    }

    /// Removes the tree, runs its clean-ups and closes the host.
    pub fn unmount(&self) {
        self.0.inbox.request_close();
        self.flush();
    }

    /// Polls woken futures, then renders and commits until nothing is left but effects.
    pub fn flush(&self) {
        self.0.flush(Reason::Woken);
    }

    /// Runs the effects and transitions that waited for [`Host::after_paint`].
    pub fn painted(&self) {
        self.0.flush(Reason::Painted);
    }

    /// Renders the next slice of a transition that waited for [`Host::after_input`].
    pub fn resume(&self) {
        self.0.flush(Reason::Resumed);
    }

    /// Runs the handler in a hole; `entry` picks one out of a spread. Updates are queued until the
    /// host calls [`Root::finish_event`], as it must.
    pub fn call_handler(&self, block: u32, hole: u32, entry: u32, event: Event) -> Delivery {
        self.0.call_handler([block, hole], entry, event)
    }

    /// Renders what an event's handlers queued, in one batch, and runs the effects.
    pub fn finish_event(&self) {
        self.0.flush(Reason::Event);
    }
}
