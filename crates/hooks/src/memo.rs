//! Hooks that give the same thing on each render.

use std::any::Any;
use std::rc::Rc;

use hence_runtime::Callback;
use hence_runtime::scope::{RenderCell, Scope};

/// Calls `compute` on the first render and whenever `deps` has changed, and shares the result.
pub fn use_memo<D: PartialEq + 'static, T: 'static>(
    deps: D,
    compute: impl FnOnce(&D) -> T,
) -> Rc<T> {
    let scope = Scope::current();
    let (memo, _) = scope.use_hook(|| RenderCell::<Option<Rc<dyn Any>>>::new(&scope, None));
    let value_for_deps = |entry: &Option<Rc<dyn Any>>| {
        let (last, value) = entry.as_ref()?.downcast_ref::<(D, Rc<T>)>()?;
        (*last == deps).then(|| value.clone())
    };
    memo.reuse(value_for_deps).unwrap_or_else(|| {
        // The old value goes first: it may be a request that the new one replaces.
        memo.set(None);
        let value = Rc::new(compute(&deps));
        memo.set(Some(Rc::new((deps, value.clone()))));
        value
    })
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
