//! Values that change without a render, and refs to elements and components.

use std::cell::Cell;

use hence_runtime::scope::{Handle, Scope};
use hence_runtime::{HostElement, RefTarget};

use crate::use_layout_effect;

/// Keeps a value between renders that handlers and effects can change without causing one.
pub fn use_ref<T: 'static>(initial: impl FnOnce() -> T) -> ValueRef<T> {
    ValueRef(Scope::current().use_hook(|| Cell::new(Some(initial()))).1)
}

/// A `Copy` handle to the value of a [`use_ref`].
///
/// The value lasts until the component has unmounted and run its clean-ups. After that, and from
/// inside its own [`with`](Self::with) or [`update`](Self::update), reading gives `None`.
pub struct ValueRef<T>(Handle<Cell<Option<T>>>);

crate::handle_traits!(ValueRef);

impl<T: 'static> ValueRef<T> {
    /// A clone of the value.
    pub fn get(self) -> Option<T>
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    /// Replaces the value.
    pub fn set(self, value: T) {
        if let Some(cell) = self.0.upgrade() {
            cell.set(Some(value));
        }
    }

    /// Lends the value to `read`.
    pub fn with<R>(self, read: impl FnOnce(&T) -> R) -> Option<R> {
        self.update(|value| read(value))
    }

    /// Changes the value in place, at once, and gives what `change` returns.
    pub fn update<R>(self, change: impl FnOnce(&mut T) -> R) -> Option<R> {
        let cell = self.0.upgrade()?;
        let mut value = cell.take()?;
        let result = change(&mut value);
        // A `set` from inside `change` came later, so it wins.
        cell.set(cell.take().or(Some(value)));
        Some(result)
    }
}

/// Gives a ref for an element's `node_ref=`.
pub fn use_node_ref() -> NodeRef {
    use_handle_ref()
}

/// Gives a ref to pass to a component that fills it with [`use_imperative_handle`].
pub fn use_handle_ref<T: 'static>() -> NodeRef<T> {
    NodeRef(use_ref(|| None))
}

/// A `Copy` handle to a rendered element, or to what a component chose to expose.
pub struct NodeRef<T = HostElement>(ValueRef<Option<T>>);

crate::handle_traits!(NodeRef);

impl<T: Clone + 'static> NodeRef<T> {
    /// The element, from the layout effects of the commit that adds it until it is removed.
    pub fn get(self) -> Option<T> {
        self.0.get()?
    }
}

macro_rules! shortcuts {
    ($($method:ident),+) => {$(
        #[doc = concat!("Calls [`HostElement::", stringify!($method), "`], if the element is there.")]
        pub fn $method(self) {
            if let Some(element) = self.get() {
                element.$method();
            }
        }
    )+};
}

impl NodeRef {
    shortcuts!(focus, blur, click, select, scroll_into_view);
}

impl RefTarget for NodeRef {
    fn attach(&self, element: Option<HostElement>) {
        self.0.set(element);
    }
}

/// Fills a parent's ref with what `create` returns, in place of an element.
///
/// `create` runs with the layout effects, and again when `target` or `deps` has changed. On unmount
/// the ref is emptied.
pub fn use_imperative_handle<T: 'static, D: PartialEq + 'static>(
    target: impl Into<Option<NodeRef<T>>>,
    deps: D,
    create: impl FnOnce(&D) -> T + 'static,
) {
    use_layout_effect((target.into(), deps), |(target, deps)| {
        let NodeRef(target) = (*target)?;
        target.set(Some(create(deps)));
        Some(move || target.set(None))
    });
}
