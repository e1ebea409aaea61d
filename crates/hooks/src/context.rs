//! Values that reach a component without passing through those between.

use std::any::Any;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use hence_macros::component;
use hence_runtime::scope::{RenderCell, Scope};
use hence_runtime::{Element, visits};

struct Provided<T>(Channel, PhantomData<T>);

/// The part of a provider that does not depend on the type of its value, so an app has one copy.
struct Channel {
    value: Rc<RenderCell<Option<Rc<dyn Any>>>>,
    /// Each reader owns its entry's target, so unmounting unsubscribes it.
    readers: RefCell<Vec<Weak<Scope>>>,
}

/// Makes `value` what [`use_context`] gives for its type, everywhere inside.
///
/// When the value changes, the components that read it render, even under ones that are skipped.
#[component]
pub fn Provider<T: Clone + PartialEq + 'static>(value: T, children: Element) -> Element {
    let scope = Scope::current();
    let (provided, _) = scope.use_hook(|| {
        let provided = Rc::new(Provided::<T>(Channel::new(&scope), PhantomData));
        scope.provide(provided.clone());
        scope.mark_as_provider();
        provided
    });
    if provided.0.value.get().is_none_or(|last| last.downcast_ref() != Some(&value)) {
        provided.0.change(Rc::new(value));
    }
    children
}

/// A clone of the value of the nearest [`Provider`] of a `T`, or `None` if there is none.
pub fn use_context<T: Clone + 'static>() -> Option<T> {
    let scope = Scope::current();
    let (subscription, _) = scope.use_hook(|| {
        let provided = scope.find::<Provided<T>>()?;
        let reader = provided.0.subscribe(&scope);
        Some((provided, reader))
    });
    let (provided, _) = subscription.as_ref().as_ref()?;
    provided.0.value.get()?.downcast_ref().cloned()
}

impl Channel {
    fn new(provider: &Scope) -> Self {
        Self { value: Rc::new(RenderCell::new(provider, None)), readers: RefCell::default() }
    }

    fn subscribe(&self, scope: &Scope) -> Rc<Scope> {
        let mut readers = self.readers.borrow_mut();
        if readers.len() == readers.capacity() {
            readers.retain(|reader| reader.strong_count() > 0);
            // Room for as many again, so that pruning stays rare.
            let alive = readers.len();
            readers.reserve(alive);
        }
        let reader = Rc::new(scope.clone());
        readers.push(Rc::downgrade(&reader));
        reader
    }

    fn change(&self, value: Rc<dyn Any>) {
        self.value.set(Some(value));
        self.readers.borrow_mut().retain(|reader| {
            visits::note();
            reader.upgrade().inspect(|reader| reader.request_render_after_write()).is_some()
        });
    }
}

/// Provides a boundary's `sink` to `children` alone, so the boundary's fallback does not see it.
#[component]
pub(crate) fn Guarded<T: 'static>(sink: Rc<T>, children: Element) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| scope.provide(sink));
    children
}
