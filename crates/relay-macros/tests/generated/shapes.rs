use hence::relay::definition::Paginated;
use hence::relay::{Connection, graphql};

use crate::load;

mod elsewhere {
    hence::relay::graphql! {
        fragment Age on Person { age }
        fragment Named on Actor { name }
        fragment Greeting on Actor @resolver(field: "greeting", type: "[String!]!")
            @argumentDefinitions(word: {type: "String!", defaultValue: "Hello"}, times: {type: "Int"}) {
            name
        }
        fragment Months on Person @resolver(field: "months", type: "Int", function: "self::in_months") {
            age @required(action: NONE)
        }
    }

    fn greeting(actor: &Greeting, arguments: greeting::Arguments) -> Vec<String> {
        vec![format!("{} {}", arguments.word, actor.name); arguments.times.unwrap_or(1) as usize]
    }

    fn in_months(person: &Months) -> Option<i32> {
        Some(person.age * 12)
    }
}

const ADA: &str = r#"{"__typename": "Person", "id": "2", "name": "Ada", "age": 3}"#;

#[test]
fn a_union_is_an_enum() {
    graphql! { query HitsQuery { hits { __typename ... on Person { age } ... on Comment { text @required(action: NONE) } } } }
    let answer = format!(
        r#"{{"hits": [{ADA}, {{"__typename": "Story", "id": "1"}}, {{"__typename": "Poll"}},
            {{"__typename": "Comment", "id": "3", "text": null}}]}}"#
    );
    let (_, data) = load(HitsQuery, &answer);
    let other = |name: &str| hits_query::Hits::Unselected(name.into());
    let person = hits_query::Hits::Person(hits_query::HitsPerson { age: Some(3) });
    assert_eq!(data.hits, [person, other("Story"), other("Poll"), other("Comment")]);
    assert_eq!(data.hits[0].typename(), "Person");
}

#[test]
fn an_interface_keeps_its_common_fields() {
    graphql! { query PosterQuery { story { poster { name ...Age ... on Node { id } ... on Person { name } } } } }
    let (environment, data) =
        load(PosterQuery, &format!(r#"{{"story": {{"id": "1", "poster": {ADA}}}}}"#));
    let poster_query::StoryPoster { name, age, id, on } =
        data.story.clone().unwrap().poster.unwrap();
    assert_eq!((name.as_str(), id.as_deref()), ("Ada", Some("2")));
    assert_eq!(environment.read_fragment(&age.unwrap()).unwrap().age, Some(3));
    assert_eq!(on, poster_query::StoryPosterOn::Person(poster_query::StoryPosterPerson { name }));

    let (_, data) = load(
        PosterQuery,
        r#"{"story": {"id": "1", "poster": {"__typename": "Robot", "name": "R"}}}"#,
    );
    let robot = data.story.clone().unwrap().poster.unwrap();
    assert_eq!((robot.age, robot.id, robot.on.typename()), (None, None, "Robot"));
}

#[test]
fn conditional_fields_are_optional_once() {
    graphql! {
        query Conditional($a: Boolean!, $b: Boolean!) {
            story {
                title @include(if: $a)
                title @skip(if: $b)
                subtitle @include(if: $a) @catch
                author { __id ...Named @relay(mask: false) }
                ... @include(if: $a) { author { age } }
            }
        }
    }
    let answer =
        format!(r#"{{"story": {{"id": "1", "title": "T", "subtitle": null, "author": {ADA}}}}}"#);
    let read = |a, b| {
        let story = load(Conditional { a, b }, &answer).1.story.clone().unwrap();
        assert_eq!((story.author.record_id.as_str(), story.author.name.as_str()), ("2", "Ada"));
        (story.title, story.subtitle, story.author.age)
    };
    assert_eq!(read(true, true), (Some("T".into()), Some(Ok(None)), Some(3)));
    assert_eq!(read(false, false), (Some("T".into()), None, None));
    assert_eq!(read(false, true), (None, None, None));
}

#[test]
fn required_and_catch_change_the_types() {
    graphql! {
        query Strict {
            story @required(action: LOG) {
                readers { age @required(action: NONE) }
                author @catch { age @required(action: THROW) }
                again: author @catch(to: NULL) { age @required(action: THROW) }
            }
        }
    }
    let ageless = r#"{"id": "3", "age": null}"#;
    let answer = format!(
        r#"{{"story": {{"id": "1", "readers": [{ADA}, {ageless}], "author": {ageless}, "again": {ageless}}}}}"#
    );
    let story = &load(Strict, &answer).1.unwrap().story;
    assert_eq!(story.readers, [Some(strict::StoryReaders { age: 3 }), None]);
    assert!(story.author.is_err());
    assert_eq!(story.again, None);
    assert_eq!(load(Strict, r#"{"story": null}"#).1, None);
}

#[test]
fn a_connection_yields_its_nodes() {
    graphql! {
        query ThreadQuery { story { ...Thread_story } }
        fragment Thread_story on Story @refetchable(queryName: "MoreComments")
            @argumentDefinitions(count: {type: "Int", defaultValue: 2}, cursor: {type: "String"}) {
            comments(first: $count, after: $cursor) @connection(key: "Thread_comments") { edges { node { text } } }
        }
    }
    fn paginates<F: Paginated<Variables = thread_story::Variables>>(_: &F) {}
    let (environment, data) = load(
        ThreadQuery,
        r#"{"story": {"id": "1", "comments": {"pageInfo": {"endCursor": "b", "hasNextPage": true}, "edges": [
            {"cursor": "a", "node": {"id": "3", "text": "Hi"}}, null, {"cursor": "b", "node": null}]}}}"#,
    );
    let thread = environment.read_fragment(&data.story.as_ref().unwrap().thread_story).unwrap();
    paginates(&*thread);
    assert_eq!(Vec::from_iter(thread.comments.nodes().map(|it| it.text.as_deref())), [Some("Hi")]);
}

#[test]
fn resolvers_are_fields() {
    graphql! {
        query Resolved($word: String!) { story { readers { greeting twice: greeting(word: $word, times: 2) months } } }
    }
    let answer = format!(
        r#"{{"story": {{"id": "1", "readers": [{ADA}, {{"id": "3", "name": "Bo", "age": null}}]}}}}"#
    );
    let readers = load(Resolved { word: "Hi".into() }, &answer).1.story.clone().unwrap().readers;
    assert_eq!(readers[0].greeting, ["Hello Ada"]);
    assert_eq!(readers[0].twice, ["Hi Ada", "Hi Ada"]);
    assert_eq!((readers[0].months, readers[1].months), (Some(36), None));
}
