//! [`WebSocket`]: subscriptions over the `graphql-transport-ws` protocol.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use hence_fetch::FetchError;

use super::{Answer, Network, OperationRequest, Sink};
use crate::json::integer;
use crate::{FieldErrors, Guard, RelayError, Value, opaque_debug};

/// How often in a row a socket is opened again, after 1, 2, 4, 8 and 16 seconds.
const RETRIES: u32 = 5;

/// The close code for a message that breaks the protocol.
const BAD_MESSAGE: u16 = 4400;

/// An open or opening socket, which dropping closes.
pub trait Socket {
    /// Sends a text message.
    fn send(&self, message: &str);
}

/// What a socket reports, and never from within a call to it.
pub enum SocketEvent {
    /// It can send.
    Opened,
    /// A text message.
    Message(String),
    /// With a code and a reason.
    Closed(u16, String),
}

/// Opens a socket after a delay.
pub type Connector = Box<dyn Fn(Duration, Rc<dyn Fn(SocketEvent)>) -> Rc<dyn Socket>>;

/// Subscriptions over one socket, with the `graphql-transport-ws` protocol. Give it to
/// [`Http::subscriptions`](crate::Http::subscriptions).
///
/// The socket opens with the first subscription and closes after the last. If it is lost, it is
/// opened again up to five times in a row, and the subscriptions start again. It works in a
/// browser only: a server renders without running effects, and so without subscribing.
#[must_use]
pub struct WebSocket(Rc<Session>);

opaque_debug!(WebSocket);

struct Session {
    connector: Option<Connector>,
    parameters: RefCell<Option<Rc<dyn Fn() -> Value>>>,
    socket: RefCell<Option<Rc<dyn Socket>>>,
    /// Whether the server has acknowledged this socket.
    is_ready: Cell<bool>,
    failures: Cell<u32>,
    last_id: Cell<i64>,
    active: RefCell<Vec<Active>>,
}

#[derive(Clone)]
struct Active {
    id: Value,
    body: Value,
    sink: Sink,
}

/// A [`WebSocket`] on other sockets than the browser's, or on none.
pub fn web_socket(connector: Option<Connector>) -> WebSocket {
    let (parameters, socket, is_ready, failures, last_id, active) = Default::default();
    let session = Session { connector, parameters, socket, is_ready, failures, last_id, active };
    WebSocket(Rc::new(session))
}

impl WebSocket {
    /// For the endpoint at `url`, which may be relative to the page.
    pub fn new(url: &str) -> Self {
        #[cfg(target_family = "wasm")]
        return web_socket(Some(super::browser::connector(url)));
        #[cfg(not(target_family = "wasm"))]
        {
            let _unused_natively = url;
            web_socket(None)
        }
    }

    /// Gives the payload of `connection_init`, such as a token, each time a socket opens.
    pub fn parameters(self, parameters: impl Fn() -> Value + 'static) -> Self {
        self.0.parameters.replace(Some(Rc::new(parameters)));
        self
    }
}

impl Network for WebSocket {
    fn fetch(&self, _: OperationRequest) -> Answer {
        let cause = "a WebSocket carries only subscriptions: give it to Http::subscriptions";
        Box::pin(std::future::ready(Err(FetchError::Invalid(cause.into()).into())))
    }

    fn subscribe(&self, request: OperationRequest, sink: Sink) -> Guard {
        let session = &self.0;
        if session.connector.is_none() {
            sink.fail(FetchError::Invalid("a WebSocket needs a browser".into()).into());
            return Guard::new(());
        }
        session.last_id.set(session.last_id.get() + 1);
        let id = Value::from(&*integer(session.last_id.get()));
        let active = Active { id: id.clone(), body: request.body(), sink };
        session.active.borrow_mut().push(active.clone());
        if session.is_ready.get() {
            session.start(active);
        } else if session.socket.borrow().is_none() {
            session.failures.set(0);
            session.connect(Duration::ZERO);
        }
        Guard::new(Ticket(Rc::downgrade(session), id))
    }
}

struct Ticket(Weak<Session>, Value);

impl Drop for Ticket {
    fn drop(&mut self) {
        let Some(session) = self.0.upgrade() else { return };
        if session.is_ready.get() && session.sink(&self.1).is_some() {
            session.send("complete", &[("id", self.1.clone())]);
        }
        session.forget(&self.1);
    }
}

impl Session {
    fn connect(self: &Rc<Self>, delay: Duration) {
        let session = Rc::downgrade(self);
        let report = Rc::new(move |event| {
            if let Some(session) = session.upgrade() {
                session.handle(event);
            }
        });
        self.socket.replace(self.connector.as_ref().map(|connect| connect(delay, report)));
    }

    fn disconnect(&self) {
        self.is_ready.set(false);
        self.socket.take();
    }

    fn send(&self, kind: &str, rest: &[(&str, Value)]) {
        let message =
            Value::object([("type", kind.into())].into_iter().chain(rest.iter().cloned()));
        let socket = self.socket.borrow().clone();
        socket.inspect(|socket| socket.send(&message.to_json()));
    }

    fn start(&self, active: Active) {
        self.send("subscribe", &[("id", active.id), ("payload", active.body)]);
    }

    fn sink(&self, id: &Value) -> Option<Sink> {
        self.active.borrow().iter().find(|active| active.id == *id).map(|it| it.sink.clone())
    }

    fn forget(&self, id: &Value) {
        self.active.borrow_mut().retain(|active| active.id != *id);
        if self.active.borrow().is_empty() {
            self.disconnect();
        }
    }

    fn handle(self: &Rc<Self>, event: SocketEvent) {
        match event {
            SocketEvent::Opened => {
                let parameters = self.parameters.borrow().clone();
                self.send("connection_init", parameters.map(|it| ("payload", it())).as_slice());
            }
            SocketEvent::Message(text) => {
                if Value::from_json(&text).ok().and_then(|message| self.receive(&message)).is_none()
                {
                    self.close(BAD_MESSAGE, "the server broke graphql-transport-ws".into());
                }
            }
            SocketEvent::Closed(code, reason) => self.close(code, reason),
        }
    }

    /// Gives `None` for what is not a message of the protocol.
    fn receive(&self, message: &Value) -> Option<()> {
        match message.get("type")?.as_str()? {
            "connection_ack" if self.is_ready.replace(true) => {}
            "connection_ack" => {
                self.failures.set(0);
                let active = self.active.borrow().clone();
                active.into_iter().for_each(|active| self.start(active));
            }
            "ping" => self.send("pong", &[]),
            "pong" => {}
            kind @ ("next" | "error" | "complete") => {
                let (id, payload) = (message.get("id")?, message.get("payload"));
                // Messages may cross with our own `complete`.
                let Some(sink) = self.sink(id) else { return Some(()) };
                if kind == "next" {
                    sink.next(payload?.clone());
                } else if kind == "error" {
                    let errors = Some(payload?.items()).filter(|errors| !errors.is_empty())?;
                    self.forget(id);
                    sink.fail(RelayError::Server(FieldErrors::from_values(errors)));
                } else {
                    self.forget(id);
                    sink.complete();
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn close(self: &Rc<Self>, code: u16, reason: String) {
        self.disconnect();
        let failures = self.failures.replace(self.failures.get() + 1);
        // The protocol's own codes mean that asking again would not help, except a timeout.
        let is_refusal = (4400..=4500).contains(&code) && code != 4408;
        if !is_refusal && failures < RETRIES {
            return self.connect(Duration::from_secs(1 << failures));
        }
        for active in self.active.take() {
            active.sink.fail(RelayError::Closed { code, reason: reason.clone() });
        }
    }
}
