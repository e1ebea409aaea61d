//! Mutations, optimistic updates and subscriptions.

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{FetchError, OperationKind, RecordStore};
use hence_testing::{block_on, by, settle};

use crate::schema::story::{LIKES, TITLE};
use crate::support::*;

graphql! { mutation Like { like(id: "1") { id likes } } }
graphql! { subscription Liked($id: ID!) { liked(id: $id) { likes } } }

fn liked(likes: i32) -> String {
    format!(r#"{{"data": {{"like": {{"id": "1", "likes": {likes}}}}}}}"#)
}

/// An update whose place among others shows in the result.
fn append_digit(digit: i32) -> impl Fn(&RecordStore) {
    move |store| {
        let story = store.get("1").unwrap();
        story.set(LIKES, story.get(LIKES).unwrap() * 10 + digit);
    }
}

#[test]
fn pending_updates_replay_in_order_over_whatever_the_server_said_last() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let app = App::with_story();
        let (mut pending, mut confirmed) = (Vec::new(), 0);
        for digit in 1..=8 {
            if pending.is_empty() || random.bool() {
                let commit = Commit::new(Like).optimistic_updater(append_digit(digit));
                pending.push((
                    digit,
                    app.environment.mutate(commit),
                    app.network.take("Like").unwrap(),
                ));
            } else {
                let (_, future, request) = pending.remove(random.usize(..pending.len()));
                match random.u8(..5) {
                    0 => request.fail(FetchError::Timeout),
                    1 => request.respond(r#"{"data": {"like": {"id": "1", "likes": "many"}}}"#),
                    2 => request
                        .respond(r#"{"data": {"like": null}, "errors": [{"message": "No"}]}"#),
                    _ => {
                        confirmed = random.i32(1..10);
                        request.respond(&liked(confirmed));
                    }
                }
                drop(block_on(future));
            }
            assert_eq!(app.likes(), pending.iter().fold(confirmed, |likes, it| likes * 10 + it.0));
        }
        drop(pending);
        assert_eq!(app.likes(), confirmed);
    }
}

#[test]
fn readers_never_see_the_rollback_between_an_optimistic_response_and_the_real_one() {
    let app = App::with_story();
    let seen = Log::new();
    let log = seen.writer();
    let _watch = app.environment.watch(&story_query("1"), move |data| {
        let story = data.unwrap().story.clone().unwrap();
        log((story.title, story.likes));
    });
    let like = Some(like::OptimisticLike { id: "1".into(), likes: 1 });
    let commit =
        Commit::new(Like).optimistic_response(like::Optimistic { like }).updater(|store, data| {
            store
                .get("1")
                .unwrap()
                .set(TITLE, format!("{} likes", data.like.as_ref().unwrap().likes));
        });
    let pending = app.environment.mutate(commit);
    app.environment.write(&story_query("1"), &json(&story("1", "One", 40))).unwrap();
    app.network.take("Like").unwrap().respond(&liked(41));
    assert_eq!(block_on(pending).unwrap().like.as_ref().unwrap().likes, 41);
    assert_eq!(seen.take(), [("One".into(), 1), ("41 likes".into(), 41)]);
}

#[test]
fn a_rollback_leaves_the_store_as_it_was_but_for_local_updates() {
    let app = App::with_story();
    let before = app.dump();
    let pending = app.environment.mutate(Commit::new(Like).optimistic_updater(|store| {
        store.create("9", "Story").set(TITLE, "Nine".into());
        store.delete("1");
    }));
    app.environment.update(|store| append_digit(5)(store));
    app.network.take("Like").unwrap().fail(FetchError::Timeout);
    assert!(block_on(pending).is_err());
    let expected: Vec<_> =
        before.iter().map(|it| it.replace("\"likes\":0", "\"likes\":5")).collect();
    assert_eq!(app.dump(), expected);
}

#[test]
fn a_malformed_optimistic_response_is_logged_and_the_mutation_goes_on() {
    let app = App::with_story();
    let bad = json(r#"{"like": {"id": "1", "likes": "one"}}"#);
    let pending = app.environment.mutate(Commit::new(Like).optimistic_json(bad));
    assert!(matches!(app.logged.take()[..], [RelayError::Malformed { .. }]));
    app.network.take("Like").unwrap().respond(&liked(1));
    assert!(block_on(pending).is_ok());
}

#[component]
fn LikeButton() -> Element {
    let like = use_mutation::<Like>();
    let commit =
        move |_: MouseEvent| like.commit(Commit::new(Like).optimistic_updater(append_digit(1)));
    let label = like.error().map_or_else(|| like.is_pending.to_string(), |error| error.to_string());
    view! { <button on:click=commit>{label}</button> }
}

#[test]
fn the_hook_tracks_its_commits_and_they_outlive_it() {
    let app = App::with_story();
    let screen = app.render(view! { <LikeButton/> });
    screen.get(by::role("button")).click();
    assert_eq!((screen.text(), app.likes()), ("true".into(), 1));
    app.network.take("Like").unwrap().fail(FetchError::Timeout);
    assert_eq!((screen.text(), app.likes()), ("the request timed out".into(), 0));

    screen.get(by::role("button")).click();
    screen.get(by::role("button")).click();
    app.network.take("Like").unwrap().respond(&liked(2));
    assert_eq!((screen.text(), app.likes()), ("true".into(), 21));
    screen.rerender(Element::none());
    app.network.take("Like").unwrap().respond(&liked(3));
    settle();
    assert_eq!((app.likes(), app.logged.take()), (3, vec![]));
}

#[test]
fn a_subscription_follows_its_variables_and_survives_a_bad_event() {
    #[component]
    fn Live(id: &'static str) -> Element {
        let (last, set_last) = use_state(String::new);
        let listener = Listener::new(Liked { id: id.into() })
            .on_next(move |data| set_last.set(data.liked.as_ref().unwrap().likes.to_string()))
            .on_error(move |_| set_last.set("error".into()))
            .on_complete(move || set_last.set("done".into()));
        use_subscription(listener);
        last.into()
    }

    let app = App::with_story();
    let screen = app.render(view! { <Live id="1"/> });
    settle();
    let first = app.network.take("Liked").unwrap();
    first.respond(r#"{"data": {"liked": 3}}"#);
    assert_eq!(screen.text(), "error");
    first.respond(r#"{"data": {"liked": {"id": "1", "likes": 4}}}"#);
    assert_eq!((screen.text(), app.likes()), ("4".into(), 4));

    screen.rerender(view! { <Live id="2"/> });
    settle();
    assert!(!first.is_open());
    let second = app.network.take("Liked").unwrap();
    second.complete();
    second.respond(r#"{"data": {"liked": {"id": "1", "likes": 9}}}"#);
    assert_eq!((screen.text(), app.likes()), ("done".into(), 4));
}

#[test]
fn endless_events_do_not_grow_the_store() {
    let app = App::with_story();
    let _guard = app.environment.subscribe(Liked { id: "1".into() });
    let events = app.network.take("Liked").unwrap();
    for likes in 0..5000 {
        events.respond(&format!(r#"{{"data": {{"liked": {{"id": "1", "likes": {likes}}}}}}}"#));
    }
    assert_eq!(app.likes(), 4999);
    assert!(app.environment.record_count() <= 1025);
}

#[test]
fn a_mutation_outlives_one_of_two_providers() {
    let app = App::with_story();
    let (first, second) = (app.render(Element::none()), app.render(view! { <LikeButton/> }));
    second.get(by::role("button")).click();
    drop(first);
    let request = app.network.take("Like").unwrap();
    assert_eq!(request.request().kind, OperationKind::Mutation);
    request.respond(&liked(7));
    assert_eq!((second.text(), app.likes()), ("false".into(), 7));
}

#[test]
fn what_a_logger_writes_is_not_rolled_back() {
    let app = App::with_story();
    let inner = app.environment.clone();
    let environment = app.environment.clone().logger(move |_| inner.update(append_digit(5)));
    let bad = json(r#"{"like": {"id": "1", "likes": "one"}}"#);
    let _pending = environment.mutate(Commit::new(Like).optimistic_json(bad));
    environment.update(append_digit(6));
    assert_eq!(app.likes(), 56);
}

/// Covers records that are new, old, deleted and collected, and with few fields or many.
#[test]
fn a_rollback_leaves_what_the_other_updates_alone_would_have() {
    fn edits(seed: u64) -> impl Fn(&RecordStore) {
        move |store| {
            let mut random = fastrand::Rng::with_seed(seed);
            for _ in 0..40 {
                let id = random.u8(..if seed.is_multiple_of(2) { 2 } else { 60 }).to_string();
                match random.u8(..60) {
                    0 => store.delete(&id),
                    field => _ = store.create(&id, "Story").set(&*field.to_string(), seed as i64),
                }
            }
        }
    }
    let contents = |app: &App| {
        let mut all = std::collections::BTreeSet::new();
        for (id, record) in app.environment.export().entries() {
            all.insert(format!("{id} {}", record.is_null()));
            let fields = record.entries().iter().map(|(key, it)| format!("{id} {key} {it:?}"));
            fields.for_each(|field| assert!(all.insert(field), "a field is there twice"));
        }
        all
    };

    let mut random = fastrand::Rng::with_seed(7);
    let (app, plain, mut pending) = (App::new(), App::new(), Vec::new());
    for seed in 0..300 {
        match random.u8(..4) {
            0 => pending
                .push(app.environment.mutate(Commit::new(Like).optimistic_updater(edits(seed)))),
            1 if !pending.is_empty() => drop(pending.remove(random.usize(..pending.len()))),
            _ => [&app, &plain].iter().for_each(|it| it.environment.update(edits(seed))),
        }
        if seed % 10 == 9 {
            pending.clear();
            assert_eq!(contents(&app), contents(&plain), "{seed}");
        }
        if seed % 50 == 49 {
            [&app, &plain].iter().for_each(|it| it.environment.collect());
        }
    }
}

#[test]
fn a_subscription_calls_the_listener_that_is_on_screen() {
    #[component]
    fn Stuck() -> hence::Result {
        Err(hence::scope::Scope::current().suspend().into())
    }

    #[component]
    fn Live() -> Element {
        let ((id, set_id), (last, set_last)) = (use_state(|| "1"), use_state(|| "none"));
        use_subscription(Listener::new(Liked { id: id.into() }).on_next(move |_| set_last.set(id)));
        view! {
            <button on:click=move || start_transition(|| set_id.set("2"))>{last}</button>
            <Suspense>{(id == "2").then(|| view! { <Stuck/> })}</Suspense>
        }
    }

    let app = App::with_story();
    let screen = app.render(view! { <Live/> });
    settle();
    let first = app.network.take("Liked").unwrap();
    screen.get(by::role("button")).click();
    settle();
    first.respond(r#"{"data": {"liked": {"id": "1", "likes": 4}}}"#);
    assert_eq!(screen.text(), "1");
}
