//! [`Router`], and the hooks that read its URL.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use hence_hooks::{Provider, use_context, use_layout_effect, use_state};
use hence_macros::{component, hook, view};
use hence_runtime::Element;
use hence_runtime::scope::Scope;

use crate::history::Answer;
use crate::{History, Navigator, Routable, Target, Url};

/// What a router keeps for as long as it is mounted.
pub(crate) struct Routing {
    pub history: History,
    pub base: Vec<String>,
}

impl Routing {
    /// The URL that the app sees at `address`, if that is under the base.
    fn inside(&self, address: &str) -> Option<Url> {
        let url = Url::parse(address);
        url.path.starts_with(&self.base).then(|| url.skip(self.base.len()))
    }

    /// The address that `to` leads to from where the history is, or else from the base.
    pub fn resolve(&self, to: &Target) -> String {
        let here = Some(self.history.address()).filter(|here| self.inside(here).is_some());
        to.resolve(&here.unwrap_or_else(|| Url::default().address(&self.base)), &self.base)
    }
}

/// Where the rendered page is.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Current {
    /// With the base.
    pub address: String,
    /// Without the base.
    pub url: Rc<Url>,
}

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
    let ((address, visits), set_visit) = use_state(|| (routing.history.address(), 0_u32));
    // Not in an effect: those of the children run first, and may navigate.
    let _: (Rc<Box<dyn Any>>, _) = scope.use_hook(|| {
        scope.provide(Rc::new(Navigator::new(Some(handle))));
        let history = routing.history.clone();
        routing.history.0.listen(Box::new(move || {
            let address = history.address();
            set_visit.update(|visit| *visit = (address, visit.1.wrapping_add(1)));
        }))
    });

    let backend = routing.history.0.clone();
    use_layout_effect((), move |()| {
        backend.manage_scroll(true);
        move || backend.manage_scroll(false)
    });
    let (history, shown) = (routing.history.clone(), address.clone());
    let (settled, _) = scope.use_hook(|| Cell::new(None));
    use_layout_effect(visits, move |&visit| {
        // An `Activity` runs this again when it is shown. After a redirect it is the next page that
        // has to scroll.
        if settled.replace(Some(visit)) != Some(visit) && history.address() == shown {
            history.0.settle();
        }
    });

    match routing.inside(&address) {
        Some(url) => {
            let value = Current { address, url: Rc::new(url) };
            view! { <Provider {value}>{children}</Provider> }
        }
        None => {
            routing.history.0.set_answer(Answer::NotFound);
            view! { "Not found: this address is outside " {Url::default().address(&routing.base)} }
        }
    }
}

/// The current URL, without the router's base. The component renders when it changes.
#[hook]
pub fn use_url() -> Rc<Url> {
    use_current().url
}

#[hook]
pub(crate) fn use_current() -> Current {
    use_context().unwrap_or_else(|| {
        report_missing_router();
        Current::default()
    })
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
