//! [`use_effect`] and its kin.

use std::rc::Rc;

use hence_runtime::scope::{CleanUp, Scope, Timing};

/// Runs `effect` after the first commit, and after each one where `deps` has changed.
///
/// The effect is given the deps. It may return a closure, which runs before the next effect and
/// on unmount. Pass `()` to run once, a tuple for several values, or [`EveryRender`].
///
/// After an event, effects run before the next event; otherwise they wait for the paint.
pub fn use_effect<D: PartialEq + 'static, C: IntoCleanUp>(
    deps: D,
    effect: impl FnOnce(&D) -> C + 'static,
) {
    use_timed_effect(Timing::Passive, deps, effect);
}

/// Like [`use_effect`], but runs before the browser paints, as does any render that it causes.
/// It is for measuring elements and moving focus.
pub fn use_layout_effect<D: PartialEq + 'static, C: IntoCleanUp>(
    deps: D,
    effect: impl FnOnce(&D) -> C + 'static,
) {
    use_timed_effect(Timing::Layout, deps, effect);
}

/// Like [`use_effect`], for an `async` closure. New deps drop its future and start another, and
/// unmounting drops it, so a stale result never arrives.
pub fn use_async_effect<D: PartialEq + 'static>(deps: D, effect: impl AsyncFnOnce(&D) + 'static) {
    use_future(Rc::new(deps), |deps| {
        let deps = deps.clone();
        async move { effect(&deps).await }
    });
}

/// As [`use_async_effect`], for a future that does not borrow its deps.
pub(crate) fn use_future<D: PartialEq + 'static, F: Future<Output = ()> + 'static>(
    deps: D,
    create: impl FnOnce(&D) -> F + 'static,
) {
    let scope = Scope::current();
    use_effect(deps, move |deps| {
        let task = scope.spawn(create(deps));
        move || drop(task)
    });
}

fn use_timed_effect<D: PartialEq + 'static, C: IntoCleanUp>(
    timing: Timing,
    deps: D,
    effect: impl FnOnce(&D) -> C + 'static,
) {
    Scope::current().use_effect(timing, deps, |deps| effect(deps).into_clean_up(Seal));
}

/// Deps that always count as changed.
#[derive(Clone, Copy, Debug)]
pub struct EveryRender;

impl PartialEq for EveryRender {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// What an effect may return: nothing, a clean-up closure, or an `Option` of one.
///
/// Only Hence implements it.
#[diagnostic::on_unimplemented(
    message = "an effect cannot return `{Self}`",
    note = "end it with `;`, or return a clean-up closure that takes no arguments"
)]
pub trait IntoCleanUp {
    #[doc(hidden)]
    fn into_clean_up(self, _: Seal) -> Option<CleanUp>;
}

/// Other crates cannot name this, so they cannot implement [`IntoCleanUp`].
pub struct Seal;

impl IntoCleanUp for () {
    fn into_clean_up(self, _: Seal) -> Option<CleanUp> {
        None
    }
}

impl<F: FnOnce() + 'static> IntoCleanUp for F {
    fn into_clean_up(self, _: Seal) -> Option<CleanUp> {
        Some(Box::new(self))
    }
}

impl<C: IntoCleanUp> IntoCleanUp for Option<C> {
    fn into_clean_up(self, _: Seal) -> Option<CleanUp> {
        self?.into_clean_up(Seal)
    }
}
