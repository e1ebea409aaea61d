//! [`Globals`]: where the values of `static` stores are kept.
//!
//! This is built without the `stores` feature too, so that a server host can always give each
//! request its own, whether or not it knows that the app has stores.

#![cfg_attr(not(feature = "stores"), allow(dead_code))]

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hence_runtime::scope::Scope;

type Places = RefCell<Vec<Place>>;

thread_local! {
    static OF_THREAD: Globals = Globals::new();
    static ENTERED: RefCell<Option<Globals>> = const { RefCell::new(None) };
}

/// One set of values for all the `Global` statics. They are freed with its last clone.
///
/// A global uses the first of these that there is:
///
/// 1. the set whose [`enter`](Globals::enter) is running;
/// 2. the set that was provided to the scope of the root that is rendering, or running a handler,
///    an effect or a future;
/// 3. the thread's own, which in a browser is the page's.
#[derive(Clone, Default)]
pub struct Globals(Rc<Places>);

#[derive(Clone)]
pub(crate) enum Place {
    Empty,
    Filling,
    Filled(Rc<dyn Any>),
}

impl Globals {
    /// A set in which no global has been used yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Runs `work` with this set as the current one. A future that it only creates is not covered.
    pub fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Leave(Option<Globals>);

        impl Drop for Leave {
            fn drop(&mut self) {
                _ = ENTERED.try_with(|entered| entered.replace(self.0.take()));
            }
        }

        let outer = ENTERED.try_with(|entered| entered.replace(Some(self.clone())));
        let _leave = Leave(outer.unwrap_or_default());
        work()
    }

    pub(crate) fn current() -> Self {
        let entered = ENTERED.try_with(|entered| entered.borrow().clone()).unwrap_or_default();
        entered
            .or_else(|| Scope::current_root().find::<Self>().map(Rc::unwrap_or_clone))
            .unwrap_or_else(|| OF_THREAD.try_with(Self::clone).unwrap_or_default())
    }

    pub(crate) fn place(&self, number: usize) -> Place {
        self.0.borrow().get(number).cloned().unwrap_or(Place::Empty)
    }

    pub(crate) fn start_filling(&self, number: usize) -> Filling<'_> {
        self.put(number, Place::Filling);
        Filling { globals: self, number, outcome: Place::Empty }
    }

    fn put(&self, number: usize, new: Place) {
        let mut places = self.0.borrow_mut();
        let length = places.len().max(number + 1);
        places.resize(length, Place::Empty);
        if let Some(place) = places.get_mut(number) {
            *place = new;
        }
    }
}

impl std::fmt::Debug for Globals {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Globals")
    }
}

/// A place whose value is being made. If that panics, the place is left empty for the next try.
pub(crate) struct Filling<'a> {
    globals: &'a Globals,
    number: usize,
    outcome: Place,
}

impl Filling<'_> {
    pub fn finish(mut self, value: Rc<dyn Any>) {
        self.outcome = Place::Filled(value);
    }
}

impl Drop for Filling<'_> {
    fn drop(&mut self) {
        self.globals.put(self.number, self.outcome.clone());
    }
}

/// The set that a closure was given in, for when it runs later. Weak, as the set may own the closure.
pub(crate) struct Home(Weak<Places>);

impl Home {
    pub fn current() -> Self {
        Self(Rc::downgrade(&Globals::current().0))
    }

    /// A closure that outlives its set gets an empty one, never somebody else's.
    pub fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        Globals(self.0.upgrade().unwrap_or_default()).enter(work)
    }
}
