//! Answers that are wrong, wholly or in part.

use hence::relay::FetchError;
use hence::relay::prelude::*;
use hence_testing::block_on;

use crate::support::*;

graphql! {
    query WideQuery {
        top { id title likes score tags extra author { name address { city } } }
        search { ... on Person { name } ... on Group { title } }
        stories(first: 1) @connection(key: "Wide_stories") { edges { node { title } } }
    }
}
graphql! { query AuthorQuery { story(id: "1") { title author { name } } } }
graphql! { query CaughtQuery { story(id: "1") { title author @catch { name } } } }
graphql! { query CaughtListQuery { drafts @catch { title } } }

const WIDE: &str = r#"{"data": {
    "top": [{"id": "1", "title": "New", "likes": 5, "score": 1, "tags": ["a"], "extra": {"k": [1]},
             "author": {"id": "p", "name": "Ada", "address": {"city": "Oslo"}}}],
    "search": [{"__typename": "Group", "title": "G"}, null, {"__typename": "Robot"}],
    "stories": {"edges": [{"cursor": "c", "node": {"id": "2", "title": "Two", "__typename": "Story"}}],
                "pageInfo": {"hasNextPage": false, "endCursor": "c"}}}}"#;

fn fetch_wide(app: &App, answer: &str) -> Result<(), RelayError> {
    let pending = app.environment.fetch(WideQuery, FetchPolicy::NetworkOnly);
    app.network.take("WideQuery").unwrap().respond(answer);
    block_on(pending).map(drop)
}

