//! [`Update`]: what a reducer asks for, and how that is carried out.

pub(crate) mod chain;
mod futures;

use std::borrow::Cow;
use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;

use futures::{Futures, Name, Unstarted};
use hence_runtime::scope::{flush_number, without_sleeping};

use crate::reducer::{Dispatch, Mailbox};

type NextAction<A> = Pin<Box<dyn Future<Output = A>>>;

/// What a reducer returns: whether to render, and any effects to run after the commit.
///
/// Start from [`Update::render`] or [`Update::skip`] and add effects. Nothing happens until the
/// runtime gets it, so a unit test can call a reducer and look at the result.
#[must_use = "return it from the reducer"]
pub struct Update<A> {
    renders: bool,
    effects: Vec<Box<dyn Effect<A>>>,
}

impl<A: 'static> Update<A> {
    /// The state has changed: render.
    pub fn render() -> Self {
        Self { renders: true, effects: Vec::new() }
    }

    /// Nothing that is shown has changed: do not render.
    pub fn skip() -> Self {
        Self { renders: false, effects: Vec::new() }
    }

    /// Also calls `effect` after the commit. It may send further actions.
    pub fn effect(self, effect: impl FnOnce(Dispatch<A>) + 'static) -> Self {
        self.with(Call(effect))
    }

    /// Also starts `future` after the commit, and sends its result as the next action. It is
    /// dropped if the component unmounts first.
    pub fn future(self, future: impl Future<Output = A> + 'static) -> Self {
        self.with(Start { name: None, future: Some(Box::pin(future)) })
    }

    /// Like [`Update::future`], but first cancels this reducer's last future of the same `name`.
    /// That one's result never arrives, even if it was already on its way.
    pub fn latest(
        self,
        name: impl Into<Cow<'static, str>>,
        future: impl Future<Output = A> + 'static,
    ) -> Self {
        self.with(Start { name: Some(name.into()), future: Some(Box::pin(future)) })
    }

    /// Also cancels the future that [`Update::latest`] started under `name`.
    pub fn cancel(self, name: impl Into<Cow<'static, str>>) -> Self {
        self.with(Start { name: Some(name.into()), future: None })
    }

    /// For tests: whether it renders.
    pub fn renders(&self) -> bool {
        self.renders
    }

    /// For tests: whether it asks for anything besides rendering.
    pub fn has_effects(&self) -> bool {
        !self.effects.is_empty()
    }

    /// For tests: its futures, to await by hand. In them, `sleep` takes no time.
    pub fn into_futures(self) -> Vec<Pin<Box<dyn Future<Output = A>>>> {
        let hasten = |mut future: NextAction<A>| -> NextAction<A> {
            Box::pin(poll_fn(move |context| without_sleeping(|| future.as_mut().poll(context))))
        };
        self.effects.into_iter().filter_map(Effect::into_future).map(hasten).collect()
    }

    fn with(mut self, effect: impl Effect<A> + 'static) -> Self {
        self.effects.push(Box::new(effect));
        self
    }

    pub(crate) fn perform(self, mailbox: &Mailbox<A>, dispatch: Dispatch<A>) {
        if self.renders {
            mailbox.scope.request_render();
        }
        for effect in self.effects {
            effect.schedule(mailbox, dispatch);
        }
    }
}

impl<A> fmt::Debug for Update<A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut update = formatter.debug_struct("Update");
        update.field("renders", &self.renders).field("effects", &self.effects.len()).finish()
    }
}

trait Effect<A> {
    fn schedule(self: Box<Self>, mailbox: &Mailbox<A>, dispatch: Dispatch<A>);

    fn into_future(self: Box<Self>) -> Option<NextAction<A>>;
}

struct Call<F>(F);

impl<A: 'static, F: FnOnce(Dispatch<A>) + 'static> Effect<A> for Call<F> {
    fn schedule(self: Box<Self>, mailbox: &Mailbox<A>, dispatch: Dispatch<A>) {
        let Some(step) = mailbox.next_step() else { return };
        mailbox.scope.after_commit(Box::new(move || {
            if !step.is_stopped() {
                step.take(|| (self.0)(dispatch));
            }
        }));
    }

    fn into_future(self: Box<Self>) -> Option<NextAction<A>> {
        None
    }
}

struct Start<A> {
    name: Option<Name>,
    future: Option<NextAction<A>>,
}

impl<A: 'static> Effect<A> for Start<A> {
    fn schedule(self: Box<Self>, mailbox: &Mailbox<A>, dispatch: Dispatch<A>) {
        let futures = mailbox.futures.get_or_init(|| Rc::new(Futures::default())).clone();
        let Ok(futures) = futures.downcast::<Futures>() else { return };
        // Now rather than after the commit: the old result may be the next action in the queue.
        if let Some(name) = &self.name {
            futures.cancel(name);
        }
        let Some(future) = self.future else { return };
        let Some(step) = mailbox.next_step() else { return };
        let (ticket, scope) = (futures.add(self.name), mailbox.scope.clone());
        let flush = flush_number(&scope);
        mailbox.scope.after_commit(Box::new(move || {
            let Some(entry) = ticket.entry.upgrade() else { return };
            if step.is_stopped() {
                ticket.redeem();
                return;
            }
            let unstarted = Unstarted::watch(&scope, flush);
            let deliver = async move {
                if let Some(unstarted) = unstarted {
                    unstarted.dismiss();
                }
                let action = future.await;
                step.take(|| dispatch.send_if(action, move || ticket.redeem()));
            };
            entry.task.set(Some(scope.spawn(deliver)));
        }));
    }

    fn into_future(self: Box<Self>) -> Option<NextAction<A>> {
        self.future
    }
}
