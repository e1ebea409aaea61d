//! [`ServerRoot`]: a tree that is rendered to be read.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use super::Root;
use crate::host::Host;
use crate::page::{Mounted, Page, WriteLeaf};

/// A root that runs no effects and gives its host no changes. Read it with [`ServerRoot::inspect`],
/// and end it with [`ServerRoot::discard`].
pub struct ServerRoot {
    root: Root,
    page: Option<Rc<Page>>,
    last_suspended: Cell<usize>,
}

impl ServerRoot {
    /// An empty tree. `id_prefix` tells its ids from those of the page's other roots.
    pub fn new(host: Rc<dyn Host>, id_prefix: String, write_leaf: WriteLeaf) -> Self {
        let root = Root::new(host, 0);
        let page = root.0.with_tree(|tree| Page::serve(tree, id_prefix, write_leaf));
        Self { root, page, last_suspended: Cell::new(0) }
    }

    /// Reads the tree. It is `None` during a render, and once the root has closed.
    pub fn inspect<R>(&self, read: impl FnOnce(Mounted<'_>) -> R) -> Option<R> {
        self.root.0.with_tree(|tree| read(Mounted { tree, last_suspended: &self.last_suspended }))
    }

    /// Takes all that was [carried](crate::scope::Scope::carry), in the order of the keys.
    pub fn take_carried(&self) -> Vec<(String, String)> {
        self.page.as_ref().map(|page| page.take_carried()).unwrap_or_default()
    }

    /// Frees the tree and drops its futures, also after a panic.
    pub fn discard(&self) {
        let (scheduler, inbox) = (&self.root.0, &self.root.0.inbox);
        self.page.iter().for_each(|page| page.clear());
        inbox.is_closing.set(true);
        inbox.is_busy.set(true);
        drop(scheduler.tree.take());
        let removed = scheduler.unfinished.take().into_iter().flat_map(|commit| commit.to_clean_up);
        for instance in removed.chain(inbox.root.take()) {
            instance.unmount();
            instance.release();
        }
        if let Some(transitions) = inbox.background() {
            transitions.discard_all();
        }
        inbox.clear();
    }
}

impl Deref for ServerRoot {
    type Target = Root;

    fn deref(&self) -> &Root {
        &self.root
    }
}
