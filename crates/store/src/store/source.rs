//! Reading and subscribing, which are the same for every kind of store.

use std::cell::Cell;
use std::rc::Rc;

use super::node::{Listener, Shared};
use crate::globals::Home;

/// Something that can be selected from: a store, a derived value, or a `Global` of either.
///
/// Only Hence implements it.
pub trait Source {
    /// What it holds.
    type Value: 'static;

    #[doc(hidden)]
    fn shared(&self) -> Shared<Self::Value>;
}

/// A source that a `Global` can hold.
pub trait Handle: Source + Clone + 'static {
    /// One that nothing else knows of.
    fn stand_in(value: Self::Value) -> Self;
}

/// Keeps a subscriber subscribed, and its source alive, until it is dropped.
#[must_use = "dropping it unsubscribes"]
pub struct Subscription {
    _listener: Rc<Listener>,
}

impl Subscription {
    pub(super) fn new<T: 'static>(source: Shared<T>, subscriber: impl Fn(&T) + 'static) -> Self {
        // Bringing a derived value up to date may write, and that must be heard too.
        super::batch(|| Self::listen(source, subscriber))
    }

    fn listen<T: 'static>(source: Shared<T>, subscriber: impl Fn(&T) + 'static) -> Self {
        let (node, home) = (source.node.clone(), Home::current());
        let root = hence_runtime::scope::Scope::current_root();
        let seen = Cell::new(node.latest_version());
        let listener: Rc<Listener> = Rc::new(move || {
            let version = source.node.latest_version();
            if seen.replace(version) != version {
                root.enter(|| home.enter(|| subscriber(&source.last())));
            }
        });
        node.subscribers.push(&listener);
        Self { _listener: listener }
    }

    /// Stays subscribed for ever.
    pub fn forget(self) {
        std::mem::forget(self);
    }
}

impl std::fmt::Debug for Subscription {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Subscription")
    }
}

/// The methods of a [`Source`], written out on each so that callers need not import a trait.
macro_rules! read_methods {
    ($value:ty) => {
        /// A clone of the value. In a component use a hook instead, or it will not render again.
        pub fn get(&self) -> $value
        where
            $value: Clone,
        {
            self.with(Clone::clone)
        }

        /// Lends the value to `read`, which may write to any store, this one too.
        pub fn with<R>(&self, read: impl FnOnce(&$value) -> R) -> R {
            read(&self.snapshot())
        }

        /// The value as it is now, shared. It is the same `Rc` until the value changes.
        pub fn snapshot(&self) -> std::rc::Rc<$value> {
            super::Source::shared(self).read()
        }

        /// Calls `subscriber` after each change, or once after a [`batch`](super::batch) of them.
        pub fn subscribe(&self, subscriber: impl Fn(&$value) + 'static) -> super::Subscription {
            super::Subscription::new(super::Source::shared(self), subscriber)
        }
    };
}
pub(super) use read_methods;

/// Makes a [`Source`] of a tuple struct whose first field is a [`Shared`].
macro_rules! readable {
    ($name:ident<T $(, $more:ident)?> $(, $field:tt: $empty:expr)?) => {
        impl<T: 'static $(, $more)?> $name<T $(, $more)?> {
            super::source::read_methods!(T);
        }

        impl<T: 'static $(, $more)?> super::Source for $name<T $(, $more)?> {
            type Value = T;

            fn shared(&self) -> Shared<T> {
                self.0.clone()
            }
        }

        impl<T: 'static $(, $more: 'static)?> super::source::Handle for $name<T $(, $more)?> {
            fn stand_in(value: T) -> Self {
                Self(Shared::new(value) $(, $empty)?)
            }
        }

        impl<T $(, $more)?> Clone for $name<T $(, $more)?> {
            fn clone(&self) -> Self {
                Self(self.0.clone() $(, self.$field.clone())?)
            }
        }

        /// Two handles are equal if they are handles to the same value.
        impl<T $(, $more)?> PartialEq for $name<T $(, $more)?> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<T $(, $more)?> Eq for $name<T $(, $more)?> {}

        impl<T: std::fmt::Debug $(, $more)?> std::fmt::Debug for $name<T $(, $more)?> {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.debug_tuple(stringify!($name)).field(&self.0.last()).finish()
            }
        }
    };
}
pub(super) use readable;
