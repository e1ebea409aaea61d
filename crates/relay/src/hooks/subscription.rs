//! [`use_subscription`].

use std::rc::Rc;

use hence_hooks::use_effect;
use hence_runtime::scope::Scope;

use super::provider::provided;
use crate::artifact::{Document, Subscription};
use crate::subscription::{Callbacks, Latest};
use crate::{Listener, Value};

/// Writes a subscription's events to the store while the component is mounted. It starts after
/// the first commit, and again whenever the variables change.
pub fn use_subscription<S: Subscription>(subscription: S) {
    use_events(S::DOCUMENT, subscription.encode(), Callbacks::default());
}

/// Like [`use_subscription`]. The `listener` of the latest render is the one that is called.
pub fn use_subscription_with<S: Subscription>(subscription: S, listener: Listener<S>) {
    use_events(S::DOCUMENT, subscription.encode(), listener.0);
}

fn use_events(document: &'static Document, variables: Value, callbacks: Callbacks) {
    let scope = Scope::current();
    let latest: Latest = scope.use_hook(Default::default).0;
    latest.replace(Rc::new(callbacks));
    use_effect(variables, move |variables| {
        let environment = provided(&scope).map_err(|error| scope.throw(error.into())).ok()?;
        let guard = environment.start_subscription(document, variables, latest);
        Some(move || drop(guard))
    });
}
