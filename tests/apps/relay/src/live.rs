//! A subscription over a `WebSocket`, for `tests/socket.test.js`.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::relay::{
    Answer, Environment, Guard, Listener, Network, OperationRequest, RelayError, Scalar, Sink,
    Value, WebSocket,
};

use crate::operations::Changed;
use crate::remote::text;

/// Sends each operation as the compiler does under the setting `persisted`.
struct Persisted(WebSocket);

impl Network for Persisted {
    fn fetch(&self, request: OperationRequest) -> Answer {
        self.0.fetch(request)
    }

    fn subscribe(&self, mut request: OperationRequest, sink: Sink) -> Guard {
        (request.text, request.persisted_id) = ("", Some("changed"));
        self.0.subscribe(request, sink)
    }
}

pub struct Live {
    socket: WebSocket,
    /// The names, statuses and endings so far.
    heard: Rc<RefCell<Vec<Value>>>,
    _held: (Guard, Environment),
}

impl Live {
    /// Subscribes at `url`. Each socket's token is one more than the last one's.
    pub fn new(options: &Value) -> Self {
        let heard = Rc::<RefCell<Vec<Value>>>::default();
        let [on_status, on_next, on_error, on_complete] = [(); 4].map(|()| {
            let heard = heard.clone();
            move |what: String| heard.borrow_mut().push(what.into())
        });
        let tokens = RefCell::new(1..);
        let mut socket = WebSocket::new(text(options, "url"))
            .parameters(move || {
                Value::object([("token", Value::Int(tokens.borrow_mut().next().unwrap()))])
            })
            .on_status(move |status| on_status(format!("{status:?}")));
        if let Some(count) = options.get("retries").and_then(u32::parse) {
            socket = socket.retries(count);
        }
        if let Some(milliseconds) = options.get("keepAlive").and_then(u32::parse) {
            socket = socket.keep_alive(Duration::from_millis(milliseconds.into()));
        }
        let environment = match options.get("isPersisted") {
            Some(_) => Environment::new(Persisted(socket.clone())),
            None => Environment::new(socket.clone()),
        };
        let listener = Listener::new(Changed { id: "1".into() })
            .on_next(move |data| on_next(data.user_changed.as_ref().unwrap().name.clone().unwrap()))
            .on_error(move |error| match error {
                RelayError::Closed { code, .. } => on_error(format!("error {code}")),
                other => on_error(format!("error {other}")),
            })
            .on_complete(move || on_complete("complete".into()));
        let guard = environment.subscribe(listener);
        Self { socket, heard, _held: (guard, environment) }
    }

    pub fn run(&self, command: &Value) -> Value {
        if text(command, "do") == "reconnect" {
            self.socket.reconnect();
        }
        Value::list(self.heard.borrow().clone())
    }
}
