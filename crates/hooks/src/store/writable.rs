//! [`Store`] and [`ReducerStore`].

use std::rc::Rc;

use super::node::Shared;
use super::source::readable;
use super::turn::Turn;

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

impl<T: Default + 'static> Default for Store<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

type Reduce<T, A> = Rc<dyn Fn(&mut T, A)>;

/// A [`Store`] that changes only by actions.
pub struct ReducerStore<T, A>(Shared<T>, Option<Reduce<T, A>>);

readable!(ReducerStore<T, A>, 1: None);

impl<T: Clone + 'static, A: 'static> ReducerStore<T, A> {
    /// A store that starts at `state`, and gives each action to `reduce`.
    pub fn new(state: T, reduce: impl Fn(&mut T, A) + 'static) -> Self {
        Self(Shared::new(state), Some(Rc::new(reduce)))
    }

    /// Reduces `action`, in the way that [`Store::update`] makes a change.
    pub fn send(&self, action: A) {
        if let Some(reduce) = self.1.clone() {
            Store(self.0.clone()).update(move |state| reduce(state, action));
        }
    }
}
