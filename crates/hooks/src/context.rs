//! Values that reach a component without passing through those between.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_macros::component;
use hence_runtime::__private::visits;
use hence_runtime::Element;
use hence_runtime::scope::Scope;

struct Provided<T> {
    value: RefCell<Rc<T>>,
    /// If a transition made the last change: its number, and the value before it.
    before_transition: RefCell<Option<(u32, Rc<T>)>>,
    /// Each reader owns its entry's target, so unmounting unsubscribes it.
    readers: RefCell<Vec<Weak<Scope>>>,
}

impl<T> Provided<T> {
    fn change(&self, value: T, transition: Option<u32>) {
        let old = self.value.replace(Rc::new(value));
        let before = self.before_transition.take().filter(|it| Some(it.0) == transition);
        self.before_transition.replace(before.or(transition.map(|number| (number, old))));
        request_renders(&self.readers);
    }

    /// Old content that a transition keeps on screen goes on seeing what it saw.
    fn read(&self, scope: &Scope, last_read: Option<Rc<T>>) -> Rc<T> {
        match &*self.before_transition.borrow() {
            Some((number, before)) if scope.behind_transition() == Some(*number) => {
                last_read.unwrap_or_else(|| before.clone())
            }
            _ => self.value.borrow().clone(),
        }
    }
}

/// Makes `value` what [`use_context`] gives for its type, everywhere inside.
///
/// When the value changes, the components that read it render, even under ones that are skipped.
#[component]
pub fn Provider<T: Clone + PartialEq + 'static>(value: T, children: Element) -> Element {
    let scope = Scope::current();
    let mut value = Some(value);
    let (provided, _) = scope.use_hook(|| {
        let value = RefCell::new(Rc::new(value.take()?));
        let (before_transition, readers) = Default::default();
        let provided = Rc::new(Provided { value, before_transition, readers });
        scope.provide(provided.clone());
        scope.mark_as_provider();
        Some(provided)
    });
    if let (Some(provided), Some(value)) = (&*provided, value)
        && **provided.value.borrow() != value
    {
        provided.change(value, scope.in_transition());
    }
    children
}

/// A clone of the value of the nearest [`Provider`] of a `T`, or `None` if there is none.
pub fn use_context<T: Clone + 'static>() -> Option<T> {
    let scope = Scope::current();
    let (subscription, _) = scope.use_hook(|| {
        let provided = scope.find::<Provided<T>>()?;
        let reader = subscribe(&provided.readers, &scope);
        Some((provided, Cell::new(None), reader))
    });
    let (provided, last_read, _) = subscription.as_ref().as_ref()?;
    let value = provided.read(&scope, last_read.take());
    last_read.set(Some(value.clone()));
    Some(T::clone(&value))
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
    readers.borrow_mut().retain(|reader| {
        visits::note();
        reader.upgrade().inspect(|reader| reader.request_render()).is_some()
    });
}

/// Provides a boundary's `sink` to `children` alone, so the boundary's fallback does not see it.
#[component]
pub(crate) fn Guarded<T: 'static>(sink: Rc<T>, children: Element) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| scope.provide(sink));
    children
}
