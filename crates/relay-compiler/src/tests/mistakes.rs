//! Each error, after the «text» that it points at.

use super::Package;

const OTHER: &str = r#"
    fragment Image on Story @argumentDefinitions(size: {type: "Int!"}) { image(size: $size) }
    fragment Global on Story { image(size: $px) }
    fragment Wrong on Story { nope }
    fragment Ping on Story { ...Pong }
    fragment PersonName on Person { name }
    fragment Shout on Story @resolver(field: "shout", type: "String") { title }
"#;

/// `cases` has a definition on one line and its error on the next.
fn check(settings: &str, cases: &str) {
    let package = Package::new(settings, OTHER);
    let lines: Vec<_> = cases.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let differences = lines.chunks(2).filter_map(|case| {
        let found = package.graphql(case[0]).err().unwrap_or("compiles".into());
        (found != case[1])
            .then(|| format!("{}\n  expected {}\n     found {found}\n", case[0], case[1]))
    });
    let differences: String = differences.collect();
    assert!(differences.is_empty(), "{differences}");
}

#[test]
fn selections() {
    check(
        "",
        r#"
        fragment F on Story { titel }
        «titel» `Story` has no field `titel`; did you mean `title`?
        fragment F on Story { shuot }
        «shuot» `Story` has no field `shuot`; did you mean `shout`?
        fragment F on Actor { age }
        «age» `Actor` has no field `age`; select it in `... on Person { age }`
        fragment F on Storey { id }
        «Storey» the schema has no type `Storey`; did you mean `Story`?
        fragment F on Date { id }
        «Date» a fragment needs an object, interface or union, not `Date`
        fragment F on Story { poster }
        «poster» `poster` is of type `Actor`: select its fields with `poster { ... }`
        fragment F on Story { title { id } }
        «title» `title` is of type `String`, which has no fields to select
        fragment F on Story { ... on Person { age } }
        «Person» a fragment on `Person` never applies to `Story`
        fragment F on Story { id: title }
        «id» the alias `id` is reserved: the store identifies records by it
        fragment F on Story { image(size: 1) image(size: 2) }
        «image(size: 2)» operation must not provide conflicting field arguments for the same name `image`
        fragment F on Story { title title @catch }
        «title» `title` is selected twice in different ways: give one an alias
        fragment F on Story { poster @skip(if: $a) { name } poster @skip(if: $b) { name } }
        «poster» `poster` is selected twice, under different conditions: give one an alias
        fragment F on Story { title # note }
        «#» write comments with `//` here, or put the GraphQL in a string
        fragment F on Story { title: }
        «}» syntax error: expected a Name
        query { viewer { unread } }
        «query { viewer { unread } }» name it, as in `query Name { ... }`: that names its Rust type
        mutation M { __id }
        «M» this mutation has no field of the server's, so nothing to send; `environment.update` makes a local change
        subscription S { liked { id } commented { id } }
        «subscription S { liked { id } commented { id } }» subscription `S` can only have one root field
        type Draft { text: String }
        «Draft» types belong in the `client` setting of `schema!`
    "#,
    );
}

#[test]
fn values_and_variables() {
    check(
        "",
        r#"
        query Q { story { id } }
        «story» `story` needs the argument `id: ID!`
        fragment F on Story { image(sise: 1) }
        «sise» `image` has no argument `sise`; did you mean `size`?
        fragment F on Story { image(size: "big") }
        «"big"» expected `Int`, found `"big"`
        fragment F on Story { image(size: 3000000000) }
        «3000000000» expected `Int`, found `3000000000`
        query Q { search(filter: {category: NEW}) { __typename } }
        «NEW» `Category` has no value `NEW`; did you mean `NEWS`?
        query Q { search(filter: {word: "a"}) { __typename } }
        «word» `Filter` has no field `word`; did you mean `words`?
        query Q($n: Int) { search(filter: {words: "a", limit: $n}) { __typename } }
        compiles
        query Q($w: String) { search(filter: {words: [$w]}) { __typename } }
        «w» `$w` is `String`, but `String!` is expected here
        query Q($ident: ID!) { story(id: $idnt) { id } }
        «idnt» `Q` declares no variable `$idnt`; did you mean `ident`?
        query Q($id: ID!) { viewer { unread } }
        «id» the variable `$id` is never used
        query Q($s: Story) { viewer { unread } }
        «Story» `Story` is not an input type
        query Q($id: ID = true) { story(id: $id) { id } }
        «true» expected `ID`, found `true`
    "#,
    );
}

