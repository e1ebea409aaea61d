//! Cost follows work: ten times the size takes at most fifteen times the steps.

#![cfg(debug_assertions)]

use hence::prelude::*;
use hence::relay::__private::take_steps;
use hence::relay::prelude::*;
use hence::relay::{Guard, MockNetwork, Record, RecordStore, Value, connection_id};
use hence_testing::{block_on, settle};

use crate::schema::story::{LIKES, TITLE};
use crate::support::*;

const SMALL: usize = 60;

/// `workload` sets up, calls `take_steps` to leave that out, and gives the steps of the rest.
#[track_caller]
fn assert_growth(limit: usize, workload: impl Fn(usize) -> usize) {
    let (small, large) = (workload(SMALL), workload(SMALL * 10));
    assert!(small > 0 && large <= small * limit, "{small} steps, and then {large}");
}

#[track_caller]
fn assert_linear(workload: impl Fn(usize) -> usize) {
    assert_growth(15, workload);
}

#[track_caller]
fn assert_flat(workload: impl Fn(usize) -> usize) {
    assert_growth(2, workload);
}

fn ids(size: usize) -> impl DoubleEndedIterator<Item = String> {
    (0..size).map(|id| id.to_string())
}

fn write(environment: &Environment, id: &str) {
    environment.write(&story_query(id), &json(&story(id, "T", 0))).unwrap();
}

/// Stories whose queries are watched.
fn watched(app: &App, size: usize) -> Vec<Guard> {
    let watch = |id: String| {
        let guard = app.environment.watch(&story_query(&id), drop);
        write(&app.environment, &id);
        guard
    };
    ids(size).map(watch).collect()
}

#[component]
fn Row(id: String) -> hence::Result {
    Ok(use_query(story_query(&id))?.story.as_ref().unwrap().likes.into())
}

fn rows(ids: impl Iterator<Item = String>) -> Element {
    let row = |(key, id)| view! { <Suspense key=key fallback="?"><Row id=id/></Suspense> };
    view! { <div>{ids.enumerate().map(row)}</div> }
}

#[test]
fn rows_with_a_query_each_are_answered_one_by_one() {
    assert_linear(|size| {
        let app = App::new();
        take_steps();
        let screen = app.render(rows(ids(size)));
        for id in ids(size) {
            app.answer("StoryQuery", &story(&id, "T", 1));
            settle();
        }
        assert_eq!(screen.text(), "1".repeat(size));
        drop(screen);
        take_steps()
    });
}

#[test]
fn rows_share_one_request() {
    assert_linear(|size| {
        let app = App::new();
        take_steps();
        let screen = app.render(rows(ids(size).map(|_| "1".into())));
        app.answer("StoryQuery", &story("1", "T", 1));
        assert_eq!(screen.text(), "1".repeat(size));
        take_steps()
    });
}

graphql! { query WallQuery { top { id ...Brick } } }
graphql! { fragment Brick on Story { likes author { name } } }

