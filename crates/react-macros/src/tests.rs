use proc_macro2::TokenStream;
use quote::quote;

use crate::typescript::{Direction, Writer};
use crate::{expand_export, import};

#[test]
fn types_are_written_for_the_way_that_they_cross() {
    for (rust, to_rust, from_rust) in [
        ("u64", "number | bigint", "number"),
        ("Rc<[Option<char>]>", "ReadonlyArray<string | null>", "Array<string | null>"),
        ("(bool, i128)", "[boolean, bigint]", "[boolean, bigint]"),
        (
            "BTreeMap<String, a::Page<f32>>",
            "Record<string, Page<number>>",
            "Record<string, Page<number>>",
        ),
    ] {
        let write = |way| Writer::default().write(&syn::parse_str(rust).unwrap(), way).unwrap();
        assert_eq!(write(Direction::ToRust), to_rust);
        assert_eq!(write(Direction::FromRust), from_rust);
    }
}

#[test]
fn a_bad_export_is_told_its_fix() {
    for (item, fix) in [
        ("fn A() -> Element {}", "goes above `#[component]`"),
        ("#[component] fn A<T>(a: T) -> Element {}", "type parameter"),
        ("#[component] fn A(a: &'static str) -> Element {}", "such as `String`"),
        ("#[component] fn A(a: HashMap<u32, u8>) -> Element {}", "`String` keys"),
        ("#[component] fn A(a: Render<u8, bool>) -> Element {}", "must give an `Element`"),
        ("#[component] fn A(a_b: u8, #[js(name = \"aB\")] c: u8) -> Element {}", "two props"),
        ("#[component] fn A(#[js(kind = \"\")] a: u8) -> Element {}", "expected `name"),
        ("#[component] fn A(r#ref: u8) -> Element {}", "React keeps `ref`"),
        ("#[component] fn A(#[js(name = \"key\")] id: u8) -> Element {}", "React keeps `key`"),
        ("struct A(Vec<Self>);", "write the type's name"),
        ("static A: u8 = 0;", "expected a `Global`"),
        ("mod a {}", "goes on a component"),
    ] {
        let error = expand_export(TokenStream::new(), item.parse().unwrap()).unwrap_err();
        assert!(error.to_string().contains(fix), "{item}: {error}");
    }
}

#[test]
fn a_bad_import_is_told_its_fix() {
    for (source, item, fix) in [
        (quote!(), "fn A() -> Element;", "expected `#[import(\"module\")]`"),
        (quote!("a"), "fn A() -> Element {}", "without a body"),
        (quote!("a"), "fn A(row: Render<u8>) -> Element;", "pass an `Element`"),
        (quote!("a"), "fn A(#[prop(attributes)] rest: Attributes) -> Element;", "declare each"),
    ] {
        let error = import::expand(source, item.parse().unwrap()).unwrap_err();
        assert!(error.to_string().contains(fix), "{item}: {error}");
    }
}

#[test]
fn only_a_prop_for_attributes_is_kept_from_javascript() {
    let item = quote! {
        #[component]
        fn A(#[prop(attributes)] rest: Attributes, #[prop(default = attributes())] count: u8) {}
    };
    let expanded = expand_export(TokenStream::new(), item).unwrap().to_string();
    assert!(expanded.contains(r#"\"count\"?: number"#) && !expanded.contains(r#"\"rest\""#));
}
