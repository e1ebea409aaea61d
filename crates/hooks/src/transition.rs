//! [`use_transition`] and [`use_deferred_value`].

use hence_runtime::scope::{Handle, Scope};
use hence_runtime::start_transition;

use crate::{SetState, use_layout_effect, use_state};

/// Gives whether a transition that was started here is pending, and a handle to start one.
pub fn use_transition() -> (bool, Transition) {
    let (pending, set_pending) = use_state(|| 0);
    let (_, scope) = Scope::current().use_hook(Scope::current);
    (pending > 0, Transition { set_pending, scope })
}

/// Starts transitions, from [`use_transition`]. It is `Copy` and the same on every render.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition {
    set_pending: SetState<u32>,
    scope: Handle<Scope>,
}

impl Transition {
    /// Calls `update` as [`start_transition`] does. The transition is pending from now until its
    /// result is shown.
    pub fn start(self, update: impl FnOnce()) {
        self.set_pending.update(|pending| *pending += 1);
        start_transition(|| {
            let Some(scope) = self.scope.upgrade() else { return update() };
            scope.enter(update);
            // The limit on loops may have dropped the increment.
            let finish = move || self.set_pending.update(|count| *count = count.saturating_sub(1));
            let owner = scope.clone();
            scope.enqueue(self.scope, Box::new(move || owner.after_transition(Box::new(finish))));
        });
    }
}

/// Gives `value`, but late: a change renders first with the old value, and after that has been
/// painted, again with the new one, as a transition.
///
/// Pass the result to a slow component, and typing stays quick.
pub fn use_deferred_value<T: Clone + PartialEq + 'static>(value: T) -> T {
    let (deferred, set_deferred) = use_state(|| value.clone());
    let (has_mounted, _) = Scope::current().use_hook(|| std::cell::Cell::new(false));
    let is_first = !has_mounted.replace(true);
    use_layout_effect(value, move |value| {
        if !is_first {
            start_transition(|| set_deferred.set(value.clone()));
        }
    });
    deferred
}
