//! Finding and reading a crate's schema and fragments.

use std::time::Duration;

use apollo_compiler::request::coerce_variable_values;
use apollo_compiler::{ExecutableDocument, introspection};

use super::{Package, SCHEMA};
use crate::Site;

const QUERY: &str = "query Q { story(id: 1) { ...F } }";

/// What `schema!` and a query generate from this file, but for the package's path.
fn generated(schema: &[u8]) -> Result<String, String> {
    let package = Package::new("", "");
    package.write("schema.graphql", schema);
    let items = package.schema("")?.split_once(';').unwrap().1.to_owned();
    let query =
        "query Q($f: Filter) @cached @cached { search(filter: $f) { ... on Actor { name } } }";
    Ok(items + &package.graphql(query)?)
}

fn introspected() -> String {
    let schema = apollo_compiler::Schema::parse_and_validate(SCHEMA, "schema").unwrap();
    let query = "{ __schema {
        queryType { name } mutationType { name } subscriptionType { name }
        directives { name locations isRepeatable args { ...Input } }
        types {
            kind name description interfaces { name } possibleTypes { name } inputFields { ...Input }
            fields { name description args { ...Input } type { ...Type } }
            enumValues(includeDeprecated: true) { name isDeprecated deprecationReason }
        } } }
        fragment Input on __InputValue { name defaultValue type { ...Type } }
        fragment Type on __Type { kind name ofType { kind name ofType { kind name ofType { kind name } } } }";
    let document = ExecutableDocument::parse_and_validate(&schema, query, "query").unwrap();
    let operation = document.operations.get(None).unwrap();
    let variables = coerce_variable_values(&schema, operation, &Default::default()).unwrap();
    let implementers = schema.implementers_map();
    let answer =
        introspection::partial_execute(&schema, &implementers, &document, operation, &variables);
    serde_json::to_string_pretty(&answer.unwrap()).unwrap()
}

#[test]
fn a_schema_means_the_same_however_it_was_saved() {
    let expected = generated(SCHEMA.as_bytes()).unwrap();
    assert!(expected.contains("pub struct Filter"));
    // Recent versions of graphql-js report this location.
    let wrapped = introspected().replace("\"ENUM_VALUE\"", "\"DIRECTIVE_DEFINITION\"");
    assert!(wrapped.contains("DIRECTIVE_DEFINITION"));
    let bare = serde_json::from_str::<serde_json::Value>(&wrapped).unwrap()["data"].to_string();
    for text in [SCHEMA, &wrapped, &bare] {
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let forms: [Vec<u8>; 4] = [
            marked.clone().into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ];
        for form in forms {
            assert_eq!(generated(&form).unwrap(), expected);
        }
    }
}

