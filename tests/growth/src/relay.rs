//! Workloads for the GraphQL store.

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{MockNetwork, Value, connection_id};
use wasm_bindgen_futures::{JsFuture, spawn_local};

use crate::Timed;

mod schema {
    hence::relay::schema! { server = {
        type Query { story(id: ID!): Story top: [Story!]! feed(first: Int, after: String): Feed }
        type Mutation { like(id: ID!): Story }
        type Story { id: ID! likes: Int! }
        type Feed { edges: [Edge!]! pageInfo: PageInfo! }
        type Edge { cursor: String! node: Story! }
        type PageInfo { hasNextPage: Boolean! endCursor: String }
    } }
}

graphql! {
    query StoryQuery($id: ID!) { story(id: $id) { likes } }
    query TopQuery { top { id ...Likes } }
    query FeedQuery($after: String) {
        feed(first: 10, after: $after) @connection(key: "Growth_feed") { edges { node { ...Likes } } }
    }
    fragment Likes on Story { likes }
    mutation Like($id: ID!) { like(id: $id) { likes } }
}

const ROWS: &str = "GraphQL: rows with a query each, answered one by one";
const PAGES: &str = "GraphQL: writing all pages of a connection";
const LAST_PAGES: &str = "GraphQL: ten more pages of a watched connection";
const ONE_FIELD: &str = "GraphQL: 1,000 writes of one field among fragments";
const RELEASES: &str = "GraphQL: queries released beside a large one";
const OPTIMISTIC: &str = "GraphQL: optimistic updates pending together";
const DELETES: &str = "GraphQL: deleting the items of a list one by one";
const EDGES: &str = "GraphQL: adding and removing edges in one updater";

pub const WORKLOADS: &[(&str, usize)] = &[
    (ROWS, 200),
    (PAGES, 100),
    (LAST_PAGES, 50),
    (ONE_FIELD, 10_000),
    (RELEASES, 1_000),
    (OPTIMISTIC, 500),
    (DELETES, 2_000),
    (EDGES, 2_000),
];

pub fn prepare(name: &str, size: usize) -> Option<Timed> {
    let network = MockNetwork::new();
    let environment = Environment::new(network.clone());
    Some(match name {
        ROWS => rows(environment, network, size),
        PAGES => Box::new(move || {
            (0..size).for_each(|number| write_page(&environment, number));
            keep(environment);
        }),
        LAST_PAGES => {
            (0..size).for_each(|number| write_page(&environment, number));
            keep(environment.watch(&FeedQuery::default(), |data| assert!(data.is_ok())));
            environment.collect();
            keep(environment.clone());
            Box::new(move || (size..size + 10).for_each(|number| write_page(&environment, number)))
        }
        ONE_FIELD => {
            keep(environment.watch(&TopQuery, drop));
            watch_stories(&environment, size);
            Box::new(move || (1..=1_000).for_each(|likes| set_likes(&environment, likes)))
        }
        RELEASES => {
            watch_stories(&environment, size);
            Box::new(move || (size..size * 2).for_each(|id| write_story(&environment, id)))
        }
        OPTIMISTIC => optimistic(environment, network, size),
        DELETES => {
            write_top(&environment, size);
            show(&environment, view! { <Count/> });
            let delete = move |id: usize| environment.update(|store| store.delete(&id.to_string()));
            Box::new(move || (0..size).for_each(delete))
        }
        EDGES => edges(environment, size),
        _ => return None,
    })
}

/// Keeps something until the page closes, so that dropping it is not timed.
fn keep<T>(held: T) {
    std::mem::forget(held);
}

fn json(text: &str) -> Value {
    Value::from_json(text).unwrap()
}

