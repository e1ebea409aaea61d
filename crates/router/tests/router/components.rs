use hence::prelude::*;
use hence::router::{History, Link, Redirect, Router, use_navigator, use_route, use_url};
use hence_testing::{Screen, Setup, TestEvent, by, render, test};

use crate::routes::{Route, Tab};

#[component]
fn Where() -> Element {
    view! { <output>{use_url().to_string()}</output> }
}

fn under_base(url: &str, content: Element) -> (Screen, History) {
    let history = History::memory(url);
    let app = view! { <Router base="/app/" history=history.clone()><Where/> {content}</Router> };
    (render(app), history)
}

fn shown(screen: &Screen) -> String {
    screen.get(by::role("status")).text()
}

#[test]
fn a_link_navigates_under_the_base_and_back_returns() {
    let to = Route::Client { client_id: 7, tab: Tab::Summary };
    let (screen, history) = under_base("/app", view! { <Link to=&to class="go">"Go"</Link> });
    let link = screen.get(by::role("link"));
    assert_eq!(link.attribute("href").as_deref(), Some("/app/clients/7"));
    assert!(link.has_class("go"));
    link.click();
    assert_eq!(shown(&screen), "/clients/7");
    assert_eq!(history.url().to_string(), "/app/clients/7");
    assert!(screen.navigations().is_empty());
    history.back();
    assert_eq!(shown(&screen), "/");
    history.forward();
    assert_eq!(shown(&screen), "/clients/7");
}

#[test]
fn blanks_around_a_target_mean_nothing_as_in_an_href() {
    let (screen, _) = under_base("/app/a/b", view! { <Link to=" /c d?e=f\n">"Go"</Link> });
    assert_eq!(screen.get(by::role("link")).attribute("href").unwrap(), "/app/c%20d?e=f");
}

#[test]
fn text_keeps_its_spelling_and_is_relative_to_the_folder_that_the_address_names() {
    let links = ["intro", "../", "?flag", "#page=3", "/A_(b).pdf#page=3"];
    let (screen, history) =
        under_base("/app", links.map(|to| view! { <Link to=to/> }).into_iter().collect());
    for (url, expected) in [
        ("/app", ["/app/intro", "/app/", "/app?flag", "/app#page=3"]),
        ("/app/a/b", ["/app/a/intro", "/app/", "/app/a/b?flag", "/app/a/b#page=3"]),
        ("/app/a/b/", ["/app/a/b/intro", "/app/a/", "/app/a/b/?flag", "/app/a/b/#page=3"]),
        ("/app/a?q=b+c", ["/app/intro", "/app/", "/app/a?flag", "/app/a?q=b+c#page=3"]),
    ] {
        history.push(url);
        let links = screen.get_all(by::role("link"));
        let hrefs: Vec<_> = links.iter().filter_map(|link| link.attribute("href")).collect();
        assert_eq!(hrefs, [&expected[..], &["/app/A_(b).pdf#page=3"]].concat(), "{url}");
    }
}

#[test]
fn no_target_climbs_out_of_the_base() {
    let (screen, history) = under_base("/app/a", view! { <Link to="../../b">"Go"</Link> });
    screen.get(by::role("link")).click();
    assert_eq!(history.url().to_string(), "/app/b");
    history.push("/application");
    assert_eq!(screen.text(), "Not found: this address is outside /app/");
}

#[test]
fn aria_current_follows_the_url() {
    let links = view! {
        <Link to="/">"Home"</Link>
        <Link to="/docs" section>"Docs"</Link>
        <Link to="/docs?page=2">"Page 2"</Link>
        <Link to="/docs#end">"End"</Link>
    };
    let (screen, history) = under_base("/app", links);
    for (url, expected) in [
        ("/app/?x=1", ["page", "", "", ""]),
        ("/app/docs/", ["", "page", "", ""]),
        ("/app/docs?page=2#end", ["", "page", "page", "page"]),
        ("/app/docs/intro", ["", "true", "", ""]),
        ("/app/docs-old", ["", "", "", ""]),
    ] {
        history.push(url);
        let links = screen.get_all(by::role("link"));
        let current = links.iter().map(|link| link.attribute("aria-current").unwrap_or_default());
        assert_eq!(current.collect::<Vec<_>>(), expected, "{url}");
    }
}

#[test]
fn other_clicks_and_links_are_left_to_the_browser() {
    let links = view! {
        <Link to="/a">"Plain"</Link>
        <Link to="/a" target="_blank">"Tab"</Link>
        <Link to="/a" download="">"File"</Link>
        <Link to="https://other.test/a">"Site"</Link>
        <Link to="//other.test/a">"Host"</Link>
        <Link to="mailto:a@other.test">"Mail"</Link>
    };
    let (screen, _) = under_base("/app", links);
    let links = screen.get_all(by::role("link"));
    for key in ["ctrlKey", "metaKey", "shiftKey", "altKey"] {
        links[0].fire(TestEvent::new("click").flag(key, true));
    }
    links[0].fire(TestEvent::new("click").number("button", 1));
    links[1..].iter().for_each(|link| link.click());
    assert_eq!(shown(&screen), "/");
    let left = screen.navigations();
    assert_eq!(left[..7], ["/app/a"; 7]);
    assert_eq!(left[7..], ["https://other.test/a", "//other.test/a", "mailto:a@other.test"]);
}

#[test]
fn a_listener_can_prevent_and_replace_adds_no_entry() {
    let links = view! {
        <Link to="/a" on:click=|click| click.prevent_default()>"Stay"</Link>
        <Link to="/b" replace target="_self">"Swap"</Link>
    };
    let (screen, history) = under_base("/app", links);
    screen.get(by::text("Stay")).click();
    assert_eq!(shown(&screen), "/");
    screen.get(by::text("Swap")).click();
    history.back();
    assert_eq!(shown(&screen), "/b");
}

