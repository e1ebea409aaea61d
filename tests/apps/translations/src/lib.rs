//! Trees that the page mounts or hydrates, and that `main.rs` renders on a server.

mod survey;

use hence::fetch::{Client, ClientProvider};
use hence::intl::{
    Catalogue, DateTimeStyle, IntlProvider, ListKind, TimeUnit, Timestamp, intl_element,
    intl_string, use_intl,
};
use hence::prelude::*;

/// One item for each line of `cases`, which has a locale, a catalogue with the message `case`, and
/// the values of `n` and `s`, with tabs between them.
pub fn table(cases: &str) -> Element {
    let items = cases.lines().map(|line| {
        let [locale, file, n, s] = line.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let n: f64 = n.parse().unwrap();
        let message = intl_element!(
            draft "fallback {n, number} {m, number} {d, date} {s} <b></b> <i></i>",
            id: "case",
            n,
            m = 2,
            d = Timestamp::from_millis((1_709_647_629_000.0 + n * 4e8) as i64),
            s,
            b = |content| view! { <b>{content}</b> },
            i = |content| view! { <i>{content}</i> },
        );
        let catalogues = [Catalogue::parse(locale, file.as_bytes()).unwrap()];
        view! {
            <li>
                <IntlProvider locale=locale catalogues=catalogues time_zone="Europe/Berlin" sets_document=false>
                    {message}
                </IntlProvider>
            </li>
        }
    });
    view! { <ol>{items}</ol> }
}

/// A page whose catalogues are fetched, in the time zone of whoever renders it.
#[component]
pub fn Page(#[prop(into)] start: String) -> Element {
    let (locale, set_locale) = use_state(|| start);
    let (key, set_key) = use_state(|| false);
    let catalogues = [Catalogue::fetched("de", "/de.json"), Catalogue::fetched("ar", "/ar.json")];
    view! {
        <input aria-label="Locale" value=locale.clone() on:input=move |event| set_locale.set(event.value())/>
        <input type="checkbox" aria-label="Start afresh" on:change=move |event| set_key.set(event.checked())/>
        <IntlProvider key=key locale=locale catalogues=catalogues>
            <Content/>
        </IntlProvider>
    }
}

#[component]
fn Content() -> Element {
    let intl = use_intl();
    let (n, set_n) = use_state(|| 1);
    let when = Timestamp::from_millis(1_709_681_400_000);
    view! {
        <button title=intl_string!("More", id: "more") on:click=move |_| set_n.set(n + 1)>
            {intl_element!("{n, plural, one {<b>#</b> cat} other {<b>#</b> cats}}", id: "cats", n, b = |it| view! { <b>{it}</b> })}
        </button>
        <p data-testid="when">{intl.date(when, DateTimeStyle::Short)} " " {intl.time(when, DateTimeStyle::Short)}</p>
        <p data-testid="formats">
            {intl.number(u64::MAX)} "|" {intl.currency(-1234.5, "EUR")} "|"
            {intl.relative_time(-1, TimeUnit::Day)} "|" {intl.relative_time(3, TimeUnit::Hour)} "|"
            {intl.list(["A", "B", "C"], ListKind::Or)}
        </p>
        <p data-testid="state">
            {intl.locale()} {intl.is_loading().then_some(" loading")}
            {intl.error().map(|error| format!(" {error}"))}
        </p>
    }
}

/// The survey or the table of `input`'s cases, or if it has no tab, the page in that locale.
pub fn tree(input: &str, client: Client) -> Element {
    let content = if let Some(cases) = input.strip_prefix("survey\n") {
        survey::survey(cases)
    } else if input == "furlongs" {
        intl_element!(draft "{n, number, ::unit/furlong}", n = 5)
    } else if input.contains('\t') {
        table(input)
    } else {
        view! { <Page start=input/> }
    };
    view! { <ClientProvider client=client>{content}</ClientProvider> }
}

/// Mounts a [`tree`].
#[wasm_bindgen]
pub fn mount(input: &str) -> Result<(), JsError> {
    hence::mount("#root", tree(input, Client::new()))?;
    Ok(())
}

/// Hydrates a [`tree`].
#[wasm_bindgen]
pub fn hydrate(input: &str) -> Result<(), JsError> {
    hence::hydrate("#root", tree(input, Client::new()))?;
    Ok(())
}

/// [`Timestamp::now`].
#[wasm_bindgen]
pub fn now() -> f64 {
    Timestamp::now().as_millis() as f64
}
