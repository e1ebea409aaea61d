//! Fragments, directives, resolvers and the record API.

use std::cell::{Cell, RefCell};

use hence::prelude::*;
use hence::relay::prelude::*;
use hence::relay::{Record, Value};
use hence_testing::render;

use crate::schema;
use crate::support::*;

graphql! { query TopQuery { top { ...Heading ...Likes ...Titles } } }
graphql! { fragment Heading on Story { title } }
graphql! { fragment Likes on Story { likes } }
graphql! { fragment Titles on Story @relay(plural: true) { title } }

const TOP: &str = r#"{"top": [{"id": "1", "title": "One", "likes": 0}, {"id": "2", "title": "Two", "likes": 0}]}"#;

thread_local! {
    static RENDERS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static RESOLVED: Cell<u32> = const { Cell::new(0) };
}

fn note(name: &str, id: &str) {
    RENDERS.with_borrow_mut(|renders| renders.push(format!("{name} {id}")));
}

#[component]
fn Top() -> hence::Result {
    let data = use_query(TopQuery)?;
    note("top", "");
    let rows = data.top.iter().map(|story| {
        view! {
            <p key=story.heading.id()>
                <Title story=story.heading.clone()/> <Count story=story.likes.clone()/>
            </p>
        }
    });
    Ok(view! { <div>{rows}</div> })
}

#[component]
fn Title(story: FragmentRef<Heading>) -> hence::Result {
    note("title", story.id());
    Ok(use_fragment(&story)?.title.clone().into())
}

#[component]
fn Count(story: FragmentRef<Likes>) -> hence::Result {
    note("count", story.id());
    Ok(use_fragment(&story)?.likes.into())
}

#[test]
fn a_change_renders_only_the_components_that_read_it() {
    let app = App::new();
    app.environment.write(&TopQuery, &json(TOP)).unwrap();
    let screen = app.render(view! { <Top/> });
    assert_eq!(screen.text(), "One0Two0");
    RENDERS.take();

    app.environment.write(&story_query("2"), &json(&story("2", "Two", 7))).unwrap();
    assert_eq!(screen.text(), "One0Two7");
    assert_eq!(RENDERS.take(), ["count 2"]);

    app.environment.write(&story_query("2"), &json(&story("2", "Two", 7))).unwrap();
    assert_eq!(screen.text(), "One0Two7");
    assert!(RENDERS.take().is_empty());

    app.environment.update(|store| store.delete("1"));
    assert_eq!(screen.text(), "Two7");
    assert_eq!(RENDERS.take(), ["top "]);
}

#[test]
fn a_plural_fragment_follows_each_record() {
    let app = App::new();
    app.environment.write(&TopQuery, &json(TOP)).unwrap();
    let data = app.environment.read(&TopQuery).unwrap();
    let references: Vec<_> = data.top.iter().map(|story| story.titles.clone()).collect();
    let hook = app.setup().render_hook(move || use_fragments(&references));
    app.environment.write(&story_query("2"), &json(&story("2", "Deux", 0))).unwrap();
    let titles: Vec<_> = hook.current().unwrap().iter().map(|it| it.title.clone()).collect();
    assert_eq!(titles, ["One", "Deux"]);
}

#[test]
fn a_query_outside_a_provider_says_what_is_missing() {
    let fallback = |caught: Caught| caught.to_string().into();
    let screen = render(view! { <ErrorBoundary fallback=fallback><Top/></ErrorBoundary> });
    assert!(screen.text().contains("<RelayProvider>"));
}

graphql! {
    query SummaryQuery($length: Int, $long: Boolean!) {
        story(id: "1") { title @include(if: $long) ...Summary @arguments(length: $length) }
    }
}
graphql! { query DefaultSummaryQuery { story(id: "1") { ...Summary } } }
graphql! {
    fragment Summary on Story @argumentDefinitions(length: { type: "Int", defaultValue: 10 }) {
        summary(length: $length)
    }
}

