use hence::relay::__private::Encode;
use hence::relay::{Maybe, graphql};

use crate::schema::{self, exact};
use crate::{json, load};

graphql! {
    query data($type: Int, $self: self, $aB: Int, $a_b: Int, $in: Option) {
        awkward(type: $type, self: $self, aB: $aB, a_b: $a_b, in: $in) {
            type self crate _ _1 userId user_id kind
            data { type }
            on { ... on Exact { a } }
        }
        data: awkward { type }
        Data: awkward { self }
    }
}

#[test]
fn keywords_and_twins_have_their_own_rust_names() {
    let query = Data {
        r#type: 1.into(),
        self_: exact::self_::Self_.into(),
        aB: 2.into(),
        a_b: 3.into(),
        r#in: schema::Option { r#fn: 4.into(), self_: 5.into(), new: Maybe::Absent }.into(),
    };
    let sent = r#"{"type": 1, "self": "Self", "aB": 2, "a_b": 3, "in": {"fn": 4, "Self": 5}}"#;
    assert_eq!(query.encode(), json(sent));

    let (_, data) = load(
        query,
        r#"{"awkward": {"type": 1, "self": 2, "crate": 3, "_": 4, "_1": 5, "userId": 6, "user_id": 7,
            "kind": "FUTURE_ADDED_VALUE", "data": null, "on": {"__typename": "Str"}},
            "data": {"type": 8}, "Data": {"self": 9}}"#,
    );
    let it = data.awkward.as_ref().unwrap();
    let numbers = [it.r#type, it.self_, it.crate_, it.__, it._1, it.userId, it.user_id];
    assert_eq!(numbers, [1, 2, 3, 4, 5, 6, 7].map(Some));
    assert_eq!(it.kind, Some(schema::self_::FutureAddedValue_));
    assert_eq!(data.data.as_ref().unwrap().r#type, Some(8));
    assert_eq!(data.Data.as_ref().unwrap().self_, Some(9));
    assert_eq!([exact::self_::a_b, exact::self_::A_B].map(exact::self_::as_str), ["a_b", "A_B"]);
}

#[test]
fn a_scalar_may_have_the_name_of_a_field() {
    use hence::relay::Scalar;

    let (uuid, name) = (Scalar::parse(&json("1")).unwrap(), Scalar::parse(&json("2")).unwrap());
    let keyed =
        schema::Keyed { twins: exact::Twins::from_name_.into(), ..schema::Keyed::new(uuid, name) };
    assert_eq!(keyed.encode(), json(r#"{"uuid": 1, "name": 2, "twins": "from_name"}"#));
    assert_eq!(schema::Twins::from, "from".into());
}

/// Definitions that want one name.
mod crowded {
    use hence::relay::graphql;

    use crate::load;

    graphql! { fragment Feed_query on Query { hits { __typename } } }
    graphql! { query FeedQuery { ...Feed_query } }

    graphql! {
        query Same { ...Same }
        fragment Same on Query { hits { __typename } }
    }

    graphql! { query Written { story { title } } }
    mod written {}

    graphql! { query top_story { story { title } } }
    graphql! { query TopStory { story { subtitle } } }

    // Only one of these is compiled, and neither gives way to the other.
    #[cfg(test)]
    graphql! { query Pick_one { story { title } } }
    #[cfg(not(test))]
    graphql! { query PickOne { story { title } } }

    // Their modules have the names of crates.
    graphql! { query Core { story { title } } }
    graphql! { query Std { story { title } } }

    graphql! { query Byline { story { author { age } ...author } } }
    graphql! { fragment author on Story { title } }

    graphql! { mutation Save { Save: save(draft: { title: "" }) { id } save(draft: { title: "" }) { id } } }

    #[test]
    fn the_operation_keeps_the_name_and_the_other_gains_an_underscore() {
        const HITS: &str = r#"{"hits": [{"__typename": "Story", "id": "1"}]}"#;
        let (environment, data) = load(FeedQuery, HITS);
        let data: &feed_query::Data = &data;
        let hit: &feed_query_::Hits = &environment.read_fragment(&data.feed_query).unwrap().hits[0];
        assert_eq!(hit.typename, "Story");

        let (environment, data) = load(Same, HITS);
        let fragment: &Same_ = &environment.read_fragment(&data.same).unwrap();
        assert_eq!(fragment.hits.len(), 1);

        const STORY: &str = r#"{"story": {"id": "1", "title": "T", "subtitle": "S", "author": {"id": "p", "age": 3}}}"#;
        let written: written_::Story = load(Written, STORY).1.story.clone().unwrap();
        let first: top_story::Story = load(TopStory, STORY).1.story.clone().unwrap();
        let second: top_story_::Story = load(TopStory_, STORY).1.story.clone().unwrap();
        let picked: pick_one::Story = load(Pick_one, STORY).1.story.clone().unwrap();
        assert_eq!(
            [written.title, first.subtitle.unwrap(), second.title, picked.title],
            ["T", "S", "T", "T"]
        );

        let story = load(Byline, STORY).1.story.clone().unwrap();
        assert_eq!((story.author.age, story.author_.id()), (Some(3), "1"));
    }

    #[test]
    fn a_block_is_a_scope_of_its_own() {
        graphql! { query Top_story { story { title } } }
        graphql! { query TOP_STORY { story { subtitle } } }
        let data = r#"{"story": {"id": "1", "title": "T", "subtitle": "S"}}"#;
        let first: top_story::Story = load(TOP_STORY, data).1.story.clone().unwrap();
        let second: top_story_::Story = load(Top_story, data).1.story.clone().unwrap();
        assert_eq!([first.subtitle.unwrap(), second.title], ["S", "T"]);
    }
}
