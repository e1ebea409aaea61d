//! [`Store`] and [`ReducerStore`].

use std::rc::Rc;

use super::node::Shared;
use super::source::readable;
use super::turn::{Restore, Turn};

/// A value that lives outside the tree.
///
/// A write can be read back at once. The exception is one made inside another write or inside a
/// derived value, which is made as soon as that has finished.
///
/// A clone is another handle to the same value, which is freed with the last handle.
pub struct Store<T>(Shared<T>);

readable!(Store<T>);

impl<T: 'static> Store<T> {
    /// A store that starts at `value`.
    pub fn new(value: T) -> Self {
        Self(Shared::new(value))
    }

    /// Sets the value. If it already equals `value`, nobody is told.
    pub fn set(&self, value: T)
    where
        T: PartialEq,
    {
        self.write(move |old| (*old != value).then_some(value));
    }

    /// Sets the value, for a type that cannot be compared.
    pub fn replace(&self, value: T) {
        self.write(move |_| Some(value));
    }

    /// Changes a clone of the value, which then takes its place. Until then, reads give the old one.
    ///
    /// For a large value, see [`Store::update_in_place`].
    pub fn update(&self, change: impl FnOnce(&mut T) + 'static)
    where
        T: Clone,
    {
        self.write(move |old| {
            let mut new = old.clone();
            change(&mut new);
            Some(new)
        });
    }

    /// Changes the value itself. It is cloned only if a snapshot of it is still in use.
    ///
    /// `change` has the only copy, so it must not read this store, nor a value derived from it. Such
    /// a read gets the type's default, and an error is reported.
    pub fn update_in_place(&self, change: impl FnOnce(&mut T) + 'static)
    where
        T: Clone + Default,
    {
        let shared = self.0.clone();
        Turn::current().write(Box::new(move || {
            let mut loan = Loan { value: shared.value.replace(Rc::default()), from: &shared };
            let _unreadable = Restore::after(&shared.node.unreadable, Some(READ_DURING_CHANGE));
            change(Rc::make_mut(&mut loan.value));
        }));
    }

    fn write(&self, next: impl FnOnce(&T) -> Option<T> + 'static) {
        let shared = self.0.clone();
        Turn::current().write(Box::new(move || {
            let old = shared.last();
            if let Some(new) = next(&old) {
                shared.value.replace(Rc::new(new));
                Turn::current().changed(&shared.node);
            }
        }));
    }
}

const READ_DURING_CHANGE: &str = "A store was read while it was being changed in place, so it gave \
    its default value. Read it beforehand, or use `update` or `ReducerStore::new`.";

/// A value that is out of its store. It goes back when this is dropped, also by a panic that unwinds.
struct Loan<'a, T> {
    value: Rc<T>,
    from: &'a Shared<T>,
}

impl<T> Drop for Loan<'_, T> {
    fn drop(&mut self) {
        std::mem::swap(&mut self.value, &mut self.from.value.borrow_mut());
        Turn::current().changed(&self.from.node);
    }
}

impl<T: Default + 'static> Default for Store<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

type Reduce<T, A> = Rc<dyn Fn(Store<T>, A)>;

/// A [`Store`] that changes only by actions.
pub struct ReducerStore<T, A>(Shared<T>, Option<Reduce<T, A>>);

readable!(ReducerStore<T, A>, 1: None);

impl<T: Clone + 'static, A: 'static> ReducerStore<T, A> {
    /// A store that starts at `state`, and gives each action to `reduce`.
    pub fn new(state: T, reduce: impl Fn(&mut T, A) + 'static) -> Self {
        let reduce = Rc::new(reduce);
        let send = move |store: Store<T>, action| {
            let reduce = reduce.clone();
            store.update(move |state| reduce(state, action));
        };
        Self(Shared::new(state), Some(Rc::new(send)))
    }

    /// The same for a large state: `reduce` works as in [`Store::update_in_place`], on no clone.
    pub fn in_place(state: T, reduce: impl Fn(&mut T, A) + 'static) -> Self
    where
        T: Default,
    {
        let reduce = Rc::new(reduce);
        let send = move |store: Store<T>, action| {
            let reduce = reduce.clone();
            store.update_in_place(move |state| reduce(state, action));
        };
        Self(Shared::new(state), Some(Rc::new(send)))
    }

    /// Reduces `action`, at the time when [`Store::update`] would make a change.
    pub fn send(&self, action: A) {
        if let Some(reduce) = &self.1 {
            reduce(Store(self.0.clone()), action);
        }
    }
}
