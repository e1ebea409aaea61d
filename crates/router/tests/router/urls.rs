use std::cell::RefCell;
use std::rc::Rc;

use hence::router::{History, Url};
use hence_testing::test;

#[test]
fn splits_first_and_decodes_once() {
    let url = Url::parse("/a%2Fb/100%2525/c+d/%E6%97%A5/本?x=a%26b%3Dc&y=c+d%2B&flag&x=2#e%23f+");
    assert_eq!(url.segments(), ["a/b", "100%25", "c+d", "日", "本"]);
    let pairs: Vec<_> = url.query_pairs().collect();
    assert_eq!(pairs, [("x", "a&b=c"), ("y", "c d+"), ("flag", ""), ("x", "2")]);
    assert_eq!((url.query("x"), url.query("z"), url.hash()), (Some("a&b=c"), None, "e#f+"));
    assert_eq!(url.without_query("x").query_pairs().count(), 2);
}

#[test]
fn setting_a_query_parameter_replaces_its_values() {
    let url = Url::parse("/a?page=1&q=b&page=3#c");
    assert_eq!(url.with_query("page", 2).to_string(), "/a?q=b&page=2#c");
    assert_eq!(url.with_query_values("q", ["x", "y"]).to_string(), "/a?page=1&page=3&q=x&q=y#c");
}

#[test]
fn keeps_malformed_escapes_as_text() {
    let url = Url::parse("/100%/%zz/%4/%+1/%FF/%é?q=%");
    assert_eq!(url.segments(), ["100%", "%zz", "%4", "%+1", "\u{fffd}", "%é"]);
    assert_eq!(url.query("q"), Some("%"));
}

#[test]
fn tidies_paths() {
    for (text, tidy) in [
        ("", "/"),
        ("a//b/", "/a/b"),
        ("/a/./b/../c/%2e%2E/d", "/a/d"),
        ("/a//../b", "/a/b"),
        ("/../../a", "/a"),
        ("/a?#", "/a"),
        ("https://host.test:8/a?b=c", "/a?b=c"),
        ("//host.test/a", "/host.test/a"),
        ("/\\host.test", "/host.test"),
    ] {
        assert_eq!(Url::parse(text).to_string(), tidy, "{text}");
    }
}

#[test]
fn segments_that_a_browser_would_drop_get_a_tilde() {
    let segments = ["", ".", "..", "~", "~.", "...", "~a"];
    let url = segments.iter().fold(Url::default(), |url, segment| url.with_segment(segment));
    assert_eq!(url.to_string(), "/~/~./~../~~/~~./.../~a");
    assert_eq!(Url::parse(&url.to_string()).segments(), segments);
}

#[test]
fn text_is_relative_to_the_current_url() {
    for (href, reached) in [
        ("?page=2", "/a/b?page=2"),
        ("#end", "/a/b?q=1#end"),
        ("", "/a/b?q=1"),
        ("c", "/a/c"),
        ("../c", "/c"),
        ("/c", "/c"),
    ] {
        let history = History::memory("/a/b?q=1#top");
        history.push(href);
        assert_eq!(history.url().to_string(), reached, "{href}");
    }
}

#[test]
fn a_watcher_hears_each_move_until_it_is_dropped() {
    let (history, heard) = (History::memory("/a"), Rc::new(RefCell::new(Vec::new())));
    let log = heard.clone();
    let watch = history.watch(move |url| log.borrow_mut().push(url.to_string()));
    history.push("/b");
    history.push("/b");
    history.push("/c");
    history.go(-2);
    history.back();
    history.go(i32::MAX);
    history.replace("/d");
    history.forward();
    history.push("/e");
    history.forward();
    history.go(-2);
    drop(watch);
    history.push("/f");
    assert_eq!(*heard.borrow(), ["/b", "/b", "/c", "/a", "/d", "/b", "/e", "/d"]);
}

#[test]
fn a_watcher_may_navigate() {
    let history = History::memory("/");
    let inner = history.clone();
    let watch = history.watch(move |url| {
        if url.segments() == ["old"] {
            inner.replace("/new");
        }
    });
    watch.forget();
    history.push("/old");
    assert_eq!(history.url().segments(), ["new"]);
}

#[test]
fn a_hash_keeps_the_characters_that_its_readers_look_for() {
    let url = Url::default().with_hash("page=3&zoom=50 100%");
    assert_eq!(url.to_string(), "/#page=3&zoom=50%20100%25");
}

#[test]
fn another_spelling_is_a_new_entry_unless_it_is_the_urls_own() {
    for (here, to, is_new) in [
        ("/a", "/a/", true),
        ("/a", "#", true),
        ("/a/", "", false),
        ("/a%7Cb", "/a|b", false),
        ("/a/?q=b+c", "/a?q=b%20c", false),
    ] {
        let history = History::memory("/first");
        history.push(here);
        history.push(to);
        history.back();
        assert_eq!(history.url().segments() != ["first"], is_new, "{to} from {here}");
    }
}
