//! How operations reach a server.

#[cfg(target_family = "wasm")]
mod browser;
mod http;
mod mock;
mod session;
mod socket;

use std::pin::Pin;
use std::rc::Weak;

use hence_fetch::FetchError;

pub(crate) use http::HTTP_STATUS;
pub use http::Http;
pub use mock::{MockNetwork, MockOperation};
pub use session::{Connector, Socket, SocketEvent};
pub use socket::{SocketStatus, WebSocket, web_socket};

use crate::{Guard, RelayError, Value};

/// The future of a server's whole answer: an object with `data`, `errors` or both.
pub type Answer = Pin<Box<dyn Future<Output = Result<Value, RelayError>>>>;

/// Carries operations to a server. Implement it to add retries, batching or another transport.
///
/// A function from an [`OperationRequest`] to a future of the answer is one.
pub trait Network: 'static {
    /// Sends a query or mutation. Dropping the future should abort it.
    fn fetch(&self, request: OperationRequest) -> Answer;

    /// Starts a subscription, which ends when the guard is dropped. By default it fails.
    fn subscribe(&self, _request: OperationRequest, sink: Sink) -> Guard {
        sink.fail(FetchError::Invalid("this network has no subscriptions".into()).into());
        Guard::new(())
    }
}

impl<S, F> Network for S
where
    S: Fn(OperationRequest) -> F + 'static,
    F: Future<Output = Result<Value, RelayError>> + 'static,
{
    fn fetch(&self, request: OperationRequest) -> Answer {
        Box::pin(self(request))
    }
}

/// What an operation does. Only a query is safe to send twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OperationKind {
    /// It reads.
    Query,
    /// It writes.
    Mutation,
    /// It gives events.
    Subscription,
}

/// An operation on its way to a server.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OperationRequest {
    /// Whether it is a query, a mutation or a subscription.
    pub kind: OperationKind,
    /// The operation's name.
    pub name: &'static str,
    /// The operation with its fragments. It is empty if it is persisted.
    pub text: &'static str,
    /// What the server knows a persisted operation by.
    pub persisted_id: Option<&'static str>,
    /// An object.
    pub variables: Value,
}

impl OperationRequest {
    /// The usual body: `query` or `documentId`, `operationName` and `variables`.
    pub fn body(&self) -> Value {
        let document = match self.persisted_id {
            Some(id) => ("documentId", id.into()),
            None => ("query", self.text.into()),
        };
        let variables = ("variables", self.variables.clone());
        Value::object([document, ("operationName", self.name.into()), variables])
    }
}

pub(crate) enum Event {
    Next(Value),
    Failed(RelayError),
    /// An error after which the network may start the subscription again.
    Interrupted(RelayError),
    Complete,
}

/// Where a [`Network`] puts a subscription's events. After its end they are ignored.
#[derive(Clone, Debug)]
pub struct Sink(pub(crate) Weak<dyn Fn(Event)>);

impl Sink {
    /// One answer: an object with `data`, `errors` or both.
    pub fn next(&self, answer: Value) {
        self.send(Event::Next(answer));
    }

    /// Ends it with an error.
    pub fn fail(&self, error: RelayError) {
        self.send(Event::Failed(error));
    }

    /// Ends it, because the server has no more.
    pub fn complete(&self) {
        self.send(Event::Complete);
    }

    fn send(&self, event: Event) {
        if let Some(receive) = self.0.upgrade() {
            receive(event);
        }
    }
}
