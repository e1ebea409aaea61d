//! The testing guide's worked example needs a crate of its own, so it cannot be a doctest.

use hence_testing::test;

#[test]
fn the_testing_guide_quotes_the_real_tests() {
    let guide = include_str!("../../../../docs/testing.md").replace('\r', "");
    let source = include_str!("../../../../examples/notes/src/tests.rs").replace('\r', "");
    let (_, snippet) = guide.split_once("```rust,ignore\n").unwrap();
    let (snippet, _) = snippet.split_once("```").unwrap();
    assert!(snippet.contains("#[test]"));
    assert!(source.contains(snippet), "the notes example no longer has:\n{snippet}");
}
