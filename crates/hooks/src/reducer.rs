//! [`use_reducer`].

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use hence_runtime::scope::{Handle, Scope};

use crate::Update;
use crate::update::chain::{self, Chains, Step};

type Reduce<A> = Box<dyn Fn(A) -> Update<A>>;

/// The part of a reducer that does not depend on the type of its state.
pub(crate) struct Mailbox<A> {
    pub scope: Scope,
    /// Only a render and a queued action borrow this, and those never overlap.
    reduce: RefCell<Option<Reduce<A>>>,
    /// Its futures, of a type that only `update.rs` names, so a reducer with none ships no executor.
    pub futures: OnceCell<Rc<dyn Any>>,
    chains: Chains,
}

impl<A> Mailbox<A> {
    pub fn next_step(&self) -> Option<Step> {
        self.chains.next_step(&self.scope)
    }
}

/// Keeps state that changes only by actions. Returns a snapshot of it, and a handle to send with.
///
/// `reduce` changes the state in place and returns an [`Update`] that says whether to render and
/// what to do next. The one from the latest render is used. The state is cloned only if an action
/// arrives while something, such as a handler or a prop, still holds the last snapshot.
pub fn use_reducer<S: Clone + 'static, A: 'static>(
    initial: impl FnOnce() -> S,
    reduce: impl Fn(&mut S, A) -> Update<A> + 'static,
) -> (Rc<S>, Dispatch<A>) {
    let scope = Scope::current();
    let (state, _) = scope.use_state_cell(|| Rc::new(initial()));
    let snapshot = state.get();
    let reduce = move |action| state.update(|state| reduce(Rc::make_mut(state), action));
    (snapshot, use_mailbox(&scope, Box::new(reduce)))
}

fn use_mailbox<A: 'static>(scope: &Scope, reduce: Reduce<A>) -> Dispatch<A> {
    let (mailbox, handle) = scope.use_hook(|| Mailbox {
        scope: scope.clone(),
        reduce: RefCell::new(None),
        futures: OnceCell::new(),
        chains: Chains::default(),
    });
    // A component that a transition is preparing may get actions before it is shown.
    let is_first = mailbox.reduce.borrow().is_none();
    let install = move || drop(mailbox.reduce.replace(Some(reduce)));
    if scope.is_in_transition() && !is_first {
        scope.on_commit(install)
    } else {
        install()
    }
    Dispatch(handle)
}

/// Sends actions to a [`use_reducer`].
///
/// It is `Copy` and the same on every render. Actions are queued, and reduced in order before the
/// next render. After unmount they are dropped.
pub struct Dispatch<A>(Handle<Mailbox<A>>);

crate::handle_traits!(Dispatch);

impl<A: 'static> Dispatch<A> {
    /// Queues `action`.
    pub fn send(self, action: A) {
        self.send_if(action, || true);
    }

    /// Queues `action`, and asks `is_wanted` when its turn comes.
    pub(crate) fn send_if(self, action: A, is_wanted: impl FnOnce() -> bool + 'static) {
        let Some(mailbox) = self.0.upgrade() else { return };
        let (scope, steps) = (mailbox.scope.clone(), chain::steps());
        let apply = move || {
            if mailbox.scope.is_mounted() && is_wanted() {
                chain::after(steps, || self.reduce(&mailbox, action));
            }
        };
        scope.enqueue(self.0, Box::new(apply));
    }

    fn reduce(self, mailbox: &Mailbox<A>, action: A) {
        let update = mailbox.reduce.borrow().as_ref().map(|reduce| reduce(action));
        if let Some(update) = update {
            update.perform(mailbox, self);
        }
    }
}
