//! [`use_subscription`].

use std::rc::Rc;

use hence_hooks::use_effect;
use hence_runtime::scope::Scope;

use super::provider::provided;
use crate::artifact::Document;
use crate::definition::Subscription;
use crate::subscription::{Callbacks, Latest};
use crate::{Listener, Value};

/// Writes a subscription's events to the store while the component is mounted. It starts after
/// the first commit, and again whenever the variables change.
///
/// Given a [`Listener`], it calls the one of the latest render.
pub fn use_subscription<S: Subscription>(listener: impl Into<Listener<S>>) {
    let Listener { variables, callbacks, .. } = listener.into();
    use_events(S::DOCUMENT, variables, callbacks);
}

fn use_events(document: &'static Document, variables: Value, callbacks: Callbacks) {
    let scope = Scope::current();
    let latest: Latest = scope.use_hook(Default::default).0;
    let shown = latest.clone();
    scope.on_commit(move || drop(shown.replace(Rc::new(callbacks))));
    use_effect(variables, move |variables| {
        let environment = provided(&scope).map_err(|error| scope.throw(error.into())).ok()?;
        let guard = environment.start_subscription(document, variables, latest);
        Some(move || drop(guard))
    });
}
