//! Styles as a host that writes HTML sees them.

#![cfg(not(target_family = "wasm"))]

use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::style::Collector;
use hence::style::{Class, Color, Style, css, deg, global_css, percent, px, styled, url};
use hence_testing::{Screen, Setup, by};

const RED: Class = css! { color: red; & > b { top: 0 } };
const TAN: Class = css! { color: tan };

#[component]
fn Styled(styles: Vec<Style>) -> Element {
    view! { {styles.into_iter().map(|style| view! { <p {..style}/> })} }
}

fn show(styles: Vec<Style>) -> (Screen, Rc<Collector>) {
    let collector = Rc::new(Collector::new());
    (Setup::new().provide(collector.clone()).render(view! { <Styled styles=styles/> }), collector)
}

#[test]
fn each_rule_is_collected_once_in_a_fixed_order() {
    let (screen, one) = show(vec![RED.into(), TAN.into(), RED.into()]);
    let (_, other) = show(vec![TAN.into(), RED.into()]);
    assert_eq!(one.css(), other.css());
    assert_eq!(one.css().lines().count(), 2);
    assert!(one.css().contains(&format!(".{}>b{{top:0}}", RED.name())));
    assert!(screen.html().contains(&format!("class=\"{}\"", TAN.name())));
}

#[test]
fn a_styled_component_takes_the_attributes_of_its_element() {
    styled! { Button(primary: bool) = <button type="button" data-primary=primary> { top: 0 } }

    #[component]
    fn Form() -> Element {
        let (busy, set_busy) = use_state(|| false);
        let rest = attributes! { name="go" };
        view! {
            <Button primary=true disabled=busy type="submit" aria-label="Save" class="a" class:b=busy
                autofocus on:click=move |_| set_busy.set(true) {..rest}/>
        }
    }

    let screen = Setup::new().provide(Rc::new(Collector::new())).render(view! { <Form/> });
    let button = screen.get(by::role("button"));
    let values = ["type", "aria-label", "name", "data-primary"].map(|it| button.attribute(it));
    assert_eq!(values.map(Option::unwrap), ["submit", "Save", "go", "true"]);
    assert!(button.is_focused() && button.attribute("disabled").is_none());
    button.click();
    assert!(button.attribute("disabled").is_some());
    assert!(button.has_class("a") && button.has_class("b"));
    assert_eq!(button.attribute("class").unwrap().split(' ').count(), 3);
}

#[test]
fn roots_share_nothing() {
    let (_first, red) = show(vec![RED.into()]);
    let (_second, tan) = show(vec![TAN.into()]);
    assert!(!red.css().contains("tan") && !tan.css().contains("red"));
    assert_eq!(show(vec![]).1.element(Some("nonce")), "");
}

#[test]
fn a_stream_gets_each_rule_once() {
    let (screen, styles) = show(vec![RED.into()]);
    let head = styles.take_element(Some("a\"b"));
    assert!(head.starts_with(&format!("<style data-hence=\"{}\" nonce=\"a&quot;b\">", RED.name())));
    screen.rerender(view! { <Styled styles=vec![TAN.into(), RED.into()]/> });
    let tan =
        format!("<style data-hence=\"{0}\">@media all{{.{0}{{color:tan}}}}\n</style>", TAN.name());
    assert_eq!(styles.take_element(None), tan);
    assert_eq!(styles.take_element(None), "");
    assert_eq!(styles.css().lines().count(), 2);
}

#[test]
fn rules_are_in_the_order_of_composition_and_of_their_names() {
    let long = (0..70).fold(Style::default(), |all, index| all + [RED, TAN][index % 2]);
    let (_, styles) = show(vec![long]);
    let colors: Vec<_> = styles.css().lines().map(|rule| rule.contains("tan")).collect();
    assert_eq!(colors, (0..70).map(|index| index % 2 == 1).collect::<Vec<_>>());
    assert!(styles.element(None).split('"').nth(1).unwrap().split(' ').is_sorted());
}

#[test]
fn global_styles_come_first_and_cannot_end_the_element() {
    let (screen, styles) = show(vec![RED.into()]);
    screen.rerender(view! { {global_css!("a > b { content: '</STYLE><!--' }")} });
    assert!(styles.css().starts_with(r#"@media all{a>b{content:'<\/STYLE><\!--'}}"#));
}

#[test]
fn values_are_single_tokens() {
    macro_rules! written {
        ($($value:expr => $expected:literal,)+) => {$(
            let value = $value;
            let (screen, _) = show(vec![css!("--a: $value")]);
            let html = screen.html().replace("&quot;", "\"").replace(";\"", "\"");
            assert!(html.contains(concat!("-0: ", $expected, "\"")), "{html} lacks {}", $expected);
        )+};
    }
    written! {
        px(-1.05) => "-1.05px",
        percent(100.0 / 3.0) => "33.333333%",
        deg(0.999_999_9) => "1deg",
        -0.000_000_1 => "0",
        1_766_620_800_123_u64 => "1766620800123",
        i64::MIN => "-1000000000000000000",
        f64::NAN => "initial",
        None::<Color> => "initial",
        Duration::from_millis(250) => "0.25s",
        Color::hex(0x00_ee_ff).alpha(0.5) => "#00eeff80",
        "é\";}<\n" => r#""é\22 \3b \7d \3c \0a ""#,
        url("a)b") => r#"url("a\29 b")"#,
    }
}

#[test]
#[expect(deprecated, reason = "this is how the macro warns")]
fn doubtful_css_warns_and_is_kept() {
    const NEW: Class = css! { /** A comment. */ display: tomorrow };
    assert!(show(vec![NEW.into()]).1.css().contains("{display:tomorrow}"));
}

#[test]
fn colors_parse_as_people_write_them() {
    for text in ["#0ef", "#0EFF", " 00eeff\n", "#00eeffff"] {
        assert_eq!(text.parse(), Ok(Color::rgb(0, 0xee, 0xff)), "{text}");
    }
    for text in ["", "red", "#12345", "#+12", "#é1", "#123;top:0"] {
        assert!(text.parse::<Color>().is_err(), "{text}");
    }
}