#[test]
fn a_field_is_stored_once_for_each_set_of_arguments() {
    let environment = App::new().environment;
    let answer = |text| json(&format!(r#"{{"story": {{"id": "1", "summary": "{text}"}}}}"#));
    let query = |length| SummaryQuery { length, long: false };
    environment.write(&DefaultSummaryQuery, &answer("ten")).unwrap();
    environment.write(&query(3.into()), &answer("three")).unwrap();
    environment.write(&query(Maybe::Absent), &answer("whole")).unwrap();
    for (length, text) in
        [(10.into(), "ten"), (3.into(), "three"), (Maybe::Absent, "whole"), (Maybe::Null, "whole")]
    {
        let story = environment.read(&query(length)).unwrap().story.clone().unwrap();
        assert_eq!(story.title, None);
        assert_eq!(
            environment.read_fragment(&story.summary).unwrap().summary.as_deref(),
            Some(text)
        );
    }
    assert!(!environment.has(&query(4.into())));
    assert!(!environment.has(&SummaryQuery { length: 3.into(), long: true }));
}

graphql! { query NoneQuery { story(id: "1") { author { name @required(action: NONE) } } } }
graphql! { query LogQuery { story(id: "1") { author { name @required(action: LOG) } } } }
graphql! { query ThrowQuery { story(id: "1") { author { name @required(action: THROW) } } } }
graphql! { query ThrowCaughtQuery { story(id: "1") { author @catch { name @required(action: THROW) } } } }

#[test]
fn required_nulls_the_parent_logs_or_fails() {
    let App { environment, logged, .. } = App::new();
    let data = json(r#"{"story": {"id": "1", "author": {"id": "p", "name": null}}}"#);
    environment.write(&NoneQuery, &data).unwrap();
    assert_eq!(environment.read(&NoneQuery).unwrap().story.as_ref().unwrap().author, None);
    assert_eq!(logged.take(), []);
    assert_eq!(environment.read(&LogQuery).unwrap().story.as_ref().unwrap().author, None);
    let logged: Vec<_> = logged.take().iter().map(RelayError::to_string).collect();
    assert_eq!(logged, ["LogQuery requires story.author.name, which is null"]);
    assert!(matches!(environment.read(&ThrowQuery), Err(RelayError::Required { .. })));
    assert!(environment.read(&ThrowCaughtQuery).unwrap().story.as_ref().unwrap().author.is_err());
}

graphql! {
    fragment Shout on Story
    @resolver(field: "shout", type: "String!", function: "shout")
    @argumentDefinitions(end: { type: "String!" }) { title }
}
graphql! { query ShoutQuery { story(id: "1") { likes isRead shout(end: "!") } } }

fn shout(story: &Shout, arguments: shout::Arguments) -> String {
    RESOLVED.set(RESOLVED.get() + 1);
    story.title.to_uppercase() + &arguments.end
}

#[test]
fn a_resolver_runs_only_when_its_inputs_change() {
    let environment = App::with_story().environment;
    assert!(environment.has(&ShoutQuery));
    let seen = Log::new();
    let log = seen.writer();
    let _watch = environment.watch(&ShoutQuery, move |data| {
        let story = data.unwrap().story.clone().unwrap();
        log((story.shout, story.is_read, RESOLVED.get()));
    });
    environment.update(|store| {
        store.get("1").unwrap().set(schema::story::IS_READ, true);
    });
    environment.write(&story_query("1"), &json(&story("1", "Uno", 0))).unwrap();
    assert_eq!(seen.take(), [("ONE!".into(), Some(true), 1), ("UNO!".into(), Some(true), 2)]);
}

#[test]
fn records_are_read_and_written_by_typed_keys() {
    use schema::{address, person, query, story};

    let app = App::with_story();
    let changes = Log::new();
    let _watch = app.environment.watch(&story_query("1"), changes.writer());
    let mut kept = None;
    app.environment.update(|store| {
        let one = store.root().get(query::STORY.with(&[("id", "1".into())])).unwrap();
        let (ada, home) = (store.create("p", "Person"), store.create("h", "Address"));
        home.set(address::CITY, "Oslo".into());
        ada.set(person::ADDRESS, home);
        one.set(story::AUTHOR, ada).set(story::LIKES, 1).set(story::TAGS, vec!["a".into()]);
        one.set(story::TITLE, "Uno".into());
        store.root().set(query::TOP, vec![one.clone(), store.create("2", "Story")]);
        store.delete("2");

        assert_eq!(one.path(&["author", "address"]).unwrap().get(address::CITY).unwrap(), "Oslo");
        assert_eq!(one.path(&["author", "spouse"]), None);
        assert_eq!(one.get(story::TAGS).unwrap(), ["a"]);
        assert_eq!((one.get::<i32>("likes"), one.get::<String>("likes")), (Some(1), None));
        assert_eq!(store.root().get::<Vec<Record>>("top"), Some(vec![one.clone()]));
        assert_eq!(one.set_null(story::AUTHOR).get(story::AUTHOR), None);
        kept = Some(one);
    });
    assert_eq!(changes.take().len(), 1);
    kept.unwrap().set(story::LIKES, 2);
    assert_eq!((app.likes(), changes.take().len()), (2, 1));
}

#[test]
fn a_record_finds_each_of_many_fields() {
    App::new().environment.update(|store| {
        let key = |number: i32| schema::story::SUMMARY.with(&[("length", number.into())]);
        let story = store.create("1", "Story");
        (0..200).chain(0..200).for_each(|it| _ = story.set(key(it), it.to_string()));
        assert!((0..200).all(|it| story.get(key(it)) == Some(it.to_string())));
        assert_eq!(story.get(key(200)), None);
    });
}

#[test]
fn a_deleted_record_does_not_read_as_one_whose_fields_are_null() {
    let app = App::new();
    let data = json(r#"{"story": {"id": "1", "summary": "Short"}}"#);
    app.environment.write(&DefaultSummaryQuery, &data).unwrap();
    let story = app.environment.read(&DefaultSummaryQuery).unwrap().story.clone().unwrap();
    let reference = story.summary.clone();
    let hook = app.setup().render_hook(move || use_fragment(&reference).unwrap().summary.clone());
    app.environment.update(|store| store.delete("1"));
    assert_eq!(hook.current().as_deref(), Some("Short"));
    let read = app.environment.read_fragment(&story.summary);
    assert!(matches!(read, Err(RelayError::Missing { definition: "Summary", .. })));
    assert_eq!(app.logged.take(), []);
}

graphql! { query TopLikesQuery { top { likes } } }

#[test]
fn a_component_that_must_keep_its_old_data_says_why() {
    let app = App::new();
    app.environment.write(&TopLikesQuery, &json(TOP)).unwrap();
    let hook = app.setup().render_hook(|| use_query(TopLikesQuery).unwrap().top.len());
    app.environment.update(|store| {
        store.root().set(schema::query::TOP, vec![store.create("3", "Story")]);
    });
    assert_eq!(hook.current(), 2);
    let logged: Vec<_> = app.logged.take().iter().map(RelayError::to_string).collect();
    assert_eq!(logged, ["TopLikesQuery reads the field `likes`, which the store lacks"]);
}

#[test]
fn operations_that_send_the_same_text_under_one_name_read_their_own_data() {
    mod one {
        hence::relay::graphql! { query Twin { story(id: "1") { title likes } } }
    }
    mod other {
        hence::relay::graphql! { query Twin { story(id: "1") { isRead title likes } } }
    }
    let environment = App::with_story().environment;
    let _held = environment.retain(&one::Twin);
    assert_eq!(environment.read(&other::Twin).unwrap().story.as_ref().unwrap().title, "One");
}

#[test]
fn a_number_has_one_form() {
    assert_eq!([2.0, 2.5, f64::NAN].map(Value::from), [2.into(), Value::Float(2.5), Value::Null]);
}
