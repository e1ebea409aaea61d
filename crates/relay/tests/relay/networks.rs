//! HTTP, and the `graphql-transport-ws` protocol on a scripted socket.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hence::fetch::{Client, Response};
use hence::relay::__private::{Socket, SocketEvent, web_socket};
use hence::relay::prelude::*;
use hence::relay::{Guard, Value, WebSocket};
use hence_testing::block_on;

use crate::support::*;

fn over_http(status: u16, body: &'static [u8]) -> Result<i32, RelayError> {
    over_http_as("application/json", status, body)
}

fn over_http_as(
    media_type: &'static str,
    status: u16,
    body: &'static [u8],
) -> Result<i32, RelayError> {
    let client = Client::new().transport(move |request| async move {
        assert_eq!((&*request.method, request.path()), ("POST", "/graphql"));
        assert_eq!(request.header("authorization"), Some("Bearer token"));
        let sent = json(std::str::from_utf8(request.body.as_ref().unwrap()).unwrap());
        assert_eq!(sent.get("operationName"), Some(&"StoryQuery".into()));
        assert_eq!(sent.get("variables"), Some(&json(r#"{"id": "\"1"}"#)));
        assert!(sent.get("query").unwrap().as_str().unwrap().starts_with("query StoryQuery"));
        Ok(Response::new(status, body).with_header("Content-Type", media_type))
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

#[test]
fn the_graphql_media_type_is_an_answer_whatever_the_status() {
    const MEDIA_TYPE: &str = "Application/GraphQL-Response+JSON ; charset=utf-8";
    for status in [400, 401, 403, 404, 405, 429, 500, 503] {
        let answer = |body| over_http_as(MEDIA_TYPE, status, body);
        let refusal = answer(br#"{"data": null, "errors": [{"message": "No"}]}"#).unwrap_err();
        assert_eq!((&*refusal.server_errors()[0].message, refusal.status()), ("No", Some(status)));
        let partial = answer(br#"{"data": {"story": null}, "errors": [{"message": "No"}]}"#);
        assert!(matches!(partial, Err(RelayError::Partial(_))));
        for body in [&b"<html>"[..], b"{}", br#"{"errors": []}"#, br#"{"data": null}"#] {
            let error = answer(body).unwrap_err();
            assert!(matches!(error, RelayError::Fetch(_)) && error.status() == Some(status));
        }
    }
    let marked = "\u{feff}{\"errors\": [{\"message\": \"No\"}]}".as_bytes();
    let error = over_http_as(MEDIA_TYPE, 200, marked).unwrap_err();
    assert_eq!((error.server_errors().len(), error.status()), (1, None));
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
    network: WebSocket,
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
        let http =
            Http::new("/").subscriptions(network.clone().parameters(|| json(r#"{"token": "t"}"#)));
        Self { environment: Environment::new(http), network, socket, delays, heard: Log::new() }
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
fn the_wait_stops_doubling() {
    let server = Server::new();
    let (_network, _guard) = (server.network.clone().retries(u32::MAX), server.subscribe());
    (0..70).for_each(|_| server.report(SocketEvent::Closed(1006, String::new())));
    let delays = server.delays.take();
    assert_eq!((&delays[..8], delays[70]), (&[0, 1, 2, 4, 8, 16, 32, 32][..], 32));
}

#[test]
fn only_reconnecting_starts_again_what_the_socket_gave_up() {
    let server = Server::new();
    let [_kept, dropped, _completed] = [(); 3].map(|()| server.subscribe());
    server.accept();
    server.say(r#"{"type": "complete", "id": "3"}"#);
    server.report(SocketEvent::Closed(1011, String::new()));
    assert_eq!(server.heard.take().len(), 3);
    let _later = server.subscribe();
    server.accept();
    drop(dropped);
    assert_eq!(server.received(), ["connection_init", "subscribe4"]);
    server.network.reconnect();
    server.accept();
    assert_eq!(server.received(), ["connection_init", "subscribe1", "subscribe4"]);
}

#[cfg(debug_assertions)]
#[test]
fn an_event_costs_nothing_for_other_subscriptions() {
    let steps = [100, 1000].map(|size| {
        let server = Server::new();
        let _guards: Vec<_> = (0..size).map(|_| server.subscribe()).collect();
        server.accept();
        hence::relay::__private::take_steps();
        (1..=size).for_each(|id| server.say(&format!(r#"{{"type": "complete", "id": "{id}"}}"#)));
        hence::relay::__private::take_steps()
    });
    assert!(steps[0] > 0 && steps[1] <= steps[0] * 15, "{steps:?}");
}

#[test]
fn a_refusal_or_a_broken_message_ends_every_subscription() {
    let server = Server::new();
    let _guard = server.subscribe();
    server.report(SocketEvent::Closed(4401, "Unauthorized".into()));
    assert_eq!(server.heard.take(), ["the socket closed with code 4401: Unauthorized"]);
    for message in ["", "{}", r#"{"type": "ka"}"#, r#"{"type": "next"}"#] {
        let _guard = server.subscribe();
        server.accept();
        server.say(message);
        assert!(server.heard.take()[0].contains("4400"));
        assert!(server.socket().is_none());
    }
}
