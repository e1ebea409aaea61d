//! [`use_resource`] and [`use_suspending_resource`].

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use hence_hooks::{use_callback, use_effect, use_memo, use_state};
use hence_runtime::scope::{Scope, Task};
use hence_runtime::{Callback, Error};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{FetchError, json};

/// The state of a [`use_resource`]. It will gain no variants, so a `match` needs no `_` arm.
#[derive(Debug, PartialEq, Eq)]
pub enum Resource<T, E = FetchError> {
    /// There is no answer yet. It holds the last value that was ready, if any, to show meanwhile.
    Loading(Option<Rc<T>>),
    /// The answer for the current deps.
    Ready(Rc<T>),
    /// The error for the current deps.
    Failed(E),
}

impl<T, E> Resource<T, E> {
    /// The value that is ready, or the old one while another loads.
    pub fn latest(&self) -> Option<&T> {
        self.shared().map(Rc::as_ref)
    }

    fn shared(&self) -> Option<&Rc<T>> {
        match self {
            Self::Loading(previous) => previous.as_ref(),
            Self::Ready(value) => Some(value),
            Self::Failed(_) => None,
        }
    }

    /// Whether it is waiting for an answer.
    pub fn is_loading(&self) -> bool {
        matches!(self, Self::Loading(_))
    }
}

impl<T, E: Clone> Clone for Resource<T, E> {
    fn clone(&self) -> Self {
        match self {
            Self::Loading(previous) => Self::Loading(previous.clone()),
            Self::Ready(value) => Self::Ready(value.clone()),
            Self::Failed(error) => Self::Failed(error.clone()),
        }
    }
}

/// Runs `load` after the first commit and whenever `deps` has changed. Returns how that stands,
/// and a callback that loads again.
///
/// A new load drops the future of the last, as does unmounting, so an old answer never arrives.
/// Like any effect, it does not run on a server.
pub fn use_resource<D, T, E, F>(
    deps: D,
    load: impl FnOnce(D) -> F + 'static,
) -> (Resource<T, E>, Callback)
where
    D: Clone + PartialEq + 'static,
    T: 'static,
    E: Clone + 'static,
    F: Future<Output = Result<T, E>> + 'static,
{
    let (loader, reload) = use_loader(&deps);
    let state = match loader.state.borrow().clone() {
        Resource::Loading(_) => Resource::Loading(loader.history.latest.borrow().clone()),
        answer => answer,
    };
    let wanted = Rc::downgrade(&loader);
    use_effect(loader.round, move |_| {
        // An `Activity` runs the effect again when it is shown.
        if let Some(loader) = wanted.upgrade().filter(|loader| loader.task.borrow().is_none()) {
            loader.start(load(deps));
        }
    });
    (state, reload)
}

/// Like [`use_resource`], but for `?`: the nearest `Suspense` shows its fallback while it loads,
/// and an error goes to the nearest `ErrorBoundary`.
///
/// It starts loading during the render. Inside a transition the old content stays up meanwhile.
/// The value must be a serde type so that a server can send it along with the page. The browser
/// takes that as the answer for its first `deps`, so they must be the same on both sides.
pub fn use_suspending_resource<D, T, E, F>(
    deps: D,
    load: impl FnOnce(D) -> F,
) -> Result<(Rc<T>, Callback), Error>
where
    D: Clone + PartialEq + 'static,
    T: Serialize + DeserializeOwned + 'static,
    E: Clone + Into<Error> + 'static,
    F: Future<Output = Result<T, E>> + 'static,
{
    let (loader, reload) = use_loader(&deps);
    // Only the first load travels with a server's page: the browser starts from the same deps.
    let key = loader.scope.page_key().filter(|_| loader.round == 1);
    if loader.task.borrow().is_none() && loader.state.borrow().is_loading() {
        let carried = key.as_ref().and_then(|key| loader.scope.carried(key));
        match carried.and_then(|text| json::decode(&text).ok()) {
            Some(value) => drop(loader.state.replace(Resource::Ready(Rc::new(value)))),
            None => loader.start(load(deps)),
        }
    }
    let state = loader.state.borrow().clone();
    if let (Some(key), Resource::Ready(value)) = (&key, &state) {
        let value = value.clone();
        // Given what is not JSON, the browser loads the value itself.
        let text = move || serde_json::to_string(&*value).unwrap_or_else(|_| "error".into());
        loader.scope.carry(key, text);
    }
    match state {
        Resource::Loading(_) => Err(loader.scope.suspend().into()),
        Resource::Ready(value) => Ok((value, reload)),
        Resource::Failed(error) => Err(error.into()),
    }
}

/// The load for one set of deps. A transition that changes them has its own beside the screen's.
struct Loader<T, E> {
    scope: Scope,
    state: RefCell<Resource<T, E>>,
    round: u32,
    /// Its future, once that has started.
    task: RefCell<Option<Task>>,
    history: Rc<History<T>>,
}

/// What a component's loaders share.
struct History<T> {
    /// Goes up with each change of deps and each reload.
    rounds: Cell<u32>,
    /// The last answer, unless that was an error.
    latest: RefCell<Option<Rc<T>>>,
}

/// Gives the loader, which is a new one if `deps` has changed or a reload was asked for.
fn use_loader<D, T, E>(deps: &D) -> (Rc<Loader<T, E>>, Callback)
where
    D: Clone + PartialEq + 'static,
    T: 'static,
    E: 'static,
{
    let scope = Scope::current();
    let (history, _) =
        scope.use_hook(|| History { rounds: Cell::new(0), latest: RefCell::new(None) });
    let (reloads, reload) = use_reloads();
    (use_memo((deps.clone(), reloads), |_| Loader::new(scope, history)), reload)
}

/// State rather than a flag, so that a reload can be part of a transition.
fn use_reloads() -> (u32, Callback) {
    let (reloads, set_reloads) = use_state(|| 0_u32);
    (reloads, use_callback(move |()| set_reloads.update(|count| *count = count.wrapping_add(1))))
}

impl<T: 'static, E: 'static> Loader<T, E> {
    fn new(scope: Scope, history: Rc<History<T>>) -> Self {
        history.rounds.update(|rounds| rounds.wrapping_add(1));
        let state = RefCell::new(Resource::Loading(None));
        Self { scope, state, round: history.rounds.get(), task: RefCell::new(None), history }
    }

    fn start(self: &Rc<Self>, future: impl Future<Output = Result<T, E>> + 'static) {
        let loader = Rc::downgrade(self);
        let task = self.scope.spawn(async move {
            let state = future.await.map_or_else(Resource::Failed, |it| Resource::Ready(it.into()));
            if let Some(loader) = loader.upgrade() {
                loader.history.latest.replace(state.shared().cloned());
                loader.state.replace(state);
                loader.scope.request_render();
            }
        });
        self.task.replace(Some(task));
    }
}
