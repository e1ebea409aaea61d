//! Mutations and their optimistic updates.

use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use crate::artifact::{Decode, Document, Encode};
use crate::definition::Mutation;
use crate::flight::{Flight, Outcome};
use crate::owner::Owner;
use crate::query::{errors_of, uncaught};
use crate::store::{Layer, Payload, Records, Snapshot};
use crate::{Environment, OperationKind, Pending, RecordStore, RelayError, Value, opaque_debug};

/// Changes the store after an answer has been written, in the same transaction.
pub(crate) type Updater = Box<dyn Fn(&RecordStore, &Snapshot)>;

pub(crate) fn decoding<T: Decode>(updater: impl Fn(&RecordStore, T) + 'static) -> Updater {
    Box::new(move |store, snapshot| {
        if let Ok(data) = snapshot.decode() {
            updater(store, data);
        }
    })
}

type OptimisticUpdater = Box<dyn Fn(&RecordStore)>;

type OnDone = Box<dyn FnOnce(Result<&Snapshot, RelayError>)>;

/// A mutation with its options. The mutation's own struct converts to one that has none.
#[must_use]
pub struct Commit<M>(pub(crate) Plan, PhantomData<fn() -> M>);

opaque_debug!(Commit<M>);

pub(crate) struct Plan {
    document: &'static Document,
    variables: Value,
    optimistic_response: Option<Value>,
    optimistic_updater: Option<OptimisticUpdater>,
    updater: Option<Updater>,
    pub on_done: Vec<OnDone>,
}

impl<M: Mutation> Commit<M> {
    /// `mutation`, with no options yet.
    pub fn new(mutation: M) -> Self {
        let (document, variables) = (M::DOCUMENT, mutation.encode());
        let (optimistic_response, optimistic_updater, updater, on_done) = Default::default();
        let plan =
            Plan { document, variables, optimistic_response, optimistic_updater, updater, on_done };
        Self(plan, PhantomData)
    }

    /// The answer to show until the server's comes. Directives such as `@appendEdge` act on it.
    pub fn optimistic_response(self, data: M::Optimistic) -> Self {
        self.optimistic_json(data.encode())
    }

    /// Like [`Commit::optimistic_response`], but untyped, and it may leave fields out.
    pub fn optimistic_json(mut self, data: Value) -> Self {
        self.0.optimistic_response = Some(data);
        self
    }

    /// Changes the store until the server's answer comes, after any optimistic response.
    ///
    /// It runs again whenever a record that it used changes, so it must do nothing else.
    pub fn optimistic_updater(mut self, updater: impl Fn(&RecordStore) + 'static) -> Self {
        self.0.optimistic_updater = Some(Box::new(updater));
        self
    }

    /// Changes the store once the server's data is in it, before any reader is told.
    pub fn updater(mut self, updater: impl Fn(&RecordStore, M::Data) + 'static) -> Self {
        self.0.updater = Some(decoding(updater));
        self
    }

    /// Receives the result, even if the component that committed it is gone.
    pub fn on_done(mut self, done: impl FnOnce(Result<M::Data, RelayError>) + 'static) -> Self {
        self.0.on_done.push(Box::new(|result| done(result.and_then(Snapshot::decode))));
        self
    }
}

impl<M: Mutation> From<M> for Commit<M> {
    fn from(mutation: M) -> Self {
        Self::new(mutation)
    }
}

/// Takes its layer away when the mutation fails or is dropped.
struct Optimism(Weak<Records>, Rc<Layer>);

impl Drop for Optimism {
    fn drop(&mut self) {
        if let Some(records) = self.0.upgrade().filter(|records| records.forget_layer(&self.1)) {
            records.change(&mut || ());
        }
    }
}

impl Environment {
    /// Applies a mutation's optimistic update and sends it. Identical mutations are never merged.
    pub fn mutate<M: Mutation>(&self, commit: impl Into<Commit<M>>) -> Pending<M::Data> {
        let (owner, flight) = self.start_mutation(commit.into().0);
        Pending::new(self, owner, Some(&flight))
    }

    pub(crate) fn start_mutation(&self, plan: Plan) -> (Rc<Owner>, Rc<Flight>) {
        let Plan { optimistic_response, optimistic_updater, updater, on_done, .. } = plan;
        let owner = self.fresh_owner(plan.document, &plan.variables);
        let is_optimistic = optimistic_response.is_some() || optimistic_updater.is_some();
        let optimism = is_optimistic.then(|| {
            let owner = owner.clone();
            let layer = self.0.records.add_layer(Box::new(move |records| {
                if let Some(data) = &optimistic_response {
                    records.write(&owner, Payload { is_optimistic, ..Payload::plain(data) })?;
                }
                optimistic_updater
                    .iter()
                    .for_each(|updater| updater(&RecordStore(records.clone())));
                Ok(())
            }));
            Optimism(Rc::downgrade(&self.0.records), layer)
        });

        let (answer, held) =
            (self.0.network.fetch(owner.request(OperationKind::Mutation)), owner.clone());
        let flight = Flight::new(Box::pin(async move {
            let (answer, environment) = (answer.await, held.environment()?);
            let layer = optimism.as_ref().map(|optimism| &optimism.1);
            let outcome =
                answer.and_then(|it| environment.accept(&held, &it, updater.as_ref(), layer));
            drop(optimism);
            let snapshot = Snapshot::read(&held.pointer(), &held.document.reader);
            let result = outcome.clone().and_then(|errors| uncaught(errors.as_ref(), &snapshot));
            if let (Err(error), []) = (&result, &*on_done) {
                environment.0.records.log(error);
            }
            on_done.into_iter().for_each(|done| done(result.clone().map(|()| &snapshot)));
            outcome
        }));
        self.drive(&flight);
        (owner, flight)
    }

    /// Writes the answer of a mutation or subscription in place of `layer`, as one change.
    pub(crate) fn accept(
        &self,
        owner: &Rc<Owner>,
        answer: &Value,
        updater: Option<&Updater>,
        layer: Option<&Rc<Layer>>,
    ) -> Outcome {
        let (payload, records) = (Payload::of_answer(answer)?, &self.0.records);
        self.publish(&mut || {
            layer.map(|layer| records.forget_layer(layer));
            records.write(owner, payload)?;
            if let Some(updater) = updater {
                let snapshot = Snapshot::read(&owner.pointer(), &owner.document.reader);
                updater(&RecordStore(records.clone()), &snapshot);
            }
            Ok(())
        })?;
        Ok(errors_of(payload))
    }
}
