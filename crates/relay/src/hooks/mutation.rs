//! [`use_mutation`].

use std::cell::{Cell, RefCell};
use std::marker::PhantomData;

use hence_runtime::scope::{Handle, Scope};

use super::provider::provided;
use crate::definition::Mutation;
use crate::mutation::Plan;
use crate::{Commit, RelayError};

/// Gives a handle that commits the mutation `M`, and says how its commits stand.
pub fn use_mutation<M: Mutation>() -> Mutator<M> {
    let (handle, is_pending, has_error) = use_commits();
    Mutator { is_pending, has_error, handle, mutation: PhantomData }
}

/// From [`use_mutation`]. It is `Copy`, and does nothing after unmount.
#[non_exhaustive]
pub struct Mutator<M> {
    /// Whether any of its commits is waiting for the server.
    pub is_pending: bool,
    has_error: bool,
    handle: Handle<Commits>,
    mutation: PhantomData<fn() -> M>,
}

super::handle_traits!(Mutator, handle, is_pending, has_error);

impl<M: Mutation> Mutator<M> {
    /// Sends the mutation, or a [`Commit`] of it. It goes on if the component unmounts.
    pub fn commit(self, commit: impl Into<Commit<M>>) {
        start(self.handle, commit.into().0);
    }

    /// Why a commit failed, until the next one starts.
    pub fn error(self) -> Option<RelayError> {
        self.handle.upgrade()?.error.borrow().clone()
    }
}

struct Commits {
    scope: Scope,
    pending: Cell<u32>,
    error: RefCell<Option<RelayError>>,
}

fn use_commits() -> (Handle<Commits>, bool, bool) {
    let (scope, (pending, error)) = (Scope::current(), Default::default());
    let (commits, handle) = scope.use_hook(|| Commits { scope: scope.clone(), pending, error });
    (handle, commits.pending.get() > 0, commits.error.borrow().is_some())
}

fn start(handle: Handle<Commits>, mut plan: Plan) {
    let Some(commits) = handle.upgrade() else { return };
    let environment = match provided(&commits.scope) {
        Ok(environment) => environment,
        Err(error) => return commits.scope.throw(error.into()),
    };
    commits.pending.set(commits.pending.get() + 1);
    commits.error.take();
    commits.scope.request_render();
    let (records, is_heard) = (environment.0.records.clone(), !plan.on_done.is_empty());
    plan.on_done.insert(
        0,
        Box::new(move |result| {
            let error = result.and_then(|snapshot| snapshot.check()).err();
            let Some(commits) = handle.upgrade() else {
                return error.iter().filter(|_| !is_heard).for_each(|error| records.log(error));
            };
            commits.pending.set(commits.pending.get().saturating_sub(1));
            if error.is_some() {
                commits.error.replace(error);
            }
            commits.scope.request_render();
        }),
    );
    environment.start_mutation(plan);
}
