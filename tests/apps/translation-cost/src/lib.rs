//! With the feature `translated`, this uses both kinds of catalogue, every macro and every format.

use hence::prelude::*;

#[component]
fn App() -> Element {
    let (locale, set_locale) = use_state(|| String::from("en"));
    let (count, set_count) = use_state(|| 1);
    view! {
        <input aria-label="Locale" value=locale.clone() on:input=move |event| set_locale.set(event.value())/>
        <button on:click=move |_| set_count.set(count + 1)>"+"</button>
        {provide(locale, view! { <Inbox count=count/> })}
    }
}

#[cfg(not(feature = "translated"))]
fn provide(_locale: String, children: Element) -> Element {
    children
}

#[cfg(not(feature = "translated"))]
#[component]
fn Inbox(count: i32) -> Element {
    view! {
        <h1 title="Inbox">{count} {if count == 1 { " message" } else { " messages" }}</h1>
        <p>"Read the " <a href="#terms">"terms"</a> "."</p>
        <p>{count} "€4.99" "March 5, 2024" "yesterday" "Ada and Grace"</p>
    }
}

#[cfg(feature = "translated")]
fn provide(locale: String, children: Element) -> Element {
    use hence::intl::{Catalogue, IntlProvider, catalogue};

    let catalogues = [catalogue!("de", "de.json"), Catalogue::fetched("pl", "pl.json")];
    view! { <IntlProvider locale=locale catalogues=catalogues>{children}</IntlProvider> }
}

#[cfg(feature = "translated")]
#[component]
fn Inbox(count: i32) -> Element {
    use hence::intl::{
        DateTimeStyle, ListKind, TimeUnit, Timestamp, intl, intl_element, intl_string, use_intl,
    };

    let intl = use_intl();
    view! {
        <h1 title=intl_string!("Inbox", id: "title")>
            {intl!("{count, plural, one {# message} other {# messages}}", count)}
        </h1>
        <p>{intl_element!("Read the <a>terms</a>.", a = |text| view! { <a href="#terms">{text}</a> })}</p>
        <p>
            {intl.number(count)}
            {intl.currency(4.99, "EUR")}
            {intl.date(Timestamp::from_millis(1_709_647_629_000), DateTimeStyle::Long)}
            {intl.relative_time(-1, TimeUnit::Day)}
            {intl.list(["Ada", "Grace"], ListKind::And)}
        </p>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <App/> })?;
    Ok(())
}
