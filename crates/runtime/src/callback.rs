//! Closures as props: [`Callback`] for events and [`Render`] for closures called while rendering.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use crate::Element;
use crate::scope::{Entered, Instance, RawHandle, Scope};

/// An event prop: a `Copy` handle that calls the closure that was passed last.
///
/// Passing a new closure does not re-render the component that receives it. After that component
/// has unmounted and its clean-ups have run, calling the handle does nothing.
///
/// It may be called from anywhere, such as a WebSocket's listener. The closure still runs with
/// that component's locale and stores.
pub struct Callback<T = ()> {
    owner: RawHandle,
    /// Which of the owner's event props this is.
    index: u32,
    argument: PhantomData<fn(T)>,
}

/// The closure behind a [`Callback`].
pub struct EventProp<T>(Rc<dyn Fn(T)>);

/// Where `use_callback` keeps its closure.
struct Latest {
    owner: Scope,
    closure: RefCell<Rc<dyn Any>>,
}

impl<T> EventProp<T> {
    /// Stores `closure`.
    #[inline]
    pub fn new(closure: impl Fn(T) + 'static) -> Self {
        Self(Rc::new(closure))
    }
}

impl<T> Clone for EventProp<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The handle for an event prop of the component that is rendering.
pub fn callback_prop<T>(index: u32) -> Callback<T> {
    Callback { owner: Scope::current().own_handle(), index, argument: PhantomData }
}

impl<T: 'static> Callback<T> {
    /// Calls the latest closure.
    pub fn call(self, argument: T) {
        if crate::halt::is_halted() {
            return;
        }
        let mut closure = None;
        let _entered = find_closure(self.owner, self.index, &mut |found| {
            closure = found.downcast_ref::<EventProp<T>>().cloned();
        });
        if let Some(closure) = closure {
            (closure.0)(argument);
        }
    }
}

/// Passes the closure to `found`, and makes its component current.
fn find_closure(owner: RawHandle, index: u32, found: &mut dyn FnMut(&dyn Any)) -> Option<Entered> {
    let owner = owner.get()?;
    if let Some(latest) = owner.downcast_ref::<Latest>() {
        found(&**latest.closure.borrow());
        return latest.owner.0.as_ref()?.enter();
    }
    let instance = owner.downcast::<Instance>().ok()?;
    // What a render shows may now depend on the closure, so a new one must not be skipped.
    if Scope::is_rendering() {
        instance.never_skip.set(true);
    }
    found(instance.props().event_prop(index)?);
    instance.enter()
}

impl Scope {
    /// A hook that gives a stable [`Callback`] for the `closure` of the latest render.
    #[doc(hidden)]
    pub fn use_callback<T: 'static>(&self, closure: impl Fn(T) + 'static) -> Callback<T> {
        let closure: Rc<dyn Any> = Rc::new(EventProp::new(closure));
        let (latest, handle) = self
            .use_hook(|| Latest { owner: self.clone(), closure: RefCell::new(closure.clone()) });
        drop(latest.closure.replace(closure));
        Callback { owner: handle.raw, index: 0, argument: PhantomData }
    }
}

impl<T> Clone for Callback<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Callback<T> {}

impl<T> PartialEq for Callback<T> {
    fn eq(&self, other: &Self) -> bool {
        self.owner == other.owner && self.index == other.index
    }
}

impl<T> Eq for Callback<T> {}

impl<T> fmt::Debug for Callback<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Callback")
    }
}

/// A prop that is a closure to call while rendering, such as the view of one row.
///
/// A new closure re-renders the component that receives it; a clone of the same one does not.
pub struct Render<T = (), R = Element>(Rc<dyn Fn(T) -> R>);

impl<T, R> Render<T, R> {
    /// Wraps `closure`. In `view!` a closure literal needs no wrapping.
    pub fn new(closure: impl Fn(T) -> R + 'static) -> Self {
        Self(Rc::new(closure))
    }

    /// Calls the closure.
    pub fn call(&self, argument: T) -> R {
        (self.0)(argument)
    }
}

impl<T, R> Clone for Render<T, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T, R> PartialEq for Render<T, R> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T, R> Eq for Render<T, R> {}

impl<T, R> fmt::Debug for Render<T, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Render")
    }
}
