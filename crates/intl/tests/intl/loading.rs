use std::time::Duration;

use hence::fetch::{Client, ClientProvider, Response};
use hence::intl::{Catalogue, IntlProvider, intl_string};
use hence::prelude::*;
use hence::ssr::Renderer;
use hence_testing::{advance, render, test};

#[component]
fn Greeting() -> Element {
    intl_string!("Hello", id: "hello").into()
}

fn page(locale: &str) -> Element {
    let client = Client::new().transport(|request| async move {
        hence::sleep(Duration::from_millis(20)).await;
        Ok(Response::new(200, format!(r#"{{"hello": "from {}"}}"#, request.path())))
    });
    let catalogues = [Catalogue::fetched("de", "/de"), Catalogue::fetched("pl", "/pl")];
    view! {
        <ClientProvider client=client>
            <IntlProvider locale=locale catalogues=catalogues fallback="waiting"><Greeting/></IntlProvider>
        </ClientProvider>
    }
}

#[test]
fn only_the_first_catalogue_shows_the_fallback() {
    let screen = render(page("de"));
    assert_eq!(screen.text(), "waiting");
    advance(Duration::from_millis(20));
    assert_eq!(screen.text(), "from /de");
    screen.rerender(page("pl"));
    assert_eq!(screen.text(), "from /de");
    advance(Duration::from_millis(20));
    assert_eq!(screen.text(), "from /pl");
}

#[test]
fn requests_that_share_threads_keep_their_own_locale() {
    let locales = ["de", "pl", "de"].repeat(8);
    let requests = locales.into_iter().map(|locale| {
        std::thread::spawn(move || {
            let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
            let html = runtime.block_on(Renderer::new(move || page(locale)).render()).unwrap().html;
            assert!(html.starts_with(&format!("from /{locale}")), "{html}");
        })
    });
    Vec::from_iter(requests).into_iter().for_each(|request| request.join().unwrap());
}
