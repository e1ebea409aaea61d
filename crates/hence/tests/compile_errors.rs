//! Snapshots of the errors that the macros give. `TRYBUILD=overwrite` records them anew.

#![cfg(not(target_arch = "wasm32"))]

#[test]
fn mistakes_are_reported_at_their_token() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/compile_errors/*.rs");
    if cfg!(feature = "relay") {
        cases.compile_fail("tests/compile_errors/relay/*.rs");
    }
    if cfg!(feature = "router") {
        cases.compile_fail("tests/compile_errors/router/*.rs");
    }
}
