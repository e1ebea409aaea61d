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
