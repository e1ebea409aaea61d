//! What is kept, and what is collected.

use hence::relay::prelude::*;
use hence::relay::{MockNetwork, Record};
use hence_testing::block_on;

use crate::support::*;

graphql! { query HeldQuery { top { ...Held } } }
graphql! { fragment Held on Story { author { name } } }
graphql! { mutation Unlike { like(id: "1") { likes } } }

fn write(environment: &Environment, id: usize) {
    let id = id.to_string();
    environment.write(&story_query(&id), &json(&story(&id, "T", 0))).unwrap();
}

#[test]
fn the_last_released_queries_stay_and_older_ones_go() {
    let environment = Environment::new(MockNetwork::new()).release_buffer(2);
    let _kept = environment.retain(&story_query("0"));
    (0..50).for_each(|id| write(&environment, id));
    assert!(environment.record_count() <= 5);
    environment.collect();
    let has = |id: &usize| environment.has(&story_query(&id.to_string()));
    assert_eq!((0..50).filter(has).collect::<Vec<_>>(), [0, 48, 49]);
    assert_eq!(environment.export().get("client:root").unwrap().entries().len(), 4);
}

#[test]
fn a_reference_keeps_its_data() {
    let environment = Environment::new(MockNetwork::new()).release_buffer(0);
    let data = json(r#"{"top": [{"id": "1", "author": {"id": "p", "name": "Ada"}}]}"#);
    environment.write(&HeldQuery, &data).unwrap();
    let reference = environment.read(&HeldQuery).unwrap().top[0].held.clone();
    environment.collect();
    assert!(environment.read_fragment(&reference).unwrap().author.is_some());
    drop(reference);
    environment.collect();
    assert_eq!(environment.record_count(), 1);
}

const BY_ADA: &str = r#"{"id": "1", "author": {"id": "p", "name": "Ada"}}"#;

/// Enough to push every query out of the release buffer.
fn write_other_queries(environment: &Environment) {
    (100..112).for_each(|id| write(environment, id));
    environment.collect();
}

fn author(held: &Held) -> Option<String> {
    held.author.as_ref()?.name.clone()
}

#[test]
fn a_reference_keeps_its_data_after_its_list_has_dropped_it() {
    let app = App::new();
    let environment = &app.environment;
    environment.write(&HeldQuery, &json(&format!(r#"{{"top": [{BY_ADA}]}}"#))).unwrap();
    let reference = environment.read(&HeldQuery).unwrap().top[0].held.clone();
    environment.write(&HeldQuery, &json(r#"{"top": []}"#)).unwrap();
    // Another query reaches the story, but not its author.
    let _other = environment.retain(&story_query("1"));
    write(environment, 1);
    write_other_queries(environment);

    let hook = app.setup().render_hook(move || author(&use_fragment(&reference).unwrap()));
    assert_eq!(hook.current().as_deref(), Some("Ada"));
    environment.update(|store| _ = store.get("p").unwrap().set("name", "Al".to_owned()));
    assert_eq!(hook.current().as_deref(), Some("Al"));
    drop(hook);
    environment.collect();
    assert_eq!(environment.export().get("p"), None);
}

graphql! { mutation Drafted { like(id: "1") { ...Outer @arguments(length: 3) } } }
graphql! {
    fragment Outer on Story @argumentDefinitions(length: { type: "Int" }) {
        comments(first: $length) @connection(key: "Outer_comments") { edges { ...Inner } }
    }
    fragment Inner on CommentEdge { node { text } }
}

#[test]
fn a_watch_keeps_an_edge_that_has_left_its_connection() {
    let app = App::new();
    let environment = &app.environment;
    let pending = environment.mutate(Drafted);
    let comments = r#"{"edges": [{"cursor": "c", "node": {"id": "c", "text": "Hi"}}],
        "pageInfo": {"hasNextPage": false, "endCursor": "c"}}"#;
    app.answer("Drafted", &format!(r#"{{"like": {{"id": "1", "comments": {comments}}}}}"#));
    let outer = block_on(pending).unwrap().like.as_ref().unwrap().outer.clone();
    let read = environment.read_fragment(&outer).unwrap();
    let (inner, heard) = (read.comments.as_ref().unwrap().edges[0].inner.clone(), Log::new());
    let _watch = environment.watch_fragment(&inner, heard.writer());
    drop((read, inner));
    environment.update(|store| {
        store.get("1").unwrap().connection("Outer_comments", &[]).unwrap().remove_node("c");
        store.get("1").unwrap().set_null::<Record>("comments(first:3)");
    });
    write_other_queries(environment);
    environment.update(|store| _ = store.get("c").unwrap().set("text", "Bye".to_owned()));
    assert_eq!(heard.take()[0].as_ref().unwrap().node.text, "Bye");
}

#[test]
fn a_record_that_is_kept_keeps_what_it_links_to() {
    let environment = Environment::new(MockNetwork::new());
    environment.write(&HeldQuery, &json(&format!(r#"{{"top": [{BY_ADA}]}}"#))).unwrap();
    let mut kept = None;
    environment.update(|store| kept = store.get("1").zip(Some(store.root())));
    let (story, _root) = kept.unwrap();
    write_other_queries(&environment);
    let name = story.path(&["author"]).and_then(|author| author.get::<String>("name"));
    assert_eq!(name.as_deref(), Some("Ada"));
    drop(story);
    environment.collect();
    assert_eq!(environment.export().get("1"), None);
}

#[test]
fn a_query_that_is_released_again_goes_last() {
    let environment = Environment::new(MockNetwork::new()).release_buffer(3);
    [0, 1, 2, 0, 1, 0, 0, 0, 0, 0, 3, 4].into_iter().for_each(|id| write(&environment, id));
    environment.collect();
    let has = |id: &usize| environment.has(&story_query(&id.to_string()));
    assert_eq!((0..5).filter(has).collect::<Vec<_>>(), [0, 3, 4]);
}

#[test]
fn unmounting_releases_a_query() {
    let mut app = App::with_story();
    app.environment = app.environment.release_buffer(0);
    let hook = app.setup().render_hook(|| use_query(story_query("1")).is_ok());
    app.environment.collect();
    assert!(hook.current() && app.environment.has(&story_query("1")));
    drop(hook);
    app.environment.collect();
    assert_eq!(app.environment.record_count(), 1);
}

#[test]
fn nothing_that_a_rollback_needs_is_collected() {
    let app = App::with_story();
    let pending = app.environment.mutate(Commit::new(Unlike).optimistic_updater(|store| {
        store.root().set_null(crate::schema::query::STORY.with(&[("id", "1".into())]));
    }));
    app.environment.collect();
    drop(pending);
    assert_eq!(app.likes(), 0);
}

#[test]
fn a_long_chain_of_links_is_freed_without_recursion() {
    for is_collected in [true, false] {
        let environment = Environment::new(MockNetwork::new());
        environment.update(|store| {
            (0..50_000).fold(store.root(), |last, id| {
                let next = store.create(&id.to_string(), "Story");
                last.set("next", next.clone());
                next
            });
        });
        if is_collected {
            environment.collect();
        }
        assert_eq!(environment.record_count(), if is_collected { 1 } else { 50_001 });
    }
}
