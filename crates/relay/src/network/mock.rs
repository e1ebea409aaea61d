//! [`MockNetwork`]: a network for tests.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::{Rc, Weak};
use std::task::{Poll, Waker};

use super::{Answer, Network, OperationRequest, Sink};
use crate::{Guard, RelayError, Value, opaque_debug};

type Responder = Rc<dyn Fn(&OperationRequest) -> String>;

/// A network that a test answers, when and in what order it likes. Clones share their requests.
#[derive(Clone, Default)]
pub struct MockNetwork(Rc<Script>);

opaque_debug!(MockNetwork);

#[derive(Default)]
struct Script {
    sent: RefCell<Vec<OperationRequest>>,
    waiting: RefCell<VecDeque<MockOperation>>,
    responders: RefCell<Vec<(String, Responder)>>,
}

/// One request that a [`MockNetwork`] has received.
#[derive(Debug)]
pub struct MockOperation {
    request: OperationRequest,
    /// The app holds this for as long as it listens.
    reply: Weak<Reply>,
}

#[derive(Default)]
struct Reply {
    answer: Cell<Option<Result<Value, RelayError>>>,
    waker: Cell<Option<Waker>>,
    sink: Option<Sink>,
}

impl MockNetwork {
    /// One that has received nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// From now on, answers the operation `name` at once with the JSON that `respond` gives.
    pub fn on(&self, name: &str, respond: impl Fn(&OperationRequest) -> String + 'static) -> &Self {
        self.0.responders.borrow_mut().push((name.into(), Rc::new(respond)));
        self
    }

    /// The oldest request of the operation `name` that is neither taken nor answered.
    pub fn take(&self, name: &str) -> Option<MockOperation> {
        let mut waiting = self.0.waiting.borrow_mut();
        let at = waiting.iter().position(|operation| operation.request.name == name)?;
        waiting.remove(at)
    }

    /// Every request so far, in order.
    pub fn requests(&self) -> Vec<OperationRequest> {
        self.0.sent.borrow().clone()
    }

    fn receive(&self, request: OperationRequest, sink: Option<Sink>) -> Rc<Reply> {
        let reply = Rc::new(Reply { sink, ..Reply::default() });
        self.0.sent.borrow_mut().push(request.clone());
        let responder = self.0.responders.borrow().iter().rfind(|it| it.0 == request.name).cloned();
        let operation = MockOperation { request, reply: Rc::downgrade(&reply) };
        match responder {
            Some((_, respond)) => operation.respond(&respond(&operation.request)),
            None => self.0.waiting.borrow_mut().push_back(operation),
        }
        reply
    }
}

impl Network for MockNetwork {
    fn fetch(&self, request: OperationRequest) -> Answer {
        let reply = self.receive(request, None);
        Box::pin(poll_fn(move |context| {
            reply.waker.set(Some(context.waker().clone()));
            reply.answer.take().map_or(Poll::Pending, Poll::Ready)
        }))
    }

    fn subscribe(&self, request: OperationRequest, sink: Sink) -> Guard {
        Guard::new(self.receive(request, Some(sink)))
    }
}

impl MockOperation {
    /// What was sent.
    pub fn request(&self) -> &OperationRequest {
        &self.request
    }

    /// Whether the app still listens: it has not had its answer, cancelled or unsubscribed.
    pub fn is_open(&self) -> bool {
        self.reply.strong_count() > 0
    }

    /// Gives the whole answer, such as `{"data": {...}}`. For a subscription it is one event.
    pub fn respond(&self, json: &str) {
        self.send(Value::from_json(json));
    }

    /// Fails as a network would, as with `FetchError::Timeout`.
    pub fn fail(&self, error: impl Into<RelayError>) {
        self.send(Err(error.into()));
    }

    /// Ends a subscription.
    pub fn complete(&self) {
        self.reply.upgrade().iter().flat_map(|reply| &reply.sink).for_each(Sink::complete);
    }

    fn send(&self, answer: Result<Value, RelayError>) {
        let Some(reply) = self.reply.upgrade() else { return };
        match (&reply.sink, answer) {
            (Some(sink), Ok(answer)) => sink.next(answer),
            (Some(sink), Err(error)) => sink.fail(error),
            (None, answer) => {
                reply.answer.set(Some(answer));
                reply.waker.take().into_iter().for_each(Waker::wake);
            }
        }
    }
}
