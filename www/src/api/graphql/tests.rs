use std::{env, fs};

use async_graphql::Response;
use futures_util::{FutureExt, StreamExt};
use serde_json::{Value, json};

use super::{Schema, limits, schema};

fn run(schema: &Schema, operation: &str) -> Response {
    schema.execute(operation).now_or_never().expect("nothing to wait for")
}

#[track_caller]
fn data(response: Response) -> Value {
    assert_eq!(response.errors, []);
    response.data.into_json().unwrap()
}

#[track_caller]
fn refusal(schema: &Schema, operation: &str) -> String {
    run(schema, operation).errors.first().expect("an error").message.clone()
}

fn comment(text: &str) -> String {
    format!(r#"mutation {{ addComment(story: "story-3", text: "{text}") {{ story {{ id }} }} }}"#)
}

#[test]
fn the_example_has_this_schema() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/newsfeed/schema.graphql");
    if env::var_os("UPDATE_SCHEMA").is_some() {
        fs::write(path, schema().sdl()).unwrap();
    }
    let saved = fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert_eq!(saved, schema().sdl(), "to update it: UPDATE_SCHEMA=1 cargo test -p www --lib");
}

#[test]
fn pages_follow_a_cursor_within_a_category() {
    let page = r#"{ stories(category: FOOD, first: 2, after: "story-2") {
        edges { cursor } pageInfo { hasNextPage endCursor } } }"#;
    assert_eq!(
        data(run(&schema(), page))["stories"],
        json!({
            "edges": [{ "cursor": "story-6" }, { "cursor": "story-9" }],
            "pageInfo": { "hasNextPage": false, "endCursor": "story-9" },
        })
    );
    assert_eq!(
        refusal(&schema(), &page.replace("-2", "-1")),
        r#"This list has no cursor "story-1"."#
    );
}

#[test]
fn liking_twice_counts_once() {
    let schema = schema();
    let counts = [true, true, false, false].map(|liked| {
        let like = format!(
            r#"mutation {{ likeStory(input: {{story: "story-1", liked: {liked}}}) {{ likeCount }} }}"#
        );
        data(run(&schema, &like))["likeStory"]["likeCount"].clone()
    });
    assert_eq!(counts, [42, 42, 41, 41]);
}

#[test]
fn operations_past_a_limit_are_refused() {
    let schema = schema();
    let page = "{ stories(first: 21) { edges { cursor } } }";
    assert_eq!(refusal(&schema, page), "A page can have at most 20 items.");

    let (open, close) = ("ofType {".repeat(limits::DEPTH), "}".repeat(limits::DEPTH));
    let deep = format!(r#"{{ __type(name: "Story") {{ {open} name {close} }} }}"#);
    assert_eq!(refusal(&schema, &deep), "Query is nested too deep.");

    let fields: String = (0..30).map(|alias| format!("a{alias}: cursor ")).collect();
    let comments = format!("comments(first: 20) {{ edges {{ {fields} }} }}");
    let wide = format!("{{ stories(first: 20) {{ edges {{ node {{ {comments} }} }} }} }}");
    assert_eq!(refusal(&schema, &wide), "Query is too complex.");
}

#[test]
fn comments_past_a_limit_are_refused() {
    let schema = schema();
    let longest = "é".repeat(limits::COMMENT_LENGTH);
    assert_eq!(refusal(&schema, &comment("  ")), "A comment needs some text.");
    assert_eq!(
        refusal(&schema, &comment(&format!("{longest}!"))),
        "A comment can have at most 280 characters."
    );
    for _ in 0..limits::COMMENTS {
        data(run(&schema, &comment(&longest)));
    }
    assert_eq!(refusal(&schema, &comment("One more")), "A story can have at most 100 comments.");
}

#[test]
fn readers_are_counted_while_they_subscribe_up_to_the_limit() {
    let schema = schema();
    let join = || {
        let mut stream = schema.execute_stream("subscription { audience { readers } }");
        (stream.next().now_or_never().flatten().expect("a first answer"), stream)
    };
    let mut streams = Vec::new();
    for readers in 1..=limits::SUBSCRIPTIONS {
        let (first, stream) = join();
        assert_eq!(data(first)["audience"]["readers"], readers);
        streams.push(stream);
    }
    assert_eq!(join().0.errors[0].message, "At most 256 subscriptions can be open at once.");
    streams.truncate(1);
    let next = streams[0].next().now_or_never().flatten().expect("a change");
    assert_eq!(data(next)["audience"]["readers"], 1);
}
