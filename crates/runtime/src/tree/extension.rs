//! The points at which a later layer can take part in the diff.

use std::rc::Rc;

use super::Tree;
use crate::scope::instance::Instance;
use crate::usage;
use crate::view::{Component, Element};

/// A tree has at most one at a time: a page's, or that of the transition that is committing.
pub(crate) trait Extension {
    /// Gives a component's output, in place of a plain call of its function.
    fn render(&self, tree: &mut Tree, instance: &Rc<Instance>) -> Element;

    /// An instance that was made ahead for these props, which stand in the output of `owner`.
    fn take_instance(
        &self,
        _owner: &Rc<Instance>,
        _props: &Rc<dyn Component>,
    ) -> Option<Rc<Instance>> {
        None
    }

    /// Mounts a new list, or returns `false` to leave that to the diff.
    #[cfg(not(target_family = "wasm"))]
    fn mount_list(
        &self,
        _tree: &mut Tree,
        _list: super::Id,
        _place: crate::host::Place,
        _items: &[Element],
    ) -> bool {
        false
    }

    /// Whether the finished tree will be read, so that the changes that build it are not needed.
    /// The items of a list may then lack fibers.
    fn reads_tree(&self) -> bool {
        false
    }

    /// Readies the changes for the host, once a pass has nothing left to render.
    fn finish_pass(&self, _tree: &mut Tree) -> Effects {
        Effects::Run
    }
}

/// What becomes of a commit's effects.
pub(crate) enum Effects {
    Run,
    #[cfg_attr(target_family = "wasm", allow(dead_code))]
    Skip,
}

impl Tree {
    /// See [`Extension::finish_pass`].
    #[inline(always)]
    pub fn finish_pass(&mut self) -> Effects {
        self.extension().cloned().map_or(Effects::Run, |extension| extension.finish_pass(self))
    }

    #[inline(always)]
    pub(super) fn extension(&self) -> Option<&Rc<dyn Extension>> {
        let is_used = usage::pages::is_used() || usage::transitions::is_used();
        self.extension.as_ref().filter(|_| is_used)
    }

    /// See [`Extension::reads_tree`].
    #[inline(always)]
    pub(super) fn will_be_read(&self) -> bool {
        usage::pages::is_used() && self.extension().is_some_and(|it| it.reads_tree())
    }
}

/// A tree that is only read is dropped whole, perhaps half way through a render. The state of hooks
/// is kept by the thread, and has to be released.
#[cfg(not(target_family = "wasm"))]
impl Drop for Tree {
    fn drop(&mut self) {
        if !self.will_be_read() {
            return;
        }
        for instance in self.fibers.iter().filter_map(|fiber| fiber.instance.as_ref()) {
            instance.unmount();
            instance.release();
        }
        self.to_clean_up.iter().for_each(|instance| instance.release());
    }
}
