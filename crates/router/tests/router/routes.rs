use hence::router::{Routable, Url};
use hence_testing::test;

#[derive(Clone, Debug, PartialEq, Routable)]
pub enum Route {
    #[route("/")]
    Home,
    #[route("/clients/:client_id/*tab")]
    Client { client_id: u32, tab: Tab },
    #[route("/users/:name/:type")]
    User { name: String, r#type: String },
    #[route("/users/me/profile")]
    Profile,
    #[route("/search?q&page&tag&sort-by=:order")]
    Search {
        q: String,
        #[route(default = 1)]
        page: u32,
        tag: Vec<String>,
        order: Option<i8>,
    },
    #[route("/files/*path")]
    Files(Vec<String>),
    #[route("/login?next")]
    Login { next: Option<Url> },
    #[route("/über uns/")]
    About,
}

#[derive(Clone, Debug, PartialEq, Routable)]
pub enum Tab {
    #[route("/")]
    Summary,
    #[route("/servers?filter")]
    Servers { filter: Option<String> },
}

fn read<R: Routable>(text: &str) -> Option<R> {
    R::from_url(&Url::parse(text))
}

fn search(page: u32, tag: &[&str], order: Option<i8>) -> Route {
    let tag = tag.iter().map(|tag| tag.to_string()).collect();
    Route::Search { q: "a b".into(), page, tag, order }
}

#[test]
fn maps_both_ways() {
    let servers = Tab::Servers { filter: Some(String::new()) };
    for (text, route) in [
        ("/", Route::Home),
        ("/clients/7", Route::Client { client_id: 7, tab: Tab::Summary }),
        ("/clients/7/servers?filter=", Route::Client { client_id: 7, tab: servers }),
        ("/users/a%2Fb/~..", Route::User { name: "a/b".into(), r#type: "..".into() }),
        ("/users/me/profile", Route::Profile),
        ("/search?q=a%20b", search(1, &[], None)),
        ("/search?q=a%20b&page=2&tag=x&tag=y&sort-by=-1", search(2, &["x", "y"], Some(-1))),
        ("/files", Route::Files(Vec::new())),
        ("/files/a/b", Route::Files(vec!["a".into(), "b".into()])),
        ("/login?next=/a%3Fb%3Dc", Route::Login { next: Some(Url::parse("/a?b=c")) }),
        ("/%C3%BCber%20uns", Route::About),
    ] {
        assert_eq!(route.to_url().to_string(), text);
        assert_eq!(read(text), Some(route));
    }
}

#[test]
fn reads_urls_as_people_and_forms_write_them() {
    assert_eq!(read("/search/?utm=x&page=&sort-by=&q=a+b#top"), Some(search(1, &[], None)));
    assert_eq!(read("/über uns"), Some(Route::About));
}

#[test]
fn what_does_not_fit_or_parse_is_not_found() {
    for text in [
        "/nowhere",
        "/clients",
        "/clients/seven",
        "/clients/-1",
        "/clients/4294967296",
        "/clients/7/nowhere",
        "/users/a/b/c",
        "/search",
        "/search?q=a&page=two",
        "/search?q=a&sort-by=128",
    ] {
        assert_eq!(read::<Route>(text), None, "{text}");
    }
}

#[test]
fn the_most_exact_route_that_parses_wins() {
    #[derive(Debug, PartialEq, Routable)]
    enum Page {
        #[route("/*path")]
        Other { path: Vec<String> },
        #[route("/:id")]
        Number(u8),
        #[route("/:name")]
        Letter(char),
        #[route("/0")]
        Zero,
    }
    assert_eq!(read("/0"), Some(Page::Zero));
    assert_eq!(read("/1"), Some(Page::Number(1)));
    assert_eq!(read("/a"), Some(Page::Letter('a')));
    assert_eq!(read("/256"), Some(Page::Other { path: vec!["256".into()] }));
    assert_eq!(read("/"), Some(Page::Other { path: Vec::new() }));
}
