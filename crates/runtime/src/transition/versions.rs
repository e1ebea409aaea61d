//! The values that transitions have written to [`RenderCell`](crate::scope::RenderCell)s.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use super::Transitions;
use super::draft::Draft;
use crate::scope::Scope;
use crate::scope::background::{Background, TransitionId};
use crate::scope::render_cell::AnyCell;
use crate::weak_list::WeakList;

/// One transition's value of one cell. Dropping it discards the value.
pub(super) struct Version {
    pub transition: Cell<TransitionId>,
    cell: Rc<dyn AnyCell>,
    value: Rc<dyn Any>,
}

impl Version {
    /// Makes this the value on screen.
    pub fn commit(self: Rc<Self>) {
        self.cell.swap_shown(&*self.value);
    }
}

impl Drop for Version {
    fn drop(&mut self) {
        self.cell.versions().prune();
    }
}

impl Transitions {
    fn is_active(&self, version: &Version) -> bool {
        self.active.borrow().as_ref().is_some_and(|active| active.id == version.transition.get())
    }

    /// Every other transition that has a version must render the reader too, and may not know of it
    /// yet: it may have just mounted.
    pub(super) fn read_version(&self, owner: &Scope, versions: &WeakList) -> Option<Rc<dyn Any>> {
        let mut own = None;
        for version in versions.iter::<Version>() {
            if self.is_active(&version) {
                own = Some(version.value.clone());
            } else if Scope::is_rendering()
                && Scope::current() != *owner
                && let Some(reader) = Scope::current().instance()
                && !Draft::of(reader, version.transition.get()).is_some_and(|it| it.is_affected())
            {
                self.render_in(version.transition.get(), reader);
            }
        }
        own
    }

    pub(super) fn write_version(
        &self,
        owner: &Scope,
        cell: Rc<dyn AnyCell>,
    ) -> Option<Rc<dyn Any>> {
        let active = self.active.borrow().clone()?;
        if let Some(version) = cell.versions().iter::<Version>().find(|it| self.is_active(it)) {
            return Some(version.value.clone());
        }
        // A component that is not on screen yet needs only one value, unless the write is a change
        // that may have to be undone.
        let is_change = self.changing.borrow().is_some();
        owner.instance().filter(|owner| is_change || !owner.is_draft_only())?;
        let value = cell.fork();
        let version =
            Rc::new(Version { transition: Cell::new(active.id), cell, value: value.clone() });
        version.cell.versions().push(Rc::downgrade(&version) as _);
        match &*self.changing.borrow() {
            Some(updates) => updates.versions.push(version),
            None => active.versions.push(version),
        }
        Some(value)
    }

    pub(super) fn inactive_versions(&self, versions: &WeakList) -> Vec<Option<Rc<dyn Any>>> {
        let mut others = Vec::new();
        for version in versions.iter::<Version>() {
            // If the active transition has its own, the screen's is another.
            others.push((!self.is_active(&version)).then(|| version.value.clone()));
        }
        others
    }
}
