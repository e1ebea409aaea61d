//! What the macros make of CSS, and where their errors point.

use crate::expand::analyse;
use crate::sheet::Kind;

fn tokens(source: &str) -> proc_macro2::TokenStream {
    source.parse().unwrap()
}

/// Each error as the text that it underlines, and its message.
fn errors_of(source: &str, kind: Kind) -> Vec<(String, String)> {
    let errors = analyse(tokens(source), kind).errors;
    errors.iter().map(|it| (it.span().source_text().unwrap(), it.to_string())).collect()
}

fn compiled(source: &str, kind: Kind) -> String {
    assert_eq!(errors_of(source, kind), [], "in {source}");
    let compiled = analyse(tokens(source), kind).compiled;
    compiled.css.replace('\0', "C").replace(&compiled.name, "H")
}

#[test]
fn css_is_flattened_prefixed_and_minified() {
    for (source, expected) in [
        ("", ""),
        ("color: #ff0000; margin: 0px -1.5rem", ".C{color:red;margin:0 -1.5rem}"),
        ("&:hover { top: 0 } & :hover { left: 0 }", ".C:hover{top:0}.C :hover{left:0}"),
        ("&.a { top: 0 } .a > b { left: 0 }", ".C.a{top:0}.C .a>b{left:0}"),
        ("user-select: none", ".C{-webkit-user-select:none;user-select:none}"),
        ("@media (min-width: 40rem) { top: 0 }", "@media (width>=40rem){.C{top:0}}"),
        ("@container card (width > 9px) { top: 0 }", "@container card (width>9px){.C{top:0}}"),
        ("color: light-dark(red, tan)", ".C{color:light-dark(red,tan)}"),
        ("top: calc(100% - $gap)", ".C{top:calc(100% - var(--H-0))}"),
        (r##"margin: r"1em"; color: r"#0ef""##, ".C{color:#0ef;margin:1em}"),
        (r#"&[href$=".pdf"] { content: "$5" }"#, r#".C[href$=\.pdf]{content:"$5"}"#),
        (
            r#""top: 1em; content: 'a;}'; background: url(http://a.test/b) /* c */""#,
            r#".C{content:"a;}";background:url(http://a.test/b);top:1em}"#,
        ),
        (
            "animation: spin 1s; @keyframes spin { to { opacity: 0 } }",
            "@keyframes spin-H{to{opacity:0}}.C{animation:1s spin-H}",
        ),
        (r#"content: "</style><!--""#, r#".C{content:"<\/style><\!--"}"#),
        ("@supports (new-thing: a) { new-thing: a }", "@supports (new-thing:a){.C{new-thing:a}}"),
    ] {
        assert_eq!(compiled(source, Kind::Class), expected);
    }
    let global = "a > b { top: 0 } @keyframes spin { to { top: 0 } } @font-face { font-family: A }";
    let expected = "a>b{top:0}@keyframes spin{to{top:0}}@font-face{font-family:A}";
    assert_eq!(compiled(global, Kind::Global), expected);
}

#[test]
fn the_name_depends_on_the_content_alone() {
    let name = |source| analyse(tokens(source), Kind::Class).compiled.name;
    assert_eq!(name("color:red;top:$a"), name(r#""color: #f00;\n top: $(b.c);""#));
    assert_ne!(name("color: red"), name("color: tan"));
}

#[test]
fn valid_values_are_accepted() {
    let declarations = "box-shadow: none; text-shadow: none; background: none; outline: 0; \
        font: inherit; font: 600 1rem/1.5 system-ui, sans-serif; font: menu; COLOR: RED; \
        grid-template-columns: subgrid [a]; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); \
        grid-template-areas: 'a b' 'c d'; grid-area: 1 / 2 / span 3; aspect-ratio: 16 / 9; flex: 1; \
        z-index: calc(1 + 2); width: calc(2 * 3px); width: stretch; height: 100dvh; gap: 1cqi; \
        display: -webkit-box; -webkit-line-clamp: 3; text-wrap: balance; content: ''; --a:; \
        color: oklch(from red l c h); color: oklch(70% 0.1 200); color: red !important; \
        transition: opacity .2s, display .2s allow-discrete; clip-path: inset(50%); \
        clip: rect(0 0 0 0); scrollbar-color: red tan; will-change: transform; line-height: 1.5; \
        font-feature-settings: 'tnum'; outline-offset: -2px; object-fit: cover; cursor: pointer; \
        white-space: preserve nowrap; text-decoration: underline dotted 2px; list-style: none; \
        transform: translate(-50%, 0) scale(1.1); filter: blur(2px) brightness(2); all: unset; \
        background: linear-gradient(in oklab, red, tan); background: rgb(1 2 3 / 50%); \
        align-items: anchor-center; overflow: clip; text-transform: uppercase; stroke-width: 2; \
        animation: a 1s steps(4) infinite; mask: url(a.svg) center / contain no-repeat; \
        vertical-align: -2px; border: 0; place-items: center; scale: 1.1; rotate: 9deg; \
        background: linear-gradient(to right, red 0 50%, tan 50%); transform-origin: 0 0 2px; \
        font-variant-numeric: tabular-nums; container: card / inline-size; color-scheme: light dark";
    let refused: Vec<_> =
        declarations.split(';').flat_map(|it| errors_of(&format!("{it:?}"), Kind::Class)).collect();
    assert_eq!(refused, []);
}

#[test]
fn errors_point_at_the_mistake() {
    let mut wrong = Vec::new();
    for (source, marked, message) in [
        ("top: 0; colr: red", "colr", "unknown property `colr`; did you mean `color`?"),
        ("a { pointer-evnts: none }", "pointer-evnts", "did you mean `pointer-events`?"),
        ("fontSize: 1px", "fontSize", "did you mean `font-size`?"),
        ("display: flexx", "flexx", "`flexx` is not a value of `display`; did you mean `flex`?"),
        ("float: lefft", "lefft", "did you mean `left`?"),
        ("border: 1px soild red", "soild", "did you mean `solid`?"),
        ("color: 12px", "12px", "`12px` is not a value of `color`"),
        ("color: #12345", "#12345", "is not a value of `color`"),
        ("padding: 0 10", "0 10", "did you mean `0 10px`?"),
        ("outline-offset: 2", "2", "did you mean `2px`?"),
        ("width: calc(100%-1px)", "calc(100%-1px)", "is not a value of `width`"),
        ("color: red top: 0", "top", "expected `;` before this"),
        ("color: red &:hover { top: 0 }", "color: red &:hover", "needs a `;`"),
        ("color red;", "color red", "expected `property: value`"),
        ("color: ;", "color", "`color` has no value"),
        ("color: red !importnt", "!importnt", "expected `!important`"),
        ("&:hovr { top: 0 }", "&:hovr", "unknown pseudo-class `:hovr`"),
        ("a..b { top: 0 }", "a..b", "invalid CSS"),
        ("@meda print { top: 0 }", "@meda", "did you mean `media`?"),
        ("@media 12px { top: 0 }", "@media 12px", "invalid CSS"),
        ("@media (min-widht: 1px) { top: 0 }", "min-widht", "did you mean `min-width`?"),
        ("@keyframes a { half { top: 0 } }", "half", "expected `from`, `to` or a percentage"),
        ("@keyframes a { to { topp: 0 } }", "topp", "did you mean `top`?"),
        ("a { @keyframes a {} }", "@keyframes a", "outside all other rules"),
        ("@font-face { font-family: A }", "@font-face", "`global_css!`"),
        (r#"@import "a.css";"#, r#"@import "a.css""#, "`<link>`"),
        ("display: $mode", "$mode", "choose between classes"),
        ("top: $(size)px", "$(size)", "write `$(px(size))`"),
        ("background: url($a)", "url($a", "write `$(url(address))`"),
        ("@media (width > $a) { top: 0 }", "$a", "only in a declaration"),
    ] {
        let errors = errors_of(source, Kind::Class);
        if !matches!(&errors[..], [(at, said)] if at == marked && said.contains(message)) {
            wrong.push((source, errors));
        }
    }
    assert_eq!(wrong, []);
    assert_eq!(errors_of("colr: red; topp: 0", Kind::Class).len(), 2);
    assert!(errors_of("a { top: $b }", Kind::Global)[0].1.contains("no element to hold a value"));
    assert!(errors_of("top: 0", Kind::Global)[0].1.contains("expected a rule"));
}

#[test]
fn an_error_in_a_string_shows_its_line() {
    let message = |source| errors_of(source, Kind::Class).remove(0).1;
    let expected = "unknown property `colr`; did you mean `color`?\n\
                    3 | content: 'é'; colr: red;\n  |               ^^^^";
    assert_eq!(message("r\"\n  top: 1em;\n  content: 'é'; colr: red;\n\""), expected);
    assert_eq!(message(r#""a { top: 0""#), "this bracket is never closed\n1 | a { top: 0\n  |   ^");
    assert!(message(r#""top: 0 } a { top: 0 }""#).starts_with("this bracket closes nothing"));
    assert!(message(r#""content: 'a""#).starts_with("this string is never closed"));
    assert!(message(r#""top: 0 /* a""#).starts_with("this comment is never closed"));
}

#[test]
fn a_value_takes_the_types_that_suit_its_place() {
    for (source, expected) in [
        ("width: $a", "L"),
        ("color: $a", "C"),
        ("line-height: $a", "LN"),
        ("content: $a", "TI"),
        ("width: calc($a * 1px)", "N"),
        ("transform: translate($a) rotate($b)", "L A"),
        ("border: 1px solid $a", "C"),
        ("transition: top $a", "D"),
        ("outline-offset: $a", "L"),
        ("--free: $a", "LCNTDAI"),
    ] {
        let letters = |(_, place, _): &(_, [bool; 7], _)| -> String {
            "LCNTDAI".chars().zip(place).filter(|it| *it.1).map(|it| it.0).collect()
        };
        let places: Vec<_> =
            analyse(tokens(source), Kind::Class).values.iter().map(letters).collect();
        assert_eq!(places.join(" "), expected, "in {source}");
    }
}

#[test]
fn styled_says_what_it_expected() {
    let message = |source| crate::styled::component(tokens(source)).unwrap_err().to_string();
    assert!(message("Card = div { top: 0 }").contains("`Card = <div> { color: red }`"));
    assert!(message("Card = <div class:on=on> {}").contains("`data-name=value`"));
}
