//! HTTP, and the `graphql-transport-ws` protocol on a scripted socket.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hence::fetch::{Client, Response};
use hence::relay::__private::{Socket, SocketEvent, web_socket};
use hence::relay::prelude::*;
use hence::relay::{Guard, Value};
use hence_testing::block_on;

use crate::support::*;

fn over_http(status: u16, body: &'static [u8]) -> Result<i32, RelayError> {
    let client = Client::new().transport(move |request| async move {
        assert_eq!((&*request.method, request.path()), ("POST", "/graphql"));
        assert_eq!(request.header("authorization"), Some("Bearer token"));
        let sent = json(std::str::from_utf8(request.body.as_ref().unwrap()).unwrap());
        assert_eq!(sent.get("operationName"), Some(&"StoryQuery".into()));
        assert_eq!(sent.get("variables"), Some(&json(r#"{"id": "\"1"}"#)));
        assert!(sent.get("query").unwrap().as_str().unwrap().starts_with("query StoryQuery"));
        Ok(Response::new(status, body))
    });
    let http =
        Http::new("/graphql").prepare(move |request| request.bearer("token").client(&client));
    let data = block_on(Environment::new(http).fetch(story_query("\"1"), FetchPolicy::default()))?;
    Ok(data.story.as_ref().unwrap().likes)
}

#[test]
fn http_answers_become_data_or_typed_errors() {
    const REFUSAL: &[u8] = br#"{"errors": [{"message": "No"}]}"#;
    assert_eq!(
        over_http(200, br#"{"data": {"story": {"id": 1, "title": "", "likes": 2}}}"#),
        Ok(2)
    );
    assert!(matches!(over_http(400, REFUSAL), Err(RelayError::Server(_))));
    assert!(
        matches!(over_http(401, REFUSAL), Err(RelayError::Fetch(it)) if it.status() == Some(401))
    );
    assert!(
        matches!(over_http(400, b"Bad"), Err(RelayError::Fetch(it)) if it.status() == Some(400))
    );
    assert!(matches!(over_http(200, b"\xff"), Err(RelayError::Malformed { .. })));
    assert!(matches!(over_http(204, b""), Err(RelayError::Malformed { .. })));
}

graphql! { subscription Commented { commented { text } } }

struct Scripted {
    sent: RefCell<Vec<Value>>,
    report: Rc<dyn Fn(SocketEvent)>,
}

impl Socket for Scripted {
    fn send(&self, message: &str) {
        self.sent.borrow_mut().push(json(message));
    }
}

struct Server {
    environment: Environment,
    socket: Rc<RefCell<Weak<Scripted>>>,
    delays: Log<u64>,
    heard: Log<String>,
}

impl Server {
    fn new() -> Self {
        let (socket, delays) = (Rc::new(RefCell::new(Weak::new())), Log::new());
        let (latest, log) = (socket.clone(), delays.writer());
        let network = web_socket(Some(Box::new(move |delay, report| {
            let socket = Rc::new(Scripted { sent: RefCell::default(), report });
            log(delay.as_secs());
            latest.replace(Rc::downgrade(&socket));
            socket
        })));
        let http = Http::new("/").subscriptions(network.parameters(|| json(r#"{"token": "t"}"#)));
        Self { environment: Environment::new(http), socket, delays, heard: Log::new() }
    }

    fn subscribe(&self) -> Guard {
        let [next, error, complete] = [(); 3].map(|()| self.heard.writer());
        let listener = Listener::new(Commented)
            .on_next(move |data| next(data.commented.as_ref().unwrap().text.clone()))
            .on_error(move |it| error(it.to_string()))
            .on_complete(move || complete("complete".into()));
        self.environment.subscribe(listener)
    }

    fn socket(&self) -> Option<Rc<Scripted>> {
        self.socket.borrow().upgrade()
    }

    fn report(&self, event: SocketEvent) {
        (self.socket().unwrap().report)(event);
    }

    fn say(&self, message: &str) {
        self.report(SocketEvent::Message(message.into()));
    }

    fn accept(&self) {
        self.report(SocketEvent::Opened);
        self.say(r#"{"type": "connection_ack"}"#);
    }

    /// The type and id of each message since the last call.
    fn received(&self) -> Vec<String> {
        let part = |message: &Value, key| {
            message.get(key).and_then(Value::as_str).unwrap_or("").to_owned()
        };
        self.socket()
            .unwrap()
            .sent
            .take()
            .iter()
            .map(|it| part(it, "type") + &part(it, "id"))
            .collect()
    }
}

#[test]
fn subscriptions_share_one_socket_that_closes_after_the_last() {
    let server = Server::new();
    let (first, _second) = (server.subscribe(), server.subscribe());
    server.report(SocketEvent::Opened);
    let init = json(r#"{"type": "connection_init", "payload": {"token": "t"}}"#);
    assert_eq!(server.socket().unwrap().sent.take(), [init]);
    server.say(r#"{"type": "ping"}"#);
    server.say(r#"{"type": "connection_ack"}"#);
    let _third = server.subscribe();
    let event = r#"{"type": "next", "id": "1", "payload": {"data": {"commented": {"id": "c", "text": "Hi"}}}}"#;
    server.say(event);
    drop(first);
    server.say(event);
    server.say(r#"{"type": "error", "id": "2", "payload": [{"message": "No"}]}"#);
    assert_eq!(server.received(), ["pong", "subscribe1", "subscribe2", "subscribe3", "complete1"]);
    server.say(r#"{"type": "complete", "id": "3"}"#);
    assert_eq!(server.heard.take(), ["Hi", "No", "complete"]);
    assert!(server.socket().is_none());
    assert_eq!(server.delays.take(), [0]);
}

#[test]
fn a_lost_socket_is_opened_again_five_times() {
    let server = Server::new();
    let _guard = server.subscribe();
    server.accept();
    server.report(SocketEvent::Closed(1006, String::new()));
    server.accept();
    assert_eq!(server.received(), ["connection_init", "subscribe1"]);
    assert!(server.heard.take().is_empty());
    (0..6).for_each(|_| server.report(SocketEvent::Closed(1006, String::new())));
    assert_eq!(server.delays.take(), [0, 1, 1, 2, 4, 8, 16]);
    assert_eq!(server.heard.take(), ["the socket closed with code 1006"]);
}

#[test]
fn a_refusal_or_a_broken_message_ends_every_subscription() {
    let server = Server::new();
    let _guard = server.subscribe();
    server.report(SocketEvent::Closed(4403, "Forbidden".into()));
    assert_eq!(server.heard.take(), ["the socket closed with code 4403: Forbidden"]);
    for message in ["", "{}", r#"{"type": "ka"}"#, r#"{"type": "next"}"#] {
        let _guard = server.subscribe();
        server.accept();
        server.say(message);
        assert!(server.heard.take()[0].contains("4400"));
        assert!(server.socket().is_none());
    }
}
