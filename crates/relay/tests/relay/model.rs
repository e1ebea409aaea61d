//! Random writes and optimistic updates, beside a model that plays all of them every time.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use hence::relay::prelude::*;
use hence::relay::{Record, RecordStore};

use crate::schema::story::{ID, LIKES};
use crate::support::*;

graphql! { mutation Guess { like(id: "") { id } } }
graphql! {
    query ShelfQuery($after: String, $before: String) {
        stories(first: 9, after: $after, last: 9, before: $before)
        @connection(key: "Shelf_stories") { edges { node { id likes } } }
    }
}

const STORIES: u8 = 24;

#[derive(Clone, Debug)]
enum Edit {
    Create(u8, i32),
    Delete(u8),
    /// Mixes the likes of the first into the second, if both are there.
    Mix(u8, u8),
    Append(u8),
    Prepend(u8),
    Remove(u8),
    /// Sets the edges as a plain list, in the opposite order.
    Reverse,
}

/// The likes of each story, which are `None` once it is deleted, and the stories in the list.
#[derive(Clone)]
struct Model {
    likes: BTreeMap<u8, Option<i32>>,
    list: Vec<u8>,
}

impl Model {
    fn likes(&self, id: u8) -> Option<i32> {
        *self.likes.get(&id)?
    }

    fn apply(&mut self, edit: &Edit) {
        let is_new = |id| self.likes(id).is_some() && !self.list.contains(&id);
        match *edit {
            Edit::Create(id, likes) => _ = self.likes.insert(id, Some(likes)),
            Edit::Delete(id) => _ = self.likes.insert(id, None),
            Edit::Mix(from, to) => {
                if let (Some(one), Some(other)) = (self.likes(from), self.likes(to)) {
                    self.likes.insert(to, Some(mix(one, other)));
                }
            }
            Edit::Append(id) if is_new(id) => self.list.push(id),
            Edit::Prepend(id) if is_new(id) => self.list.insert(0, id),
            Edit::Append(_) | Edit::Prepend(_) => {}
            Edit::Remove(id) => self.list.retain(|other| *other != id),
            Edit::Reverse => self.list.reverse(),
        }
    }

    fn shown(&self) -> Vec<(String, i32)> {
        self.list.iter().filter_map(|id| Some((id.to_string(), self.likes(*id)?))).collect()
    }
}

fn mix(one: i32, other: i32) -> i32 {
    (one + other * 7 + 1) % 10_007
}

fn shelf(store: &RecordStore) -> Record {
    store.root().connection("Shelf_stories", &[]).unwrap()
}

fn apply(store: &RecordStore, edit: &Edit) -> Option<()> {
    let get = |id: u8| store.get(&id.to_string());
    match *edit {
        Edit::Create(id, likes) => {
            store.create(&id.to_string(), "Story").set(LIKES, likes).set(ID, id.to_string());
        }
        Edit::Delete(id) => store.delete(&id.to_string()),
        Edit::Mix(from, to) => {
            get(to)?.set(LIKES, mix(get(from)?.get(LIKES)?, get(to)?.get(LIKES)?));
        }
        Edit::Append(id) => shelf(store).append_node(&get(id)?, "StoryEdge"),
        Edit::Prepend(id) => shelf(store).prepend_node(&get(id)?, "StoryEdge"),
        Edit::Remove(id) => shelf(store).remove_node(&id.to_string()),
        Edit::Reverse => {
            let edges: Vec<Record> = shelf(store).get("edges")?;
            shelf(store).set("edges", Vec::from_iter(edges.into_iter().rev()));
        }
    }
    Some(())
}

fn random_edits(random: &mut fastrand::Rng) -> Vec<Edit> {
    let count = random.usize(1..4);
    let edit = |_| {
        let (id, other) = (random.u8(..STORIES), random.u8(..STORIES));
        match random.u8(..20) {
            0..4 => Edit::Create(id, random.i32(0..1000)),
            4 => Edit::Delete(id),
            5..11 => Edit::Mix(id, other),
            11..14 => Edit::Append(id),
            14..16 => Edit::Prepend(id),
            16..19 => Edit::Remove(id),
            _ => Edit::Reverse,
        }
    };
    (0..count).map(edit).collect()
}

