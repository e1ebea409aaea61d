//! [`Callback`]: an event prop.

mod convert;

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use super::running::Entered;
use super::{Instance, RawHandle, RenderCell, Scope};
use crate::view::closure::EventProp;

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

/// Where `use_callback` keeps its closure.
type Latest = RenderCell<Option<Rc<dyn Any>>>;

/// The handle for an event prop of the component that is rendering.
pub fn callback_prop<T>(index: u32) -> Callback<T> {
    Callback { owner: Scope::current().own_handle(), index, argument: PhantomData }
}

impl<T: 'static> Callback<T> {
    /// Calls the latest closure.
    pub fn call(self, argument: T) {
        if super::is_halted() {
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
        found(&*latest.get()?);
        return latest.owner().0.as_ref()?.enter();
    }
    let instance = owner.downcast::<Instance>().ok()?;
    // What a render shows may now depend on the closure, so a new one must not be skipped.
    if Scope::is_rendering() {
        instance.never_skip.set(true);
    }
    let in_transition = instance.inbox.active_background().and_then(|it| it.props(&instance));
    found(in_transition.unwrap_or_else(|| instance.props()).event_prop(index)?);
    instance.enter()
}

impl Scope {
    /// A hook that gives a stable [`Callback`] for the `closure` of the latest render that is shown.
    pub fn use_callback<T: 'static>(&self, closure: impl Fn(T) + 'static) -> Callback<T> {
        let (latest, handle) = self.use_hook(|| Latest::new(self, None));
        latest.set(Some(Rc::new(EventProp::new(closure))));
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
