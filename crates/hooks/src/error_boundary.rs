//! [`ErrorBoundary`].

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use hence_macros::{component, view};
use hence_runtime::scope::{ErrorSink, RenderCell, Scope};
use hence_runtime::{Callback, Element, Error, Render};

use crate::context::Guarded;
use crate::{EveryRender, use_callback, use_layout_effect};

/// What an [`ErrorBoundary`] caught. It displays as the error does.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Caught {
    /// The error. `downcast_ref` gives its own type.
    pub error: Rc<dyn std::error::Error>,
    /// Mounts the children afresh. In a transition, the fallback stays until they are ready.
    pub reset: Callback,
}

impl fmt::Display for Caught {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(formatter)
    }
}

#[derive(Clone, Default)]
struct Failure {
    error: Option<Rc<dyn std::error::Error>>,
    /// The children's key, so that they start afresh even if the fallback was never shown.
    attempt: u32,
}

/// Shows `fallback` in place of its children once one of them has returned an error.
///
/// The children unmount. An error in the fallback goes to the next boundary out. A panic is not an
/// error and cannot be caught.
#[component]
pub fn ErrorBoundary(
    /// What to show instead.
    fallback: Render<Caught>,
    /// Called once for each error that is shown, to log it.
    on_error: Option<Callback<Caught>>,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let (failure, handle) = scope.use_hook(|| RenderCell::new(&scope, Failure::default()));
    let (sink, _) = scope.use_hook(|| {
        let failure = failure.clone();
        ErrorSink::new(move |error| {
            let cell = failure.clone();
            let fail = move || {
                if let Failure { error: None, attempt } = cell.get() {
                    cell.set(Failure { error: Some(error.into()), attempt });
                    cell.owner().request_render();
                }
            };
            // As a change, it is undone if a newer update replaces the render that failed.
            let boundary = failure.owner();
            if boundary.is_in_transition() {
                boundary.enqueue(handle, Box::new(fail))
            } else {
                fail()
            }
        })
    });
    let Failure { error, attempt } = failure.get();
    let reset = use_callback(move |()| {
        let cell = failure.clone();
        let clear = move || {
            if let Failure { error: Some(_), attempt } = cell.get() {
                cell.set(Failure { error: None, attempt: attempt.wrapping_add(1) });
                cell.owner().request_render();
            }
        };
        // Queued like any state, so that it can be part of a transition.
        failure.owner().enqueue(handle, Box::new(clear));
    });
    let caught = error.map(|error| Caught { error, reset });
    let to_announce = on_error.zip(caught.clone());
    let (announced, _) = scope.use_hook(|| Cell::new(None));
    use_layout_effect(EveryRender, move |_| {
        if let Some((on_error, caught)) = to_announce
            && announced.replace(Some(attempt)) != Some(attempt)
        {
            on_error.call(caught);
        }
    });
    match caught {
        Some(caught) => fallback.call(caught),
        None => view! { <Guarded key=attempt sink=sink>{children}</Guarded> },
    }
}

/// Gives a callback that sends an error to the nearest [`ErrorBoundary`], for handlers, effects and
/// futures, which cannot return one.
pub fn use_throw() -> Callback<Error> {
    let scope = Scope::current();
    use_callback(move |error| scope.throw(error))
}
