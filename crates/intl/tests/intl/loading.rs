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

#[test]
fn a_failed_catalogue_is_not_fetched_again_and_again_while_a_transition_waits() {
    use std::cell::Cell;
    use std::rc::Rc;

    #[component]
    fn Stuck() -> hence::Result {
        Err(hence::scope::Scope::current().suspend().into())
    }

    #[component]
    fn App(out: Rc<Cell<Option<SetState<&'static str>>>>) -> Element {
        let (locale, set) = use_state(|| "en");
        out.set(Some(set));
        view! {
            <IntlProvider locale=locale catalogues=[Catalogue::fetched("pl", "/pl")]><Greeting/></IntlProvider>
            <Suspense>{(locale == "pl").then(|| view! { <Stuck/> })}</Suspense>
        }
    }

    let (requests, out) = (Rc::new(Cell::new(0)), Rc::new(Cell::new(None)));
    let count = requests.clone();
    let client = Client::new().transport(move |_| {
        count.set(count.get() + 1);
        async {
            hence::sleep(Duration::from_millis(20)).await;
            Ok(Response::new(404, String::new()))
        }
    });
    let screen = render(view! { <ClientProvider {client}><App out=out.clone()/></ClientProvider> });
    hence_testing::settle();
    start_transition(|| out.get().unwrap().set("pl"));
    advance(Duration::from_secs(1));
    screen.take_problems();
    assert_eq!(requests.get(), 1);
}