#[test]
fn fragments() {
    check(
        "",
        r#"
        fragment F on Story { ...Imag }
        «Imag» this crate has no fragment `Imag`; did you mean `Image`?
        fragment F on Story { ...PersonName }
        «PersonName» a fragment on `Person` never applies to `Story`
        fragment F on Story { ...Image }
        «Image» `Image` needs the argument `size: Int!`
        fragment F on Story { ...Image @arguments(size: 1, width: 2) }
        «width» `Image` has no argument `width`
        fragment F on Story { ...Image @arguments(size: 1) @relay(mask: false) }
        «Image» `Image` has `@argumentDefinitions`, so it cannot be unmasked
        query Q { story(id: 1) { ...Global } }
        «Global» in the fragment `Global` (src/other.rs): `Q` declares no variable `$px`
        fragment F on Story { ...Wrong }
        «Wrong» in the fragment `Wrong` (src/other.rs): `Story` has no field `nope`
        fragment Pong on Story { ...Ping }
        «Ping» in the fragment `Ping` (src/other.rs): a fragment cannot include itself: Pong -> Ping -> Pong
        fragment F on Story { id } fragment F on Story { id }
        «F» the fragment `F` is defined twice
        fragment F on Story @argumentDefinitions(n: {type: "Int"}) { id }
        «n» the argument `n` is never used
        fragment F on Story @argumentDefinitions(n: {type: "String"}) { image(size: $n) }
        «n» `$n` is `String`, but `Int` is expected here
        fragment F on Story @argumentDefinitions(n: {type: "[Int"}) { image(size: $n) }
        «"[Int"» expected a type in quotes, such as "[String!]"
        fragment F on Story @argumentDefinitions(n: {type: "!Int"}) { image(size: $n) }
        «"!Int"» expected a type in quotes, such as "[String!]"
        fragment F on Story @argumentDefinitions(n: {type: "Int", defaultvalue: 1}) { id }
        «defaultvalue» expected `type` or `defaultValue`; did you mean `defaultValue`?
    "#,
    );
}

#[test]
fn directives() {
    check(
        "",
        r#"
        fragment F on Story { title @requierd }
        «requierd» there is no directive `@requierd`; did you mean `required`?
        fragment F on Story { title @required }
        «required» write `@required(action: THROW)`, or `LOG` or `NONE`
        fragment F on Story { title @required(action: $a) }
        «a» `@required` is read by the compiler, so it takes no variable
        fragment F on Story { title @required(action: LOG) @catch }
        «catch» a field takes `@required` or `@catch`, not both; put `@catch` on a parent
        fragment F on Story { title @refetchable(queryName: "R") }
        «@refetchable(queryName: "R")» refetchable directive is not supported for FIELD location
        fragment F on Story { title @exactEnum }
        «exactEnum» `@exactEnum` needs an enum, not `String`
        fragment F on Story { ... @defer { title } }
        «defer» `@defer` is not supported: an answer arrives whole
        fragment F on Story { poster @connection(key: "k") { name } }
        «connection» `Actor` is no connection: that has `edges { node }` and `pageInfo`
        fragment F on Story { comments @connection(key: "k") { edges { cursor } } }
        «connection» a `@connection` needs the argument `first` or `last`
        fragment F on Story { comments(first: 1) @connection(key: "k", filters: ["ordr"]) { __id } }
        «"ordr"» `comments` has no argument `ordr`; did you mean `order`?
        fragment F on Story @refetchable(queryName: "R") { comments(first: 1, after: $c) @connection(key: "k") { __id } }
        «c» to page with `after`, `first` must be a variable too
        fragment F on Robot @refetchable(queryName: "R") { name }
        «refetchable» `Robot` cannot be fetched again: `@refetchable` needs `Query`, the type of `viewer`, or a type that `node(id:)` returns
        mutation M { like(id: 1) @appendEdge(connections: []) { __typename } }
        «appendEdge» `@appendEdge` needs an edge, but `Outcome` has no `node`
        mutation M { like(id: 1) @appendNode(connections: [], edgeTypeName: "CommentEgde") { __typename } }
        «appendNode» the schema has no edge type `CommentEgde`; did you mean `CommentEdge`?
        mutation M { like(id: 1) @deleteRecord { __typename } }
        «deleteRecord» `@deleteRecord` needs a field of type `ID`, not `Outcome`
    "#,
    );
}