/// Stories by one author.
fn wall(app: &App, size: usize) -> Vec<FragmentRef<Brick>> {
    let story =
        |id| format!(r#"{{"id": "{id}", "likes": 0, "author": {{"id": "p", "name": ""}}}}"#);
    let top: Vec<_> = ids(size).map(story).collect();
    app.environment
        .write(&WallQuery, &json(&format!(r#"{{"top": [{}]}}"#, top.join(","))))
        .unwrap();
    app.environment.read(&WallQuery).unwrap().top.iter().map(|it| it.brick.clone()).collect()
}

#[test]
fn one_field_is_written_among_many_fragments() {
    assert_flat(|size| {
        let (app, heard) = (App::new(), Log::new());
        let (bricks, environment) = (wall(&app, size), &app.environment);
        let _list = environment.watch(&WallQuery, drop);
        let _bricks: Vec<_> =
            bricks.iter().map(|it| environment.watch_fragment(it, heard.writer())).collect();
        take_steps();
        for (likes, id) in (1..).zip(ids(20)) {
            environment.update(|store| {
                store.get(&id).unwrap().set(LIKES, likes);
                // Every fragment reads this record, and none this field.
                store.get("p").unwrap().set("age", likes);
            });
        }
        assert_eq!(heard.take().len(), 20);
        take_steps()
    });
}

#[test]
fn many_deletes_before_one_render_read_their_list_twice() {
    assert_linear(|size| {
        let app = App::new();
        wall(&app, size);
        let hook = app.setup().render_hook(|| use_query(WallQuery).unwrap().top.len());
        take_steps();
        ids(size - 1).for_each(|id| app.environment.update(|store| store.delete(&id)));
        assert_eq!(hook.current(), 1);
        take_steps()
    });
}

#[test]
fn queries_leave_the_release_buffer_of_a_large_store() {
    assert_linear(|size| {
        let app = App::new();
        let _bricks = wall(&app, size);
        take_steps();
        ids(size).for_each(|id| write(&app.environment, &format!("other {id}")));
        let steps = take_steps();
        assert!(app.environment.record_count() < size * 3 / 2 + 10);
        steps
    });
}

#[test]
fn a_large_release_buffer_takes_queries_again_and_again() {
    assert_linear(|size| {
        let environment = Environment::new(MockNetwork::new()).release_buffer(usize::MAX);
        take_steps();
        ids(size).chain(ids(size)).chain(ids(size)).for_each(|id| write(&environment, &id));
        (0..size).for_each(|_| assert!(environment.has(&story_query("0"))));
        take_steps()
    });
}

#[test]
fn a_collection_meets_many_references_to_one_record() {
    graphql! {
        query TalkQuery { story(id: "1") { ...Talk } }
        fragment Talk on Story { comments { edges { cursor } } }
    }
    assert_linear(|size| {
        let app = App::new();
        let edges = vec![r#"{"cursor": ""}"#; size].join(",");
        let data = format!(r#"{{"story": {{"id": "1", "comments": {{"edges": [{edges}]}}}}}}"#);
        app.environment.write(&TalkQuery, &json(&data)).unwrap();
        let _reads: Vec<_> = (0..size).map(|_| app.environment.read(&TalkQuery)).collect();
        take_steps();
        app.environment.collect();
        take_steps()
    });
}

graphql! { mutation LikeOne($id: ID!) { like(id: $id) { id likes } } }

#[test]
fn optimistic_updates_of_different_records_are_pending_together() {
    assert_linear(|size| {
        let app = App::new();
        let (_watches, _provider) = (watched(&app, size), app.render(Element::none()));
        take_steps();
        let like = |id: String| {
            let guess = json(&format!(r#"{{"like": {{"id": "{id}", "likes": 1}}}}"#));
            let commit = Commit::new(LikeOne { id: id.clone() }).optimistic_json(guess);
            let rename =
                move |store: &RecordStore| _ = store.get(&id).unwrap().set(TITLE, "?".into());
            app.environment.mutate(commit.optimistic_updater(rename))
        };
        let pending: Vec<_> = ids(size).map(like).collect();
        ids(size).for_each(|id| write(&app.environment, &id));
        assert_eq!(app.likes(), 1);
        for (id, pending) in ids(size).zip(pending) {
            app.answer("LikeOne", &format!(r#"{{"like": {{"id": "{id}", "likes": 2}}}}"#));
            block_on(pending).unwrap();
        }
        assert_eq!(app.likes(), 2);
        take_steps()
    });
}

graphql! { query ScrollQuery { ...Scroll } }
graphql! {
    fragment Scroll on Query
    @refetchable(queryName: "ScrollPage")
    @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
        stories(first: $first, after: $after) @connection(key: "Scroll_stories") {
            edges { node { title } }
        }
    }
}
graphql! {
    query ScrollAfter($after: String) {
        stories(first: 2, after: $after) @connection(key: "Scroll_stories") {
            edges { node { title } }
        }
    }
}

/// Two stories. The last cursor is the page's number.
fn page(number: usize) -> String {
    let edge = |id| format!(r#"{{"cursor": "{id}", "node": {{"id": "{id}", "title": ""}}}}"#);
    let edges = [format!("before {number}"), number.to_string()].map(edge).join(",");
    let info = format!(r#"{{"hasNextPage": true, "endCursor": "{number}"}}"#);
    format!(r#"{{"stories": {{"edges": [{edges}], "pageInfo": {info}}}}}"#)
}

fn scroll(app: &App) -> FragmentRef<Scroll> {
    app.environment.write(&ScrollQuery, &json(&page(0))).unwrap();
    app.environment.read(&ScrollQuery).unwrap().scroll.clone()
}

fn write_pages(app: &App, count: usize) {
    for number in 1..count {
        let query = ScrollAfter { after: (number - 1).to_string().into() };
        app.environment.write(&query, &json(&page(number))).unwrap();
    }
}

fn length(app: &App, scroll: &FragmentRef<Scroll>) -> usize {
    app.environment.read_fragment(scroll).unwrap().stories.nodes().count()
}

#[test]
fn writing_a_page_costs_nothing_for_those_before_it() {
    assert_linear(|size| {
        let app = App::new();
        let scroll = scroll(&app);
        take_steps();
        write_pages(&app, size);
        assert_eq!(length(&app, &scroll), size * 2);
        take_steps()
    });
}

#[test]
fn showing_a_page_costs_in_proportion_to_the_list() {
    assert_linear(|size| {
        let app = App::new();
        let scroll = scroll(&app);
        write_pages(&app, size);
        let hook = app.setup().render_hook(move || use_pagination_fragment(&scroll).unwrap());
        app.environment.collect();
        take_steps();
        hook.current().1.load_next(2);
        app.answer("ScrollPage", &page(size));
        assert_eq!(hook.current().0.stories.nodes().count(), size * 2 + 2);
        take_steps()
    });
}

#[test]
fn an_updater_adds_and_removes_many_nodes() {
    assert_linear(|size| {
        let app = App::new();
        let scroll = scroll(&app);
        let _watch = app.environment.watch_fragment(&scroll, drop);
        take_steps();
        app.environment.update(|store| {
            let list = store.get(&connection_id("client:root", "Scroll_stories", &[])).unwrap();
            let node = |id: String| -> Record { store.create(&id, "Story").set(TITLE, id).clone() };
            for id in ids(size) {
                list.append_node(&node(format!("last {id}")), "StoryEdge");
                list.prepend_node(&node(format!("first {id}")), "StoryEdge");
            }
            ids(size).for_each(|id| list.remove_node(&format!("last {id}")));
            ids(size).skip(1).for_each(|id| list.remove_node(&format!("first {id}")));
        });
        assert_eq!(length(&app, &scroll), 3);
        take_steps()
    });
}

#[test]
fn one_record_gains_many_fields() {
    assert_linear(|size| {
        take_steps();
        App::new().environment.update(|store| {
            ids(size).for_each(|id| _ = store.root().set(&*id, Value::Int(1)));
        });
        take_steps()
    });
}
