//! Closures as props.

use std::fmt;
use std::rc::Rc;

use super::element::Element;

/// The closure behind a `Callback`.
pub struct EventProp<T>(pub(crate) Rc<dyn Fn(T)>);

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
