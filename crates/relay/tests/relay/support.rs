//! What several files of tests share.

use std::cell::RefCell;
use std::rc::Rc;

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{MockNetwork, Value};
use hence_testing::{Screen, Setup};

graphql! { query StoryQuery($id: ID!) { story(id: $id) { id title likes } } }

pub fn story_query(id: &str) -> StoryQuery {
    StoryQuery { id: id.into() }
}

pub fn story(id: &str, title: &str, likes: i32) -> String {
    format!(r#"{{"story": {{"id": "{id}", "title": "{title}", "likes": {likes}}}}}"#)
}

pub fn json(text: &str) -> Value {
    Value::from_json(text).unwrap()
}

#[derive(Clone)]
pub struct Log<T>(Rc<RefCell<Vec<T>>>);

impl<T> Log<T> {
    pub fn new() -> Self {
        Self(Rc::default())
    }

    pub fn writer(&self) -> impl Fn(T) + use<T> {
        let entries = self.0.clone();
        move |entry| entries.borrow_mut().push(entry)
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }
}

pub struct App {
    pub environment: Environment,
    pub network: MockNetwork,
    pub logged: Log<RelayError>,
}

impl App {
    pub fn new() -> Self {
        let (network, logged) = (MockNetwork::new(), Log::new());
        let log = logged.writer();
        let environment = Environment::new(network.clone()).logger(move |error| log(error.clone()));
        Self { environment, network, logged }
    }

    /// One whose store has the story "1", titled "One", with no likes.
    pub fn with_story() -> Self {
        let app = Self::new();
        app.environment.write(&story_query("1"), &json(&story("1", "One", 0))).unwrap();
        app
    }

    pub fn likes(&self) -> i32 {
        self.environment.read(&story_query("1")).unwrap().story.as_ref().unwrap().likes
    }

    pub fn answer(&self, name: &str, data: &str) {
        self.network.take(name).expect(name).respond(&format!(r#"{{"data": {data}}}"#));
    }

    pub fn setup(&self) -> Setup {
        let environment = self.environment.clone();
        Setup::new().wrap(move |inner| {
            view! {
                <RelayProvider environment=environment.clone()>
                    <ErrorBoundary fallback=|caught: Caught| caught.to_string().into()>
                        <Suspense fallback="Loading">{inner}</Suspense>
                    </ErrorBoundary>
                </RelayProvider>
            }
        })
    }

    pub fn render(&self, element: Element) -> Screen {
        self.setup().render(element)
    }

    /// The store, in a form that does not depend on the table's order.
    pub fn dump(&self) -> Vec<String> {
        let store = self.environment.export();
        let records = store.entries().iter().map(|(id, it)| format!("{id} {}", it.to_json()));
        let mut records: Vec<_> = records.collect();
        records.sort();
        records
    }
}
