//! Rendering for a server.

use hence::prelude::*;
use hence::router::{History, NotFound, Redirect, Router, use_url};
use hence_testing::{render, test};

use crate::routes::Route;

#[component]
fn Pages() -> Element {
    let url = use_url();
    match url.segments()[..] {
        [] => view! { "Search: " {url.query("q")} },
        ["moved"] => view! { <Redirect to="/" permanent/> },
        ["private"] => view! { <Redirect to=Route::Login { next: Some((*url).clone()) }/> },
        ["both"] => view! { <Redirect to="/a"/> <Redirect to="/b"/> <NotFound/> },
        _ => view! { <NotFound>"No such page"</NotFound> },
    }
}

/// Reads the answer from inside the render, before any effect can have run.
#[component]
fn Answer(request: History) -> Element {
    view! { "|" {request.status()} "|" {request.redirect()} }
}

#[test]
fn the_answer_is_known_once_the_page_has_rendered() {
    let cases = [
        ("/shop/?q=a+b", "Search: a b|200|"),
        ("https://app.test/shop", "Search: |200|"),
        ("/shop/nowhere", "No such page|404|"),
        ("/shop/moved", "|301|/shop/"),
        ("/shop/private?a=%0D%0A", "|302|/shop/login?next=/private%3Fa%3D%250D%250A"),
        ("/shop/both", "|302|/shop/a"),
        ("/shop/../secret", "Not found: this address is outside /shop/|404|"),
    ];
    // All are mounted at once, as requests on one thread are.
    let screens = cases.map(|(url, _)| {
        let request = History::request(url);
        render(view! {
            <Provider value=request.clone()><Router base="/shop"><Pages/></Router></Provider>
            <Answer {request}/>
        })
    });
    for (screen, (url, expected)) in screens.iter().zip(cases) {
        assert_eq!(screen.text(), expected, "{url}");
    }
}
