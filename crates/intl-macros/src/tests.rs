use crate::catalogue;
use crate::message::{Form, expand};

fn errors(input: &str, form: Form) -> Vec<String> {
    let error = expand(input.parse().unwrap(), form).expect_err(input);
    error.into_iter().map(|it| it.to_string()).collect()
}

#[test]
fn mistakes_are_named_with_their_fix() {
    for (input, expected) in [
        (r#""Hi {name""#, "at the end: expected `}`"),
        (r#""{n, plural, one {x}}", n = 1"#, r#"at "}": expected a case `other`"#),
        (r#""Hi {name}""#, "the argument `name` is missing: add `name = ...`"),
        (
            r#""<my-link>x</my-link>""#,
            r#"the argument `my-link` is missing: add `"my-link" = |content| view! { ... }`"#,
        ),
        (r#""{a}", a, b = 1"#, "the message has no argument `b`; it takes `a`"),
        (r#""{a}", a, a = 1"#, "`a` is given twice"),
        (
            r#""x", id = "y""#,
            r#"the message has no argument `id`; for the message's own id, write `id: "..."`"#,
        ),
        (r#""{a}", a: 1"#, "expected `id:` or `description:`, or `a = ...`"),
        (r#""{a}", user.name"#, "expected `name = value`"),
        (r#""x", id: """#, "give this once, and not empty"),
        (r#""{a, date} {a, number}", a"#, "`a` is used as a date and as a number"),
        ("TEXT", "a message must be a string literal, so that it can be extracted"),
    ] {
        assert_eq!(errors(input, Form::Message), [expected]);
    }
    assert_eq!(
        errors(r#""<b>x</b>", b = bold"#, Form::String),
        ["a `String` cannot hold the tag <b>: use `intl_element!`, or quote it as '<b>'"]
    );
    assert_eq!(errors(r#""{name}", nmae = 1"#, Form::Element).len(), 2);
}

#[test]
fn a_catalogue_that_cannot_be_read_is_named() {
    let error = |input: &str| catalogue::expand(input.parse().unwrap()).unwrap_err().to_string();
    assert!(error(r#""de", "none.json""#).starts_with("cannot read "));
    assert_eq!(error(r#""de", "Cargo.toml""#), "Cargo.toml:1: this entry has no id");
    assert!(error(r#""de.json""#).starts_with("expected a locale and a path"));
}
