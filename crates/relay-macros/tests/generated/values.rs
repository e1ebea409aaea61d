use hence::relay::__private::Encode;
use hence::relay::{Environment, Maybe, MockNetwork, RelayError, Scalar, Value, graphql};

use crate::schema::{self, By, Category, Draft, Filter, Mode, exact};
use crate::{json, load};

#[derive(Clone, Debug, PartialEq)]
pub struct Day(u8);

impl Scalar for Day {
    fn parse(value: &Value) -> Option<Self> {
        value.as_str()?.strip_prefix("day ")?.parse().ok().map(Self)
    }

    fn serialize(&self) -> Value {
        format!("day {}", self.0).into()
    }
}

graphql! {
    query Scalars { story { days url ip token extra } }
    query Find($by: By!, $filter: Filter) { story(by: $by, filter: $filter) { id } }
    query Enums { story { category mode } }
    query Exactly { story { category @exactEnum } }
    mutation Save($draft: Draft!, $full: Boolean! = false) {
        save(draft: $draft) { ...Saved subtitle @include(if: $full) mode }
    }
    fragment Saved on Story { title poster { name ... on Person { age } } }
}

#[test]
fn scalars_are_mapped_in_answers() {
    let answer = r#"{"story": {"id": "1", "days": [["day 2", null]], "url": "/a", "ip": "10.0.0.1",
        "token": {"t": 1}, "extra": [true]}}"#;
    let (environment, data) = load(Scalars, answer);
    let story = data.story.clone().unwrap();
    assert_eq!(story.days, Some(vec![vec![Some(Day(2)), None]]));
    assert_eq!(story.url, Some("/a".to_owned()));
    assert_eq!(story.ip, Some(schema::Ip([10, 0, 0, 1].into())));
    assert_eq!(story.extra, Some(json("[true]")));

    let draft = Draft {
        ip: Maybe::or_null(story.ip),
        token: Maybe::or_null(story.token),
        ..Draft::new("T".into())
    };
    assert_eq!(draft.encode(), json(r#"{"title": "T", "ip": "10.0.0.1", "token": {"t": 1}}"#));

    let refused = environment.write(&Scalars, &json(&answer.replace("day 2", "night")));
    assert!(matches!(refused, Err(RelayError::Malformed { .. })), "{refused:?}");
}

#[test]
fn absent_differs_from_null_at_every_depth() {
    let not = Filter { category: exact::Category::LocalSport.into(), ..Filter::default() };
    let filter = Filter {
        category: Maybe::Null,
        days: vec![Day(1)].into(),
        not: Box::new(not).into(),
        limit: Maybe::Absent,
    };
    assert_eq!(
        Find { by: By::Url("/a".into()), filter: filter.into() }.encode(),
        json(
            r#"{"by": {"url": "/a"},
            "filter": {"category": null, "days": ["day 1"], "not": {"category": "LOCAL_SPORT"}}}"#
        )
    );
    assert_eq!(Find::new(By::Id("1".into())).encode(), json(r#"{"by": {"id": "1"}}"#));
}

#[test]
fn only_the_servers_enums_are_open() {
    let answer = r#"{"story": {"id": "1", "category": "WEATHER"}}"#;
    let (environment, data) = load(Enums, answer);
    let future = data.story.clone().unwrap().category.unwrap();
    assert_eq!(future, Category::FutureAddedValue("WEATHER".into()));
    assert_eq!((future.exact(), future.to_string()), (None, "WEATHER".into()));
    assert!(environment.read(&Exactly).is_err());

    environment.update(|store| {
        let story = store.get("1").unwrap();
        story.set(schema::story::MODE, Mode::Editing).set(schema::story::CATEGORY, Category::News);
    });
    assert_eq!(environment.read(&Enums).unwrap().story.as_ref().unwrap().mode, Some(Mode::Editing));
    let exactly = environment.read(&Exactly).unwrap().story.as_ref().unwrap().category;
    assert_eq!(exactly, Some(exact::Category::News));

    assert_eq!(Mode::ALL, [Mode::Reading, Mode::Editing]);
    assert_eq!(Category::from("LOCAL_SPORT"), exact::Category::LocalSport.into());
    assert_eq!("NEWS".parse(), Ok(exact::Category::News));
    let error = "news".parse::<exact::Category>().unwrap_err();
    assert_eq!(error.to_string(), "`Category` has no value `news`");
}

#[test]
fn an_optimistic_response_holds_the_fields_of_fragments() {
    let person = save::OptimisticSavePosterPerson { name: "Ada".into(), age: None, id: "2".into() };
    let poster = Some(save::OptimisticSavePoster::Person(person));
    let save =
        save::OptimisticSave { title: "T".into(), poster, subtitle: Maybe::Absent, id: "1".into() };
    assert_eq!(
        save::Optimistic { save: Some(save) }.encode(),
        json(
            r#"{"save": {"title": "T",
            "poster": {"name": "Ada", "age": null, "id": "2", "__typename": "Person"}, "id": "1"}}"#
        )
    );
    let network = MockNetwork::new();
    let _pending = Environment::new(network.clone()).mutate(Save::new(Draft::new("T".into())));
    assert_eq!(
        network.requests()[0].variables,
        json(r#"{"draft": {"title": "T"}, "full": false}"#)
    );
}