#[test]
fn a_malformed_answer_names_its_fault_and_changes_nothing() {
    let app = App::with_story();
    let changes = Log::new();
    let _watch = app.environment.watch(&story_query("1"), changes.writer());
    let before = app.dump();
    for (good, bad, message) in [
        (r#""likes": 5"#, r#""likes": "5""#, "top.0.likes: expected a 32-bit integer"),
        (r#""likes": 5"#, r#""likes": 2147483648"#, "top.0.likes: expected a 32-bit integer"),
        (r#""likes": 5"#, r#""likes": null"#, "top.0.likes: it is null"),
        (r#""likes": 5,"#, "", "top.0.likes: it is absent"),
        (r#"["a"]"#, r#"["a", 1]"#, "top.0.tags.1: expected a string"),
        (r#"["a"]"#, r#""a""#, "top.0.tags: expected a list"),
        (r#"{"city": "Oslo"}"#, "[]", "top.0.author.address: expected an object"),
        (r#""id": "p""#, r#""id": "1""#, "the id \"1\" belongs to another type"),
        (r#""id": "p""#, r#""id": "client:root""#, "belongs to another type"),
        (r#""__typename": "Robot""#, "", "search.2.__typename: expected a string"),
        (r#""hasNextPage": false"#, r#""hasNextPage": 0"#, "hasNextPage: expected a boolean"),
        (WIDE, "<html>", "it is not JSON, at byte 0"),
        (WIDE, "[]", "no data and no errors"),
        (WIDE, r#"{"data": 3}"#, "expected an object"),
    ] {
        let error = fetch_wide(&app, &WIDE.replace(good, bad)).unwrap_err();
        assert!(matches!(error, RelayError::Malformed { .. }), "{error:?}");
        assert!(error.to_string().contains(message), "{error}");
        assert_eq!(app.dump(), before);
    }
    assert_eq!(changes.take(), []);
    assert_eq!(fetch_wide(&app, WIDE), Ok(()));
    assert_eq!((app.likes(), changes.take().len()), (5, 1));
}

#[test]
fn any_answer_is_taken_whole_or_not_at_all() {
    fn damage(value: &mut serde_json::Value, random: &mut fastrand::Rng) {
        let mut parts: Vec<_> = match value {
            serde_json::Value::Array(items) => items.iter_mut().collect(),
            serde_json::Value::Object(entries) => entries.values_mut().collect(),
            _ => Vec::new(),
        };
        if !parts.is_empty() && random.u8(..6) > 0 {
            let at = random.usize(..parts.len());
            return damage(parts[at], random);
        }
        let junk =
            ["null", "1", "1.5", "true", r#""1""#, r#""Person""#, "[]", "[null]", "[[{}]]", "{}"];
        *value = serde_json::from_str(random.choice(junk).unwrap()).unwrap();
    }

    let (app, mut random, mut taken) = (App::with_story(), fastrand::Rng::with_seed(1), 0);
    let errors = r#"[{"message": "m", "path": ["top", 0, "score"]}, {"path": ["search", -1]}]"#;
    for _ in 0..2000 {
        let mut answer: serde_json::Value = serde_json::from_str(WIDE).unwrap();
        answer["errors"] = serde_json::from_str(errors).unwrap();
        damage(&mut answer, &mut random);
        let before = app.dump();
        match fetch_wide(&app, &answer.to_string()) {
            Ok(()) | Err(RelayError::Partial(_)) => {
                taken += 1;
                assert!(app.environment.has(&WideQuery), "{answer}");
                app.environment.read(&WideQuery).unwrap();
            }
            Err(_) => assert_eq!(app.dump(), before, "{answer}"),
        }
    }
    assert!((200..1800).contains(&taken), "{taken}");
}

#[test]
fn failures_without_data_are_typed() {
    let app = App::with_story();
    let before = app.dump();
    let answer =
        r#"{"data": null, "errors": [{"message": "No", "extensions": {"code": "DENIED"}}]}"#;
    let error = fetch_wide(&app, answer).unwrap_err();
    assert!(matches!(error, RelayError::Server(_)));
    assert_eq!(error.server_errors()[0].extensions.get("code"), Some(&"DENIED".into()));

    let pending = app.environment.fetch(WideQuery, FetchPolicy::default());
    app.network.take("WideQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(block_on(pending), Err(RelayError::Fetch(FetchError::Timeout)));
    assert_eq!(app.dump(), before);
}

const PARTIAL: &str = r#"{"data": {"story": {"id": "1", "title": "One", "author": {"id": "p", "name": null}}},
    "errors": [{"message": "Hidden", "path": ["story", "author", "name"]}]}"#;

#[test]
fn partial_data_is_written_and_its_errors_are_returned() {
    let app = App::new();
    app.network.on("AuthorQuery", |_| PARTIAL.into());
    let error = block_on(app.environment.fetch(AuthorQuery, FetchPolicy::default())).unwrap_err();
    assert!(matches!(&error, RelayError::Partial(errors) if errors[0].message == "Hidden"));
    assert_eq!(app.environment.read(&AuthorQuery).unwrap().story.as_ref().unwrap().title, "One");
}

#[test]
fn catch_takes_the_errors_under_it_until_the_field_is_written_again() {
    let app = App::new();
    app.network.on("CaughtQuery", |_| PARTIAL.into());
    let data = block_on(app.environment.fetch(CaughtQuery, FetchPolicy::default())).unwrap();
    assert_eq!(data.story.as_ref().unwrap().author.as_ref().unwrap_err().to_string(), "Hidden");

    let mended = r#"{"story": {"id": "1", "title": "One", "author": {"id": "p", "name": null}}}"#;
    app.environment.write(&AuthorQuery, &json(mended)).unwrap();
    assert!(app.environment.read(&CaughtQuery).unwrap().story.as_ref().unwrap().author.is_ok());
}

#[test]
fn an_error_that_nulled_a_list_item_belongs_to_the_list() {
    let app = App::new();
    app.network.on("CaughtListQuery", |_| {
        r#"{"data": {"drafts": [{"id": "1", "title": "One"}, null]},
            "errors": [{"message": "Lost", "path": ["drafts", 1, "title"]}]}"#
            .into()
    });
    let data = block_on(app.environment.fetch(CaughtListQuery, FetchPolicy::default())).unwrap();
    assert_eq!(data.drafts.as_ref().unwrap_err().to_string(), "Lost");
}
