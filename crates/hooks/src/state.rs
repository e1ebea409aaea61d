//! [`use_state`].

use hence_runtime::scope::{Handle, RenderCell, Scope};

/// Keeps a value between renders. Returns a clone of it, and a handle that changes it.
///
/// `initial` runs on the first render only. For state that is costly to clone, or has many ways
/// to change, see [`use_reducer`](crate::use_reducer).
pub fn use_state<T: Clone + 'static>(initial: impl FnOnce() -> T) -> (T, SetState<T>) {
    let (state, handle) = Scope::current().use_state_cell(initial);
    (state.get(), SetState(handle))
}

/// Changes the state of a [`use_state`].
///
/// It is `Copy` and the same on every render. Changes are queued, and made in order before the
/// next render. After unmount they do nothing.
pub struct SetState<T>(Handle<RenderCell<T>>);

crate::handle_traits!(SetState);

impl<T: 'static> SetState<T> {
    /// Sets the state. If it already equals `value`, nothing renders.
    pub fn set(self, value: T)
    where
        T: PartialEq,
    {
        self.change(move |state| {
            let differs = *state != value;
            if differs {
                *state = value;
            }
            differs
        });
    }

    /// Sets the state and renders, for a type that cannot be compared.
    pub fn replace(self, value: T) {
        self.update(move |state| *state = value);
    }

    /// Changes the state in place, after any changes queued before, and renders.
    pub fn update(self, change: impl FnOnce(&mut T) + 'static) {
        self.change(move |state| {
            change(state);
            true
        });
    }

    fn change(self, change: impl FnOnce(&mut T) -> bool + 'static) {
        let Some(state) = self.0.upgrade() else { return };
        let scope = state.owner().clone();
        let apply = move || {
            if state.owner().is_mounted() && state.update(change) {
                state.owner().request_render();
            }
        };
        scope.enqueue(self.0, Box::new(apply));
    }
}
