//! What the check catches, and what it lets pass.

use std::path::Path;

const LIB: &str = "
    mod high;
    mod low;
    pub use high::{Element, inner::{Deep as Renamed}};
    pub use crate::high::opened::*;
    pub use low::*;
    pub struct InRoot;
    pub mod __private {
        pub use crate::high::NONE;
        pub mod nested { pub use super::super::high::*; }
    }
";

const HIGH: &str = "
    use crate::{Base, low::Base as Same};
    pub struct Element;
    pub const NONE: u32 = 0;
    pub mod inner { pub struct Deep; }
    pub mod opened { pub fn globbed() {} }
    #[macro_export] macro_rules! exported { () => {} }
";

fn check(order: &[&str], files: &[(&str, &str)]) -> Vec<String> {
    let read = |path: &Path| files.iter().find(|it| Path::new(it.0) == path).map(|it| it.1.into());
    layers::violations(order, &read)
}

/// The violations when the lower of two modules holds this code.
fn in_low(code: &str) -> Vec<String> {
    let low = format!("pub struct Base;\n{code}");
    check(&["low", "high"], &[("lib.rs", LIB), ("low.rs", &low), ("high/mod.rs", HIGH)])
}

#[track_caller]
fn assert_caught(code: &str, path: &str) {
    let line = format!("low.rs:2: `low` takes `crate::{path}` from `high`, which comes after it");
    assert_eq!(in_low(code), [line]);
}

#[test]
fn a_use_of_a_later_module_is_caught() {
    assert_caught("use crate::high::Element;", "high::Element");
    assert_caught("pub use crate::high as other;", "high");
    assert_caught("use crate::high::*;", "high::*");
    assert_caught("fn f() { use crate::high::NONE; }", "high::NONE");
}

#[test]
fn super_is_counted_from_where_it_stands() {
    assert_caught("use super::high::Element;", "high::Element");
    assert_caught("mod a { use super::super::high; }", "high");
    assert_caught("fn f() { mod a { use self::super::super::high; } }", "high");
    assert_eq!(in_low("mod high {} mod a { use super::{high, *}; }"), [""; 0]);
}

#[test]
fn nested_groups_are_opened() {
    assert_caught("use crate::{low::Base, high::{inner::{Deep}}};", "high::inner::Deep");
    assert_caught("use {std::rc::Rc, crate::{high::{self}}};", "high");
}

#[test]
fn inline_paths_are_seen() {
    assert_caught("fn f() -> u32 { 1 + crate::high::NONE }", "high::NONE");
    assert_caught("struct S { field: Vec<super::high::Element> }", "high::Element");
    assert_caught("fn f() { crate::high::make::<u8>(); }", "high::make");
}

#[test]
fn paths_in_macros_are_seen() {
    assert_caught("fn f() { assert!(matches!(0, crate::high::NONE)); }", "high::NONE");
    assert_caught("thread_local! { static A: u32 = crate::high::NONE; }", "high::NONE");
    assert_caught("macro_rules! m { () => { $crate::high::NONE } }", "high::NONE");
}

#[test]
fn a_re_export_counts_as_the_module_behind_it() {
    assert_caught("use crate::Element;", "Element");
    assert_caught("fn f() { super::Element::new(); }", "Element::new");
    assert_caught("use crate::Renamed;", "Renamed");
    assert_caught("use crate::globbed;", "globbed");
    assert_caught("use crate::__private::NONE;", "__private::NONE");
    assert_caught("use crate::__private::nested::Element;", "__private::nested::Element");
    assert_caught("crate::exported!();", "exported");
}

#[test]
fn the_root_comes_last() {
    for name in ["InRoot", "*"] {
        let line = format!("low.rs:2: `low` takes `crate::{name}` from lib.rs, which comes last");
        assert_eq!(in_low(&format!("use super::{name};")), [line]);
    }
}

#[test]
fn comments_strings_visibilities_and_tests_import_nothing() {
    let code = r#"
        /// See [`crate::high`].
        pub(crate) const A: &str = "crate::high"; // crate::high
        mod a { pub(in super::super) fn f() {} }
        #[cfg(test)] mod tests { use crate::high; }
    "#;
    assert_eq!(in_low(code), [""; 0]);
}

#[test]
fn every_file_that_a_module_may_have_is_read() {
    let a = r#"#[cfg(unix)] #[path = "one.rs"] mod m; #[cfg(not(unix))] #[path = "two.rs"] mod m;"#;
    let files = [
        ("lib.rs", "mod a; mod b;"),
        ("a.rs", a),
        ("one.rs", "use crate::b;"),
        ("two.rs", "use super::super::b;"),
        ("b.rs", ""),
    ];
    let line = |file| format!("{file}:1: `a` takes `crate::b` from `b`, which comes after it");
    assert_eq!(check(&["a", "b"], &files), ["one.rs", "two.rs"].map(line));
}

#[test]
fn no_order_lets_a_cycle_pass() {
    let files = [
        ("lib.rs", "mod a; mod b; mod c { fn f() { crate::a::f() } }"),
        ("a.rs", "mod inner;"),
        ("a/inner.rs", "use super::super::b;"),
        ("b.rs", "use crate::c;"),
    ];
    for order in ["a b c", "a c b", "b a c", "b c a", "c a b", "c b a"] {
        let lines = check(&Vec::from_iter(order.split(' ')), &files);
        assert!(lines.iter().any(|it| it.ends_with("comes after it")), "{order}");
    }
}

#[test]
fn the_order_names_every_module_once() {
    let files = [("lib.rs", "mod a; mod b { fn f() {} } #[cfg(test)] mod tests;"), ("a.rs", "")];
    assert_eq!(check(&["a", "b"], &files), [""; 0]);
    assert_eq!(check(&["b"], &files), ["`a` is missing from the order"]);
    assert_eq!(check(&["a"], &files), ["`b` is missing from the order"]);
    assert_eq!(check(&["a", "b", "a"], &files), ["`a` is in the order twice"]);
    assert_eq!(check(&["a", "b", "c"], &files), ["`c` is in the order, but is not a module"]);
}
