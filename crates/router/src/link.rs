//! [`Link`].

use hence_macros::{component, view};
use hence_runtime::event::MouseEvent;
use hence_runtime::{Callback, Element};

use crate::navigator::take_click;
use crate::{Target, Url, use_navigator, use_url};

/// An `<a>` that changes the URL without loading a page.
///
/// It has `aria-current="page"` while the URL has its path, and any query and hash that it names.
/// The browser keeps a click with a modifier key or another button, and a link that has a `target`,
/// a `download`, a scheme or a host.
#[component]
pub fn Link(
    /// A route, a [`Url`] or text.
    #[prop(into)]
    to: Target,
    /// Takes the place of the current history entry.
    #[prop(default)]
    replace: bool,
    /// Leaves the page scrolled where it is.
    #[prop(default)]
    keep_scroll: bool,
    /// Also has `aria-current="true"` on the pages under its path.
    #[prop(default)]
    section: bool,
    /// Runs first, and may prevent the navigation.
    #[prop(default)]
    on_click: Callback<MouseEvent>,
    #[prop(into)] class: Option<String>,
    #[prop(into)] id: Option<String>,
    #[prop(into)] title: Option<String>,
    #[prop(into)] rel: Option<String>,
    #[prop(into)] target: Option<String>,
    #[prop(into)] download: Option<String>,
    #[prop(into)] aria_label: Option<String>,
    #[prop(into)] data_testid: Option<String>,
    children: Element,
) -> Element {
    let (current, navigator) = (use_url(), use_navigator());
    let navigator = if keep_scroll { navigator.keep_scroll() } else { navigator };
    let url = to.resolve(&current);
    let (href, aria_current) = match to.external() {
        Some(href) => (href.into(), None),
        None => (navigator.href_of(&url), relation(&url, &current, section)),
    };
    let stays_here =
        target.as_deref().is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("_self"));
    let is_ours = to.external().is_none() && stays_here && download.is_none();
    let follow = move |click: MouseEvent| {
        on_click.call(click.clone());
        if is_ours && take_click(&click) {
            navigator.visit(&Target::from(&url), replace);
        }
    };
    view! {
        <a
            {href}
            {class}
            {id}
            {title}
            {rel}
            {target}
            {download}
            aria-current=aria_current
            aria-label=aria_label
            data-testid=data_testid
            on:click=follow
        >
            {children}
        </a>
    }
}

/// The link's `aria-current`.
fn relation(link: &Url, current: &Url, is_section: bool) -> Option<&'static str> {
    let is_page = link.path == current.path
        && link.query.iter().all(|pair| current.query.contains(pair))
        && (link.hash().is_empty() || link.hash() == current.hash());
    if is_page {
        return Some("page");
    }
    (is_section && current.path.starts_with(&link.path)).then_some("true")
}
