//! What a provider makes of many locales.

use hence::intl::{Catalogue, IntlProvider, intl, use_intl};
use hence::prelude::*;

/// One item for each line of `cases`, which has a locale, the default locale, the locales of the
/// catalogues, and numbers. Tabs stand between those, and spaces inside the lists.
pub fn survey(cases: &str) -> Element {
    let items = cases.lines().map(|line| {
        let [locale, default, tags, numbers] = line.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let default: &str = String::from(default).leak();
        let catalogue = |tag| Catalogue::parse(tag, format!(r#"{{"name": "{tag}"}}"#).as_bytes()).unwrap();
        let catalogues = Vec::from_iter(tags.split_whitespace().map(catalogue));
        view! {
            <IntlProvider locale=locale default_locale=default catalogues=catalogues sets_document=false>
                <Findings numbers=numbers/>
            </IntlProvider>
        }
    });
    view! { <ol>{items}</ol> }
}

/// The locale, its direction, the catalogue that was chosen, and each number's two categories.
#[component]
fn Findings(#[prop(into)] numbers: String) -> Element {
    let intl = use_intl();
    let name = intl.format(&intl!(draft "source", id: "name"));
    let mut words = vec![intl.locale().into(), intl.direction().into(), name];
    words.extend(numbers.split_whitespace().map(|n| {
        intl.format(&intl!(
            draft "{n, plural, zero {zero} one {one} two {two} few {few} many {many} other {other}}/\
            {n, selectordinal, zero {zero} one {one} two {two} few {few} many {many} other {other}}",
            n = n.parse::<f64>().unwrap(),
        ))
    }));
    view! { <li>{words.join(" ")}</li> }
}
