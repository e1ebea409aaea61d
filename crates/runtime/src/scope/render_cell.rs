//! [`RenderCell`]: a value of which each transition can have its own version.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use super::background::Background;
use super::{Handle, Scope};
use crate::weak_list::WeakList;

/// A value that renders or queued changes write, and that a transition must not change on screen
/// before it commits.
///
/// A transition that writes the cell gets a clone of the value, which only it reads. When it
/// commits, that version becomes the one on screen. Handlers, effects and futures always see the
/// screen's. A component that reads the cell while a transition has a version is rendered in that
/// transition too. Keep the cell in an `Rc`, as [`Scope::use_hook`] does.
pub struct RenderCell<T> {
    owner: Scope,
    shown: RefCell<T>,
    /// Those of the transitions that have written it.
    versions: WeakList,
    /// Here so that a setter needs no `Clone` bound.
    clone: fn(&T) -> T,
    /// For a component that a transition has made, whether `shown` is still the first value.
    is_initial: Cell<bool>,
}

/// A cell of any type. A *value* here is a `RefCell` of that type.
pub(crate) trait AnyCell {
    fn versions(&self) -> &WeakList;

    /// A clone of the value on screen.
    fn fork(&self) -> Rc<dyn Any>;

    /// Exchanges the value on screen with another.
    fn swap_shown(&self, value: &dyn Any);
}

impl Scope {
    /// A hook that keeps a state in a [`RenderCell`], as `use_state` does.
    ///
    /// `initial` runs on the first render. If that is in a transition which a newer update then
    /// changes, it runs again, so that no state starts from props that were never shown.
    #[inline]
    pub fn use_state_cell<T: Clone + 'static>(
        &self,
        initial: impl FnOnce() -> T,
    ) -> (Rc<RenderCell<T>>, Handle<RenderCell<T>>) {
        let background = self.0.as_ref().and_then(|instance| instance.inbox.active_background());
        if !background.is_some_and(|background| background.is_starting_over()) {
            return self.use_hook(|| RenderCell::new(self, initial()));
        }
        let value = initial();
        let (cell, handle) = self.use_hook(|| RenderCell::new(self, value.clone()));
        if cell.is_initial.get() {
            drop(cell.shown.replace(value));
        }
        (cell, handle)
    }
}

impl<T: 'static> RenderCell<T> {
    /// A cell that belongs to the component `owner`.
    pub fn new(owner: &Scope, value: T) -> Self
    where
        T: Clone,
    {
        Self {
            owner: owner.clone(),
            shown: RefCell::new(value),
            versions: WeakList::default(),
            clone: T::clone,
            is_initial: Cell::new(true),
        }
    }

    /// The component that it belongs to.
    pub fn owner(&self) -> &Scope {
        &self.owner
    }

    /// A clone of the value.
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    /// A clone of the value on screen, even in a transition that has a version of its own.
    ///
    /// A transition may render a component many times, and its version keeps what each of those
    /// renders wrote. A value that builds on its past, such as a maximum, must start from this.
    pub fn shown(&self) -> T {
        (self.clone)(&self.shown.borrow())
    }

    /// Lends the value to `read`.
    ///
    /// # Panics
    ///
    /// If `read` writes this cell.
    pub fn with<R>(&self, read: impl FnOnce(&T) -> R) -> R {
        let version =
            self.background().and_then(|it| it.version_to_read(&self.owner, &self.versions));
        read(&self.value(&version).borrow())
    }

    /// Replaces the value. It asks for no render.
    pub fn set(self: &Rc<Self>, value: T) {
        // The old value is dropped after the borrow.
        drop(self.update(|old| std::mem::replace(old, value)));
    }

    /// Changes the value in place, and gives what `change` returns. It asks for no render.
    ///
    /// # Panics
    ///
    /// If `change` uses this cell.
    pub fn update<R>(self: &Rc<Self>, change: impl FnOnce(&mut T) -> R) -> R {
        let version = self.background().and_then(|background| {
            let version = background.version_to_write(&self.owner, self.clone());
            self.is_initial.set(self.is_initial.get() && version.is_some());
            version
        });
        change(&mut self.value(&version).borrow_mut())
    }

    /// What `pick` finds in the value. Failing that, it looks in the other versions, and makes
    /// the first in which it finds something its own, as [`RenderCell::set`] would.
    ///
    /// A cache needs this: a transition that goes back finds what the screen has loaded, and an
    /// urgent update that overtakes a transition finds what that one has started.
    pub fn reuse<R>(self: &Rc<Self>, pick: impl Fn(&T) -> Option<R>) -> Option<R> {
        let mut found = None;
        self.take_over(&mut |value| {
            found = pick(value);
            found.is_some()
        });
        found
    }

    fn take_over(self: &Rc<Self>, is_wanted: &mut dyn FnMut(&T) -> bool) {
        if is_wanted(&self.with(self.clone)) {
            return;
        }
        let Some(background) = self.background() else { return };
        for version in background.other_versions(&self.versions) {
            let value = (self.clone)(&self.value(&version).borrow());
            if is_wanted(&value) {
                return self.set(value);
            }
        }
    }

    #[inline(always)]
    fn background(&self) -> Option<&dyn Background> {
        self.owner.0.as_ref()?.inbox.background()
    }

    /// With no `version`, the value on screen.
    fn value<'a>(&'a self, version: &'a Option<Rc<dyn Any>>) -> &'a RefCell<T> {
        version.as_deref().and_then(<dyn Any>::downcast_ref).unwrap_or(&self.shown)
    }
}

impl<T: 'static> AnyCell for RenderCell<T> {
    fn versions(&self) -> &WeakList {
        &self.versions
    }

    fn fork(&self) -> Rc<dyn Any> {
        Rc::new(RefCell::new((self.clone)(&self.shown.borrow())))
    }

    fn swap_shown(&self, value: &dyn Any) {
        if let Some(value) = value.downcast_ref() {
            self.shown.swap(value);
        }
    }
}

impl<T> fmt::Debug for RenderCell<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("RenderCell")
    }
}