#[test]
fn resolvers() {
    check(
        "",
        r#"
        fragment F on Story @resolver(field: "title", type: "Int") { id }
        «F» `Story` already has a field `title`
        fragment F on Node @resolver(field: "shout", type: "Int") { id }
        «F» `Shout` resolves `Node.shout` too
        fragment F on Story @resolver(field: "x", type: "Person") { id }
        «"Person"» a resolver takes and gives scalars, enums and lists of them, not `Person`
        fragment F on Story @resolver(field: "x", type: "Int") { x }
        «x» a fragment cannot include itself: F -> F
        fragment F on Story @resolver(field: "x", type: "Int!") { image @required(action: NONE) }
        «"Int!"» `@required` can make this resolver's fragment null, so its type must be nullable
        fragment F on Story @resolver(field: "x", type: "Int") { poster { ...PersonName } }
        «PersonName» a resolver cannot read a masked spread: add `@relay(mask: false)`
        fragment F on Story { shout(loud: true) }
        «loud» `shout` has no argument `loud`
    "#,
    );
}

#[test]
fn exhaustiveness() {
    check(
        "exhaustive_mutations = true",
        r#"
        query Q { search @exhaustive { ... on Story { id } } }
        «exhaustive» not every member of `Hit` is selected: `Person`; add `... on Person { ... }` or `@exhaustive(ignore: ["Person"])`
        fragment F on Actor @exhaustive { ... on Node { id } }
        «exhaustive» not every member of `Actor` is selected: `Person`, `Robot`; add `... on Person { ... }` or `@exhaustive(ignore: ["Person"])`
        fragment F on Hit @exhaustive { ... on Story { id } ...PersonName }
        compiles
        fragment F on Hit @exhaustive(ignore: ["Person"]) { ... on Story { id } }
        compiles
        fragment F on Hit @exhaustive(ignore: ["Persn"]) { ... on Story { id } }
        «"Persn"» `Persn` is not a member of `Hit`; did you mean `Person`?
        fragment F on Story @exhaustive { id }
        «exhaustive» `@exhaustive` needs a union or an interface, not `Story`
        mutation M { like(id: 1) { ... on Story { id } } }
        «like» not every member of `Outcome` is selected: `Refusal`; add `... on Refusal { ... }` or `@exhaustive(ignore: ["Refusal"])`
        mutation M { like(id: 1) @exhaustive(disabled: true) { ... on Story { id } } }
        compiles
    "#,
    );
    check("", "mutation M { like(id: 1) { ... on Story { id } } } \n compiles");
}

#[test]
fn an_error_in_a_string_shows_its_line() {
    let error =
        Package::new("", "").graphql("r#\"fragment F on Story {\n    é: titel\n}\"#").unwrap_err();
    assert!(error.ends_with("\n| é: titel\n| ^"), "{error}");
    let error =
        Package::new("", "").graphql("r#\"fragment F on Story {\n    id titel\n}\"#").unwrap_err();
    assert!(error.ends_with("did you mean `title`?\n| id titel\n|    ^^^^^"), "{error}");
}
