//! Seeded random URLs, checked against the `url` crate, which parses them as a browser does.

use fastrand::Rng;
use hence::router::{History, Routable, Url};

use crate::routes::{Route, Tab};

const CASES: u64 = 5_000;

const PIECES: [&str; 38] = [
    "",
    ".",
    "..",
    "~",
    "+",
    " ",
    "/",
    "//",
    "\\",
    "%",
    "%2",
    "%zz",
    "%2e",
    "%2E%2e",
    "%2F",
    "%25",
    "%FF",
    "%7E",
    "&",
    "=",
    "?",
    "#",
    ":",
    "@",
    "'",
    "\"<",
    "\t",
    "\r\n",
    "\0",
    "a",
    "Z9",
    "é",
    "日本",
    "🦀",
    "\u{fffd}",
    "https://",
    "javascript:",
    "other.test",
];

fn text(random: &mut Rng, pieces: usize) -> String {
    (0..random.usize(..=pieces)).map(|_| PIECES[random.usize(..PIECES.len())]).collect()
}

fn texts(random: &mut Rng) -> Vec<String> {
    (0..random.usize(..4)).map(|_| text(random, 2)).collect()
}

fn route(random: &mut Rng) -> Route {
    match random.u8(..5) {
        0 => Route::User { name: text(random, 3), r#type: text(random, 1) },
        1 => Route::Files(texts(random)),
        2 => {
            let filter = random.bool().then(|| text(random, 3));
            Route::Client { client_id: random.u32(..), tab: Tab::Servers { filter } }
        }
        3 => Route::Search {
            q: text(random, 4),
            page: random.u32(..3),
            tag: texts(random),
            order: random.bool().then(|| random.i8(..)),
        },
        _ => Route::Login { next: Some(route(random).to_url().with_hash(&text(random, 2))) },
    }
}

fn in_a_browser(href: &str) -> url::Url {
    url::Url::parse("https://app.test/some/page").unwrap().join(href).unwrap()
}

#[test]
fn routes_round_trip_and_a_browser_leaves_them_as_they_are() {
    for seed in 0..CASES {
        let route = route(&mut Rng::with_seed(seed));
        let href = route.to_url().to_string();
        assert_eq!(in_a_browser(&href).as_str(), format!("https://app.test{href}"), "seed {seed}");
        assert_eq!(Route::from_url(&Url::parse(&href)), Some(route), "seed {seed}: {href}");
    }
}

#[test]
fn any_text_gives_a_url_that_stays_on_the_site() {
    for seed in 0..CASES {
        let text = text(&mut Rng::with_seed(seed), 8);
        let url = Url::parse(&text);
        assert_eq!(Url::parse(&url.to_string()), url, "{text:?}");

        let request = History::request("/login");
        request.push(&text);
        for href in [url.to_string(), request.redirect().unwrap()] {
            assert_eq!(in_a_browser(&href).host_str(), Some("app.test"), "{text:?}");
            assert!(href.bytes().all(|byte| byte.is_ascii_graphic()), "{text:?}");
        }
    }
}

#[test]
fn a_server_reads_a_typed_url_as_a_browser_does() {
    for seed in 0..CASES {
        // No request line holds a control character or ends in a space.
        let typed = text(&mut Rng::with_seed(seed), 8).replace(char::is_control, "");
        let typed = format!("/start/{}", typed.trim_end());
        let (ours, theirs) = (Url::parse(&typed), in_a_browser(&typed));
        assert_eq!(ours, Url::parse(theirs.as_str()), "{typed:?}");
        let pairs = ours.query_pairs().map(|(name, value)| (name.into(), value.into()));
        assert!(theirs.query_pairs().eq(pairs), "{typed:?}");
    }
}

#[test]
fn text_leads_where_the_same_href_would() {
    let mut compared = 0;
    for seed in 0..CASES {
        let random = &mut Rng::with_seed(seed);
        let (here, href) = (format!("/start/{}", text(random, 4)), text(random, 5));
        let Ok(expected) = in_a_browser(&here).join(&href) else { continue };
        // The router stays on the site, and so writes no path that could be read as a host.
        let address = expected.as_str().strip_prefix("https://app.test");
        let Some(address) = address.filter(|it| !it.starts_with("//")) else { continue };
        if in_a_browser(&here).path().starts_with("//") {
            continue;
        }
        let request = History::request(&here);
        request.push(&href);
        assert_eq!(request.redirect().unwrap(), address, "{href:?} from {here:?}");
        compared += 1;
    }
    assert!(compared > CASES / 2);
}
