//! What is kept, and what is collected.

use hence::relay::MockNetwork;
use hence::relay::prelude::*;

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
