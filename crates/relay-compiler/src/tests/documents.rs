//! What is sent to the server.

use super::{Package, string_after};

#[test]
fn fragments_of_other_files_are_stitched_in_once() {
    let other = "fragment Title on Story { title } fragment Card on Story { ...Title category }";
    assert_eq!(
        Package::new("", other).sent(r#"query Q { story(id: "1") { ...Card ...Title ...Title } }"#),
        "query Q { story(id: \"1\") { ...Card ...Title id } } \
         fragment Card on Story { ...Title category } fragment Title on Story { title }"
    );
}

#[test]
fn every_object_is_identified() {
    assert_eq!(
        Package::new("", "").sent(
            "query Q { viewer { unread } search { ... on Story { poster { name } } } node(id: 1) { id } }"
        ),
        "query Q { viewer { unread } search { ... on Story { poster { name __typename \
         ... on Node { id } ... on Robot { id } } } __typename ... on Node { id } } \
         node(id: 1) { id __typename } }"
    );
}

#[test]
fn a_conditional_id_does_not_identify() {
    assert_eq!(
        Package::new("", "").sent("query Q($x: Boolean!) { story(id: 1) { id @skip(if: $x) } }"),
        "query Q($x: Boolean!) { story(id: 1) { id @skip(if: $x) id } }"
    );
}

#[test]
fn arguments_are_passed_defaulted_or_left_out() {
    let package = Package::new(
        "",
        r#"fragment Image on Story @argumentDefinitions(size: {type: "Int"}) { image(size: $size) }
           fragment Card on Story @argumentDefinitions(size: {type: "Int", defaultValue: 8}) {
               ...Image @arguments(size: $size)
           }"#,
    );
    let image = |variables: &str, spread: &str| {
        let text = package.sent(&format!("query Q{variables} {{ story(id: 1) {{ {spread} }} }}"));
        text.rsplit_once("on Story ").unwrap().1.to_owned()
    };
    assert_eq!(image("", "...Image"), "{ image }");
    assert_eq!(image("", "...Card"), "{ image(size: 8) }");
    assert_eq!(image("", "...Card @arguments(size: -2)"), "{ image(size: -2) }");
    assert_eq!(image("($px: Int)", "...Card @arguments(size: $px)"), "{ image(size: $px) }");

    let twice =
        "query Q { a: story(id: 1) { ...Card } b: story(id: 2) { ...Card @arguments(size: 9) } }";
    let text = package.sent(twice);
    assert!(text.contains("image(size: 8)") && text.contains("image(size: 9)"), "{text}");
}

#[test]
fn constant_conditions_are_decided_and_their_variables_dropped() {
    let other = r#"fragment F on Story @argumentDefinitions(big: {type: "Boolean!", defaultValue: false}) {
        image(size: $size) @include(if: $big) title @skip(if: $big)
    }"#;
    assert_eq!(
        Package::new("", other).sent("query Q($size: Int) { story(id: 1) { ...F } }"),
        "query Q { story(id: 1) { ...F id } } fragment F on Story { title }"
    );
}

#[test]
fn client_directives_are_stripped_and_the_servers_kept() {
    assert_eq!(
        Package::new("", "fragment F on Story @cached @relay(plural: true) { title @catch }").sent(
            "query Q($s: Int) @catch @cached(seconds: $s) {
                story(id: 1) @required(action: LOG) @cached { ...F @cached @relay(mask: false) }
            }"
        ),
        "query Q($s: Int) @cached(seconds: $s) { story(id: 1) @cached { ...F @cached id } } \
         fragment F on Story @cached { title }"
    );
}

#[test]
fn a_connection_gains_cursors_and_its_refetch_query_every_variable() {
    assert_eq!(
        Package::new("", "").sent(
            r#"fragment F on Story @refetchable(queryName: "More")
               @argumentDefinitions(n: {type: "Int", defaultValue: 3}, from: {type: "String"}) {
                comments(first: $n, after: $from, order: $id) @connection(key: "F_comments") {
                    edges { node { text } }
                }
            }"#
        ),
        "query More($n: Int = 3, $from: String, $id: String, $id_: ID!) { node(id: $id_) { ...F_HASH __typename id } } \
         fragment F_HASH on Story { comments(first: $n, after: $from, order: $id) { \
         edges { node { text id } cursor } pageInfo { endCursor hasNextPage } } }"
            .replace("HASH", &crate::names::digest("n:$n,from:$from,")[..8])
    );
}

