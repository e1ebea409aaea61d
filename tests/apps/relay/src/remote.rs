//! The commands. `tests/original.js` gives relay-runtime the same ones.

use std::cell::RefCell;
use std::collections::BTreeMap;

use hence::prelude::*;
use hence::relay::definition::{Mutation, Query, Subscription};
use hence::relay::{
    Commit, Environment, FetchError, FetchPolicy, Guard, Http, MockNetwork, MockOperation,
    RecordStore, RelayError, RelayProvider, Scalar, Value, WebSocket, connection_id,
};
use wasm_bindgen_futures::spawn_local;

use crate::catalogue::{self, Loose, debug};
use crate::live::Live;
use crate::profile::Profile;
use crate::views::{self, Screen};

thread_local! {
    /// The watchers that were called and the components that rendered.
    static NOTICES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static LAST_ERROR: RefCell<String> = const { RefCell::new(String::new()) };
}

pub fn notice(name: &str) {
    NOTICES.with_borrow_mut(|notices| notices.push(name.into()));
}

fn report(error: &RelayError) {
    LAST_ERROR.set(error.to_string());
}

pub fn text<'a>(command: &'a Value, key: &str) -> &'a str {
    command.get(key).and_then(Value::as_str).unwrap_or_default()
}

pub struct Remote {
    environment: Environment,
    network: MockNetwork,
    requests: Vec<MockOperation>,
    guards: BTreeMap<String, Vec<Guard>>,
    screen: Screen,
    root: Option<hence::Root>,
    live: Option<Live>,
}

impl Remote {
    /// On the server at this URL, or on a mock network if it is empty.
    pub fn new(server: &str) -> Self {
        NOTICES.take();
        let network = MockNetwork::new();
        let environment = match server {
            "" => Environment::new(network.clone()),
            url => Environment::new(Http::new(url).subscriptions(WebSocket::new(url))),
        };
        let (requests, guards, screen, root, live) = Default::default();
        let environment = environment.release_buffer(0).logger(report);
        Self { environment, network, requests, guards, screen, root, live }
    }

    pub fn run(&mut self, command: &Value) -> Value {
        for request in &self.network.requests()[self.requests.len()..] {
            self.requests.extend(self.network.take(request.name));
        }
        let request =
            || &self.requests[command.get("index").and_then(u32::parse).unwrap() as usize];
        match text(command, "do") {
            "requests" => return Value::List(self.requests.iter().map(describe).collect()),
            "respond" => request().respond(text(command, "body")),
            "fail" => request().fail(FetchError::Timeout),
            "notices" => {
                let mut notices = NOTICES.take();
                notices.sort();
                return Value::List(notices.iter().map(String::serialize).collect());
            }
            "lastError" => return LAST_ERROR.with_borrow(String::serialize),
            "release" => drop(self.guards.remove(text(command, "name"))),
            "collect" => self.environment.collect(),
            "update" => self.environment.update(|store| edit(store, command.get("edits").unwrap())),
            "connectionId" => {
                return connection_id(text(command, "parent"), text(command, "key"), &[])
                    .serialize();
            }
            "listen" => self.live = Some(Live::new(command)),
            "heard" | "reconnect" => return self.live.as_ref().unwrap().run(command),
            "mount" => self.show(views::fragment_of(&self.environment, command, &self.screen)),
            "profile" => self.show(view! { <Profile/> }),
            "shown" | "hasMore" | "page" | "refetch" => return self.screen.run(command),
            _ => return catalogue::run(self, command),
        }
        Value::Null
    }

    fn show(&mut self, content: Element) {
        self.unmount();
        let page = view! {
            <RelayProvider environment=self.environment.clone()>
                <Suspense fallback="Loading...">{content}</Suspense>
            </RelayProvider>
        };
        self.root = Some(hence::mount("#root", page).unwrap());
    }

    fn unmount(&mut self) {
        if let Some(root) = self.root.take() {
            root.unmount();
        }
    }

    fn keep(&mut self, command: &Value, guard: Guard) {
        self.guards.entry(text(command, "name").into()).or_default().push(guard);
    }

    pub fn query<Q: Query>(&mut self, command: &Value) -> Value {
        let (environment, query) = (&self.environment, Loose::<Q>::new(command));
        match text(command, "do") {
            "has" => return environment.has(&query).serialize(),
            "read" if !environment.has(&query) => return "missing".into(),
            "read" => return environment.read(&query).map_or("thrown".into(), |data| debug(&data)),
            "retain" => self.keep(command, environment.retain(&query)),
            "watch" => self.keep(command, environment.watch(&query, |_| notice(Q::DOCUMENT.name))),
            "fetch" => {
                let policy = match text(command, "policy") {
                    "store-or-network" => FetchPolicy::StoreOrNetwork,
                    _ => FetchPolicy::NetworkOnly,
                };
                let pending = environment.fetch(query, policy);
                spawn_local(async { pending.await.err().iter().for_each(report) });
            }
            other => panic!("there is no command {other}"),
        }
        Value::Null
    }

    pub fn mutate<M: Mutation>(&mut self, command: &Value) -> Value {
        let mut commit = Commit::new(Loose::<M>::new(command));
        if let Some(data) = command.get("optimisticResponse") {
            commit = commit.optimistic_json(data.clone());
        }
        if let Some(edits) = command.get("optimisticEdits").cloned() {
            commit = commit.optimistic_updater(move |store| edit(store, &edits));
        }
        if let Some(edits) = command.get("edits").cloned() {
            commit = commit.updater(move |store, _| edit(store, &edits));
        }
        drop(self.environment.mutate(commit));
        Value::Null
    }

    pub fn subscribe<S: Subscription>(&mut self, command: &Value) -> Value {
        self.keep(command, self.environment.subscribe(Loose::<S>::new(command)));
        Value::Null
    }
}

impl Drop for Remote {
    fn drop(&mut self) {
        self.unmount();
    }
}

fn describe(operation: &MockOperation) -> Value {
    let request = operation.request();
    let variables = request.variables.clone();
    Value::object([
        ("name", request.name.into()),
        ("text", request.text.into()),
        ("variables", variables),
    ])
}

/// Applies edits of the form `[action, id, field, value]`.
fn edit(store: &RecordStore, edits: &Value) {
    for edit in edits.items() {
        let part = |index| edit.items().get(index).cloned().unwrap_or_default();
        let word = |index| String::parse(&part(index)).unwrap_or_default();
        let find = |id: &Value| store.get(id.as_str().unwrap()).unwrap();
        let (record, value) = (|| find(&part(1)), part(3));
        let field = &*word(2);
        let operands = || (record().get::<i32>(field).unwrap(), i32::parse(&value).unwrap());
        match &*word(0) {
            "set" => _ = record().set(field, value.clone()),
            "add" => _ = record().set(field, operands().0 + operands().1),
            "multiply" => _ = record().set(field, operands().0 * operands().1),
            "link" => _ = record().set(field, find(&value)),
            "links" => _ = record().set(field, Vec::from_iter(value.items().iter().map(find))),
            "create" => _ = store.create(&word(1), field),
            "delete" => store.delete(&word(1)),
            other => panic!("there is no edit {other}"),
        }
    }
}