fn page(ids: &[u8]) -> String {
    let edge = |id| format!(r#"{{"cursor": "c", "node": {{"id": "{id}", "likes": 5}}}}"#);
    let edges: Vec<_> = ids.iter().map(edge).collect();
    let info =
        r#""hasNextPage": true, "hasPreviousPage": true, "endCursor": "c", "startCursor": "c""#;
    format!(r#"{{"stories": {{"edges": [{}], "pageInfo": {{{info}}}}}}}"#, edges.join(","))
}

fn shown(data: &shelf_query::Data) -> Vec<(String, i32)> {
    data.stories.nodes().map(|story| (story.id.clone(), story.likes)).collect()
}

/// Writes a page at either end, or a first one.
fn write_page(environment: &Environment, model: &mut Model, random: &mut fastrand::Rng) {
    let ids: Vec<_> = (0..3).map(|_| random.u8(..STORIES)).collect();
    let (query, all) = match random.u8(..5) {
        0 => (ShelfQuery::default(), ids.clone()),
        1 | 2 => {
            (ShelfQuery { after: "c".into(), ..Default::default() }, [&*model.list, &ids].concat())
        }
        _ => {
            (ShelfQuery { before: "c".into(), ..Default::default() }, [&*ids, &model.list].concat())
        }
    };
    environment.write(&query, &json(&page(&ids))).unwrap();
    model.list.clear();
    model.likes.extend(ids.iter().map(|id| (*id, Some(5))));
    for id in all {
        model.list.extend((!model.list.contains(&id)).then_some(id));
    }
}

#[test]
fn the_store_and_its_watchers_agree_with_the_model() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        // No query leaves the release buffer, so no story is collected.
        let App { environment, .. } = App::new();
        environment.write(&ShelfQuery::default(), &json(&page(&[]))).unwrap();
        let heard = Rc::new(RefCell::new(Vec::new()));
        let latest = heard.clone();
        let _watch = environment
            .watch(&ShelfQuery::default(), move |data| _ = latest.replace(shown(&data.unwrap())));
        let (mut base, mut pending) =
            (Model { likes: BTreeMap::new(), list: Vec::new() }, Vec::new());

        for step in 0..150 {
            let edits = random_edits(&mut random);
            let copy = edits.clone();
            let update = move |store: &RecordStore| copy.iter().for_each(|it| _ = apply(store, it));
            match random.u8(..10) {
                0..3 => {
                    let commit = Commit::new(Guess).optimistic_updater(update);
                    pending.push((edits, environment.mutate(commit)));
                }
                3..6 if !pending.is_empty() => drop(pending.remove(random.usize(..pending.len()))),
                6 => write_page(&environment, &mut base, &mut random),
                7 => {
                    // Its first story is written before the second fails.
                    let bad = page(&[random.u8(..STORIES), 99]).replace("\"99\"", "[]");
                    environment.write(&ShelfQuery::default(), &json(&bad)).unwrap_err();
                }
                _ => {
                    environment.update(update);
                    edits.iter().for_each(|edit| base.apply(edit));
                }
            }
            let mut model = base.clone();
            pending.iter().flat_map(|it| &it.0).for_each(|edit| model.apply(edit));
            let read = environment.read(&ShelfQuery::default()).unwrap();
            assert_eq!(shown(&read), model.shown(), "seed {seed}, step {step}");
            assert_eq!(*heard.borrow(), model.shown(), "seed {seed}, step {step}");
            let store = environment.export();
            for id in 0..STORIES {
                let likes = store.get(&id.to_string()).and_then(|it| it.get("likes")?.as_i64());
                assert_eq!(likes, model.likes(id).map(i64::from), "seed {seed}, step {step}");
            }
        }
    }
}

#[test]
fn an_edge_that_is_given_another_node_is_found_by_that_one() {
    let App { environment, .. } = App::new();
    environment.write(&ShelfQuery::default(), &json(&page(&[1, 2]))).unwrap();
    // This one lists the first edge anew before it is undone.
    let guess =
        |store: &RecordStore| _ = [Edit::Reverse, Edit::Remove(9)].map(|it| apply(store, &it));
    drop(environment.mutate(Commit::new(Guess).optimistic_updater(guess)));
    let ids_after = |edits: &[Edit]| -> String {
        environment.update(|store| edits.iter().for_each(|edit| apply(store, edit).unwrap()));
        let data = environment.read(&ShelfQuery::default()).unwrap();
        shown(&data).into_iter().map(|it| it.0).collect()
    };
    environment.update(|store| {
        apply(store, &Edit::Create(3, 0));
        let edges: Vec<Record> = shelf(store).get("edges").unwrap();
        edges[0].set("node", store.get("3").unwrap());
    });
    assert_eq!(ids_after(&[Edit::Append(3)]), "32");
    assert_eq!(ids_after(&[Edit::Remove(3), Edit::Append(1)]), "21");
}

#[test]
fn an_updater_that_reads_a_query_sees_no_optimistic_update() {
    let app = App::with_story();
    let guess = |store: &RecordStore| _ = store.get("1").unwrap().set(LIKES, 9);
    let _pending = app.environment.mutate(Commit::new(Guess).optimistic_updater(guess));
    app.environment.update(|_| assert_eq!(app.likes(), 0));
    assert_eq!(app.likes(), 9);
}
