//! The files beside this one are catalogues as users have stored them since the first release. Every
//! later one must read them alike, so add files, and never change these. The tests of the command
//! and of the browser's reader open them too.

use hence::intl::{Catalogue, IntlProvider, catalogue, intl};
use hence::prelude::*;
use hence_testing::{render, test};

#[test]
fn stored_catalogues_give_the_same_texts() {
    macro_rules! both_ways {
        ($($name:literal, $path:literal;)+) => {[$(
            catalogue!("de", $path),
            Catalogue::parse("de", include_bytes!($name)).unwrap(),
        )+]};
    }
    let catalogues = both_ways! {
        "flat.json", "tests/intl/stored/flat.json";
        "map.json", "tests/intl/stored/map.json";
        "array.json", "tests/intl/stored/array.json";
    };
    let messages = [
        intl!("I am a message"),
        intl!("Open", description: "A verb"),
        intl!("{n, plural, one {# cat} other {# cats}}", id: "cats", n = 1200),
        intl!("Later", id: "later"),
    ];
    for catalogue in catalogues {
        let texts = messages.iter().map(|message| view! { {message} "|" });
        let screen = render(
            view! { <IntlProvider locale="de" catalogues=[catalogue]>{texts}</IntlProvider> },
        );
        assert_eq!(screen.text(), "Ich bin eine „Nachricht“ 😀|\"Öffnen\"|1.200 Katzen|Later|");
        assert_eq!(screen.take_problems().len(), usize::from(cfg!(debug_assertions)));
    }
}
