//! The app on a history in memory and a pretend server. These run natively, and in a browser when
//! built for wasm.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use hence::fetch::{Client, Outgoing, Response};
use hence::prelude::*;
use hence::router::History;
use hence_testing::{Screen, Setup, by, settle, test};

use crate::Admin;

const MILL: &str = r#"{"id":7,"name":"Mill","plan":"Team","servers":1}"#;
const FORGE: &str = r#"{"id":8,"name":"Forge","plan":"Team","servers":0}"#;
const SERVER: &str = r#"{"name":"web-1","region":"Oslo","memory_gb":4,"status":"stopped"}"#;

#[derive(Default)]
struct Server {
    is_down: Cell<bool>,
    is_revoked: Cell<bool>,
}

impl Server {
    fn answer(&self, request: &Outgoing) -> Response {
        let is_known = request.header("authorization") == Some("Bearer good");
        match request.path().trim_start_matches("/api/admin") {
            _ if self.is_down.get() => Response::new(503, ""),
            "/login" if request.body.as_deref() == Some(b"username=demo&password=hence") => {
                self.is_revoked.set(false);
                Response::new(200, r#"{"token":"good"}"#)
            }
            _ if !is_known || self.is_revoked.get() => Response::new(401, ""),
            "/logout" => {
                self.is_revoked.set(true);
                Response::new(204, "")
            }
            "/clients" => Response::new(200, format!("[{MILL},{FORGE}]")),
            "/clients/7/servers" => {
                Response::new(200, format!(r#"{{"client":{MILL},"servers":[{SERVER}]}}"#))
            }
            _ => Response::new(404, ""),
        }
    }
}

struct App {
    screen: Screen,
    history: History,
    server: Rc<Server>,
    saved: Rc<RefCell<Option<String>>>,
}

impl App {
    fn open(url: &str, token: Option<&str>) -> Self {
        let (history, server) = (History::memory(url), Rc::new(Server::default()));
        let saved = Rc::new(RefCell::new(token.map(String::from)));
        let (remote, storage, saved_token) = (server.clone(), saved.clone(), saved.take());
        let client = Client::new().transport(move |it| std::future::ready(Ok(remote.answer(&it))));
        let screen = Setup::new().provide(Rc::new(client)).render(view! {
            <Provider value=history.clone()>
                <Admin {saved_token} on_token=move |token| *storage.borrow_mut() = token/>
            </Provider>
        });
        Self { screen, history, server, saved }
    }

    fn log_in(&self, password: &str) {
        self.screen.get(by::label("Username")).fill("demo");
        self.screen.get(by::label("Password")).fill(password);
        self.screen.get(by::role("button").named("Log in")).click();
    }

    #[track_caller]
    fn expect(&self, url: &str, heading: &str) {
        settle();
        assert_eq!(self.history.url().to_string(), url);
        assert_eq!(self.screen.get(by::role("heading")).text(), heading);
    }
}

#[test]
fn a_deep_link_goes_by_way_of_the_login() {
    let app = App::open("/admin/clients/7/servers", None);
    app.expect("/admin/login?next=/clients/7/servers", "Log in");
    app.log_in("hence");
    app.expect("/admin/clients/7/servers", "Mill");
    assert!(app.screen.get(by::role("heading")).is_focused());
    assert!(app.screen.query(by::role("cell").named("Stopped")).is_some());
    assert_eq!(app.saved.borrow().as_deref(), Some("good"));
}

#[test]
fn a_failed_login_says_why_and_keeps_what_was_typed() {
    let app = App::open("/admin/login", None);
    app.log_in("wrong");
    assert_eq!(app.screen.get(by::role("alert")).text(), "The username or password is wrong.");
    assert_eq!(app.screen.get(by::label("Username")).value(), "demo");
    app.server.is_down.set(true);
    app.log_in("hence");
    assert!(app.screen.get(by::role("alert")).text().contains("503"));
}

#[test]
fn a_401_logs_out_and_the_next_login_goes_on() {
    let app = App::open("/admin/", Some("good"));
    app.server.is_revoked.set(true);
    app.screen.get(by::role("link").named("Mill")).click();
    app.expect("/admin/login?next=/clients/7/servers", "Log in");
    assert!(app.screen.get(by::role("status")).text().contains("session has ended"));
    assert_eq!(*app.saved.borrow(), None);
    app.log_in("hence");
    app.expect("/admin/clients/7/servers", "Mill");
}

#[test]
fn logging_out_revokes_the_token_and_guards_the_way_back() {
    let app = App::open("/admin/clients/7/servers", Some("good"));
    app.screen.get(by::role("button").named("Log out")).click();
    app.expect("/admin/login", "Log in");
    assert!(app.server.is_revoked.get());
    app.history.back();
    app.expect("/admin/login?next=/clients/7/servers", "Log in");
}

#[test]
fn the_search_is_in_the_url() {
    let app = App::open("/admin/", Some("good"));
    app.screen.get(by::label("Search clients")).type_text("mi l");
    assert_eq!(app.screen.get_all(by::role("listitem")).len(), 1);
    app.screen.get(by::role("link").named("Mill")).click();
    app.history.back();
    app.expect("/admin?q=mi%20l", "Clients");
    assert_eq!(app.screen.get(by::label("Search clients")).value(), "mi l");
}

#[test]
fn a_failed_load_can_be_retried() {
    let app = App::open("/admin/", Some("good"));
    app.server.is_down.set(true);
    app.screen.get(by::role("link").named("Mill")).click();
    assert!(app.screen.get(by::role("alert")).text().contains("503"));
    app.server.is_down.set(false);
    app.screen.get(by::role("button").named("Retry")).click();
    app.expect("/admin/clients/7/servers", "Mill");
}

#[test]
fn unknown_pages_and_clients_are_not_found() {
    let app = App::open("/admin/clients/seven/servers", Some("good"));
    app.expect("/admin/clients/seven/servers", "Page not found");
    app.history.push("/admin/clients/9/servers");
    app.expect("/admin/clients/9/servers", "Client not found");
}
