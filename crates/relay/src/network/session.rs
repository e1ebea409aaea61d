//! The `graphql-transport-ws` protocol, over one socket after another.
//!
//! What is tried again, and when, follows the client of the `graphql-ws` package.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use super::{Event, OperationRequest, Sink, SocketStatus};
use crate::artifact::hash;
use crate::index::WeakIndex;
use crate::json::integer;
use crate::{FieldErrors, Guard, RelayError, Value};

/// The close code for a message that breaks the protocol.
const BAD_MESSAGE: u16 = 4400;

/// The close code for a server that has stopped answering.
const SILENT: u16 = 4499;

/// The wait before a retry doubles this often.
const DOUBLINGS: u32 = 5;

/// An open or opening socket, which dropping closes.
pub trait Socket {
    /// Sends a text message.
    fn send(&self, message: &str);

    /// Reports [`SocketEvent::Alarm`] after a delay, in place of any earlier one.
    fn set_alarm(&self, _delay: Duration) {}

    /// Tells the server why it is about to be dropped.
    fn close(&self, _code: u16) {}
}

/// What a socket reports, and never from within a call to it.
pub enum SocketEvent {
    /// It can send.
    Opened,
    /// A text message.
    Message(String),
    /// With a code and a reason.
    Closed(u16, String),
    /// See [`Socket::set_alarm`].
    Alarm,
}

/// Opens a socket after a delay.
pub type Connector = Box<dyn Fn(Duration, Rc<dyn Fn(SocketEvent)>) -> Rc<dyn Socket>>;

type OnStatus = Rc<dyn Fn(SocketStatus)>;

#[derive(Default)]
pub(super) struct Session {
    pub connector: Option<Connector>,
    pub parameters: RefCell<Option<Rc<dyn Fn() -> Value>>>,
    pub on_status: RefCell<Option<OnStatus>>,
    pub retries: Cell<u32>,
    /// Zero for none.
    pub keep_alive: Cell<Duration>,
    socket: RefCell<Option<Rc<dyn Socket>>>,
    /// Whether the server has acknowledged this socket.
    is_ready: Cell<bool>,
    /// Whether the server owes an answer by the next alarm.
    is_waiting: Cell<bool>,
    /// Whether this socket stands in for another.
    is_successor: Cell<bool>,
    /// Since the last acknowledgement.
    failures: Cell<u32>,
    last_id: Cell<i64>,
    /// Oldest first, by the hash of each one's id.
    subscriptions: RefCell<WeakIndex<Subscription>>,
    /// How many of them are running.
    running: Cell<usize>,
}

/// Its guard holds it.
struct Subscription {
    session: Weak<Session>,
    id: Value,
    payload: Value,
    sink: Sink,
    state: Cell<State>,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// It is on the socket, or will be once that is acknowledged.
    Running,
    /// The session has given up, and only `reconnect` starts it again.
    Interrupted,
    Ended,
}

impl Drop for Subscription {
    fn drop(&mut self) {
        let Some(session) = self.session.upgrade() else { return };
        if self.state.get() == State::Running && session.is_ready.get() {
            session.send("complete", &[("id", self.id.clone())]);
        }
        session.set_state(self, State::Ended);
    }
}

impl Session {
    pub fn new(connector: Option<Connector>) -> Rc<Self> {
        Rc::new(Self { connector, retries: Cell::new(5), ..Self::default() })
    }

    pub fn subscribe(self: &Rc<Self>, request: &OperationRequest, sink: Sink) -> Guard {
        self.last_id.set(self.last_id.get() + 1);
        let id = integer(self.last_id.get());
        let subscription = Rc::new(Subscription {
            session: Rc::downgrade(self),
            id: id.as_str().into(),
            payload: payload(request),
            sink,
            state: Cell::new(State::Interrupted),
        });
        self.subscriptions.borrow_mut().push(hash(&id), &subscription);
        self.set_state(&subscription, State::Running);
        if self.is_ready.get() {
            self.start(&subscription);
        } else if self.socket.borrow().is_none() {
            self.failures.set(0);
            self.connect(Duration::ZERO, false);
        }
        Guard::new(subscription)
    }

    pub fn reconnect(self: &Rc<Self>) {
        self.all(State::Interrupted).iter().for_each(|it| self.set_state(it, State::Running));
        if self.running.get() > 0 {
            self.failures.set(0);
            self.connect(Duration::ZERO, true);
        }
    }

    fn all(&self, state: State) -> Vec<Rc<Subscription>> {
        self.subscriptions.borrow().iter().filter(|it| it.state.get() == state).collect()
    }

    /// The socket closes when none is left running.
    fn set_state(&self, subscription: &Subscription, state: State) {
        let [was_running, is_running] =
            [subscription.state.replace(state), state].map(|it| usize::from(it == State::Running));
        self.running.set(self.running.get() + is_running - was_running);
        if self.running.get() == 0 {
            self.disconnect();
        }
    }

