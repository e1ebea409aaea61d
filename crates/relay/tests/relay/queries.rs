//! Query hooks, fetch policies and preloading.

use hence::prelude::*;
use hence::relay::FetchError;
use hence::relay::prelude::*;
use hence_testing::{block_on, by, settle};

use crate::support::*;

#[component]
fn Story(id: &'static str, #[prop(default)] policy: FetchPolicy) -> hence::Result {
    let data = use_query_with(story_query(id), policy)?;
    Ok(data.story.as_ref().map_or("None".into(), |story| story.title.clone()).into())
}

#[test]
fn each_policy_with_a_full_store_and_an_empty_one() {
    use FetchPolicy::*;
    for (policy, id, first, is_sent) in [
        (StoreOrNetwork, "1", "One", false),
        (StoreOrNetwork, "2", "Loading", true),
        (StoreAndNetwork, "1", "One", true),
        (StoreAndNetwork, "2", "Loading", true),
        (NetworkOnly, "1", "Loading", true),
        (NetworkOnly, "2", "Loading", true),
        (StoreOnly, "1", "One", false),
        (StoreOnly, "2", "None", false),
    ] {
        let app = App::with_story();
        let screen = app.render(view! { <Story id=id policy=policy/> });
        assert_eq!(screen.text(), first, "{policy:?}");
        if is_sent {
            app.answer("StoryQuery", &story(id, "Fresh", 0));
            assert_eq!(screen.text(), "Fresh");
        }
        assert_eq!(app.network.requests().len(), usize::from(is_sent), "{policy:?}");
    }
}

#[test]
fn identical_requests_are_one_that_outlives_its_first_sender() {
    let app = App::new();
    let page =
        |both: bool| view! { <p>{both.then(|| view! { <Story id="1"/> })}<Story id="1"/></p> };
    let screen = app.render(page(true));
    screen.rerender(page(false));
    assert_eq!(app.network.requests().len(), 1);
    app.answer("StoryQuery", &story("1", "One", 0));
    assert_eq!(screen.text(), "One");
}

#[test]
fn new_variables_cancel_the_old_request() {
    let app = App::new();
    let screen = app.render(view! { <Story id="1"/> });
    let old = app.network.take("StoryQuery").unwrap();
    screen.rerender(view! { <Story id="2"/> });
    assert!(!old.is_open());
    app.answer("StoryQuery", &story("2", "Two", 0));
    assert_eq!(screen.text(), "Two");
}

#[test]
fn a_failure_reaches_the_boundary_unless_there_is_data_to_show() {
    let app = App::with_story();
    let screen = app.render(view! { <Story id="1" policy=FetchPolicy::StoreAndNetwork/> });
    app.network.take("StoryQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(screen.text(), "One");
    assert_eq!(app.logged.take(), [RelayError::Fetch(FetchError::Timeout)]);

    screen.rerender(view! { <Story id="2"/> });
    app.network.take("StoryQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(screen.text(), "the request timed out");
    assert_eq!(app.logged.take(), []);
}

#[test]
fn the_state_hook_loads_fails_and_reloads() {
    let app = App::new();
    let hook =
        app.setup().render_hook(|| use_query_state(story_query("1"), FetchPolicy::default()));
    let summary = || {
        let state = hook.current();
        (state.data.is_some(), state.error.is_some(), state.is_loading)
    };
    assert_eq!(summary(), (false, false, true));
    app.network.take("StoryQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(summary(), (false, true, false));
    hook.current().reload.call(());
    assert_eq!(summary(), (false, false, true));
    app.answer("StoryQuery", &story("1", "One", 0));
    assert_eq!(summary(), (true, false, false));
    hook.current().reload.call(());
    assert_eq!(summary(), (true, false, true));
    app.network.take("StoryQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(summary(), (true, true, false));
}

#[component]
fn Card(query: Preloaded<StoryQuery>) -> hence::Result {
    Ok(use_preloaded_query(&query)?.story.as_ref().unwrap().title.clone().into())
}

#[test]
fn a_query_is_preloaded_before_any_render() {
    let app = App::new();
    let query = app.environment.preload(story_query("1"), FetchPolicy::default());
    app.answer("StoryQuery", &story("1", "One", 0));
    assert_eq!(app.render(view! { <Card query=query/> }).text(), "One");
    assert_eq!(app.network.requests().len(), 1);
}

#[test]
fn a_loader_starts_its_query_from_an_event() {
    #[component]
    fn Hovercard() -> Element {
        let (query, loader) = use_query_loader();
        view! {
            <button on:click=move |_| loader.load(story_query("1"))>"Open"</button>
            <button on:click=move |_| loader.dispose()>"Close"</button>
            <p><Suspense fallback="...">{query.map(|it| view! { <Card query=it/> })}</Suspense></p>
        }
    }

    let app = App::new();
    let screen = app.render(view! { <Hovercard/> });
    assert_eq!(app.network.requests(), []);
    screen.get(by::text("Open")).click();
    assert_eq!(screen.text(), "OpenClose...");
    app.answer("StoryQuery", &story("1", "One", 0));
    assert_eq!(screen.text(), "OpenCloseOne");
    screen.get(by::text("Close")).click();
    assert_eq!(screen.text(), "OpenClose");
}

#[test]
fn a_fetch_shares_its_request_with_a_component() {
    let app = App::new();
    let screen = app.render(view! { <Story id="1"/> });
    settle();
    let pending = app.environment.fetch(story_query("1"), FetchPolicy::NetworkOnly);
    app.answer("StoryQuery", &story("1", "One", 3));
    assert_eq!(block_on(pending).unwrap().story.as_ref().unwrap().likes, 3);
    assert_eq!((screen.text(), app.network.requests().len()), ("One".into(), 1));
}

graphql! { query DefaultQuery($id: ID = "7") { story(id: $id) { id title likes } } }

#[test]
fn a_default_is_the_same_as_its_value() {
    let app = App::new();
    app.environment.write(&DefaultQuery::default(), &json(&story("7", "Seven", 0))).unwrap();
    assert!(app.environment.has(&story_query("7")));
}

graphql! { query NearQuery($score: Float) { near(score: $score) { id } } }

#[test]
fn a_variable_that_is_not_a_number_does_not_repeat_its_request() {
    let app = App::new();
    let query = || NearQuery { score: f64::NAN.into() };
    let hook = app.setup().render_hook(move || use_query_state(query(), FetchPolicy::default()));
    app.network.take("NearQuery").unwrap().fail(FetchError::Timeout);
    assert_eq!(hook.current().error, Some(FetchError::Timeout.into()));
    assert_eq!(app.network.requests().len(), 1);
}

#[test]
fn the_screen_follows_its_own_query_while_a_transition_waits_for_another() {
    #[component]
    fn Reader() -> Element {
        let (id, set_id) = use_state(|| "1");
        view! {
            <button aria-label="Next" on:click=move || start_transition(|| set_id.set("2"))/>
            {id} <Story {id}/>
        }
    }

    let app = App::with_story();
    let screen = app.render(view! { <Reader/> });
    screen.get(by::label("Next")).click();
    assert_eq!(screen.text(), "1One");
    app.environment.write(&story_query("1"), &json(&story("1", "Edited", 0))).unwrap();
    assert_eq!(screen.text(), "1Edited");
    app.answer("StoryQuery", &story("2", "Two", 0));
    assert_eq!((screen.text(), app.network.requests().len()), ("2Two".into(), 1));
}
