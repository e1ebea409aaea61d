//! Hooks that give the same thing on each render.

use std::cell::Cell;
use std::rc::Rc;

use hence_runtime::Callback;
use hence_runtime::scope::Scope;

/// Calls `compute` on the first render and whenever `deps` has changed, and shares the result.
pub fn use_memo<D: PartialEq + 'static, T: 'static>(
    deps: D,
    compute: impl FnOnce(&D) -> T,
) -> Rc<T> {
    let (memo, _) = Scope::current().use_hook(|| Cell::new(None::<(D, Rc<T>)>));
    let (deps, value) = memo.take().filter(|(last, _)| *last == deps).unwrap_or_else(|| {
        let value = Rc::new(compute(&deps));
        (deps, value)
    });
    memo.set(Some((deps, value.clone())));
    value
}

/// Gives a `Copy` handle that is the same on every render and calls the latest `closure`.
///
/// It has no deps, because it is never stale. Use it to share one closure between handlers, or to
/// call it from an effect without re-running the effect.
pub fn use_callback<T: 'static>(closure: impl Fn(T) + 'static) -> Callback<T> {
    Scope::current().use_callback(closure)
}

/// Gives an `id` that is unique on the page and the same on every render, for `for` and `aria-*`.
pub fn use_id() -> String {
    let scope = Scope::current();
    String::clone(&scope.use_hook(|| scope.unique_id()).0)
}