    fn connect(self: &Rc<Self>, delay: Duration, is_successor: bool) {
        self.disconnect();
        self.is_successor.set(is_successor);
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

    fn socket(&self) -> Option<Rc<dyn Socket>> {
        self.socket.borrow().clone()
    }

    fn send(&self, kind: &str, rest: &[(&str, Value)]) {
        let message =
            Value::object([("type", kind.into())].into_iter().chain(rest.iter().cloned()));
        self.socket().inspect(|socket| socket.send(&message.to_json()));
    }

    fn start(&self, Subscription { id, payload, .. }: &Subscription) {
        self.send("subscribe", &[("id", id.clone()), ("payload", payload.clone())]);
    }

    fn announce(&self, status: SocketStatus) {
        let on_status = self.on_status.borrow().clone();
        on_status.inspect(|on_status| on_status(status));
    }

    fn set_alarm(&self, is_waiting: bool) {
        self.is_waiting.set(is_waiting);
        let interval = self.keep_alive.get();
        self.socket().filter(|_| !interval.is_zero()).inspect(|it| it.set_alarm(interval));
    }

    fn handle(self: &Rc<Self>, event: SocketEvent) {
        match event {
            SocketEvent::Opened => {
                self.set_alarm(true);
                let parameters = self.parameters.borrow().clone();
                let payload = parameters.map(|it| ("payload", it())).filter(|it| !it.1.is_null());
                self.send("connection_init", payload.as_slice());
            }
            SocketEvent::Message(text) => {
                self.set_alarm(false);
                if Value::from_json(&text).ok().and_then(|message| self.receive(&message)).is_none()
                {
                    self.abandon(BAD_MESSAGE, "the server broke graphql-transport-ws");
                }
            }
            SocketEvent::Closed(code, reason) => self.close(code, reason),
            SocketEvent::Alarm if self.is_waiting.get() || !self.is_ready.get() => {
                self.abandon(SILENT, "the server stopped answering");
            }
            SocketEvent::Alarm => {
                self.set_alarm(true);
                self.send("ping", &[]);
            }
        }
    }

    /// Gives `None` for what is not a message of the protocol.
    fn receive(&self, message: &Value) -> Option<()> {
        let payload = message.get("payload");
        match message.get("type")?.as_str()? {
            "connection_ack" if self.is_ready.replace(true) => {}
            "connection_ack" => {
                self.failures.set(0);
                self.all(State::Running).iter().for_each(|it| self.start(it));
                self.announce(match self.is_successor.get() {
                    true => SocketStatus::Reconnected,
                    false => SocketStatus::Connected,
                });
            }
            "ping" => self.send("pong", payload.map(|it| ("payload", it.clone())).as_slice()),
            "pong" => {}
            kind @ ("next" | "error" | "complete") if self.is_ready.get() => {
                let id = message.get("id")?;
                let is_it = |it: &Subscription| it.id == *id && it.state.get() == State::Running;
                let found = self.subscriptions.borrow_mut().find(hash(id.as_str()?), is_it);
                // Messages may cross with our own `complete`.
                let Some(subscription) = found else { return Some(()) };
                if kind == "next" {
                    subscription.sink.next(payload?.clone());
                } else if kind == "error" {
                    let errors = Some(payload?.items()).filter(|errors| !errors.is_empty())?;
                    self.set_state(&subscription, State::Ended);
                    subscription.sink.fail(RelayError::Server(FieldErrors::from_values(errors)));
                } else {
                    self.set_state(&subscription, State::Ended);
                    subscription.sink.complete();
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn abandon(self: &Rc<Self>, code: u16, reason: &str) {
        self.socket().inspect(|socket| socket.close(code));
        self.close(code, reason.into());
    }

    fn close(self: &Rc<Self>, code: u16, reason: String) {
        let failures = self.failures.replace(self.failures.get().saturating_add(1));
        if !is_fatal(code) && failures < self.retries.get() {
            self.connect(Duration::from_secs(1 << failures.min(DOUBLINGS)), true);
            return self.announce(SocketStatus::Retrying { code });
        }
        let interrupted = self.all(State::Running);
        interrupted.iter().for_each(|it| self.set_state(it, State::Interrupted));
        self.announce(SocketStatus::Closed);
        for subscription in interrupted {
            let error = RelayError::Closed { code, reason: reason.clone() };
            subscription.sink.send(Event::Interrupted(error));
        }
    }
}

/// Whether asking again would not help. After 4403, which is Forbidden, a new token may.
fn is_fatal(code: u16) -> bool {
    match code {
        // The server has gone away or is restarting, or the network has failed.
        1000 | 1001 | 1005 | 1006 | 1012..=1014 => false,
        1000..=1999 | 4004 | 4005 | 4400 | 4401 | 4406 | 4409 | 4429 | 4500 => true,
        _ => false,
    }
}

/// The protocol demands a `query` even of a persisted operation, and promises a server no other
/// key than `extensions` to find its id under.
fn payload(request: &OperationRequest) -> Value {
    let mut entries = request.body().entries().to_vec();
    if let Some(id) = request.persisted_id {
        entries.push(("query".into(), "".into()));
        entries.push(("extensions".into(), Value::object([("documentId", id.into())])));
    }
    Value::Object(entries.into())
}
