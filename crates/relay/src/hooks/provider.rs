//! [`RelayProvider`].

use std::cell::RefCell;
use std::rc::Rc;

use hence_macros::component;
use hence_runtime::Element;
use hence_runtime::scope::Scope;

use crate::environment::Host;
use crate::{Environment, RelayError, Value};

/// Gives every component inside its [`Environment`].
///
/// On a server it sends the store along with the page, and in the browser that hydrates the page
/// it takes the store in, so no query is sent twice.
#[component]
pub fn RelayProvider(
    /// Only the first one counts. To change it, as on signing out, change this component's `key`.
    environment: Environment,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let (host, _) = scope.use_hook(|| Host { scope: scope.clone(), tasks: RefCell::default() });
    let key = scope.page_key();
    let _provided_once = scope.use_hook(|| {
        let mut hosts = environment.0.hosts.take();
        hosts.retain(|host| host.strong_count() > 0);
        hosts.push(Rc::downgrade(&host));
        environment.0.hosts.replace(hosts);
        if let Some(key) = key {
            hand_over(&scope, &key, &environment);
        }
        scope.provide(Rc::new(environment));
    });
    children
}

fn hand_over(scope: &Scope, key: &str, environment: &Environment) {
    let sender = environment.clone();
    scope.carry(key, move || sender.export().to_json());
    if let Some(text) = scope.carried(key)
        && let Err(error) = Value::from_json(&text).and_then(|it| environment.import(&it))
    {
        environment.0.records.log(&error);
    }
}

/// The environment of the nearest [`RelayProvider`].
pub fn use_environment() -> Result<Environment, RelayError> {
    provided(&Scope::current())
}

pub(super) fn provided(scope: &Scope) -> Result<Environment, RelayError> {
    scope.find::<Environment>().as_deref().cloned().ok_or(RelayError::NoEnvironment)
}