#[test]
fn the_root_and_the_viewer_are_refetched_without_an_id() {
    let package = Package::new("", "");
    assert_eq!(
        package.sent(r#"fragment F on Viewer @refetchable(queryName: "R") { unread }"#),
        "query R { viewer { ...F } } fragment F on Viewer { unread }"
    );
    assert_eq!(
        package
            .sent(r#"fragment F on Query @refetchable(queryName: "R") { story(id: $s) { id } }"#),
        "query R($s: ID!) { ...F } fragment F on Query { story(id: $s) { id } }"
    );
}

#[test]
fn connection_ids_stay_on_the_client() {
    assert_eq!(
        Package::new("", "").sent(
            "mutation M($text: String!, $in: [ID!]!) {
                comment(text: $text) @appendEdge(connections: $in) { node { text } }
            }"
        ),
        "mutation M($text: String!) { comment(text: $text) { node { text id } cursor } }"
    );
}

#[test]
fn client_fields_and_resolvers_are_not_sent() {
    let package = Package::new(
        "client = { extend type Query { draft(n: Int): Draft } type Draft { text: String }
                    extend type Viewer { isBusy: Boolean } }",
        r#"fragment Shout on Story @resolver(field: "shout", type: "String!") { title }
           fragment Busy on Viewer { isBusy }"#,
    );
    assert_eq!(package.sent("query Q($n: Int) { draft(n: $n) { text } }"), "");
    assert_eq!(
        package.sent("query Q { viewer { ...Busy __id } story(id: 1) { shout } }"),
        "query Q { viewer { __typename } story(id: 1) { ...Shout id } } fragment Shout on Story { title }"
    );
}

#[test]
fn tokens_and_strings_mean_the_same() {
    let package = Package::new("", "");
    let sent = r#"query Q { search(extra: {a: [-1.5e3, "é\n\"", "x y"], type: null}) { __typename ... on Node { id } } }"#;
    let tokens = r#"/// Doc.
        query Q { // Comment.
            search(extra: {a: [-1.5e3, "\u{e9}\n\"", """x y"""], type: null}) { __typename }
        }"#;
    assert_eq!(package.sent(tokens), sent);
    let string = r##"r#"query Q { # It's a comment.
        search(extra: {a: [-1.5e3, "\u00e9\n\"", """x y"""], type: null}) { __typename } }"#"##;
    assert_eq!(package.sent(string), sent);
}

#[test]
fn persisted_queries_are_sent_by_id_and_added_to_their_file() {
    let (settings, query) = (r#"persisted = "ids.json""#, "query Q { viewer { unread } }");
    let other =
        format!(r#"{query} fragment F on Viewer @refetchable(queryName: "R") {{ unread }}"#);
    let package = Package::new(settings, &other);
    package.write("ids.json", r#"{"old": "query Old { viewer { unread } }"}"#);
    package.schema(settings).unwrap();

    let file = std::fs::read_to_string(package.0.path().join("ids.json")).unwrap();
    let file: std::collections::BTreeMap<String, String> = serde_json::from_str(&file).unwrap();
    let code = package.graphql(&other).unwrap();
    assert_eq!(string_after("text :", &code), "");
    assert_eq!(
        string_after("id :", &code),
        "3e139bda393bdb327c806bc1bf23eee5e5aa8849f050ee1e285fa797b404360c"
    );
    assert_eq!(file[&string_after("id :", &code)], query);
    assert_eq!(file.len(), 3);
    assert!(file.contains_key("old"));

    // What a `macro_rules!` builds is not in the file, so it is sent as text.
    assert_eq!(package.sent("query Z { viewer { unread } }"), "query Z { viewer { unread } }");
}
