//! The component, with a transport in place of the server. These run natively and in a browser.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use hence::fetch::{Client, FetchError, Outgoing, Response};
use hence::prelude::*;
use hence_testing::{Screen, Setup, advance, by, test};

use super::Nonsense;

const DELAY: Duration = Duration::from_millis(100);

fn show(seed: u32, answer: impl Fn(&str) -> Result<Response, FetchError> + 'static) -> Screen {
    let client = Client::new().transport(move |request: Outgoing| {
        assert_eq!((request.path(), request.query("count")), ("/api/wordbot", Some("1".into())));
        let answer = answer(&request.query("set").unwrap());
        async {
            hence::sleep(DELAY).await;
            answer
        }
    });
    Setup::new().provide(Rc::new(client)).render(view! { <Nonsense seed=seed/> })
}

fn word(set: &str) -> Result<Response, FetchError> {
    let words =
        [("nouns", "owl"), ("verbs_past", "sold"), ("objects", "kite"), ("adverbs", "sadly")];
    let (_, word) = words.iter().find(|(name, _)| *name == set).unwrap();
    Ok(Response::new(200, format!(r#"{{"words":["{word}"]}}"#)))
}

fn sentences(seed: u32) -> Vec<String> {
    let screen = show(seed, word);
    let next = |_| {
        screen.get(by::text("Loading..."));
        // One delay is enough, because the words are asked for together.
        advance(DELAY);
        let sentence = screen.get(by::test_id("sentence")).text();
        screen.get(by::role("button").named("Another")).click();
        sentence
    };
    (0..60).map(next).collect()
}

#[test]
fn another_goes_through_every_shape() {
    let mut seen = sentences(1);
    seen.sort();
    seen.dedup();
    let expected = ["An", "The"].map(|first| {
        ["a", "the"]
            .map(|second| [" sadly", ""].map(|end| format!("{first} owl sold {second} kite{end}.")))
    });
    assert_eq!(seen, expected.as_flattened().as_flattened());
}

#[test]
fn a_seed_repeats_its_sentences() {
    assert_eq!(sentences(7), sentences(7));
    assert_ne!(sentences(7), sentences(8));
}

#[test]
fn one_bad_answer_is_an_error_until_the_next_try() {
    let unusable = [
        r#"{"words":[]}"#,
        r#"{"words":[" "]}"#,
        r#"{"words":"owl"}"#,
        r#"{"words":[1]}"#,
        "{}",
        "<p>",
        "",
    ];
    let failures = [Ok(Response::new(500, r#"{"words":["owl"]}"#)), Err(FetchError::Timeout)];
    for bad in unusable.map(|body| Ok(Response::new(200, body))).into_iter().chain(failures) {
        let once = Cell::new(Some(bad));
        let screen = show(1, move |set| {
            let bad = if set == "objects" { once.take() } else { None };
            bad.unwrap_or_else(|| word(set))
        });
        advance(DELAY);
        assert_eq!(screen.get(by::role("alert")).text(), "Error!");
        assert!(screen.query(by::test_id("sentence")).is_none());

        screen.get(by::role("button")).click();
        advance(DELAY);
        assert!(screen.get(by::test_id("sentence")).text().contains("owl sold"));
    }
}
