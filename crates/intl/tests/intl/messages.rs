use std::time::Duration;

use hence::intl::{
    DateTimeStyle, Intl, IntlProvider, ListKind, Message, TimeUnit, Timestamp, direction, intl,
    intl_element, intl_string, use_intl,
};
use hence::prelude::*;
use hence_testing::{advance, by, render, test};

#[component]
fn Reader(children: Render<Intl>) -> Element {
    children.call(use_intl())
}

#[test]
fn ids_are_those_of_melange_react_intl() {
    const PLAIN: Message = intl!("I am a message");
    assert_eq!(PLAIN.id(), "debb1950d68ee6d872245cb5ecb97c37");
    let described = intl!("i am message", description: "i am description");
    assert_eq!(described.id(), "6142e0d7a3dbfa8e6cbb4cfd716515fa");
    assert_eq!(intl!("{id}", id: "own", id = 1).id(), "own");
}

#[test]
fn arguments_are_borrowed_and_keep_their_digits() {
    let (name, r#type) = (String::from("{Ada}"), true);
    let text = intl_string!(
        "{name} {type, select, true {yes} other {no}} {0} {big} {big, number} {small}",
        name,
        r#type,
        "0" = &name,
        big = i64::MIN + 1,
        small = 0.1_f32,
    );
    assert_eq!(
        text,
        format!("{name} yes {name} -9223372036854775807 -9,223,372,036,854,775,807 0.1")
    );
    assert_eq!(intl_string!("{n, plural, other {#}}", n = u64::MAX), "18,446,744,073,709,551,615");
}

#[test]
fn tags_become_elements_and_arguments_stay_text() {
    let screen = render(intl_element!(
        "{icon} <a>{name}</a>",
        icon = view! { <img alt="Star"/> },
        name = "<b>Ada</b>",
        a = |text| view! { <a href="/">{text}</a> },
    ));
    assert_eq!(screen.get(by::role("link")).text(), "<b>Ada</b>");
    assert!(screen.query(by::role("img").named("Star")).is_some());
}

#[test]
fn a_tag_in_a_string_gives_its_content() {
    let message = intl!("a <b>bold</b> word", b = |text| view! { <b>{text}</b> });
    let screen =
        render(view! { <Reader children=move |intl: Intl| intl.format(&message).into()/> });
    assert_eq!(screen.text(), "a bold word");
}

#[test]
fn values_are_formatted_for_the_locale_and_the_time_zone() {
    let show = |intl: Intl| {
        let when = Timestamp::from_millis(1_709_681_400_000);
        let texts = [
            intl.number(1234.5678),
            intl.currency(5, "jpy"),
            intl.currency(5, "a coin"),
            intl.date(when, DateTimeStyle::Full),
            intl.time(when, DateTimeStyle::Short),
            intl.date(Timestamp::from_millis(i64::MAX), DateTimeStyle::Full),
            intl.relative_time(-1, TimeUnit::Day),
            intl.relative_time(3, TimeUnit::Week),
            intl.list(["A", "B", "C"], ListKind::And),
            intl.list([""; 0], ListKind::Or),
        ];
        texts.join("|").replace('\u{A0}', " ").into()
    };
    let screen = render(view! {
        <IntlProvider locale="de" time_zone="Asia/Tokyo"><Reader children=show/></IntlProvider>
    });
    assert_eq!(
        screen.text(),
        "1.234,568|5 ¥|5 a coin|Mittwoch, 6. März 2024|08:30|9223372036854776000|gestern|in 3 Wochen|A, B und C|"
    );
}

#[test]
fn the_script_decides_the_direction_before_the_language() {
    let locales = ["ar", "HE_il", "pa-Arab-PK", "en", "sd-Deva", "arn", ""];
    assert_eq!(locales.map(direction), ["rtl", "rtl", "rtl", "ltr", "ltr", "ltr", "ltr"]);
}

#[test]
fn the_present_is_the_systems() {
    let before = Timestamp::from(std::time::SystemTime::now());
    assert!(before.as_millis() > 0 && before <= Timestamp::now());
}

#[component]
fn Stopwatch() -> Element {
    let (start, _) = use_state(Timestamp::now);
    let (seen, set_seen) = use_state(|| 0);
    use_async_effect((), async move |()| {
        hence::sleep(Duration::from_secs(2)).await;
        set_seen.set(Timestamp::now().as_millis() - start.as_millis());
    });
    view! { {seen} }
}

#[test]
fn the_present_moves_with_the_tests_clock() {
    let start = Timestamp::now().as_millis();
    let screen = render(view! { <Stopwatch/> });
    advance(Duration::from_secs(3600));
    assert_eq!(Timestamp::now().as_millis() - start, 3_600_000);
    assert_eq!(screen.text(), "2000");
}

#[test]
fn a_relative_time_has_the_plural_of_its_language_in_any_script() {
    let show =
        |intl: Intl| [1, 2, 5].map(|n| intl.relative_time(n, TimeUnit::Hour)).join("|").into();
    let screen =
        render(view! { <IntlProvider locale="sr-Latn"><Reader children=show/></IntlProvider> });
    assert_eq!(screen.text(), "za 1 sat|za 2 sata|za 5 sati");
}

/// A server may take its locale from a request.
#[test]
fn no_locale_or_value_makes_a_formatter_panic_or_fall_silent() {
    let show = |intl: Intl| {
        for n in [0.0, -0.0004, 999_999.5, -1e21, f64::MAX, f64::MIN_POSITIVE, f64::NAN] {
            let d = Timestamp::from_millis((n * 2e8) as i64);
            let texts = [
                intl_string!("{n, plural, other {#}}", n),
                intl_string!("{n, selectordinal, other {#}}", n),
                intl_string!("{n, number, ::percent +!}", n),
                intl_string!("{n, number, ::compact-long}", n),
                intl_string!("{n, number, ::engineering @@}", n),
                intl_string!("{n, number, ::currency/XXX K unit-width-full-name}", n),
                intl_string!("{n, number, ::unit/hour unit-width-narrow}", n),
                intl_string!("{d, date, ::GyMMMMEEEEdjmszzzz}", d),
                intl_string!("{d, date, ::yMMMM}", d),
                intl.date(
                    Timestamp::from_millis(-d.as_millis().saturating_abs()),
                    DateTimeStyle::Short,
                ),
                intl.currency(n, "KWD"),
                intl.relative_time(n, TimeUnit::Year),
                intl.list(["", "é"], ListKind::And),
            ];
            assert!(texts.iter().all(|text| !text.is_empty()), "{intl:?}, {n}: {texts:?}");
        }
        Element::from("done")
    };
    let locales = "und tlh es it sw he ks my fa-AF ff-Adlm th zh-u-nu-hanidec zh-u-ca-chinese \
        ja-u-ca-japanese he-u-ca-hebrew ar-SA-u-ca-islamic-umalqura en-u-nu-roman-hc-h11-x-own";
    for locale in locales.split(' ') {
        let screen = render(view! {
            <IntlProvider locale=locale default_locale=locale time_zone="Asia/Kathmandu"><Reader children=show/></IntlProvider>
        });
        assert_eq!(screen.text(), "done");
    }
}
