//! [`use_external_store`].

use std::rc::Rc;

use hence_runtime::Callback;
use hence_runtime::scope::Scope;

use crate::{EveryRender, IntoCleanUp, use_callback, use_layout_effect};

/// Reads a value that lives outside Hence, and renders when it changes.
///
/// `subscribe` is given `source` and a callback to call after any change, and returns the closure
/// that unsubscribes. It runs again only for a new `source`. `read` gives the current value; the
/// component renders only if that differs from what it shows.
pub fn use_external_store<S, T, C>(
    source: S,
    subscribe: impl FnOnce(&S, Callback) -> C + 'static,
    read: impl Fn(&S) -> T + 'static,
) -> T
where
    S: PartialEq + 'static,
    T: Clone + PartialEq + 'static,
    C: IntoCleanUp,
{
    let (scope, source) = (Scope::current(), Rc::new(source));
    let value = read(&source);
    let check = use_callback({
        let (source, shown) = (source.clone(), value.clone());
        move |()| {
            if read(&source) != shown {
                scope.request_render();
            }
        }
    });
    // A transition's render may be old by the time that it is shown.
    if Scope::current().is_in_transition() {
        Scope::current().on_commit(move || check.call(()));
    }
    use_layout_effect(source, move |source| subscribe(source, check));
    // It may have changed since the render, before anything was listening.
    use_layout_effect(EveryRender, move |_| check.call(()));
    value
}
