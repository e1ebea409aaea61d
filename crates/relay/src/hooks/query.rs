//! The hooks for queries.

use std::rc::Rc;

use hence_hooks::{SetState, use_callback, use_state};
use hence_runtime::Callback;
use hence_runtime::scope::{Handle, Scope};

use super::provider::provided;
use super::view::{View, Wanted, use_view};
use crate::artifact::Document;
use crate::definition::Query;
use crate::query::{Load, uncaught};
use crate::store::Watcher;
use crate::{Environment, FetchPolicy, Preloaded, RelayError, Value};

/// A query's data, for `?`: the nearest `Suspense` shows its fallback while it loads, and an error
/// goes to the nearest `ErrorBoundary`. Data that came with errors is shown, and they are logged.
///
/// It starts loading during the render, and again whenever the variables change.
pub fn use_query<Q: Query>(query: Q) -> Result<Q::Data, RelayError> {
    use_query_with(query, FetchPolicy::default())
}

/// Like [`use_query`], with a choice of policy.
pub fn use_query_with<Q: Query>(query: Q, policy: FetchPolicy) -> Result<Q::Data, RelayError> {
    use_suspending(Q::DOCUMENT, query.encode(), policy)?.get()
}

/// Like [`use_query`], for a query that was started before the render.
pub fn use_preloaded_query<Q: Query>(preloaded: &Preloaded<Q>) -> Result<Q::Data, RelayError> {
    let view = use_view();
    view.wait_for(&preloaded.0)?;
    view.watch_query(&preloaded.0)?.get()
}

fn use_suspending(
    document: &'static Document,
    variables: Value,
    policy: FetchPolicy,
) -> Result<Rc<Watcher>, RelayError> {
    let view = use_view();
    let load = load_for(&view, document, (variables, policy, 0), None)?;
    view.wait_for(&load)?;
    view.watch_query(&load)
}

/// The same load until something else is wanted. `forced` is a policy for a load that starts now.
fn load_for(
    view: &View,
    document: &'static Document,
    wanted: Wanted,
    forced: Option<FetchPolicy>,
) -> Result<Rc<Load>, RelayError> {
    let last = view.want(&wanted);
    if let Some(load) = view.load().filter(|_| last.as_ref() == Some(&wanted)) {
        return Ok(load);
    }
    let policy = match (forced, wanted.1) {
        (Some(forced), _) => forced,
        _ if last.is_some_and(|last| last.2 != wanted.2) => FetchPolicy::StoreAndNetwork,
        // What the server fetched for this very page is fresh.
        (_, FetchPolicy::NetworkOnly | FetchPolicy::StoreAndNetwork)
            if view.scope.is_hydrating() =>
        {
            FetchPolicy::StoreOrNetwork
        }
        (_, policy) => policy,
    };
    let environment = view.environment.clone()?;
    Ok(environment.load(environment.owner(document, &wanted.0), policy).into())
}

/// How a [`use_query_state`] stands.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct QueryState<T> {
    /// The data for the current variables, once there is some.
    pub data: Option<T>,
    /// Why there is no data, or what went wrong although there is.
    pub error: Option<RelayError>,
    /// Whether a request is in flight.
    pub is_loading: bool,
    /// Asks the network again. The data stays meanwhile.
    pub reload: Callback,
}

/// A query's data, error and progress. It never suspends, and on a server it sends nothing.
pub fn use_query_state<Q: Query>(query: Q, policy: FetchPolicy) -> QueryState<Q::Data> {
    let QueryState { data, error, is_loading, reload } =
        use_progress(Q::DOCUMENT, query.encode(), policy);
    match data.map(|watcher| watcher.get()).transpose() {
        Ok(data) => QueryState { data, error, is_loading, reload },
        Err(failure) => {
            QueryState { data: None, error: error.or(Some(failure)), is_loading, reload }
        }
    }
}

fn use_progress(
    document: &'static Document,
    variables: Value,
    policy: FetchPolicy,
) -> QueryState<Rc<Watcher>> {
    let view = use_view();
    let (reloads, set_reloads) = use_state(|| 0_u32);
    let reload = use_callback(move |()| set_reloads.update(|count| *count = count.wrapping_add(1)));
    let (scope, key) = (&view.scope, view.scope.page_key());

    // The browser must first show what the server did, whatever else has filled the store since.
    let was_loading = key.as_ref().and_then(|key| scope.carried(key)).is_some_and(|it| it == "1");
    let forced = match scope.is_on_server() {
        true => Some(FetchPolicy::StoreOnly),
        false => was_loading.then_some(FetchPolicy::NetworkOnly),
    };
    let mut state = QueryState { data: None, error: None, is_loading: false, reload };
    let load = match load_for(&view, document, (variables, policy, reloads), forced) {
        Ok(load) => load,
        Err(error) => return QueryState { error: Some(error), ..state },
    };
    view.follow(Some(&load), true);
    state.is_loading = load.is_in_flight();
    if let Some(key) = key.filter(|_| scope.is_on_server()) {
        let is_lacking = view.environment.as_ref().is_ok_and(|it| !it.has_data(&load.owner));
        state.is_loading = is_lacking && policy != FetchPolicy::StoreOnly;
        scope.carry(&key, move || if state.is_loading { "1" } else { "0" }.into());
    }
    if state.is_loading && (was_loading || scope.is_on_server()) {
        view.distrust();
        return state;
    }

    state.data = view.readiness(&load).and_then(|()| view.watch_query(&load)).ok();
    state.error = match (load.outcome(), &state.data) {
        (Some(Ok(errors)), Some(watcher)) => uncaught(errors.as_ref(), &watcher.snapshot()).err(),
        _ => load.error(),
    };
    state
}

/// Starts a query from an event, ahead of the render that shows it.
///
/// Gives the query that was loaded last, for [`use_preloaded_query`], and the loader.
pub fn use_query_loader<Q: Query>() -> (Option<Preloaded<Q>>, QueryLoader<Q>) {
    let scope = Scope::current();
    let (_, environment) = scope.use_hook(|| provided(&scope));
    let (preloaded, set) = use_state(|| None);
    (preloaded, QueryLoader { environment, set })
}

/// From [`use_query_loader`]. It is `Copy`, and does nothing after unmount.
pub struct QueryLoader<Q> {
    environment: Handle<Result<Environment, RelayError>>,
    set: SetState<Option<Preloaded<Q>>>,
}

super::handle_traits!(QueryLoader, set);

impl<Q: Query> QueryLoader<Q> {
    /// Starts `query`, unless the store has its data.
    pub fn load(self, query: Q) {
        self.load_with(query, FetchPolicy::default());
    }

    /// Like [`QueryLoader::load`], with a choice of policy.
    pub fn load_with(self, query: Q, policy: FetchPolicy) {
        if let Some(Ok(environment)) = self.environment.upgrade().as_deref() {
            self.set.set(Some(environment.preload(query, policy)));
        }
    }

    /// Goes back to `None`, which lets the data be collected.
    pub fn dispose(self) {
        self.set.set(None);
    }
}
