//! [`Link`].

use hence_macros::{attributes, component, view};
use hence_runtime::event::MouseEvent;
use hence_runtime::{Attributes, Element, start_transition};

use crate::navigator::take_click;
use crate::router::use_current;
use crate::{Target, Url, use_navigator};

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
    /// A `bool`. Navigates in a transition, so that this page stays up while the next is suspended.
    #[prop(default, into)]
    transition: InTransition,
    /// The other attributes and listeners of the `<a>`. An `on:click` runs first, and may prevent
    /// the navigation.
    #[prop(attributes = "a")]
    attributes: Attributes,
    children: Element,
) -> Element {
    let (current, navigator) = (use_current(), use_navigator());
    let navigator = if keep_scroll { navigator.keep_scroll() } else { navigator };
    let Some(routing) = navigator.routing() else { return Element::none() };
    let destination = to.resolve(&current.address, &routing.base);
    let (href, aria_current) = match to.external() {
        Some(href) => (href.into(), None),
        None => {
            let url = Url::parse(&destination).skip(routing.base.len());
            (routing.history.0.href(destination.clone()), relation(&url, &current.url, section))
        }
    };
    let target = attributes.get("target");
    let stays_here = target.is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("_self"));
    let is_ours = to.external().is_none() && stays_here && attributes.get("download").is_none();
    let follow = move |click: MouseEvent| {
        if is_ours && take_click(&click) {
            transition.run(&|| navigator.visit_address(&destination, replace));
        }
    };
    let attributes = attributes.add_handler("click", follow);
    // The address leads, as people write it, and only `to` may set it.
    let address = attributes! { href=href };
    view! { <a {..&address} aria-current=aria_current {..attributes} {..address}>{children}</a> }
}

/// A flag that holds what it turns on, so that an app that never sets it ships no transitions.
#[derive(Clone, Copy, Debug, Default)]
pub struct InTransition(Option<fn(&dyn Fn())>);

impl InTransition {
    fn run(self, navigate: &dyn Fn()) {
        self.0.map_or_else(navigate, |start| start(navigate));
    }
}

impl PartialEq for InTransition {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_some() == other.0.is_some()
    }
}

impl From<bool> for InTransition {
    fn from(is_on: bool) -> Self {
        if is_on { Self(Some(|navigate| start_transition(navigate))) } else { Self(None) }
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