fn story(id: usize, likes: i32) -> String {
    format!(r#"{{"id": "{id}", "likes": {likes}}}"#)
}

fn write_story(environment: &Environment, id: usize) {
    let data = json(&format!(r#"{{"story": {}}}"#, story(id, 0)));
    environment.write(&StoryQuery { id: id.to_string() }, &data).unwrap();
}

fn write_top(environment: &Environment, size: usize) {
    let stories: Vec<_> = (0..size).map(|id| story(id, 0)).collect();
    environment.write(&TopQuery, &json(&format!(r#"{{"top": [{}]}}"#, stories.join(",")))).unwrap();
}

/// Ten stories. The last cursor is the page's number.
fn write_page(environment: &Environment, number: usize) {
    let edge = |at| format!(r#"{{"cursor": "{number}", "node": {}}}"#, story(number * 10 + at, 0));
    let edges = Vec::from_iter((0..10).map(edge)).join(",");
    let info = format!(r#"{{"hasNextPage": true, "endCursor": "{number}"}}"#);
    let data = json(&format!(r#"{{"feed": {{"edges": [{edges}], "pageInfo": {info}}}}}"#));
    let after = number.checked_sub(1).map_or(Maybe::Absent, |last| last.to_string().into());
    environment.write(&FeedQuery { after }, &data).unwrap();
}

fn watch_stories(environment: &Environment, size: usize) {
    write_top(environment, size);
    for story in &environment.read(&TopQuery).unwrap().top {
        keep(environment.watch_fragment(&story.likes, |data| assert!(data.is_ok())));
    }
    keep(environment.clone());
}

fn set_likes(environment: &Environment, likes: i32) {
    environment.update(|store| _ = store.get("0").unwrap().set(schema::story::LIKES, likes));
}

fn show(environment: &Environment, content: Element) {
    let page = view! { <RelayProvider environment=environment.clone()>{content}</RelayProvider> };
    keep(hence::mount("#root", page).unwrap());
}

/// Answers each request in a turn of its own.
fn answer_one_by_one(network: MockNetwork, name: &'static str, field: &'static str, size: usize) {
    spawn_local(async move {
        for id in 0..size {
            let answer = format!(r#"{{"data": {{"{field}": {}}}}}"#, story(id, 2));
            network.take(name).unwrap().respond(&answer);
            for _ in 0..4 {
                JsFuture::from(js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL))
                    .await
                    .unwrap();
            }
        }
    });
}

#[component]
fn Row(id: usize) -> hence::Result {
    let data = use_query(StoryQuery { id: id.to_string() })?;
    Ok(view! { <p>{data.story.as_ref().map(|story| story.likes)}</p> })
}

#[component]
fn Count() -> hence::Result {
    Ok(use_query(TopQuery)?.top.len().into())
}

fn rows(environment: Environment, network: MockNetwork, size: usize) -> Timed {
    let row = |id| view! { <Suspense key=id fallback="?"><Row id=id/></Suspense> };
    show(&environment, view! { <div hidden>{(0..size).map(row)}</div> });
    Box::new(move || answer_one_by_one(network, "StoryQuery", "story", size))
}

fn optimistic(environment: Environment, network: MockNetwork, size: usize) -> Timed {
    watch_stories(&environment, size);
    Box::new(move || {
        for id in 0..size {
            let guess = json(&format!(r#"{{"like": {}}}"#, story(id, 1)));
            drop(
                environment.mutate(Commit::new(Like { id: id.to_string() }).optimistic_json(guess)),
            );
        }
        answer_one_by_one(network, "Like", "like", size);
    })
}

fn edges(environment: Environment, size: usize) -> Timed {
    write_page(&environment, 0);
    watch_stories(&environment, size);
    Box::new(move || {
        environment.update(|store| {
            let feed =
                store.get(&connection_id(hence::relay::ROOT_ID, "Growth_feed", &[])).unwrap();
            (0..size).for_each(|id| feed.append_node(&store.get(&id.to_string()).unwrap(), "Edge"));
            (0..size).for_each(|id| feed.remove_node(&id.to_string()));
        });
    })
}
