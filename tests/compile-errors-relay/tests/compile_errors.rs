//! Snapshots of the errors that the GraphQL macros give. `TRYBUILD=overwrite` records them anew.

#[test]
fn mistakes_are_reported_at_their_token() {
    trybuild::TestCases::new().compile_fail("tests/compile_errors/**/*.rs");
}
