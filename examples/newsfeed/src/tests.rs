//! The components, on a mock network.

use hence::prelude::*;
use hence::relay::{Environment, FetchError, MockNetwork, MockOperation, Scalar};
use hence_testing::{Node, Screen, by, render, settle, test};
use serde_json::{Value, json};

use crate::Newsfeed;
use crate::date::Date;

fn page(nodes: &[Value], has_more: bool) -> Value {
    let edges: Vec<_> =
        nodes.iter().map(|node| json!({ "cursor": node["id"], "node": node })).collect();
    let end = nodes.last().map(|node| &node["id"]);
    json!({ "edges": edges, "pageInfo": {
        "hasNextPage": has_more, "endCursor": end, "hasPreviousPage": false, "startCursor": null,
    } })
}

fn comment(text: &str) -> Value {
    json!({ "id": text, "author": "Bo", "text": text })
}

fn story(title: &str) -> Value {
    json!({
        "id": title, "title": title, "summary": "A summary.", "category": "FOOD", "wordCount": 700,
        "published": "2026-03-04", "likeCount": 4, "viewerHasLiked": false, "commentCount": 2,
        "poster": { "__typename": "Person", "id": "ada", "name": "Ada Byron" },
        "comments": page(&[comment("Second")], true),
    })
}

struct App {
    screen: Screen,
    network: MockNetwork,
}

impl App {
    fn loading() -> Self {
        let network = MockNetwork::new();
        let screen = render(view! { <Newsfeed environment=Environment::new(network.clone())/> });
        Self { screen, network }
    }

    fn showing(story: Value) -> Self {
        let app = Self::loading();
        app.show(story);
        app
    }

    fn show(&self, story: Value) {
        let audience = json!({ "id": "audience", "readers": 0 });
        self.answer(
            "FrontPageQuery",
            json!({ "audience": audience, "stories": page(&[story], true) }),
        );
    }

    #[track_caller]
    fn request(&self, name: &str) -> MockOperation {
        settle();
        self.network.take(name).expect("a request")
    }

    /// Gives the request's variables.
    #[track_caller]
    fn answer(&self, name: &str, data: Value) -> Value {
        let request = self.request(name);
        request.respond(&json!({ "data": data }).to_string());
        serde_json::from_str(&request.request().variables.to_json()).unwrap()
    }

    fn button(&self, name: &'static str) -> Node {
        self.screen.get(by::role("button").named(by::containing(name)))
    }

    fn texts(&self, role: &'static str) -> Vec<String> {
        self.screen.query_all(by::role(role)).iter().map(Node::text).collect()
    }

    fn like(&self) -> (String, bool) {
        let button = self.button("Like");
        (button.text(), button.attribute("aria-pressed").unwrap() == "true")
    }
}

#[test]
fn shows_a_story_with_its_date_and_reading_time() {
    let app = App::showing(story("Bread"));
    let text = app.screen.get(by::role("article").named("Bread")).text();
    assert!(text.contains("4 March 2026 · 3 min read"), "{text}");
}

#[test]
fn shows_a_category_that_it_does_not_know() {
    let mut story = story("Bread");
    story["category"] = "SPORT".into();
    assert!(App::showing(story).screen.query(by::text("SPORT")).is_some());
}

#[test]
fn refuses_what_is_not_a_date() {
    for text in ["2026-13-01", "2026-00-10", "2026-03", "2026-03-04T10:00", "soon"] {
        assert_eq!(Date::parse(&text.into()), None, "{text}");
    }
}

#[test]
fn tries_again_after_the_first_request_fails() {
    let app = App::loading();
    assert_eq!(app.texts("status"), ["Loading..."]);
    app.request("FrontPageQuery").fail(FetchError::Timeout);
    app.button("Try again").click();
    app.show(story("Bread"));
    assert_eq!(app.texts("heading"), ["Bread"]);
}

