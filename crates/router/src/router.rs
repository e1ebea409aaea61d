//! [`Router`], and the hooks that read its URL.

use std::rc::Rc;

use hence_hooks::{Provider, use_context, use_layout_effect, use_state};
use hence_macros::{component, hook, view};
use hence_runtime::Element;
use hence_runtime::scope::Scope;

use crate::history::Answer;
use crate::{History, Navigator, Routable, Url, Watch};

/// What a router keeps for as long as it is mounted.
pub(crate) struct Routing {
    pub history: History,
    pub base: Vec<String>,
}

impl Routing {
    /// `url` as the app sees it, if it is under the base.
    pub fn inside(&self, url: &Url) -> Option<Url> {
        url.path.starts_with(&self.base).then(|| url.skip(self.base.len()))
    }
}

#[derive(Clone, PartialEq)]
struct Current(Rc<Url>);

/// Gives everything inside it a URL, and a way to change that.
///
/// It reads `base` and `history` once; give it a new `key` to change them.
#[component]
pub fn Router(
    /// The path that the app is served under, such as `/admin`. Routes and links leave it out.
    #[prop(default, into)]
    base: String,
    /// The default is the one in a `Provider` around the router, or else [`History::browser`].
    history: Option<History>,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let provided = use_context::<History>();
    let (routing, handle) = scope.use_hook(|| Routing {
        history: history.or(provided).unwrap_or_else(History::browser),
        base: Url::parse(&base).path,
    });
    // Counted, because going to the current URL again still scrolls.
    let ((url, visits), set_visit) = use_state(|| (Rc::new(routing.history.url()), 0_u32));
    // Not in an effect: those of the children run first, and may navigate.
    let _: (Rc<Watch>, _) = scope.use_hook(|| {
        scope.provide(Rc::new(Navigator::new(Some(handle))));
        routing.history.watch(move |url| {
            set_visit.update(|visit| *visit = (Rc::new(url), visit.1.wrapping_add(1)));
        })
    });

    let backend = routing.history.0.clone();
    use_layout_effect((), move |()| {
        backend.manage_scroll(true);
        move || backend.manage_scroll(false)
    });
    let (history, shown) = (routing.history.clone(), url.clone());
    let in_transition = scope.in_transition().is_some();
    use_layout_effect(visits, move |_| {
        if in_transition {
            // The old page may still be up, so come back when it has gone.
            let revisit = move || set_visit.update(|visit| visit.1 = visit.1.wrapping_add(1));
            scope.after_transition(Box::new(revisit));
        } else if history.url() == *shown {
            // Otherwise a redirect has happened, and it is the next page that has to scroll.
            history.0.settle(shown.hash());
        }
    });

    match routing.inside(&url) {
        Some(url) => view! { <Provider value=Current(Rc::new(url))>{children}</Provider> },
        None => {
            routing.history.0.set_answer(Answer::NotFound);
            view! { "Not found: this address is outside " {Url::default().address(&routing.base)} }
        }
    }
}

/// The current URL, without the router's base. The component renders when it changes.
#[hook]
pub fn use_url() -> Rc<Url> {
    use_context().map_or_else(
        || {
            report_missing_router();
            Rc::default()
        },
        |Current(url)| url,
    )
}

/// The route that the current URL names, or `None` if there is no such page.
#[hook]
pub fn use_route<R: Routable>() -> Option<R> {
    R::from_url(&use_url())
}

pub(crate) fn report_missing_router() {
    Scope::current().throw(NoRouter.into());
}

#[derive(Debug)]
struct NoRouter;

impl std::fmt::Display for NoRouter {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("it uses the URL, but is not inside a <Router>")
    }
}

impl std::error::Error for NoRouter {}
