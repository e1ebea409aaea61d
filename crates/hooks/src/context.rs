//! Values that reach a component without passing through those between.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hence_macros::component;
use hence_runtime::Element;
use hence_runtime::scope::Scope;

struct Provided<T> {
    value: RefCell<T>,
    /// Each reader owns its entry's target, so unmounting unsubscribes it.
    readers: RefCell<Vec<Weak<Scope>>>,
}

/// Makes `value` what [`use_context`] gives for its type, everywhere inside.
///
/// When the value changes, the components that read it render, even under ones that are skipped.
#[component]
pub fn Provider<T: Clone + PartialEq + 'static>(value: T, children: Element) -> Element {
    let scope = Scope::current();
    let mut value = Some(value);
    let (provided, _) = scope.use_hook(|| {
        let value = RefCell::new(value.take()?);
        let provided = Rc::new(Provided { value, readers: RefCell::default() });
        scope.provide(provided.clone());
        Some(provided)
    });
    if let (Some(provided), Some(value)) = (&*provided, value)
        && *provided.value.borrow() != value
    {
        drop(provided.value.replace(value));
        request_renders(&provided.readers);
    }
    children
}

/// A clone of the value of the nearest [`Provider`] of a `T`, or `None` if there is none.
pub fn use_context<T: Clone + 'static>() -> Option<T> {
    let scope = Scope::current();
    let (subscription, _) = scope.use_hook(|| {
        let provided = scope.find::<Provided<T>>()?;
        let reader = subscribe(&provided.readers, &scope);
        Some((provided, reader))
    });
    let (provided, _) = subscription.as_ref().as_ref()?;
    Some(provided.value.borrow().clone())
}

fn subscribe(readers: &RefCell<Vec<Weak<Scope>>>, scope: &Scope) -> Rc<Scope> {
    let mut readers = readers.borrow_mut();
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

fn request_renders(readers: &RefCell<Vec<Weak<Scope>>>) {
    readers.borrow().iter().filter_map(Weak::upgrade).for_each(|reader| reader.request_render());
}

/// Provides a boundary's `sink` to `children` alone, so the boundary's fallback does not see it.
#[component]
pub(crate) fn Guarded<T: 'static>(sink: Rc<T>, children: Element) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| scope.provide(sink));
    children
}
