//! [`use_transition`] and [`use_deferred_value`].

use std::cell::{Cell, RefCell};

use hence_runtime::scope::{Handle, RenderCell, Scope};
use hence_runtime::{defer_render, outside_transition, start_transition};

use crate::{SetState, use_state};

/// Gives whether a transition that was started here is pending, and a handle to start one.
pub fn use_transition() -> (bool, Transition) {
    // The screen learns each number at once as `started`, and as `shown` when that one commits.
    let (started, set_started) = use_state(|| 0);
    let (shown, set_shown) = use_state(|| 0);
    let scope = Scope::current();
    let create = || Starter { scope: scope.clone(), count: Cell::new(0), set_started, set_shown };
    (started > shown, Transition(scope.use_hook(create).1))
}

struct Starter {
    scope: Scope,
    count: Cell<u32>,
    set_started: SetState<u32>,
    set_shown: SetState<u32>,
}

/// Starts transitions, from [`use_transition`]. It is `Copy` and the same on every render.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition(Handle<Starter>);

impl Transition {
    /// Calls `update` as [`start_transition`] does. The transition is pending from now until its
    /// result is shown.
    pub fn start(self, update: impl FnOnce()) {
        let Some(starter) = self.0.upgrade() else { return start_transition(update) };
        let number = starter.count.get().saturating_add(1);
        starter.count.set(number);
        outside_transition(|| starter.set_started.set(number));
        start_transition(|| {
            starter.scope.enter(update);
            starter.set_shown.set(number);
        });
    }
}

/// Gives `value`, but late: a change renders first with the old value, and then in a transition
/// with the new one. The screen has the old value until that transition commits.
///
/// Pass the result to a slow component, and typing stays quick.
pub fn use_deferred_value<T: Clone + PartialEq + 'static>(value: T) -> T {
    let scope = Scope::current();
    let mut is_first = false;
    let (deferred, _) = scope.use_hook(|| {
        is_first = true;
        RenderCell::new(&scope, value.clone())
    });
    // The value of the last render that was shown.
    let (latest, handle) = scope.use_hook(|| RefCell::new(value.clone()));
    let is_behind = !is_first && deferred.with(|deferred| *deferred != value);
    if scope.is_in_transition() {
        if is_behind {
            deferred.set(value.clone());
        }
        scope.on_commit(move || drop(latest.replace(value)));
    } else {
        let is_new = *latest.borrow() != value;
        // Going back to what is on screen is news to a transition that renders another value.
        let was_behind = !is_first && deferred.with(|deferred| *deferred != *latest.borrow());
        if is_behind || was_behind {
            defer_render(&scope, handle, is_new);
        }
        latest.replace(value);
    }
    deferred.get()
}