#[test]
fn a_bad_schema_is_refused_with_its_place() {
    let cases: [(&[u8], &str); 7] = [
        (
            b"type Query {\n a: Strng }",
            "schema.graphql:2:5: the schema has no type `Strng`; did you mean `String`?",
        ),
        (b"type Query {\n a }", "schema.graphql:2:4: syntax error"),
        (b"type Story { a: Int }", "the schema has no `Query` type"),
        (
            b"type Query { a: Int }\n# caf\xE9",
            "line 2 is neither UTF-8 nor UTF-16; save the file as UTF-8",
        ),
        (
            br#"{"errors": [{"message": "Sign in"}]}"#,
            "it holds the server's error, not a schema: \"Sign in\"",
        ),
        (br#"{"data": {"#, "schema.graphql: invalid JSON: EOF while parsing an object at line 1"),
        (b"", "schema.graphql:1:1: syntax error"),
    ];
    for (schema, expected) in cases {
        let error = generated(schema).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_schema_may_declare_relays_directives_and_the_built_in_ones() {
    let extra = "directive @connection(key: String) on FIELD scalar String
        directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT";
    assert_eq!(generated(format!("{SCHEMA}{extra}").as_bytes()), generated(SCHEMA.as_bytes()));
}

#[test]
fn bad_settings_are_refused() {
    for (settings, expected) in [
        (
            "scalars = { Dat: String }",
            "«Dat» the schema has no custom scalar `Dat`; did you mean `Date`?",
        ),
        ("scalars = { Date: String, Date: opaque }", "«Date» `Date` is mapped twice"),
        ("clients = []", "did you mean `client`?"),
        ("\"gone.graphql\"", "gone.graphql: No such file"),
        (
            "client = { extend type Story { title: Int } }",
            "duplicate definitions for the `title` field",
        ),
    ] {
        let error = Package::new(settings, "").schema(settings).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn fragments_are_found_through_every_kind_of_module() {
    let package = Package::new("", "");
    package.write(
        "src/other.rs",
        "pub mod a; mod inline { mod b; } #[path = \"far/away.rs\"] pub(crate) mod c;",
    );
    package.write("src/other/a/mod.rs", "mod deep; // graphql! { fragment A on Story { id } }");
    package.write("src/other/a/deep.rs", "hence::relay::graphql!(fragment A on Story { title });");
    package.write(
        "src/other/inline/b.rs",
        "fn f() { run(|| { graphql! { \"fragment B on Story { image }\" } }) }",
    );
    package.write("src/far/away.rs", "graphql![fragment C on Story { category }];");
    package.write("src/unused.rs", "graphql! { fragment A on Story { id } }");
    let code =
        package.graphql_in("src/other/a/deep.rs", "query Q { story(id: 1) { ...A ...B ...C } }");
    let fragments =
        "A on Story { title } fragment B on Story { image } fragment C on Story { category }";
    assert!(code.unwrap().contains(fragments));
}

#[test]
fn each_crate_of_a_package_has_its_own_schema_and_fragments() {
    let package = Package::new("", "fragment F on Story { title }");
    package.write("tests/it.rs", "mod common; mod api { mod types { schema!(); } }");
    package.write("tests/common/mod.rs", "graphql! { fragment F on Story { image } }");
    let code = package.graphql_in("tests/common/mod.rs", QUERY).unwrap();
    assert!(code.contains("F on Story { image }") && code.contains("crate :: api :: types ::"));
    assert!(package.graphql(QUERY).unwrap().contains("F on Story { title }"));

    package.write("examples/lone.rs", "");
    let error = package.graphql_in("examples/lone.rs", QUERY).unwrap_err();
    assert!(error.contains("this crate has no valid `schema!`"), "{error}");
}

#[test]
fn a_fragments_name_is_unique() {
    let package = Package::new("", "");
    package.write("src/other.rs", "mod more; graphql! { fragment F on Story { id } }");
    package.write("src/other/more.rs", "graphql! { fragment F on Story { title } }");
    assert_eq!(
        package.graphql(QUERY).unwrap_err(),
        "«F» the fragment `F` is defined twice: in src/other/more.rs and in src/other.rs"
    );
}

#[test]
fn an_editor_sees_files_change() {
    let package = Package::new("", "fragment F on Story { title }");
    let site = Site { file: None, ..package.site("") };
    let expand = || super::outcome(crate::graphql(&site, QUERY.parse().unwrap()));
    assert!(expand().unwrap().contains("{ title }"));

    package.write("schema.graphql", format!("{SCHEMA} extend type Story {{ added: Int }}"));
    package.write("src/other.rs", "graphql! { fragment F on Story { id added } }");
    std::thread::sleep(crate::project::TRUSTED_FOR + Duration::from_millis(1));
    assert!(expand().unwrap().contains("{ id added }"));
}

#[test]
fn only_what_the_crate_leads_to_is_generated_on_request() {
    let kept = |other: &str| {
        let settings = "only_used = true";
        let code = Package::new(settings, other).schema(settings).unwrap();
        ["struct Filter", "enum Category", "const TITLE"].map(|item| code.contains(item))
    };
    assert_eq!(kept("fragment F on Story { title }"), [false, false, false]);
    assert_eq!(kept("fragment F on Story { category }"), [false, true, false]);
    assert_eq!(kept("fragment F on Query { search(filter: $f) { __id } }"), [true, true, false]);
    assert_eq!(kept("} fn f() { schema::story::TITLE"), [false, false, true]);
}

#[test]
fn an_editor_finds_the_fragments_again_once_new_settings_are_saved() {
    let (package, settings) =
        (Package::new("", "fragment F on Story { title }"), "only_used = true");
    package.schema(settings).unwrap();
    package.write("src/lib.rs", format!("mod other; mod schema {{ schema! {{ {settings} }} }}"));
    std::thread::sleep(crate::project::TRUSTED_FOR + Duration::from_millis(1));
    assert!(package.sent(QUERY).contains("F on Story { title }"));
}
