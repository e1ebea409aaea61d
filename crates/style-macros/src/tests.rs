//! What the macros make of CSS, and where their errors point.

use hence_style_compiler::Kind;

use crate::expand::analyse;

fn tokens(source: &str) -> proc_macro2::TokenStream {
    source.parse().unwrap()
}

/// Each mistake as the text that it underlines, and its message.
fn described(mistakes: &[syn::Error]) -> Vec<(String, String)> {
    mistakes.iter().map(|it| (it.span().source_text().unwrap(), it.to_string())).collect()
}

fn errors_of(source: &str, kind: Kind) -> Vec<(String, String)> {
    described(&analyse(tokens(source), kind).errors)
}

fn compiled(source: &str, kind: Kind) -> String {
    let analysis = analyse(tokens(source), kind);
    assert_eq!(described(&[analysis.errors, analysis.warnings].concat()), [], "in {source}");
    analysis.compiled.css.replace('\0', "C").replace(&analysis.compiled.name, "H")
}

fn assert_compiled(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(compiled(source, Kind::Class), *expected);
    }
}

#[test]
fn css_is_flattened_and_keeps_its_tokens_and_their_order() {
    assert_compiled(&[
        ("", ""),
        ("color: #ff0000; /*! a */ margin:  0px -1.5rem", ".C{color:#ff0000;margin:0px -1.5rem}"),
        ("&:hover { top: 0 } & :hover { left: 0 }", ".C:hover{top:0}.C :hover{left:0}"),
        ("&.a { top: 0 } .a > b { left: 0 }", ".C.a{top:0}.C .a>b{left:0}"),
        ("top: 0; a, b { i { top: 0 } } top: 1px", ".C{top:0}:is(.C a,.C b) i{top:0}.C{top:1px}"),
        ("&::-webkit-scrollbar { &:hover { top: 0 } }", ".C::-webkit-scrollbar:hover{top:0}"),
        ("@media (min-width: 40rem) { top: 0 }", "@media (min-width: 40rem){.C{top:0}}"),
        ("top: calc(100% - $gap)", ".C{top:calc(100% - var(--H-0))}"),
        ("margin: -$a +$b", ".C{margin:calc(-1*var(--H-0)) var(--H-1)}"),
        (r##"margin: r"1em"; color: r"#0ef""##, ".C{margin:1em;color:#0ef}"),
        (r#"&[href$=".pdf"] { content: "$5" }"#, r#".C[href$=".pdf"]{content:"$5"}"#),
        (
            r#""top: 1em; content: 'a;}'; background: url(http://a.test/b) /* c */""#,
            ".C{top:1em;content:'a;}';background:url(http://a.test/b)}",
        ),
        ("@supports (new-thing: a) { new-thing: a }", "@supports (new-thing: a){.C{new-thing:a}}"),
        (
            "@supports (display: flexx) { display: flexx }",
            "@supports (display: flexx){.C{display:flexx}}",
        ),
    ]);
    let global = "a > b { top: 0 } @keyframes spin { to { top: 0 } } @font-face { font-family: A }";
    let expected = "a>b{top:0}@keyframes spin{to{top:0}}@font-face{font-family:A;}";
    assert_eq!(compiled(global, Kind::Global), expected);
}

#[test]
fn the_output_is_one_line_that_cannot_end_its_element() {
    assert_compiled(&[(r#"content: "</style><!--""#, r#".C{content:"<\/style><\!--"}"#)]);
    for value in [
        "</style>",
        "</**//style>",
        "<!--",
        "a\\</b",
        "url(</a)",
        "'a\\\nb'",
        "a\\\n",
        "\0",
        "(\r\n)",
    ] {
        let css = compiled(&format!("{:?}", format!("--a: ({value}); top: 0")), Kind::Class);
        assert!(["</", "<!--", "\n", "\r"].iter().all(|it| !css.contains(it)), "{css}");
        assert!(css.ends_with(");top:0}") && css.matches('C').count() == 1, "{css}");
    }
}

#[test]
fn a_prefixed_twin_goes_before_its_declaration() {
    assert_compiled(&[
        (
            "user-select: none !important",
            ".C{-webkit-user-select:none!important;user-select:none!important}",
        ),
        ("-webkit-hyphens: none; hyphens: auto", ".C{-webkit-hyphens:none;hyphens:auto}"),
        ("width: stretch", ".C{width:-webkit-fill-available;width:-moz-available;width:stretch}"),
        ("background-clip: text", ".C{-webkit-background-clip:text;background-clip:text}"),
        (
            "mask: url(a) exclude, url(b)",
            ".C{-webkit-mask:url(a) , url(b);-webkit-mask-composite:xor,source-over;mask:url(a) exclude, url(b)}",
        ),
        (
            "text-decoration: underline 2px red",
            ".C{-webkit-text-decoration:underline red;text-decoration-thickness:2px;text-decoration:underline 2px red}",
        ),
        (
            r#"content: image-set("a" 1x)"#,
            r#".C{content:-webkit-image-set(url("a") 1x);content:image-set("a" 1x)}"#,
        ),
        (
            "transition: mask 1s",
            ".C{transition:mask 1s}@supports not ((mask:initial)){.C{transition:-webkit-mask 1s}}",
        ),
        ("@supports (hyphens: auto) {}", "@supports ((-webkit-hyphens:auto) or (hyphens: auto)){}"),
    ]);
}

#[test]
fn only_the_name_of_a_classs_keyframes_is_made_its_own() {
    assert_compiled(&[
        (
            "animation: spin 1s; @keyframes spin { to { top: 0 } }",
            "@keyframes spin-H{to{top:0}}.C{animation:spin-H 1s}",
        ),
        (r#"animation-name: "a", b; @keyframes a {}"#, "@keyframes a-H{}.C{animation-name:a-H, b}"),
        (
            "animation: end 1s steps(2, end); @keyframes end {}",
            "@keyframes end-H{}.C{animation:end-H 1s steps(2, end)}",
        ),
        (
            "animation: ease ease, b ease; @keyframes ease {}",
            "@keyframes ease-H{}.C{animation:ease ease-H, b ease}",
        ),
        (
            "--x: a 1s; --y: a; animation: var(--x, a); @keyframes a {}",
            "@keyframes a-H{}.C{--x:a-H 1s;--y:a;animation:var(--x, a-H)}",
        ),
    ]);
}

#[test]
fn what_may_be_newer_than_the_check_is_a_warning() {
    for (source, marked, message) in [
        ("tomorrow: on", "tomorrow", "inside `@supports (tomorrow: initial)`"),
        ("display: tomorrow", "tomorrow", "inside `@supports (display: tomorrow)`"),
        ("display: hidden", "hidden", "not a known value of `display`"),
        ("width: tomorrow(1px)", "tomorrow(1px)", "not a known value"),
        ("margin: 0 0 0 0 0", "0 0 0 0 0", "not a known value"),
        ("&:tomorrow { top: 0 }", "&:tomorrow", "inside `@supports selector(:tomorrow)`"),
        // A program with one of these has always compiled.
        ("scrollbar-color: rde tan", "rde", "did you mean `red`?"),
        ("appearance: nonee", "nonee", "did you mean `none`?"),
        ("width: calc(100% - 10)", "calc(100% - 10)", "mixes a bare number with a unit"),
        ("color: var(tone)", "var(tone)", "did you mean `var(--tone)`?"),
        ("--a: 1 color: red", "color", "is a `;` missing"),
        ("top: var(--size-$a)", "$a", "nothing can be joined"),
        ("font-variant-numeric: $a", "$a", "choose between classes"),
        ("@media (min-width: 600) { top: 0 }", "600", "did you mean `600px`?"),
        ("&-large { top: 0 }", "-large", "cannot be joined to a name"),
        ("&::after { .dark & { top: 0 } }", "&", "cannot stand for a pseudo-element"),
    ] {
        let analysis = analyse(tokens(source), Kind::Class);
        let warnings = described(&analysis.warnings);
        assert_eq!(described(&analysis.errors), [], "in {source}");
        assert!(
            matches!(&warnings[..], [(at, said)] if at == marked && said.contains(message)),
            "{warnings:?}"
        );
        assert!(!analysis.compiled.css.is_empty());
    }
    let unknown = analyse(tokens("@tomorrow a { b: c }"), Kind::Global);
    assert_eq!((unknown.warnings.len(), &*unknown.compiled.css), (1, "@tomorrow a{b:c;}"));
}

#[test]
fn the_name_depends_on_the_content_alone() {
    let name = |source| analyse(tokens(source), Kind::Class).compiled.name;
    assert_eq!(name("color:red;top:$a"), name(r#""color: red;\n top: $(b.c);""#));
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
    for declaration in declarations.split(';') {
        assert!(!compiled(&format!("{declaration:?}"), Kind::Class).is_empty());
    }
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
        ("display: flexx", "flexx", "put it inside `@supports (display: flexx)`"),
        ("transform: rotat(1deg)", "rotat", "did you mean `rotate`?"),
        ("width: 10pxx", "10pxx", "did you mean `px`?"),
        ("width: 10 px", "10 px", "did you mean `10px`?"),
        ("transition: top 2", "top 2", "did you mean `top 2s`?"),
        ("&:placeholder { top: 0 }", "&:placeholder", "did you mean `::placeholder`?"),
        ("&[a=1] { top: 0 }", "&[a=1]", "in quotes"),
        ("color:red &:hover { top: 0 }", "color:red &:hover", "needs a `;`"),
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
    let expected = "unknown property `colr`; did you mean `color`? If it is newer than this \
                    check, put it inside `@supports (colr: initial)`\n\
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
