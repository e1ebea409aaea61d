//! Loading queries.

use std::fmt;
use std::marker::PhantomData;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

use crate::artifact::Decode;
use crate::definition::Query;
use crate::flight::{Flight, Outcome, Wait};
use crate::owner::Owner;
use crate::store::{Payload, Snapshot};
use crate::{Environment, FieldErrors, OperationKind, RelayError, opaque_debug};

/// When a query uses the store, and when the network.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FetchPolicy {
    /// The store if it has all of the data, or else the network.
    #[default]
    StoreOrNetwork,
    /// The store at once if it has all of the data, and the network in any case.
    StoreAndNetwork,
    /// Waits for the network, whatever the store has.
    NetworkOnly,
    /// Never the network. A nullable field that the store lacks is `None`.
    StoreOnly,
}

/// A query that has been asked for under some policy.
pub(crate) struct Load {
    pub owner: Rc<Owner>,
    pub flight: Option<Rc<Flight>>,
    /// Whether there is nothing to show until the flight has ended.
    pub is_blocking: bool,
}

impl Load {
    pub fn is_in_flight(&self) -> bool {
        self.flight.as_ref().is_some_and(|flight| flight.is_pending())
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        self.flight.as_ref()?.outcome.get()
    }

    /// What went wrong with the request, even if there is data.
    pub fn error(&self) -> Option<RelayError> {
        self.outcome()?.clone().map_or_else(Some, |errors| errors.map(RelayError::Partial))
    }
}

impl Environment {
    /// Gives a query's data, from the store or the network as `policy` says.
    ///
    /// With [`FetchPolicy::StoreAndNetwork`] the store's data comes at once, if it is all there.
    pub fn fetch<Q: Query>(&self, query: Q, policy: FetchPolicy) -> Pending<Q::Data> {
        let load = self.load(self.owner(Q::DOCUMENT, &query.encode()), policy);
        if let Some(flight) = load.flight.as_ref().filter(|_| !load.is_blocking) {
            self.drive(flight);
        }
        Pending::new(self, load.owner, load.flight.filter(|_| load.is_blocking).as_ref())
    }

    /// Starts a query now, for [`use_preloaded_query`](crate::use_preloaded_query) to show later.
    pub fn preload<Q: Query>(&self, query: Q, policy: FetchPolicy) -> Preloaded<Q> {
        let load = self.load(self.owner(Q::DOCUMENT, &query.encode()), policy);
        load.flight.iter().for_each(|flight| self.drive(flight));
        Preloaded(load.into(), PhantomData)
    }

    pub(crate) fn load(&self, owner: Rc<Owner>, policy: FetchPolicy) -> Load {
        let is_local = owner.document.text.is_empty() && owner.document.id.is_empty();
        let (is_sent, is_blocking) = match policy {
            _ if is_local => (false, false),
            FetchPolicy::StoreOnly => (false, false),
            FetchPolicy::NetworkOnly => (true, true),
            _ if !self.has_data(&owner) => (true, true),
            _ => (policy == FetchPolicy::StoreAndNetwork, false),
        };
        if !is_blocking {
            owner.is_worth_keeping.set(true);
        }
        Load { flight: is_sent.then(|| self.send(&owner, true)), owner, is_blocking }
    }

    /// Sends a query, or joins the same one in flight.
    pub(crate) fn send(&self, owner: &Rc<Owner>, is_worth_keeping: bool) -> Rc<Flight> {
        if let Some(flight) = owner.flight.borrow().upgrade().filter(|flight| flight.is_pending()) {
            return flight;
        }
        let (answer, held) =
            (self.0.network.fetch(owner.request(OperationKind::Query)), owner.clone());
        let flight = Flight::new(Box::pin(async move {
            let answer = answer.await?;
            let (payload, environment) = (Payload::of_answer(&answer)?, held.environment()?);
            environment.publish(&mut || environment.0.records.write(&held, payload))?;
            held.is_worth_keeping.set(held.is_worth_keeping.get() || is_worth_keeping);
            Ok(errors_of(payload))
        }));
        owner.flight.replace(Rc::downgrade(&flight));
        flight
    }
}

pub(crate) fn errors_of(payload: Payload<'_>) -> Option<FieldErrors> {
    (!payload.errors.is_empty()).then(|| FieldErrors::from_values(payload.errors))
}

/// An answer's errors are the caller's to handle, unless `@catch` put them all in the data.
pub(crate) fn uncaught(
    errors: Option<&FieldErrors>,
    snapshot: &Snapshot,
) -> Result<(), RelayError> {
    let is_caught =
        |(at, error)| snapshot.caught.get(at) == Some(error) || snapshot.caught.contains(error);
    match errors {
        Some(errors) if !errors.iter().enumerate().all(is_caught) => {
            Err(RelayError::Partial(errors.clone()))
        }
        _ => Ok(()),
    }
}

/// The future of [`Environment::fetch`] and [`Environment::mutate`].
///
/// Dropping it cancels a query that nothing else waits for. A mutation goes on, in a browser or
/// under a mounted [`RelayProvider`](crate::RelayProvider).
pub struct Pending<T> {
    environment: Environment,
    owner: Rc<Owner>,
    wait: Option<Wait>,
    data: PhantomData<fn() -> T>,
}

opaque_debug!(Pending<T>);

impl<T> Pending<T> {
    pub(crate) fn new(
        environment: &Environment,
        owner: Rc<Owner>,
        flight: Option<&Rc<Flight>>,
    ) -> Self {
        Self {
            environment: environment.clone(),
            owner,
            wait: flight.map(Flight::wait),
            data: PhantomData,
        }
    }
}

impl<T: Decode> Future for Pending<T> {
    type Output = Result<T, RelayError>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        let errors = match &mut self.wait {
            Some(wait) => std::task::ready!(Pin::new(wait).poll(context))?,
            None => None,
        };
        let snapshot = self.environment.snapshot(&self.owner);
        Poll::Ready(uncaught(errors.as_ref(), &snapshot).and_then(|()| snapshot.decode()))
    }
}

/// A query that has been started. Its data is kept for as long as this or a clone exists.
pub struct Preloaded<Q>(pub(crate) Rc<Load>, PhantomData<fn() -> Q>);

impl<Q> Clone for Preloaded<Q> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<Q> PartialEq for Preloaded<Q> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<Q> fmt::Debug for Preloaded<Q> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Preloaded").field(&self.0.owner.document.name).finish()
    }
}