#[test]
fn a_link_passes_attributes_on_and_still_navigates() {
    let new_tab = attributes! { target="_blank" };
    let links = view! {
        <Link to="/a" on:click=|click| click.prevent_default()>"Stay"</Link>
        <Link to="/b" {..new_tab}>"Tab"</Link>
        <Link to="/c" href="/other" hreflang="en" data-row=3 on:click=|| ()>"Go"</Link>
    };
    let (screen, _) = under_base("/app", links);
    screen.get(by::text("Stay")).click();
    screen.get(by::text("Tab")).click();
    assert_eq!(shown(&screen), "/");
    assert_eq!(screen.navigations(), ["/app/b"]);
    let link = screen.get(by::text("Go"));
    let values = ["href", "hreflang", "data-row"].map(|name| link.attribute(name).unwrap());
    assert_eq!(values, ["/app/c", "en", "3"]);
    link.click();
    assert_eq!(shown(&screen), "/c");
}

#[test]
fn a_script_as_a_target_is_inert() {
    for to in [" JavaScript:alert(1)", "java\tscript:alert(1)", "\u{1}javascript:alert(1)"] {
        let (screen, _) = under_base("/app", view! { <Link to=to>"Go"</Link> });
        let href = screen.get(by::role("link")).attribute("href").unwrap();
        assert!(href.starts_with("/app/") || !href.contains("alert"), "{href}");
    }
}

#[test]
fn a_link_in_a_transition_keeps_the_page_up_while_the_next_is_suspended() {
    #[component]
    fn Never() -> hence::Result {
        Err(hence::scope::Scope::current().suspend().into())
    }
    #[component]
    fn Pages(transition: bool) -> Element {
        match use_url().segments()[..] {
            [] => view! { <Link to="/next" {transition}>"Go"</Link> },
            _ => view! { <Never/> },
        }
    }
    for (transition, url, text) in [(true, "/", "Go"), (false, "/next", "Waiting")] {
        let pages = view! { <Suspense fallback="Waiting"><Pages {transition}/></Suspense> };
        let (screen, history) = under_base("/app", view! { <main>{pages}</main> });
        screen.get(by::role("link")).click();
        assert_eq!(history.url().to_string(), "/app/next");
        assert_eq!(screen.get(by::role("main")).text(), text);
        assert_eq!(shown(&screen), url, "what is outside the boundary changes with the page");
    }
}

#[test]
fn an_anchor_of_the_apps_own_follows_only_plain_clicks() {
    #[component]
    fn Own() -> Element {
        let navigator = use_navigator();
        view! { <a href=navigator.href("/a") on:click=move |click| navigator.follow(&click, "/a")/> }
    }
    let (screen, _) = under_base("/app", view! { <Own/> });
    screen.get(by::role("link")).fire(TestEvent::new("click").flag("ctrlKey", true));
    assert_eq!(shown(&screen), "/");
    screen.get(by::role("link")).click();
    assert_eq!(shown(&screen), "/a");
    assert_eq!(screen.navigations(), ["/app/a"]);
}

#[test]
fn redirects_chain_and_leave_no_entry() {
    #[component]
    fn Pages() -> Element {
        match use_url().segments()[..] {
            ["oldest"] => view! { <Redirect to="/old"/> },
            ["old"] => view! { <Redirect to=Route::Profile/> },
            _ => Element::none(),
        }
    }
    let (screen, history) = under_base("/app/old", view! { <Pages/> });
    assert_eq!(shown(&screen), "/users/me/profile");
    history.push("/app/start");
    history.push("/app/oldest");
    assert_eq!(shown(&screen), "/users/me/profile");
    history.back();
    assert_eq!(shown(&screen), "/start");
}

#[test]
fn a_redirect_loop_is_stopped_and_reported() {
    #[component]
    fn Pages() -> Element {
        view! { <Redirect to=if use_url().segments() == ["a"] { "/b" } else { "/a" }/> }
    }
    let (screen, _) = under_base("/app", view! { <Pages/> });
    assert!(screen.take_problems().iter().any(|problem| problem.is_error));
}

#[test]
fn a_navigator_causes_no_render_and_ends_with_its_router() {
    let history = History::memory("/");
    let provided = history.clone();
    let hook = Setup::new()
        .wrap(
            move |app| view! { <Provider value=provided.clone()><Router>{app}</Router></Provider> },
        )
        .render_hook(use_navigator);
    let navigator = hook.current();
    navigator.push("/a/b");
    navigator.push("c");
    assert_eq!(navigator.href("?q=é"), "/a/c?q=%C3%A9");
    navigator.back();
    assert_eq!(hook.renders(), 1);
    hook.unmount();
    navigator.push("/late");
    assert_eq!(history.url().to_string(), "/a/b");
}

#[test]
fn routers_with_their_own_histories_are_independent() {
    let inner = view! {
        <Router history=History::memory("/inner")><Where/> <Link to="/moved">"Go"</Link></Router>
    };
    let (screen, history) = under_base("/app/outer", inner);
    screen.get(by::role("link")).click();
    history.push("/app/next");
    let urls: Vec<_> = screen.get_all(by::role("status")).iter().map(|it| it.text()).collect();
    assert_eq!(urls, ["/next", "/moved"]);
}

#[test]
fn a_missing_router_is_named() {
    #[component]
    fn Lost() -> Element {
        view! { {use_route::<Route>().map(|_| "found")} }
    }
    let problems = render(view! { <Lost/> }).take_problems();
    assert!(problems[0].message.contains("<Lost>"), "{problems:?}");
    assert!(problems[0].message.contains("not inside a <Router>"), "{problems:?}");
}