#[test]
fn loads_more_after_a_page_has_failed() {
    let app = App::showing(story("Bread"));
    app.button("Load more").click();
    app.request("FeedStoriesQuery").fail(FetchError::Timeout);
    assert_eq!(app.texts("alert"), ["The stories did not load. The server could not be reached."]);

    app.button("Load more").click();
    let sent = app.answer("FeedStoriesQuery", json!({ "stories": page(&[story("Soup")], false) }));
    assert_eq!(sent["cursor"], "Bread");
    assert_eq!(app.texts("heading"), ["Bread", "Soup"]);
    assert!(app.texts("alert").is_empty());
    assert!(app.screen.query(by::text("Load more")).is_none());
}

#[test]
fn keeps_the_old_stories_while_a_category_loads() {
    let app = App::showing(story("Bread"));
    app.button("Travel").click();
    assert_eq!(app.texts("heading"), ["Bread"]);
    assert_eq!(app.button("Travel").attribute("aria-pressed").unwrap(), "true");
    let sent = app.answer("FeedStoriesQuery", json!({ "stories": page(&[story("Rome")], false) }));
    assert_eq!(sent["category"], "TRAVEL");
    assert_eq!(app.texts("heading"), ["Rome"]);
}

#[test]
fn a_like_shows_at_once_and_is_undone_if_it_fails() {
    let app = App::showing(story("Bread"));
    app.button("Like").click();
    assert_eq!(app.like(), ("Like 5".into(), true));
    app.request("Like").respond(r#"{"data": null, "errors": [{"message": "Not today."}]}"#);
    assert_eq!(app.like(), ("Like 4".into(), false));
    assert_eq!(app.texts("alert"), ["That was not saved. Not today."]);

    app.button("Like").click();
    app.answer(
        "Like",
        json!({ "likeStory": { "id": "Bread", "likeCount": 9, "viewerHasLiked": true } }),
    );
    assert_eq!(app.like(), ("Like 9".into(), true));
    assert!(app.texts("alert").is_empty());
}

#[test]
fn a_comment_that_is_refused_stays_in_its_field() {
    let app = App::showing(story("Bread"));
    app.button("Comments").click();
    let field = app.screen.get(by::label("Your comment"));
    field.type_text("Third\n");
    app.request("AddComment").fail(FetchError::Timeout);
    assert_eq!((field.value(), app.texts("alert").len()), ("Third".into(), 1));

    field.type_text("\n\n");
    let edge = json!({ "cursor": "Third", "node": comment("Third") });
    let story = json!({ "id": "Bread", "commentCount": 3 });
    app.answer("AddComment", json!({ "addComment": { "story": story, "edge": edge } }));
    assert!(app.network.take("AddComment").is_none(), "the second Enter sent it again");
    assert_eq!(app.texts("listitem"), ["Bo Third", "Bo Second"]);
    assert_eq!((field.value(), app.button("Comments").text()), ("".into(), "Comments 3".into()));
}

#[test]
fn the_hovercard_loads_once() {
    let app = App::showing(story("Bread"));
    app.button("Ada").focus();
    app.answer("HovercardQuery", json!({ "node": {
        "__typename": "Person", "id": "ada", "occupation": "Baker", "town": "Ely", "joined": "2020-01-02",
    } }));
    app.button("Ada").blur();
    assert!(app.texts("tooltip").is_empty());
    app.button("Ada").click();
    assert!(app.texts("tooltip")[0].starts_with("Baker in Ely"));
    assert!(app.network.take("HovercardQuery").is_none());
}

#[test]
fn the_count_is_live_until_its_subscription_fails() {
    let app = App::showing(story("Bread"));
    let subscription = app.request("AudienceChanges");
    subscription.respond(r#"{"data": {"audience": {"id": "audience", "readers": 7}}}"#);
    assert!(app.screen.text().contains("7 reading now"));
    subscription.fail(FetchError::Timeout);
    assert!(app.screen.text().contains("Not live"));
}
