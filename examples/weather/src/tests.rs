//! The component, with a transport in place of the service. These run natively and in a browser.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::fetch::{Client, Outgoing, Response};
use hence::prelude::*;
use hence_testing::{Screen, Setup, advance, by, test};

use super::Weather;
use crate::state::PAUSE;

const PARIS: &str = r#"{"results": [
    {"name": "Paris", "latitude": 48.85, "longitude": 2.35, "admin1": "", "country": "France"},
    {"name": "Paris", "latitude": 33.66, "longitude": -95.56, "admin1": "Texas", "country": "United States"}
]}"#;

const FORECAST: &str = r#"{
    "current": {"temperature_2m": -3.6, "weather_code": 73, "wind_speed_10m": null},
    "daily": {"time": ["2026-01-05", "2026-01-06"], "weather_code": [3, 42],
        "temperature_2m_max": [1.2, null], "temperature_2m_min": [-5, -6.5],
        "precipitation_probability_max": [40]}
}"#;

/// The page, and the requests that it has made, each of which waits for the test to answer it.
struct Page {
    screen: Screen,
    requests: Rc<RefCell<Vec<Outgoing>>>,
    answers: Rc<RefCell<Vec<Option<Response>>>>,
}

const TICK: Duration = Duration::from_millis(50);

impl Page {
    fn open() -> Self {
        let requests = Rc::new(RefCell::new(Vec::new()));
        let answers = Rc::new(RefCell::new(Vec::<Option<Response>>::new()));
        let (sent, given) = (requests.clone(), answers.clone());
        let client = Client::new().transport(move |request| {
            let (index, given) = (sent.borrow().len(), given.clone());
            sent.borrow_mut().push(request);
            given.borrow_mut().push(None);
            async move {
                loop {
                    hence::sleep(TICK).await;
                    if let Some(answer) = given.borrow_mut()[index].take() {
                        return Ok(answer);
                    }
                }
            }
        });
        let screen = Setup::new().provide(Rc::new(client)).render(view! { <Weather/> });
        Self { screen, requests, answers }
    }

    fn searching(name: &str) -> Self {
        let page = Self::open();
        page.screen.get(by::label("City")).type_text(name);
        page.press("Search");
        page
    }

    fn press(&self, name: &str) {
        self.screen.get(by::role("button").named(name)).click();
    }

    fn answer(&self, index: usize, status: u16, body: &str) {
        self.answers.borrow_mut()[index] = Some(Response::new(status, body));
        advance(TICK);
    }

    /// What each request was about: a name or a latitude.
    fn asked(&self) -> Vec<String> {
        let subject = |request: &Outgoing| request.query("name").or(request.query("latitude"));
        self.requests.borrow().iter().filter_map(subject).collect()
    }

    fn alert(&self) -> String {
        self.screen.get(by::role("alert")).children()[0].text()
    }
}

#[test]
fn shows_the_best_match_with_dashes_for_what_is_missing() {
    let page = Page::searching(" Paris ");
    page.screen.get(by::text("Loading..."));
    page.answer(0, 200, PARIS);
    page.answer(1, 200, FORECAST);
    assert_eq!(page.asked(), ["Paris", "48.85"]);
    assert_eq!(page.screen.get(by::test_id("temperature")).text(), "−4°C");
    let days: Vec<_> =
        page.screen.get_all(by::role("listitem")).iter().map(|day| day.text()).collect();
    assert_eq!(
        days,
        [
            "Today: Overcast, high 1°, low −5°, chance of precipitation 40%",
            "Tue: Unknown conditions, high –, low −7°, chance of precipitation –",
        ]
    );
}

#[test]
fn typing_searches_once_after_a_pause() {
    let page = Page::open();
    for letter in ["O", "s", "l", "o"] {
        page.screen.get(by::label("City")).type_text(letter);
        advance(PAUSE - TICK);
    }
    assert!(page.asked().is_empty());
    advance(TICK);
    page.answer(0, 200, r#"{"generationtime_ms": 0.4}"#);
    assert_eq!(page.asked(), ["Oslo"]);
    page.screen.get(by::text("No place matches “Oslo”."));
}

#[test]
fn a_slow_old_forecast_never_replaces_a_newer_one() {
    let page = Page::searching("Paris");
    page.answer(0, 200, PARIS);
    page.press("Paris, Texas, United States");
    page.answer(2, 200, FORECAST);
    page.answer(1, 200, FORECAST);
    assert_eq!(page.asked(), ["Paris", "48.85", "33.66"]);
    page.screen.get(by::text("Texas, United States"));
}

#[test]
fn retry_repeats_only_the_step_that_failed() {
    let page = Page::searching("Paris");
    page.answer(0, 502, "<h1>Bad gateway</h1>");
    assert_eq!(page.alert(), "The weather service failed with HTTP 502.");
    page.press("Retry");
    assert!(page.screen.focused().is_some_and(|node| node.has_class("result")));
    page.answer(1, 200, PARIS);
    page.answer(2, 429, r#"{"error": true, "reason": "Too many requests."}"#);
    assert_eq!(page.alert(), "The weather service says: Too many requests.");
    page.press("Retry");
    page.answer(3, 200, FORECAST);
    assert_eq!(page.asked(), ["Paris", "Paris", "48.85", "48.85"]);
    page.screen.get(by::role("heading").named("Paris"));
}

#[test]
fn a_malformed_answer_and_silence_are_explained() {
    let page = Page::searching("Paris");
    page.answer(0, 200, &PARIS.replace("33.66", "null"));
    assert!(page.alert().contains("results[1].latitude: expected f64, found null"));
    page.press("Retry");
    advance(Duration::from_secs(10));
    assert_eq!(page.alert(), "The weather service took too long to answer.");
}
