//! The two ends of a page: a root on a server, and the render that adopts its HTML.

mod autofocus;
mod hydration;
#[cfg(not(target_family = "wasm"))]
mod leaves;
mod position;
mod scope;
mod shown;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

#[cfg(not(target_family = "wasm"))]
pub use leaves::WriteLeaf;
pub use shown::{Boundary, Filled, Mounted, Progress, Shown};

use crate::scope::Scope;
use crate::tree::Tree;
use crate::usage;

/// What a root's renders are for.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// The host shows them, and effects run.
    Live,
    /// They become HTML. The host gets no changes, and no effect runs.
    #[cfg_attr(target_family = "wasm", allow(dead_code))]
    Server,
    /// The host has a server's nodes to adopt. After the first commit the mode is `Live`.
    Hydrating,
}

/// Makes a text when the page is about to end.
type LazyText = Box<dyn FnOnce() -> String>;

/// Finds a text that the server sent with the page.
pub type LookUp = Box<dyn Fn(&str) -> Option<String>>;

/// A root's [`Mode`], and the data that travels with its page. It is provided to the root's scope.
/// A root that has none is live.
pub(crate) struct Page {
    mode: Cell<Mode>,
    /// Tells this root's ids from those of the page's other roots.
    id_prefix: String,
    outgoing: RefCell<Vec<(String, LazyText)>>,
    incoming: Option<LookUp>,
    /// Where the last id was asked for, and how many had been asked for there before it.
    last_id: RefCell<String>,
    repeats: Cell<u32>,
}

impl Page {
    /// Puts a new tree in server mode.
    #[cfg(not(target_family = "wasm"))]
    pub fn serve(tree: &mut Tree, id_prefix: String, write_leaf: WriteLeaf) -> Rc<Self> {
        tree.extension = Some(Rc::new(leaves::Server { write_leaf }));
        Self::provide(tree, Mode::Server, id_prefix, None)
    }

    /// Has the next commit of a new tree adopt a server's nodes.
    pub fn hydrate(tree: &mut Tree, id_prefix: String, look_up: LookUp) {
        let page = Self::provide(tree, Mode::Hydrating, id_prefix, Some(look_up));
        tree.extension = Some(Rc::new(hydration::Hydration(page)));
    }

    fn provide(tree: &Tree, mode: Mode, id_prefix: String, incoming: Option<LookUp>) -> Rc<Self> {
        usage::pages::note();
        let (outgoing, last_id, repeats) = Default::default();
        let mode = Cell::new(mode);
        let page = Rc::new(Self { mode, id_prefix, outgoing, incoming, last_id, repeats });
        Scope(tree.inbox.root.get()).provide(page.clone());
        page
    }

    #[inline(always)]
    fn of(scope: &Scope) -> Option<Rc<Self>> {
        usage::pages::is_used().then(|| scope.instance().and_then(|_| scope.find()))?
    }

    /// Takes all that was [carried](Scope::carry), in the order of the keys.
    #[cfg(not(target_family = "wasm"))]
    pub fn take_carried(&self) -> Vec<(String, String)> {
        let latest: std::collections::BTreeMap<_, _> = self.outgoing.take().into_iter().collect();
        latest.into_iter().map(|(key, text)| (key, text())).collect()
    }

    /// Drops what was carried and not taken, which may hold a scope and so this.
    #[cfg(not(target_family = "wasm"))]
    pub fn clear(&self) {
        self.outgoing.take();
    }
}
