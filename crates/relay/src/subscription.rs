//! Subscriptions.

use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::rc::Rc;

use crate::artifact::Document;
use crate::definition::Subscription;
use crate::mutation::{Updater, decoding};
use crate::network::Event;
use crate::query::uncaught;
use crate::store::Snapshot;
use crate::{
    Environment, Guard, OperationKind, RecordStore, RelayError, Sink, Value, opaque_debug,
};

/// A subscription with what to do with its events, besides writing them to the store. The
/// subscription's own struct converts to one that does no more.
#[must_use]
pub struct Listener<S> {
    pub(crate) variables: Value,
    pub(crate) callbacks: Callbacks,
    subscription: PhantomData<fn() -> S>,
}

opaque_debug!(Listener<S>);

type OnNext = Box<dyn Fn(&Snapshot) -> Result<(), RelayError>>;

#[derive(Default)]
pub(crate) struct Callbacks {
    updater: Option<Updater>,
    on_next: Option<OnNext>,
    on_error: Option<Box<dyn Fn(RelayError)>>,
    on_complete: Option<Box<dyn Fn()>>,
}

impl<S: Subscription> From<S> for Listener<S> {
    fn from(subscription: S) -> Self {
        Self::new(subscription)
    }
}

impl<S: Subscription> Listener<S> {
    /// `subscription`, with no callbacks yet.
    pub fn new(subscription: S) -> Self {
        let (variables, callbacks) = (subscription.encode(), Callbacks::default());
        Self { variables, callbacks, subscription: PhantomData }
    }

    /// Changes the store once an event's data is in it, before any reader is told.
    pub fn updater(mut self, updater: impl Fn(&RecordStore, S::Data) + 'static) -> Self {
        self.callbacks.updater = Some(decoding(updater));
        self
    }

    /// Receives each event's data.
    pub fn on_next(mut self, on_next: impl Fn(S::Data) + 'static) -> Self {
        self.callbacks.on_next = Some(Box::new(move |snapshot| snapshot.decode().map(&on_next)));
        self
    }

    /// Receives the error of an event, after which others may follow, or the one that ends them.
    pub fn on_error(mut self, on_error: impl Fn(RelayError) + 'static) -> Self {
        self.callbacks.on_error = Some(Box::new(on_error));
        self
    }

    /// Learns that the server has sent its last event.
    pub fn on_complete(mut self, on_complete: impl Fn() + 'static) -> Self {
        self.callbacks.on_complete = Some(Box::new(on_complete));
        self
    }
}

/// The callbacks of a hook's latest render.
pub(crate) type Latest = Rc<RefCell<Rc<Callbacks>>>;

impl Environment {
    /// Writes a subscription's events to the store until the guard is dropped.
    pub fn subscribe<S: Subscription>(&self, listener: impl Into<Listener<S>>) -> Guard {
        let Listener { variables, callbacks, .. } = listener.into();
        self.start_subscription(S::DOCUMENT, &variables, Rc::new(Rc::new(callbacks).into()))
    }

    pub(crate) fn start_subscription(
        &self,
        document: &'static Document,
        variables: &Value,
        latest: Latest,
    ) -> Guard {
        let (first, has_ended) = (self.fresh_owner(document, variables), Cell::new(false));
        let request = first.request(OperationKind::Subscription);
        let receive: Rc<dyn Fn(Event)> = Rc::new(move |event| {
            let (Ok(environment), false) = (first.environment(), has_ended.get()) else { return };
            has_ended.set(matches!(event, Event::Failed(_) | Event::Complete));
            let callbacks = latest.borrow().clone();
            let result = match event {
                Event::Next(answer) => {
                    environment.receive(document, &first.variables, &answer, &callbacks)
                }
                Event::Failed(error) | Event::Interrupted(error) => Err(error),
                Event::Complete => return callbacks.on_complete.iter().for_each(|it| it()),
            };
            match (result, &callbacks.on_error) {
                (Ok(()), _) => {}
                (Err(error), Some(on_error)) => on_error(error),
                (Err(error), None) => environment.0.records.log(&error),
            }
        });
        let connection = self.0.network.subscribe(request, Sink(Rc::downgrade(&receive)));
        Guard::new((receive, connection))
    }

    fn receive(
        &self,
        document: &'static Document,
        variables: &Value,
        answer: &Value,
        callbacks: &Callbacks,
    ) -> Result<(), RelayError> {
        let owner = self.fresh_owner(document, variables);
        let errors = self.accept(&owner, answer, callbacks.updater.as_ref(), None)?;
        let snapshot = self.snapshot(&owner);
        uncaught(errors.as_ref(), &snapshot)?;
        callbacks.on_next.as_ref().map_or(Ok(()), |on_next| on_next(&snapshot))
    }
}
