//! [`Global`].

use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::node::Shared;
use super::source::{Handle, read_methods};
use super::turn::{Turn, report};
use super::{ReducerStore, Source, Store};
use crate::globals::{Globals, Place};

/// A store or derived value for a `static`, made on first use.
///
/// The `static` is only a name. The value is kept in the current [`Globals`]: one for the whole
/// page in a browser, and one for each request on a server.
pub struct Global<S: Source> {
    create: fn() -> S,
    fallback: fn() -> S::Value,
    /// Its place in every `Globals`. Zero until the first use.
    number: AtomicUsize,
}

impl<S: Handle> Global<S> {
    /// Names what `create` makes. Put it in a `static`: each use of a `const` would be a new one.
    ///
    /// If `create` comes back to this global through others, there is no value to give it yet. It
    /// then reads the type's default, and an error is reported.
    pub const fn new(create: fn() -> S) -> Self
    where
        S::Value: Default,
    {
        Self::with_fallback(create, S::Value::default)
    }

    /// The same as [`Global::new`], for a value that has no `Default`.
    pub const fn with_fallback(create: fn() -> S, fallback: fn() -> S::Value) -> Self {
        Self { create, fallback, number: AtomicUsize::new(0) }
    }

    read_methods!(S::Value);

    /// The store itself, to pass or to keep. It belongs to the current [`Globals`] for good.
    pub fn handle(&self) -> S {
        let (globals, number) = (Globals::current(), number(&self.number));
        let handle = match globals.place(number) {
            Place::Filled(handle) => handle.downcast_ref().cloned(),
            Place::Empty => Some(self.fill(&globals, number)),
            Place::Filling => None,
        };
        handle.unwrap_or_else(|| {
            report("A global was used while it was being made, so it gave its fallback value.");
            S::stand_in((self.fallback)())
        })
    }

    fn fill(&self, globals: &Globals, number: usize) -> S {
        let turn = Turn::current();
        let filling = globals.start_filling(number);
        // What it reads is no dependency of a derived value that happens to be its first user.
        let (handle, _) = turn.frozen(self.create);
        filling.finish(Rc::new(handle.clone()));
        turn.settle();
        handle
    }
}

fn number(of_global: &AtomicUsize) -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(1);
    if of_global.load(Relaxed) == 0 {
        // If another thread got there first, its number stands.
        _ = of_global.compare_exchange(0, NEXT.fetch_add(1, Relaxed), Relaxed, Relaxed);
    }
    of_global.load(Relaxed)
}

impl<T: 'static> Global<Store<T>> {
    /// See [`Store::set`].
    pub fn set(&self, value: T)
    where
        T: PartialEq,
    {
        self.handle().set(value);
    }

    /// See [`Store::replace`].
    pub fn replace(&self, value: T) {
        self.handle().replace(value);
    }

    /// See [`Store::update`].
    pub fn update(&self, change: impl FnOnce(&mut T) + 'static)
    where
        T: Clone,
    {
        self.handle().update(change);
    }

    /// See [`Store::update_in_place`].
    pub fn update_in_place(&self, change: impl FnOnce(&mut T) + 'static)
    where
        T: Clone + Default,
    {
        self.handle().update_in_place(change);
    }
}

impl<T: Clone + 'static, A: 'static> Global<ReducerStore<T, A>> {
    /// See [`ReducerStore::send`].
    pub fn send(&self, action: A) {
        self.handle().send(action);
    }
}

impl<S: Handle> Source for Global<S> {
    type Value = S::Value;

    fn shared(&self) -> Shared<S::Value> {
        self.handle().shared()
    }
}

impl<S: Source> std::fmt::Debug for Global<S> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Global")
    }
}
