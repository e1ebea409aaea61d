//! A server hands its store to the browser.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::Waker;

use hence::host::{Changes, Host, Root, Severity};
use hence::prelude::*;
use hence::relay::MockNetwork;
use hence::relay::prelude::*;
use hence::ssr::Renderer;
use hence_testing::block_on;

use crate::support::*;

thread_local! {
    static SHOWN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn show(text: String) -> Element {
    SHOWN.with_borrow_mut(|shown| shown.push(text.clone()));
    view! { <p>{text}</p> }
}

#[component]
fn Suspending() -> hence::Result {
    let data = use_query_with(story_query("1"), FetchPolicy::NetworkOnly)?;
    Ok(show(data.story.as_ref().unwrap().title.clone()))
}

#[component]
fn Polite() -> Element {
    let state = use_query_state(story_query("1"), FetchPolicy::default());
    show(format!("data: {}", state.data.is_some()))
}

fn page(network: MockNetwork, is_polite: bool) -> Element {
    view! {
        <RelayProvider environment=Environment::new(network)>
            <Suspense fallback="Loading"><Suspending/></Suspense>
            {is_polite.then(|| view! { <Polite/> })}
        </RelayProvider>
    }
}

/// Stands in for the browser: these tests look at what components render, not at a document.
struct Blind;

impl Host for Blind {
    fn apply(&self, _: &Changes) {}
    fn invoke(&self, _: u32, _: u32, _: &str) {}
    fn after_paint(&self) {}
    fn wake_at(&self, _: Option<f64>) {}
    fn close(&self) {}

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn now(&self) -> f64 {
        0.0
    }

    fn report(&self, _: Severity, message: &str) {
        panic!("{message}");
    }
}

/// The server's HTML, what the browser first shows, and how many requests the browser sends.
fn render_and_hydrate(is_polite: bool) -> (String, Vec<String>, usize) {
    let renderer = Renderer::new(move || {
        let network = MockNetwork::new();
        network.on("StoryQuery", |_| format!(r#"{{"data": {}}}"#, story("1", "</script>", 0)));
        page(network, is_polite)
    });
    let html = block_on(renderer.render()).unwrap().html;
    let carried = html.split_once("data-hence>").unwrap().1.split_once("</script>").unwrap().0;
    let texts = json(carried).items()[1].clone();
    let look_up = move |key: &str| {
        let pair = texts.items().iter().find(|pair| pair.items()[0] == key.into())?;
        pair.items()[1].as_str().map(String::from)
    };

    let (root, network) = (Root::new(Rc::new(Blind), 0), MockNetwork::new());
    root.hydrate(page(network.clone(), is_polite), String::new(), look_up);
    root.unmount();
    (html, SHOWN.take(), network.requests().len())
}

#[test]
fn the_browser_shows_the_servers_data_without_asking_again() {
    let (html, shown, requests) = render_and_hydrate(false);
    assert!(html.contains("<p>&lt;/script"), "{html}");
    assert_eq!((shown, requests), (vec!["</script>".into()], 0));
}

#[test]
fn a_hook_that_does_not_suspend_hydrates_as_the_server_left_it() {
    let (html, shown, _) = render_and_hydrate(true);
    assert!(html.contains("<p>data: false</p>"), "{html}");
    assert_eq!(shown, ["</script>", "data: false"]);
}

graphql! { query KindsQuery { drafts { tags extra score summary @catch } } }

#[test]
fn every_kind_of_field_survives_export_and_import() {
    let (from, to) = (App::with_story(), App::new());
    from.network.on("KindsQuery", |_| {
        r#"{"data": {"drafts": [null, {"id": "2", "tags": [], "extra": {"ref": "1"}, "score": 0.5, "summary": null}]},
            "errors": [{"message": "Lost", "path": ["drafts", 1, "summary"]}]}"#
            .into()
    });
    let data = block_on(from.environment.fetch(KindsQuery, FetchPolicy::default())).unwrap();
    from.environment.update(|store| store.delete("1"));
    to.environment.import(&json(&from.environment.export().to_json())).unwrap();
    assert_eq!(to.environment.read(&KindsQuery), Ok(data));
    assert_eq!(to.dump(), from.dump());

    assert!(to.environment.import(&json(r#"{"2": null, "3": {"title": 1}}"#)).is_err());
    assert_eq!(to.dump(), from.dump());
}

#[test]
fn a_new_id_is_not_one_that_was_imported() {
    let (from, to) = (App::new().environment, App::new().environment);
    let id = from.unique_id();
    from.update(|store| drop(store.create(&id, "Story")));
    to.import(&from.export()).unwrap();
    assert_ne!(to.unique_id(), id);
}
